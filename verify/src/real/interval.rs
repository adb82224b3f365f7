//! Fixed-point intervals. Each operation rounds the lower end down and the upper end up.

use std::ops::{Add, Div, Neg, Sub};

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::Signed;

/// The reals from `low / 2^bits` to `high / 2^bits`.
#[derive(Clone, Debug)]
pub struct Interval {
    low: BigInt,
    high: BigInt,
    bits: u32,
}

impl Interval {
    /// The reals from `low / 2^bits` to `high / 2^bits`.
    pub fn new(low: BigInt, high: BigInt, bits: u32) -> Self {
        assert!(low <= high);
        Self { low, high, bits }
    }

    /// Exactly `value`.
    pub fn integer(value: impl Into<BigInt>, bits: u32) -> Self {
        let scaled = value.into() << bits;
        Self::new(scaled.clone(), scaled, bits)
    }

    /// The product with `p / q`, where `p >= 0` and `q > 0`.
    pub fn times(self, p: impl Into<BigInt>, q: impl Into<BigInt>) -> Self {
        let (p, q) = (p.into(), q.into());
        assert!(!p.is_negative() && q.is_positive());
        Self::new((self.low * &p).div_floor(&q), (self.high * &p).div_ceil(&q), self.bits)
    }

    /// The square root of an interval without negative numbers.
    pub fn sqrt(self) -> Self {
        Self::new((self.low << self.bits).sqrt(), (self.high << self.bits).sqrt() + 1, self.bits)
    }

    /// The same numbers, with at most as many fraction bits.
    pub fn shorten(self, bits: u32) -> Self {
        // `>>` rounds towards minus infinity.
        let dropped = self.bits - bits;
        Self::new(self.low >> dropped, -(-self.high >> dropped), bits)
    }
}

impl Add for Interval {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        assert_eq!(self.bits, other.bits);
        Self::new(self.low + other.low, self.high + other.high, self.bits)
    }
}

impl Neg for Interval {
    type Output = Self;

    fn neg(self) -> Self {
        Self::new(-self.high, -self.low, self.bits)
    }
}

impl Sub for Interval {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

impl Div for Interval {
    type Output = Self;

    /// Both operands must be positive.
    fn div(self, other: Self) -> Self {
        assert!(self.low.is_positive() && other.low.is_positive());
        let low = (self.low << other.bits).div_floor(&other.high);
        Self::new(low, (self.high << other.bits).div_ceil(&other.low), self.bits)
    }
}

/// `floor(x * 2^bits)`, where `enclose(b)` encloses `x` with `b` fraction bits.
///
/// `None` if even thousands of guard bits leave it open.
pub fn floor_scaled(bits: u32, enclose: impl Fn(u32) -> Interval) -> Option<BigInt> {
    (0..8).find_map(|doublings| {
        let x = enclose(bits + (64 << doublings));
        let (low, high) = (x.low >> (x.bits - bits), x.high >> (x.bits - bits));
        (low == high).then_some(low)
    })
}
