//! Conversions of `BigFloat`.

use super::BigFloat;
use crate::base::convert::{self, ExactValue, IntegerError, Interchange, Load};
use crate::base::float::Float;
use crate::base::number::{Parts, PartsError, Precision, Round, Rounded, Target, Unrounded, View};
use core::cmp::Ordering;

impl BigFloat {
    /// The sign, exponent and significand, which has as many words as the precision needs.
    ///
    /// [`Parts`] has an example.
    pub fn to_parts(&self) -> Parts<&[u64]> {
        Parts::new(self.header, self.view().words)
    }

    /// The number with exactly these parts. The significand may have any length.
    ///
    /// [`Parts`] has an example.
    ///
    /// # Errors
    ///
    /// If the exponent is out of range, or the significand has its top bit clear or a bit set past
    /// `precision`.
    pub fn from_parts(parts: Parts<&[u64]>, precision: Precision) -> Result<Self, PartsError> {
        let (header, words) = parts.split()?;
        if let Some(error) = words.and_then(|words| PartsError::of_significand(words, precision)) {
            return Err(error);
        }
        let view = View { header, words: words.unwrap_or(&[0]) };
        Ok(Self::build(precision, Round::Nearest, |target| target.copy(view)).0)
    }

    /// Rounds `±integer × 2^scale`, for an integer of any length, low word first.
    ///
    /// [`Float::from_scaled`] has an example.
    pub fn from_scaled(
        negative: bool,
        integer: &[u64],
        scale: i64,
        precision: Precision,
        mode: Round,
    ) -> (Self, Ordering) {
        let value = Unrounded { negative, words: integer, scale, sticky: false };
        Self::build(precision, mode, |target| target.round(value))
    }

    /// Rounds a primitive number, a `Float`, or a `BigFloat`: this also changes a precision.
    ///
    /// ```
    /// # use elemfn::{BigFloat, Precision, Round};
    /// let (x, side) = BigFloat::from_round(&BigFloat::from(7), Precision::MIN, Round::Down);
    /// assert!(x == BigFloat::from(6) && side.is_lt());
    /// ```
    #[inline]
    pub fn from_round(
        value: impl ExactValue,
        precision: Precision,
        mode: Round,
    ) -> (Self, Ordering) {
        Self::build(precision, mode, |target| value.load(target))
    }

    /// Rounds the IEEE binary128 number with this bit pattern; exact from 113 bits up.
    ///
    /// [`Float::from_binary128`] has an example.
    pub fn from_binary128(bits: u128, precision: Precision, mode: Round) -> (Self, Ordering) {
        Self::build(precision, mode, |target| Interchange::BINARY128.decode(bits, target))
    }

    convert::export_methods!(&self, "elemfn::BigFloat");
}

impl ExactValue for BigFloat {}

impl Load for BigFloat {
    #[inline]
    fn load(&self, target: Target) -> Rounded {
        target.copy(self.view())
    }
}

/// Exact, with a precision of `64 × N` bits. [`Float::from_round`] goes the other way.
impl<const N: usize> From<Float<N>> for BigFloat {
    fn from(x: Float<N>) -> Self {
        Self::from_round(x, Float::<N>::PRECISION, Round::Nearest).0
    }
}

macro_rules! from_primitive {
    ($primitive:ident, $bits:ident) => {
        /// Exact, with as many bits of precision as the type has.
        impl From<$primitive> for BigFloat {
            fn from(value: $primitive) -> Self {
                Self::from_round(value, Precision::working($primitive::$bits), Round::Nearest).0
            }
        }
    };
}
from_primitive!(f32, MANTISSA_DIGITS);
from_primitive!(f64, MANTISSA_DIGITS);

macro_rules! integer_conversions {
    ($integer:ident) => {
        from_primitive!($integer, BITS);

        /// Exact or an error; [`BigFloat::to_int_round`] rounds.
        impl TryFrom<&BigFloat> for $integer {
            type Error = IntegerError;

            fn try_from(x: &BigFloat) -> Result<Self, IntegerError> {
                convert::to_exact_integer(x.view())
            }
        }
    };
}
convert::for_each_integer!(integer_conversions);
