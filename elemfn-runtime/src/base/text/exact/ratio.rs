//! Exact fractions. Their powers of two and five are kept apart, so their exponents cost nothing.

use super::{Exact, Floor};
use crate::base::limbs;
use crate::base::number::{Class, Rounded, Target, Unrounded};
use core::cmp::Ordering;
use num_bigint::{BigInt, BigUint, Sign};
use num_integer::Integer;
use num_traits::{One, Pow, ToPrimitive, Zero};

/// `numerator / denominator` in lowest terms. Neither 2 nor 5 divides the denominator, so that is 1
/// just where the number has a finite decimal form. Arithmetic takes only finite numbers.
#[derive(Clone, Debug)]
pub(crate) struct Ratio {
    pub(crate) numerator: Exact,
    pub(crate) denominator: BigUint,
}

impl From<Exact> for Ratio {
    fn from(numerator: Exact) -> Self {
        Self { numerator, denominator: BigUint::one() }
    }
}

impl From<i64> for Ratio {
    fn from(n: i64) -> Self {
        Exact::new(n < 0, n.unsigned_abs().into(), 0, 0).into()
    }
}

impl Exact {
    /// The same number, with a significand that neither 2 nor 5 divides.
    pub(crate) fn reduced(&self) -> Self {
        let Some(zeros) = self.significand.trailing_zeros() else { return self.clone() };
        let (significand, fives) = remove_powers(&self.significand >> zeros, &5_u8.into());
        Self::new(self.negative, significand, self.twos + zeros as i64, self.fives + fives)
    }

    /// The sum of two finite numbers. It has as many digits as lie between the first and the last of
    /// theirs.
    pub(crate) fn plus(&self, other: &Self) -> Self {
        let (twos, fives) = (self.twos.min(other.twos), self.fives.min(other.fives));
        let integer = |x: &Self| {
            let size = &x.significand * Pow::pow(BigUint::from(5_u8), x.fives.abs_diff(fives));
            let sign = if x.negative { Sign::Minus } else { Sign::Plus };
            BigInt::from_biguint(sign, size << x.twos.abs_diff(twos))
        };
        let (sign, significand) = (integer(self) + integer(other)).into_parts();
        Self::new(sign == Sign::Minus, significand, twos, fives)
    }

    /// The product by an integer.
    pub(crate) fn times(&self, factor: &BigUint) -> Self {
        Self { significand: &self.significand * factor, ..*self }
    }
}

/// Divides by `base` as often as that is exact, and tells how often. The squares go first, so that
/// there are few divisions.
fn remove_powers(n: BigUint, base: &BigUint) -> (BigUint, i64) {
    if !n.is_multiple_of(base) {
        return (n, 0);
    }
    let (n, squares) = remove_powers(n, &(base * base));
    match n.div_rem(base) {
        (quotient, remainder) if remainder.is_zero() => (quotient, 2 * squares + 1),
        _ => (n, 2 * squares),
    }
}

impl Ratio {
    /// For a denominator that neither 2 nor 5 divides.
    fn new(mut numerator: Exact, mut denominator: BigUint) -> Self {
        if let Some(zeros) = numerator.significand.trailing_zeros() {
            (numerator.significand, numerator.twos) =
                (numerator.significand >> zeros, numerator.twos + zeros as i64);
        } else {
            (numerator.twos, numerator.fives) = (0, 0);
        }
        if !denominator.is_one() {
            let common = (&numerator.significand % &denominator).gcd(&denominator);
            (numerator.significand, denominator) =
                (numerator.significand / &common, denominator / common);
        }
        Self { numerator, denominator }
    }

    /// The number, if it has a finite decimal form.
    pub(crate) fn as_exact(&self) -> Option<&Exact> {
        self.denominator.is_one().then_some(&self.numerator)
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.numerator.class == Class::Zero
    }

    pub(crate) fn is_negative(&self) -> bool {
        self.numerator.negative
    }

    /// An `e` with `2^(e-3) < |x| < 2^(e+3)`, for a normal number.
    pub(crate) fn rough_exponent(&self) -> i64 {
        self.numerator.rough_exponent() + 1 - self.denominator.bits() as i64
    }

    /// The bits of the two integers together.
    pub(crate) fn length(&self) -> u64 {
        self.numerator.significand.bits() + self.denominator.bits()
    }

    /// `±self × 2^power`.
    pub(crate) fn moved(mut self, negated: bool, power: i64) -> Self {
        self.numerator.negative ^= negated;
        self.numerator.twos += power;
        self
    }

    /// The sum of two normal numbers, unless aligning them takes more than so many bits.
    pub(crate) fn plus(&self, other: &Self, most_bits: u64) -> Option<Self> {
        let (a, b) = (&self.numerator, &other.numerator);
        (a.twos.abs_diff(b.twos) + 3 * a.fives.abs_diff(b.fives) <= most_bits).then(|| {
            let numerator = a.times(&other.denominator).plus(&b.times(&self.denominator));
            Self::new(numerator, &self.denominator * &other.denominator)
        })
    }

    pub(crate) fn times(&self, other: &Self) -> Self {
        let (a, b) = (&self.numerator, &other.numerator);
        let numerator = Exact::new(
            a.negative != b.negative,
            &a.significand * &b.significand,
            a.twos + b.twos,
            a.fives + b.fives,
        );
        Self::new(numerator, &self.denominator * &other.denominator)
    }

    /// The quotient by a normal number.
    pub(crate) fn over(&self, other: &Self) -> Self {
        let Exact { negative, significand, twos, fives, .. } = other.numerator.reduced();
        let numerator = Exact::new(negative, other.denominator.clone(), -twos, -fives);
        self.times(&Self { numerator, denominator: significand })
    }

    /// The square root of a positive number, if that is a fraction.
    pub(crate) fn root(&self) -> Option<Self> {
        let Exact { negative: false, significand, twos, fives, .. } = &self.numerator else {
            return None;
        };
        let square =
            (significand * &self.denominator * [1_u8, 5][(fives & 1) as usize]) << (twos & 1);
        let root = Some(square.sqrt()).filter(|root| root * root == square)?;
        Some(Self::new(Exact::new(false, root, twos >> 1, fives >> 1), self.denominator.clone()))
    }

    /// The numerator and the denominator of a finite number, if both are below 2^40.
    pub(crate) fn to_fraction(&self) -> Option<(i64, i64)> {
        let Exact { negative, significand, twos, fives, .. } = self.numerator.reduced();
        let part = |integer: &BigUint, sign: i64| {
            let power =
                |base: i64, count: i64| base.checked_pow((sign * count).max(0).try_into().ok()?);
            let size =
                integer.to_i64()?.checked_mul(power(2, twos)?)?.checked_mul(power(5, fives)?)?;
            (size < 1 << 40).then_some(size)
        };
        if significand.is_zero() {
            return Some((0, 1));
        }
        Some((part(&significand, 1)? * if negative { -1 } else { 1 }, part(&self.denominator, -1)?))
    }

    /// The nearest integer modulo `period`, and what is left, for a number that was written in decimal
    /// or in binary.
    pub(crate) fn reduce(&self, period: u32) -> (u32, Self) {
        if self.is_zero() || self.rough_exponent() < -4 {
            return (0, self.clone());
        }
        // The number is not tiny, so a negative exponent is no larger than its digits are long.
        let Exact { negative, significand, twos, fives, .. } = &self.numerator;
        let (low_twos, low_fives) = (0.min(*twos), 0.min(*fives));
        let unit = (&self.denominator * Pow::pow(BigUint::from(5_u8), low_fives.unsigned_abs()))
            << -low_twos;
        let turn = &unit * period;
        let power = |base: u8, count: i64| {
            BigUint::from(base).modpow(&count.max(0).unsigned_abs().into(), &turn)
        };
        let (count, rest) =
            (significand * power(2, *twos) * power(5, *fives) % &turn).div_rem(&unit);
        let rounds_up = &rest << 1 > unit;
        let count =
            (count.to_u32().expect("it is below the period") + u32::from(rounds_up)) % period;
        let rest = Exact::new(
            *negative != rounds_up,
            if rounds_up { unit - rest } else { rest },
            low_twos,
            low_fives,
        );
        (
            if *negative { (period - count) % period } else { count },
            Self::new(rest, self.denominator.clone()),
        )
    }

    /// Rounds to binary.
    pub(crate) fn round(&self, target: Target) -> Rounded {
        if let Some(x) = self.as_exact() {
            return x.round(target, Ordering::Equal);
        }
        // This leaves at least two bits beyond the precision, and the quotient never ends.
        let scale = self.rough_exponent() - i64::from(target.precision().get()) - 5;
        let Floor { integer, .. } = self.numerator.floor(-scale, 0, Ordering::Equal);
        let words = (integer / &self.denominator).to_u64_digits();
        target.round(Unrounded { negative: self.is_negative(), words: &words, scale, sticky: true })
    }

    /// Exactly `±words × 2^scale`.
    pub(crate) fn from_scaled(negative: bool, words: &[u64], scale: i64) -> Self {
        Self::new(Exact::new(negative, limbs::to_big_integer(words), scale, 0), BigUint::one())
    }
}
