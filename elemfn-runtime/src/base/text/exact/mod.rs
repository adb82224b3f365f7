//! Numbers of the form `±integer × 2^a × 5^b`, which are all that binary or decimal can write.

mod digits;
mod floor;
mod ratio;

pub(crate) use digits::{DecimalFloor, HasDigits};
pub(crate) use floor::Floor;
pub(crate) use ratio::Ratio;

use crate::base::limbs;
use crate::base::number::{Class, Header, Rounded, Target, Unrounded, View};
use crate::base::radius::Radius;
use core::cmp::Ordering;
use num_bigint::BigUint;

/// The value `±significand × 2^twos × 5^fives`, with no limit on the exponents, or a zero, an
/// infinity or NaN. The significand is zero unless the class is normal.
///
/// Methods that round take a *lean*. With `Greater` or `Less` they round a value infinitesimally
/// above or below this one, which is how the end of an open interval rounds.
#[derive(Clone, Debug)]
pub(crate) struct Exact {
    pub(crate) class: Class,
    pub(crate) negative: bool,
    pub(crate) significand: BigUint,
    pub(crate) twos: i64,
    pub(crate) fives: i64,
}

/// A `d` with `10^d < |x| < 10^(d+4)`, given the [rough exponent](Exact::rough_exponent) of `x`.
pub(crate) fn decimal_exponent_below(rough_exponent: i64) -> i64 {
    const LOG10_2: i128 = 0x4d10_4d42_7de7_fbcc;
    ((i128::from(rough_exponent - 4) * LOG10_2) >> 64) as i64
}

impl From<Radius> for Exact {
    fn from(radius: Radius) -> Self {
        match radius.to_scaled() {
            Some((integer, scale)) => Self::new(false, integer.into(), scale, 0),
            None => Self::from_view(View::special(Class::Infinite, false)),
        }
    }
}

impl Exact {
    /// `±significand × 2^twos × 5^fives`.
    pub(crate) fn new(negative: bool, significand: BigUint, twos: i64, fives: i64) -> Self {
        let class = if significand.bits() == 0 { Class::Zero } else { Class::Normal };
        Self { class, negative, significand, twos, fives }
    }

    pub(crate) fn from_view(x: View) -> Self {
        let (class, negative) = (x.header.class(), x.header.is_negative());
        let words = if class == Class::Normal { x.words } else { &[] };
        Self {
            class,
            negative,
            significand: limbs::to_big_integer(words),
            twos: x.scale(),
            fives: 0,
        }
    }

    /// A header with the sign and class of this number.
    pub(crate) fn header(&self) -> Header {
        Header::special(self.class, self.negative)
    }

    /// An `e` with `2^(e-3) < |x| < 2^(e+2)`, for a normal number.
    pub(crate) fn rough_exponent(&self) -> i64 {
        self.significand.bits() as i64 + self.twos + floor::log2_of_power_of_five(self.fives)
    }

    /// The integer part of `|x| × 2^twos × 5^fives`, for a finite number. A zero does not lean.
    pub(crate) fn floor(&self, twos: i64, fives: i64, lean: Ordering) -> Floor {
        if self.class != Class::Normal {
            return Floor { integer: BigUint::ZERO, inexact: false };
        }
        let floor = Floor::of(&self.significand, self.twos + twos, self.fives + fives);
        if floor.inexact || lean.is_eq() {
            return floor;
        }
        let inward = lean.is_gt() == self.negative;
        Floor { integer: floor.integer - u8::from(inward), inexact: true }
    }

    /// Rounds to binary.
    pub(crate) fn round(&self, target: Target, lean: Ordering) -> Rounded {
        const FAR: i64 = Header::MAX_EXPONENT as i64 + 8;
        let negative = self.negative;
        match self.rough_exponent() {
            _ if self.class != Class::Normal => target.special(self.class, negative),
            exponent if exponent > FAR => target.overflow(negative),
            exponent if exponent < -FAR => target.underflow(negative, false),
            exponent => {
                // This leaves at least two bits beyond the precision.
                let scale = exponent - i64::from(target.precision().get()) - 5;
                let Floor { integer, inexact } = self.floor(-scale, 0, lean);
                let words = integer.to_u64_digits();
                target.round(Unrounded { negative, words: &words, scale, sticky: inexact })
            }
        }
    }
}
