//! Balls whose midpoint is a big integer times a power of two.

use crate::base::limbs;
use crate::base::number::{Unrounded, View};
use crate::base::radius::{Radius, Size};
use core::ops::{Add, Neg, Sub};
use num_bigint::{BigInt, Sign};
use num_integer::Integer;
use num_traits::{Signed, ToPrimitive};

/// A real number within `radius` of `integer × 2^-places`.
#[derive(Clone, Debug)]
pub(crate) struct Approximation {
    pub(super) integer: BigInt,
    pub(super) places: i64,
    radius: Radius,
}

impl Approximation {
    pub(super) fn exact(integer: impl Into<BigInt>, places: i64) -> Self {
        Self { integer: integer.into(), places, radius: Radius::ZERO }
    }

    pub(super) fn whole(integer: impl Into<BigInt>) -> Self {
        Self::exact(integer, 0)
    }

    /// Exactly the normal number `x`.
    pub(super) fn of(x: View) -> Self {
        let sign = if x.header.is_negative() { Sign::Minus } else { Sign::Plus };
        Self::exact(BigInt::from_biguint(sign, limbs::to_big_integer(x.words)), -x.scale())
    }

    /// Lends the midpoint and the radius to `consume`.
    pub(crate) fn lend<R>(&self, consume: impl FnOnce(Unrounded, Radius) -> R) -> R {
        let words = self.integer.magnitude().to_u64_digits();
        let negative = self.integer.is_negative();
        let midpoint = Unrounded { negative, words: &words, scale: -self.places, sticky: false };
        consume(midpoint, self.radius)
    }

    pub(super) fn size(&self) -> Size {
        let cut = self.integer.bits().saturating_sub(64);
        let top = (self.integer.magnitude() >> cut).to_u64().expect("64 bits are left");
        let zeros = top.leading_zeros() % 64;
        Size::new(top << zeros, self.integer.bits() as i64 - self.places, self.radius)
    }

    pub(super) fn widened(self, error: Radius) -> Self {
        Self { radius: self.radius + error, ..self }
    }

    /// `self × 2^power`.
    pub(super) fn scaled(self, power: i64) -> Self {
        Self { places: self.places - power, radius: self.radius.scaled(power), ..self }
    }

    /// The midpoint times `2^places`, rounded down.
    fn floor_at(&self, places: i64) -> BigInt {
        match places - self.places {
            left @ 0.. => &self.integer << left,
            right => &self.integer >> -right,
        }
    }

    /// The midpoint rounded down to at most that many places, as an exact number.
    pub(super) fn head(&self, places: i64) -> Self {
        let places = places.min(self.places);
        Self::exact(self.floor_at(places), places)
    }

    /// The same number with at most that many places.
    pub(super) fn truncated(&self, places: i64) -> Self {
        if places >= self.places {
            return self.clone();
        }
        // Rounding down loses less than one unit.
        self.head(places).widened(self.radius + Radius::power_of_two(-places))
    }

    /// The product, with at most that many places.
    pub(super) fn times(&self, other: &Self, places: i64) -> Self {
        let product = Self::exact(&self.integer * &other.integer, self.places + other.places);
        product.widened(self.size().product_error(other.size())).truncated(places)
    }

    /// The quotient to that many places. The divisor's midpoint is not zero.
    pub(super) fn over(&self, divisor: &Self, places: i64) -> Self {
        // The floor of a floor by an integer is one floor, so the two lose less than one unit.
        let quotient = self.floor_at(places + divisor.places).div_floor(&divisor.integer.abs());
        let quotient = if divisor.integer.is_negative() { -quotient } else { quotient };
        let error = self.size().quotient_error(divisor.size()) + Radius::power_of_two(-places);
        Self::exact(quotient, places).widened(error)
    }

    /// An integer near the quotient of the midpoints: within 1/2 + 1/256.
    pub(super) fn nearest_multiple(&self, divisor: &Self) -> BigInt {
        (self.over(divisor, 8).integer + 128) >> 8
    }
}

impl Add for &Approximation {
    type Output = Approximation;

    fn add(self, other: Self) -> Approximation {
        let places = self.places.max(other.places);
        Approximation::exact(self.floor_at(places) + other.floor_at(places), places)
            .widened(self.radius + other.radius)
    }
}

impl Sub for &Approximation {
    type Output = Approximation;

    fn sub(self, other: Self) -> Approximation {
        self + &-other.clone()
    }
}

impl Neg for Approximation {
    type Output = Self;

    fn neg(self) -> Self {
        Self { integer: -self.integer, ..self }
    }
}
