//! The kind, the sign and the order of a `Binary128`.

use super::{Binary128, FULL_FIELD, SIGN};
use crate::base::arithmetic::Extreme;
use core::cmp::Ordering;
use core::num::FpCategory;

/// These are the methods of `f64` and of [`Float`](crate::Float), which has their examples.
impl Binary128 {
    /// The kind of value.
    #[inline]
    pub const fn classify(self) -> FpCategory {
        match self.field() {
            0 if self.is_zero() => FpCategory::Zero,
            0 => FpCategory::Subnormal,
            FULL_FIELD if self.is_nan() => FpCategory::Nan,
            FULL_FIELD => FpCategory::Infinite,
            _ => FpCategory::Normal,
        }
    }

    /// Whether this is NaN.
    #[inline]
    pub const fn is_nan(self) -> bool {
        self.abs().0 > Self::INFINITY.0
    }

    /// Whether this is an infinity.
    #[inline]
    pub const fn is_infinite(self) -> bool {
        self.abs().0 == Self::INFINITY.0
    }

    /// Whether this is a zero of either sign.
    #[inline]
    pub const fn is_zero(self) -> bool {
        self.abs().0 == 0
    }

    /// Whether this is neither an infinity nor NaN.
    #[inline]
    pub const fn is_finite(self) -> bool {
        self.field() != FULL_FIELD
    }

    /// Whether this is finite, and at least [`MIN_POSITIVE`](Self::MIN_POSITIVE) in size.
    #[inline]
    pub const fn is_normal(self) -> bool {
        matches!(self.field(), 1..FULL_FIELD)
    }

    /// Whether this is smaller than that, and not zero.
    #[inline]
    pub const fn is_subnormal(self) -> bool {
        matches!(self.classify(), FpCategory::Subnormal)
    }

    /// Whether this is finite and has no fractional part.
    #[inline]
    pub fn is_integer(self) -> bool {
        self.unpacked().is_integer()
    }

    /// Whether the sign is plus, also for zeros and NaN.
    #[inline]
    pub const fn is_sign_positive(self) -> bool {
        !self.is_sign_negative()
    }

    /// Whether the sign is minus, also for zeros and NaN.
    #[inline]
    pub const fn is_sign_negative(self) -> bool {
        self.0 & SIGN != 0
    }

    /// The `e` with `2^(e-1) <= |x| < 2^e`, or `None` for zeros, infinities and NaN.
    #[inline]
    pub fn exponent(self) -> Option<i32> {
        self.unpacked().exponent()
    }

    /// The absolute value.
    #[inline]
    #[must_use]
    pub const fn abs(self) -> Self {
        Self(self.0 & !SIGN)
    }

    /// This magnitude with the sign of `sign`.
    #[inline]
    #[must_use]
    pub const fn copysign(self, sign: Self) -> Self {
        Self(self.abs().0 | sign.0 & SIGN)
    }

    /// 1 with this number's sign, also for zeros. NaN stays NaN.
    #[inline]
    #[must_use]
    pub const fn signum(self) -> Self {
        if self.is_nan() { Self::NAN } else { Self::ONE.copysign(self) }
    }

    /// The total order of IEEE 754: -NaN < -∞ < … < -0 < +0 < … < +∞ < +NaN.
    #[inline]
    pub fn total_cmp(&self, other: &Self) -> Ordering {
        let rank = |x: &Self| if x.is_sign_negative() { !x.0 } else { x.0 | SIGN };
        rank(self).cmp(&rank(other))
    }

    /// The lesser number, where -0 is below +0. If one is NaN, the other.
    #[inline]
    #[must_use]
    pub fn min(self, other: Self) -> Self {
        self.extreme(other, Extreme::Least)
    }

    /// The greater number, where +0 is above -0. If one is NaN, the other.
    #[inline]
    #[must_use]
    pub fn max(self, other: Self) -> Self {
        self.extreme(other, Extreme::Greatest)
    }

    /// The nearest number in `min..=max`. NaN if `min > max`, or if a bound is NaN.
    #[inline]
    #[must_use]
    pub fn clamp(self, min: Self, max: Self) -> Self {
        Self::nearest(self.unpacked().clamp(min.unpacked(), max.unpacked()))
    }

    #[inline]
    fn extreme(self, other: Self, kind: Extreme) -> Self {
        if kind.prefers_second(self.unpacked().view(), other.unpacked().view()) {
            other
        } else {
            self
        }
    }
}

/// As for `f64`: the zeros are equal, and NaN equals nothing.
impl PartialEq for Binary128 {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.partial_cmp(other) == Some(Ordering::Equal)
    }
}

impl PartialOrd for Binary128 {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        match (self.is_nan() || other.is_nan(), self.is_zero() && other.is_zero()) {
            (true, _) => None,
            (_, true) => Some(Ordering::Equal),
            _ => Some(self.total_cmp(other)),
        }
    }
}
