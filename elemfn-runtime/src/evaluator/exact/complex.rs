//! Complex functions of exact arguments. Expansions take those as they are, so there is no box.

use super::bounds::Bound;
use super::{FromInterval, Interval, Limit, MAX_WORKING_BITS, stand_ins, values, views};
use crate::base::big_float::BigFloat;
use crate::base::limbs;
use crate::base::number::{Precision, Round};
use crate::base::text::exact::{Exact, Ratio};
use crate::enclosure::working::{Working, Workspace};
use crate::evaluator::complex::{Expansions, Finding, Rules};
use crate::evaluator::known::Known;
use crate::evaluator::ziv::{Arguments, Try};
use crate::evaluator::{Binary, Evaluator, RoundBinary};
use num_bigint::BigUint;

/// The parts of the arguments, and binary numbers that analysis cannot tell from them.
struct Parts<'a> {
    exact: &'a [Ratio],
    binary: Vec<BigFloat>,
    are_binary: bool,
    round: RoundBinary,
    rules: &'a Rules,
    mode: Round,
}

impl Evaluator<'_> {
    /// Decides both parts of a complex function at exact arguments. The `mode` signs some zeros.
    pub(crate) fn at_exact_parts<F: FromInterval>(
        &self,
        exact: &[Ratio],
        (round, rules): (RoundBinary, &Rules),
        mode: Round,
        results: &mut [F],
    ) -> Result<(), Limit> {
        if !exact.iter().all(values::is_ratio_in_range) {
            return Err(Limit::ExponentRange);
        }
        let (binary, are_equal) = stand_ins::of(self, exact).ok_or(Limit::Trigonometric)?;
        // The last try at binary arguments is too short for the angle of a huge power.
        let is_huge = |x: &BigFloat| x.exponent() > Some(1 << 15);
        let are_binary = are_equal && !binary[2..].iter().any(is_huge);
        self.run(&mut Parts { exact, binary, are_binary, round, rules, mode }, results);
        if results.iter().any(F::is_open) { Err(Limit::Tie) } else { Ok(()) }
    }
}

impl Parts<'_> {
    fn point(&self, known: Known) -> Interval {
        let (value, _) = BigFloat::build(Precision::MIN, self.mode, |target| known.round(target));
        Interval::Point(Exact::from(&value))
    }
}

impl<F: FromInterval> Arguments<F> for Parts<'_> {
    fn analyse(&mut self, function: &Evaluator, results: &mut [F]) {
        let binary = views(&self.binary);
        if self.are_binary
            && F::round_at_once(results, &mut |results| (self.round)(function, &binary, results))
        {
            return;
        }
        for (part, result) in function.results.iter().zip(results) {
            if let Some(known) = (part.analyse)(&binary, Precision::MIN) {
                result.offer(&self.point(known), result.precision());
            }
        }
    }

    fn limits(&self, _: &Evaluator, precision: Precision) -> (u32, Option<u32>) {
        (super::first_try(precision), Some(MAX_WORKING_BITS))
    }

    fn attempt(&self, function: &Evaluator, this: Try, results: &mut [F]) {
        let (working, binary) =
            (Precision::working(this.bits.next_multiple_of(64)), views(&self.binary));
        let mut offer = |index: usize, interval: Interval| {
            if results[index].is_open() {
                results[index].offer(&interval, working);
            }
        };
        if binary.iter().any(|x| !x.header.is_finite()) {
            // What is open is an angle that no finite part moves.
            let round = |results: &mut [Binary]| (self.round)(function, &binary, results);
            let (values, ()) = Binary::big_floats(2, working, Round::Nearest, round);
            return (0..2).for_each(|index| {
                offer(index, Interval::around(&values[index].0, values[index].1))
            });
        }
        Workspace::run(this.bits, function.kernels, &[], &mut |w, _| {
            let e = Expansions::new(w);
            let found = (self.rules.expand)(&e, self.exact).map(|part| e.finding(part));
            for index in 0..2 {
                let (part, other) = (&found[index], found[1 - index].ball.ball());
                if !part.ball.ball().is_zero() {
                    interval(part).into_iter().for_each(|interval| offer(index, interval));
                } else if other.is_zero() || !other.may_be_zero() {
                    offer(index, self.point((self.rules.zero)(&binary, index, other.negative)));
                }
            }
        });
    }
}

/// Where a part lies that is not exactly zero, if that is known to some bits.
fn interval(Finding { ball, leading, rest }: &Finding) -> Option<Interval> {
    let (leading, rest) = (leading.as_ref().and_then(Ratio::as_exact), rest.ball());
    if let Some(value) = leading.filter(|_| rest.is_zero()) {
        return Some(Interval::Point(value.clone()));
    }
    let Working { negative, exponent, words, radius } =
        Some(ball.ball()).filter(|ball| ball.has_accuracy(4))?;
    // A power of two above the radius, and no less than the last place.
    let scale = exponent - 64 * words.len() as i64;
    let step = BigUint::from(1_u8) << (radius.exponent() - scale).max(0);
    let size = limbs::to_big_integer(words);
    let [inner, outer] =
        [&size - &step, size + step].map(|end| values::dyadic(negative, end, scale));
    let interval =
        if negative { Interval::Between(outer, inner) } else { Interval::Between(inner, outer) };
    let side = if rest.negative { Bound::Below } else { Bound::Above };
    Some(interval.within(leading.filter(|_| !rest.may_be_zero()).cloned().map(side).as_ref()))
}
