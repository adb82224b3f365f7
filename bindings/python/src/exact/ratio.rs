//! Rational numbers with a binary scale, so that a large exponent takes no room.

use elemfn::{BigFloat, Parts, Precision, Round};
use num_bigint::{BigInt, BigUint, Sign};
use num_integer::Integer;
use num_traits::{One, Pow, Signed, Zero};
use std::cmp::Ordering;

/// `numerator / denominator × 2^scale`. The denominator is odd, and so is a numerator that is not zero.
#[derive(Clone)]
pub struct Ratio {
    pub numerator: BigInt,
    pub denominator: BigUint,
    pub scale: i64,
}

impl Ratio {
    /// The denominator must not be zero.
    pub fn new(numerator: BigInt, denominator: BigUint, scale: i64) -> Self {
        let above = numerator.trailing_zeros().unwrap_or(0);
        let below = denominator.trailing_zeros().expect("a denominator is not zero");
        let scale = if numerator.is_zero() { 0 } else { scale + above as i64 - below as i64 };
        Self { numerator: numerator >> above, denominator: denominator >> below, scale }
    }

    /// `integer × 2^scale`.
    pub fn scaled(integer: impl Into<BigInt>, scale: i64) -> Self {
        Self::new(integer.into(), BigUint::one(), scale)
    }

    /// The value of a finite number.
    pub fn of(x: &BigFloat) -> Option<Self> {
        match x.to_parts() {
            Parts::Normal { negative, exponent, significand } => {
                let halves =
                    significand.iter().flat_map(|&word| [word as u32, (word >> 32) as u32]);
                let sign = if negative { Sign::Minus } else { Sign::Plus };
                let scale = i64::from(exponent) - 64 * significand.len() as i64;
                Some(Self::scaled(BigInt::new(sign, halves.collect()), scale))
            }
            Parts::Zero { .. } => Some(Self::scaled(0, 0)),
            _ => None,
        }
    }

    pub fn power_of_ten(power: i64) -> Self {
        let fives = Self::scaled(BigInt::from(5).pow(power.unsigned_abs()), power.abs());
        if power < 0 { fives.recip() } else { fives }
    }

    /// An `e` with `2^(e - 2) < |self| < 2^e`, unless this is zero.
    pub fn exponent(&self) -> i64 {
        self.scale + self.numerator.bits() as i64 - self.denominator.bits() as i64 + 1
    }

    pub fn times(&self, other: &Self) -> Self {
        let denominator = &self.denominator * &other.denominator;
        Self::new(&self.numerator * &other.numerator, denominator, self.scale + other.scale)
    }

    /// This must not be zero.
    pub fn recip(&self) -> Self {
        let numerator = BigInt::from_biguint(self.numerator.sign(), self.denominator.clone());
        Self::new(numerator, self.numerator.magnitude().clone(), -self.scale)
    }

    /// The floor, and whether it is the value itself. The cost grows with a positive scale.
    pub fn floor(&self) -> (BigInt, bool) {
        // Shifting right takes the floor, and the floor of a floor's quotient is the quotient's floor.
        let shifted = match self.scale {
            0.. => &self.numerator << self.scale,
            _ => &self.numerator >> -self.scale,
        };
        let (floor, rest) = shifted.div_mod_floor(&self.denominator.clone().into());
        (floor, rest.is_zero() && self.scale >= 0)
    }

    /// The nearest integer, or the even one in a tie.
    pub fn nearest_integer(&self) -> BigInt {
        let (halves, exact) = Self { scale: self.scale + 1, ..self.clone() }.floor();
        let below: BigInt = &halves >> 1;
        if halves.is_odd() && (!exact || below.is_odd()) { below + 1 } else { below }
    }

    /// The rounded value and its side.
    pub fn round(&self, precision: Precision, mode: Round) -> (BigFloat, Ordering) {
        // The quotient has at least two bits past the precision. One more tells if anything is left.
        let shift = i64::from(precision.get()) + 4 - self.exponent();
        let size = Self::new(self.numerator.abs(), self.denominator.clone(), self.scale + shift);
        let (quotient, exact) = size.floor();
        let (_, words) = ((quotient << 1_u8) + u8::from(!exact)).to_u64_digits();
        BigFloat::from_scaled(self.numerator.is_negative(), &words, -shift - 1, precision, mode)
    }

    /// The same number, if a `BigFloat` can hold it.
    pub fn to_binary(&self) -> Option<BigFloat> {
        let bits = u32::try_from(self.numerator.bits().max(2)).ok()?;
        let precision = Precision::bits(bits).ok().filter(|_| self.denominator.is_one())?;
        let (sign, words) = self.numerator.to_u64_digits();
        let (x, side) =
            BigFloat::from_scaled(sign == Sign::Minus, &words, self.scale, precision, Round::Zero);
        side.is_eq().then_some(x)
    }
}
