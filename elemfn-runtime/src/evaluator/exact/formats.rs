//! The formats that judge an interval with exact ends.

use super::{Format, Interval, values};
use crate::base::number::{Header, Precision, Round};
use crate::base::text::exact::Exact;
use crate::base::text::write::decimal::Decimal;
use crate::evaluator::Binary;
use core::cmp::Ordering;

/// A format for the results of exact arguments.
pub(crate) trait FromInterval: Format + Sized {
    /// Takes the result if it is the same for all of `interval`, which was found at the precision
    /// `working`.
    fn offer(&mut self, interval: &Interval, working: Precision);

    /// Where the arguments turn out to be binary, binary results need no interval: `round` gives
    /// them. Tells whether it did.
    fn round_at_once(_results: &mut [Self], _round: &mut dyn FnMut(&mut [Binary])) -> bool {
        false
    }
}

/// What `round` makes of every point of an interval, if that is one value. It rounds a number that
/// leans infinitesimally to one side of an end.
fn common<R: PartialEq>(
    interval: &Interval,
    mut round: impl FnMut(&Exact, Ordering) -> R,
) -> Option<R> {
    match interval {
        Interval::Point(x) => Some(round(x, Ordering::Equal)),
        Interval::Between(low, high) => Some(round(low, Ordering::Greater))
            .filter(|value| *value == round(high, Ordering::Less)),
    }
}

/// The side is that of the upper end. Text has no use for one, and to insist on it would refuse
/// results that lie immeasurably close to a number.
impl FromInterval for Binary<'_> {
    fn offer(&mut self, interval: &Interval, _: Precision) {
        let mut side = Ordering::Equal;
        let value = common(interval, |x, lean| {
            let header;
            (header, side) = self.narrowed(|target| x.round(target, lean));
            (header, self.target.words.to_vec())
        });
        if let Some((header, _)) = value {
            self.keep((header, side));
        }
    }

    fn round_at_once(results: &mut [Self], round: &mut dyn FnMut(&mut [Binary])) -> bool {
        round(results);
        true
    }
}

/// The true value, rounded once to a count of significant decimal digits.
pub(crate) struct Digits {
    count: u32,
    mode: Round,
    /// The sign and the class, and the magnitude.
    pub(crate) result: Option<(Header, Decimal)>,
}

impl Digits {
    pub(crate) fn new(count: u32, mode: Round) -> Self {
        Self { count, mode, result: None }
    }

    /// The bits that hold as much as that many digits.
    pub(crate) fn bits(count: u32) -> u32 {
        // 3.321929 is just above log2 10.
        (u64::from(count) * 3_321_929).div_ceil(1_000_000) as u32
    }
}

impl Format for Digits {
    fn precision(&self) -> Precision {
        Precision::working(Self::bits(self.count))
    }

    fn is_open(&self) -> bool {
        self.result.is_none()
    }
}

impl FromInterval for Digits {
    fn offer(&mut self, interval: &Interval, working: Precision) {
        let digits = |x: &Exact, lean| {
            (x.header(), Decimal::significant(x, self.count as usize, self.mode, lean))
        };
        self.result = common(interval, |x, lean| match values::in_range_leaning(x, lean) {
            true => digits(x, lean),
            // It overflows or underflows as a binary number does.
            false => {
                digits(&Exact::from(&x.to_binary(working, self.mode, lean).0), Ordering::Equal)
            }
        });
    }
}
