//! An exact argument between binary numbers.

use crate::base::big_float::BigFloat;
use crate::base::number::{Precision, Round, Target};
use crate::base::text::exact::Ratio;
use crate::evaluator::Evaluator;

/// This many bits of an argument cost little, so they are never cut.
const CHEAP_BITS: u64 = 4096;

/// One binary number that is the argument, or two neighbours that it lies strictly between.
pub(crate) struct Neighbours {
    ends: Vec<BigFloat>,
}

impl Neighbours {
    /// Keeps `working` bits beyond those that `x` was written with, and beyond its point.
    ///
    /// Early tries cut a very long decimal, and a huge integer is always cut. A `periodic`
    /// function needs all of both; that also keeps the ends less than 1 apart. Where `parity`
    /// matters no written digit is cut, so both ends are odd or even integers only if `x` is.
    pub(crate) fn new(x: &Ratio, working: Precision, periodic: bool, parity: bool) -> Self {
        let factors = x.numerator.factors();
        let (mut written, mut integer) =
            (x.length() - 1, x.numerator.size().unwrap_or(0).max(0).unsigned_abs());
        if !periodic {
            integer = integer.min(CHEAP_BITS);
            if !parity && factors.is_some_and(|x| x.fives != 0) {
                // At the last try this is more than the longest number has.
                written = written.min(CHEAP_BITS + 8 * u64::from(working.get()));
            }
        }
        let precision = Precision::working(working.get() + (written + integer) as u32);
        let (low, side) = BigFloat::build(precision, Round::Down, |to| x.round(to));
        let high = side.is_ne().then(|| BigFloat::build(precision, Round::Up, |to| x.round(to)).0);
        Self { ends: std::iter::once(low).chain(high).collect() }
    }

    /// The lower end.
    pub(super) fn into_low(mut self) -> BigFloat {
        self.ends.swap_remove(0)
    }

    /// Whether `function` has different signs at the two ends.
    pub(crate) fn hold_zero_of(&self, function: &Evaluator) -> bool {
        let is_negative = |end: &BigFloat| {
            let mut word = [0];
            let target = Target::new(&mut word, Precision::MIN, Round::Nearest);
            let [(header, _)] = function.round(&[end.view()], [target]);
            header.is_negative()
        };
        matches!(&self.ends[..], [low, high] if is_negative(low) != is_negative(high))
    }

    /// Each choice of one end from every argument.
    pub(crate) fn corners(arguments: &[Self]) -> Vec<Vec<BigFloat>> {
        arguments.iter().fold(vec![Vec::new()], |corners, argument| {
            let extended = |end: &BigFloat| {
                let end = [end.clone()];
                corners.iter().map(move |corner| [corner, &end[..]].concat())
            };
            argument.ends.iter().flat_map(extended).collect()
        })
    }
}
