//! The two ways out of a working ball: a correctly rounded number, or a public ball.

use super::Working;
use crate::base::limbs;
use crate::base::number::{Class, Header, Precision, Target};
use crate::base::radius::{Bounded, Radius};

impl Working<'_> {
    /// Whether the radius is less than `2^-bits` of the power of two above the midpoint.
    #[inline]
    pub(crate) fn has_accuracy(self, bits: i64) -> bool {
        self.is_exact() || !self.words.is_empty() && self.radius.exponent() <= self.exponent - bits
    }

    /// Whether every point rounds as the midpoint does, to the same side, in every mode.
    #[inline]
    pub(crate) fn decides(self, precision: Precision) -> bool {
        if self.is_exact() {
            return true;
        }
        // Results and sides change only at multiples of half the last place, which is bit `top`.
        // The radius is less than bit `bottom`. If the bits between are neither all zeros nor all
        // ones, the midpoint is at least that far from the multiples on both sides.
        let length = 64 * self.words.len() as i64;
        let mut top = length - i64::from(precision.get()) - 1;
        let bottom = (self.radius.exponent() - self.exponent + length).max(-1);
        let run = (limbs::word_at(self.words, top - 64) as i64 >> 63) as u64;
        while top > bottom {
            let unlike = limbs::word_at(self.words, top - 64) ^ run;
            if unlike != 0 {
                return top - i64::from(unlike.leading_zeros()) > bottom;
            }
            top -= 64;
        }
        false
    }

    /// Rounds the midpoint.
    #[inline]
    pub(crate) fn round(self, target: Target) -> crate::base::number::Rounded {
        target.copy_scaled(self.view_at(0), self.exponent)
    }

    /// This ball with its midpoint in the target, as [`Working::store`] leaves it.
    #[inline]
    pub(crate) fn shorten(self, target: Target) -> Bounded {
        Working::store(target, |target| Working::copied(target, self))
    }

    /// The ball that `compute` writes into the target. Past the range of exponents, its midpoint
    /// becomes zero and its radius grows to match.
    #[inline(always)]
    pub(crate) fn store(
        mut target: Target,
        compute: impl for<'t> FnOnce(Target<'t>) -> Working<'t>,
    ) -> Bounded {
        let Working { negative, exponent, words, radius } = compute(target.reborrow());
        if words.is_empty() {
            return (Header::special(Class::Zero, negative), radius);
        }
        if exponent.unsigned_abs() > Header::MAX_EXPONENT as u64 {
            let size = if exponent > 0 { Radius::INFINITE } else { Radius::power_of_two(exponent) };
            return (target.special(Class::Zero, false).0, radius + size);
        }
        (Header::normal(negative, exponent as i32), radius)
    }
}
