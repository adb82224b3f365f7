//! What the evaluator asks of an exact number.

use crate::base::big_float::BigFloat;
use crate::base::number::{Class, Precision, Round};
use crate::base::text::exact::Exact;
use num_bigint::BigUint;
use std::cmp::Ordering;

/// A finite number other than zero: `±significand × 2^twos × 5^fives`.
#[derive(Clone, Debug)]
pub(crate) struct Factors<S> {
    /// The sign.
    pub(crate) negative: bool,
    /// It may have further factors of two and five.
    pub(crate) significand: S,
    /// The power of two.
    pub(crate) twos: i64,
    /// The power of five.
    pub(crate) fives: i64,
}

/// A zero significand gives zero.
impl From<Factors<BigUint>> for Exact {
    fn from(x: Factors<BigUint>) -> Self {
        Self::new(x.negative, x.significand, x.twos, x.fives)
    }
}

impl From<&BigFloat> for Exact {
    fn from(x: &BigFloat) -> Self {
        Self::from_view(x.view())
    }
}

impl Exact {
    /// The parts of a number that is finite and not zero.
    pub(crate) fn factors(&self) -> Option<Factors<&BigUint>> {
        let Self { class, negative, ref significand, twos, fives } = *self;
        (class == Class::Normal).then_some(Factors { negative, significand, twos, fives })
    }

    /// An `e` with `2^(e-3) < |x| < 2^(e+2)`, for a number that is finite and not zero.
    pub(crate) fn size(&self) -> Option<i64> {
        (self.class == Class::Normal).then(|| self.rough_exponent())
    }

    /// Whether this is NaN.
    pub(crate) fn is_nan(&self) -> bool {
        self.class == Class::Nan
    }

    /// Whether this is a zero.
    pub(crate) fn is_zero(&self) -> bool {
        self.class == Class::Zero
    }

    /// Whether the sign is a minus.
    pub(crate) fn is_negative(&self) -> bool {
        self.negative
    }

    /// Compares the absolute values of two numbers that are not NaN.
    pub(crate) fn compare_magnitude(&self, other: &Self) -> Ordering {
        let (Some(size), Some(other_size)) = (self.size(), other.size()) else {
            let rank = |x: &Self| (x.class == Class::Infinite, x.class == Class::Normal);
            return rank(self).cmp(&rank(other));
        };
        if size.abs_diff(other_size) > 4 {
            return size.cmp(&other_size);
        }
        let floor = self.floor(-other.twos, -other.fives, Ordering::Equal);
        (&floor.integer, floor.inexact).cmp(&(&other.significand, false))
    }

    /// Rounds to binary, with overflow and underflow.
    pub(crate) fn to_binary(
        &self,
        precision: Precision,
        mode: Round,
        lean: Ordering,
    ) -> (BigFloat, Ordering) {
        BigFloat::build(precision, mode, |target| self.round(target, lean))
    }
}
