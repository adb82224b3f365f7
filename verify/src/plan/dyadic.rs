//! Exact binary fractions.

use elemfn_plan::Natural;
use num_bigint::{BigInt, Sign};
use num_integer::Integer;
use num_traits::{Signed, Zero};
use std::cmp::Ordering;
use std::fmt;
use std::ops::{Add, Mul, Neg};

/// A constant of a plan, in the prover's own arithmetic.
pub fn integer(natural: &Natural) -> BigInt {
    let bytes = natural.words().iter().flat_map(|word| word.to_le_bytes());
    BigInt::from_bytes_le(Sign::Plus, &Vec::from_iter(bytes))
}

/// `mantissa × 2^exponent`.
#[derive(Clone, Debug, Default)]
pub struct Dyadic {
    mantissa: BigInt,
    exponent: i32,
}

impl Dyadic {
    /// `mantissa × 2^exponent`.
    pub fn new(mantissa: impl Into<BigInt>, exponent: i32) -> Self {
        Self { mantissa: mantissa.into(), exponent }
    }

    /// `2^exponent`.
    pub fn power(exponent: i32) -> Self {
        Self::new(1, exponent)
    }

    /// `numerator / denominator` rounded down to about `bits` bits. The denominator is positive.
    pub fn ratio_below(numerator: &BigInt, denominator: &BigInt, bits: u64) -> Self {
        let shift = (bits + denominator.bits()).saturating_sub(numerator.bits());
        Self::new((numerator << shift).div_floor(denominator), -(shift as i32))
    }

    /// The number as a numerator and a denominator.
    pub fn fraction(&self) -> (BigInt, BigInt) {
        (&self.mantissa << self.exponent.max(0), BigInt::from(1) << (-self.exponent).max(0))
    }

    /// Whether it is below zero.
    pub fn is_negative(&self) -> bool {
        self.mantissa.is_negative()
    }

    /// `floor(self / 2^exponent)`.
    pub fn units(&self, exponent: i32) -> BigInt {
        match self.exponent - exponent {
            up @ 0.. => &self.mantissa << up,
            down => &self.mantissa >> -down,
        }
    }

    /// Rounds down to a multiple of `2^exponent`.
    pub fn floor(&self, exponent: i32) -> Self {
        if self.exponent >= exponent {
            self.clone()
        } else {
            Self::new(self.units(exponent), exponent)
        }
    }

    /// Rounds up to a multiple of `2^exponent`.
    pub fn ceil(&self, exponent: i32) -> Self {
        -&(-self).floor(exponent)
    }

    /// The least `e` with `|self| < 2^e`, for a number that is not zero.
    pub fn top(&self) -> i32 {
        self.exponent + self.mantissa.bits() as i32
    }
}

impl Add for &Dyadic {
    type Output = Dyadic;
    fn add(self, other: Self) -> Dyadic {
        if self.mantissa.is_zero() || other.mantissa.is_zero() {
            return if self.mantissa.is_zero() { other.clone() } else { self.clone() };
        }
        let (fine, coarse) =
            if self.exponent <= other.exponent { (self, other) } else { (other, self) };
        Dyadic::new(coarse.units(fine.exponent) + &fine.mantissa, fine.exponent)
    }
}

impl Mul for &Dyadic {
    type Output = Dyadic;
    fn mul(self, other: Self) -> Dyadic {
        Dyadic::new(&self.mantissa * &other.mantissa, self.exponent + other.exponent)
    }
}

impl Neg for &Dyadic {
    type Output = Dyadic;
    fn neg(self) -> Dyadic {
        Dyadic::new(-&self.mantissa, self.exponent)
    }
}

impl Ord for Dyadic {
    fn cmp(&self, other: &Self) -> Ordering {
        let sign = self.mantissa.sign();
        if sign != other.mantissa.sign() || self.mantissa.is_zero() {
            return sign.cmp(&other.mantissa.sign());
        }
        if self.top() != other.top() {
            let by_size = self.top().cmp(&other.top());
            return if self.is_negative() { by_size.reverse() } else { by_size };
        }
        let exponent = self.exponent.min(other.exponent);
        self.units(exponent).cmp(&other.units(exponent))
    }
}

impl PartialOrd for Dyadic {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Dyadic {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Dyadic {}

/// Three digits and a binary exponent, such as `1.25·2^-70`, rounded towards zero.
impl fmt::Display for Dyadic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.mantissa.is_zero() {
            return f.pad("0");
        }
        let exponent = self.top() - 1;
        let hundredths = Self::new(self.mantissa.abs() * 100, self.exponent).units(exponent);
        let sign = if self.is_negative() { "-" } else { "" };
        f.pad(&format!("{sign}{}.{:02}·2^{exponent}", &hundredths / 100, hundredths % 100))
    }
}
