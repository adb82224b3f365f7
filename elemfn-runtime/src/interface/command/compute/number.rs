//! What the command asks of an exact number.

use crate::BigFloat;
use crate::base::number::{Class, Precision, Round};
use crate::base::text::exact::Exact;
use num_bigint::BigUint;
use std::cmp::Ordering;

/// A finite number other than zero: `±significand × 2^twos × 5^fives`.
#[derive(Clone, Debug)]
pub struct Factors<S> {
    /// The sign.
    pub negative: bool,
    /// It may have further factors of two and five.
    pub significand: S,
    /// The power of two.
    pub twos: i64,
    /// The power of five.
    pub fives: i64,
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
    pub fn factors(&self) -> Option<Factors<&BigUint>> {
        let Self { class, negative, ref significand, twos, fives } = *self;
        (class == Class::Normal).then_some(Factors { negative, significand, twos, fives })
    }

    /// An `e` with `2^(e-3) < |x| < 2^(e+2)`, for a number that is finite and not zero.
    pub fn size(&self) -> Option<i64> {
        (self.class == Class::Normal).then(|| self.rough_exponent())
    }

    /// Whether this is NaN.
    pub fn is_nan(&self) -> bool {
        self.class == Class::Nan
    }

    /// Whether this is a zero.
    pub fn is_zero(&self) -> bool {
        self.class == Class::Zero
    }

    /// Whether the sign is a minus.
    pub fn is_negative(&self) -> bool {
        self.negative
    }

    /// Compares the absolute values of two numbers that are not NaN.
    pub fn compare_magnitude(&self, other: &Self) -> Ordering {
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
    pub fn to_binary(
        &self,
        precision: Precision,
        mode: Round,
        lean: Ordering,
    ) -> (BigFloat, Ordering) {
        BigFloat::build(precision, mode, |target| self.round(target, lean))
    }
}
