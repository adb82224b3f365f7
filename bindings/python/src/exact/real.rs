//! A real operand, and the four operations on it.

use super::{Ratio, dot};
use crate::interrupt::Size;
use elemfn::{BigBall, BigFloat, Precision, Round};
use num_traits::Signed;
use std::cmp::Ordering;
use std::ops::Neg;

/// The exact value of a real operand.
#[derive(Clone)]
pub enum Real {
    Binary(BigFloat),
    /// A number that no `BigFloat` holds. So it is not zero.
    Ratio(Ratio),
}

impl From<Ratio> for Real {
    fn from(ratio: Ratio) -> Self {
        ratio.to_binary().map_or(Self::Ratio(ratio), Self::Binary)
    }
}

impl Neg for Real {
    type Output = Self;

    fn neg(self) -> Self {
        match self {
            Self::Binary(x) => Self::Binary(-x),
            Self::Ratio(x) => Self::Ratio(Ratio { numerator: -x.numerator, ..x }),
        }
    }
}

impl Real {
    pub fn one() -> Self {
        Self::Binary(1_u8.into())
    }

    pub fn binary(&self) -> Option<&BigFloat> {
        match self {
            Self::Binary(x) => Some(x),
            Self::Ratio(_) => None,
        }
    }

    /// The value, if it is finite.
    pub fn ratio(&self) -> Option<Ratio> {
        match self {
            Self::Binary(x) => Ratio::of(x),
            Self::Ratio(x) => Some(x.clone()),
        }
    }

    /// Whether this is finite and not zero.
    pub fn is_normal(&self) -> bool {
        self.binary().is_none_or(BigFloat::is_normal)
    }

    /// A number of the same kind and sign, for a result that zeros, infinities or NaN decide.
    pub fn stand_in(&self) -> BigFloat {
        match self {
            Self::Binary(x) => x.clone(),
            Self::Ratio(x) => if x.numerator.is_negative() { -1_i8 } else { 1 }.into(),
        }
    }

    pub fn size(&self) -> Size {
        match self {
            Self::Binary(x) => Size::of(x),
            Self::Ratio(x) => {
                Size(x.numerator.bits() + x.denominator.bits() + x.scale.unsigned_abs())
            }
        }
    }

    pub fn round(&self, precision: Precision, mode: Round) -> (BigFloat, Ordering) {
        match self {
            Self::Binary(x) => BigFloat::from_round(x, precision, mode),
            Self::Ratio(x) => x.round(precision, mode),
        }
    }

    /// A ball that holds this number, and is exact if it can be.
    pub fn enclose(&self, precision: Precision) -> BigBall {
        match self {
            Self::Binary(x) => x.clone().into(),
            Self::Ratio(x) => {
                let finer = Precision::bits(precision.get() + 64).unwrap_or(Precision::MAX);
                let [low, high] = [Round::Down, Round::Up].map(|mode| x.round(finer, mode).0);
                BigBall::from_endpoints(&low, &high, finer)
            }
        }
    }

    pub fn add(&self, other: &Self, precision: Precision, mode: Round) -> BigFloat {
        match (self, other) {
            (Self::Binary(x), Self::Binary(y)) => x.add(y, precision, mode).0,
            _ => dot(&[self, other].map(|x| [x.clone(), Self::one()]), precision, mode),
        }
    }

    pub fn sub(&self, other: &Self, precision: Precision, mode: Round) -> BigFloat {
        self.add(&-other.clone(), precision, mode)
    }

    pub fn mul(&self, other: &Self, precision: Precision, mode: Round) -> BigFloat {
        match self.ratios(other) {
            Some([x, y]) => x.times(&y).round(precision, mode).0,
            None => self.stand_in().mul(&other.stand_in(), precision, mode).0,
        }
    }

    pub fn div(&self, other: &Self, precision: Precision, mode: Round) -> BigFloat {
        match self.ratios(other) {
            Some([x, y]) => x.times(&y.recip()).round(precision, mode).0,
            None => self.stand_in().div(&other.stand_in(), precision, mode).0,
        }
    }

    /// Both values, unless the library can work on the [stand-ins](Self::stand_in).
    pub(super) fn ratios(&self, other: &Self) -> Option<[Ratio; 2]> {
        let binary = self.binary().is_some() && other.binary().is_some();
        if binary || !self.is_normal() || !other.is_normal() {
            return None;
        }
        Some([self.ratio()?, other.ratio()?])
    }
}
