//! Rough positive numbers that steer the expansion. Integers only, so every host agrees.

use crate::natural::Natural;
use std::ops::{Add, Div, Mul};

/// `mantissa × 2^exponent`, with the mantissa in `[2^31, 2^32)`. Operations round up.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Magnitude {
    exponent: i32,
    mantissa: u64,
}

impl Magnitude {
    pub(crate) const ONE: Self = Self::power(0);

    /// `2^exponent`.
    pub(crate) const fn power(exponent: i32) -> Self {
        Self { exponent: exponent - 31, mantissa: 1 << 31 }
    }

    /// `integer × 2^exponent`, where zero counts as one.
    pub(crate) fn new(integer: u64, exponent: i32) -> Self {
        let integer = integer.max(1);
        let excess = integer.ilog2() as i32 - 31;
        if excess <= 0 {
            return Self { exponent: exponent + excess, mantissa: integer << -excess };
        }
        Self::new(integer.div_ceil(1 << excess), exponent + excess)
    }

    /// A little more than `numerator / denominator`.
    pub(crate) fn above(numerator: &Natural, denominator: &Natural) -> Self {
        let top = |integer: &Natural| {
            let shift = integer.bits().saturating_sub(32);
            (integer.bits_from(shift), shift as i32)
        };
        let ((upper, up), (lower, down)) = (top(numerator), top(denominator));
        let ratio = Self::new(upper, up) / Self::new(lower, down);
        Self::new(ratio.mantissa + 4, ratio.exponent)
    }

    pub(crate) fn floor_log2(self) -> i32 {
        self.exponent + 31
    }

    pub(crate) fn ceil_log2(self) -> i32 {
        self.floor_log2() + i32::from(self.mantissa != 1 << 31)
    }

    /// The least integer not below a magnitude under `2^31`.
    pub(crate) fn ceil(self) -> u32 {
        self.mantissa.div_ceil(1 << (-self.exponent).clamp(0, 40)) as u32
    }
}

impl From<u64> for Magnitude {
    fn from(integer: u64) -> Self {
        Self::new(integer, 0)
    }
}

impl Add for Magnitude {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        let (large, small) = (self.max(other), self.min(other));
        let gap = (large.exponent - small.exponent).min(40);
        Self::new(large.mantissa + small.mantissa.div_ceil(1 << gap), large.exponent)
    }
}

impl Mul for Magnitude {
    type Output = Self;
    fn mul(self, other: Self) -> Self {
        Self::new(self.mantissa * other.mantissa, self.exponent + other.exponent)
    }
}

impl Div for Magnitude {
    type Output = Self;
    fn div(self, other: Self) -> Self {
        let quotient = (self.mantissa << 32).div_ceil(other.mantissa);
        Self::new(quotient, self.exponent - other.exponent - 32)
    }
}
