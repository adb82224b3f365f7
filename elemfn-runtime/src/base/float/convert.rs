//! Conversions of `Float<N>`.

use super::Float;
use crate::base::convert::{self, ExactValue, IntegerError, Interchange, Load};
use crate::base::number::{Parts, PartsError, Round, Rounded, Target, Unrounded};
use core::cmp::Ordering;

impl<const N: usize> Float<N> {
    /// The sign, exponent and significand.
    ///
    /// [`Parts`] has an example.
    pub const fn to_parts(self) -> Parts<[u64; N]> {
        Parts::new(self.header, self.words)
    }

    /// The number with exactly these parts.
    ///
    /// [`Parts`] has an example.
    ///
    /// # Errors
    ///
    /// If the exponent is out of range, or the top bit of the significand is clear.
    pub const fn from_parts(parts: Parts<[u64; N]>) -> Result<Self, PartsError> {
        match parts.split() {
            Err(error) => Err(error),
            Ok((header, None)) => Ok(Self::from_raw(header, [0; N])),
            Ok((header, Some(words))) => {
                match PartsError::of_significand(&words, Self::PRECISION) {
                    Some(error) => Err(error),
                    None => Ok(Self::from_raw(header, words)),
                }
            }
        }
    }

    /// Rounds `±integer × 2^scale`, for an integer of any length, low word first.
    ///
    /// ```
    /// # use elemfn::{Float, Round};
    /// let (x, _) = Float::<1>::from_scaled(true, &[0, 3], -65, Round::Nearest);
    /// assert_eq!(x.to_f64(), -1.5);
    /// ```
    pub const fn from_scaled(
        negative: bool,
        integer: &[u64],
        scale: i64,
        mode: Round,
    ) -> (Self, Ordering) {
        let value = Unrounded { negative, words: integer, scale, sticky: false };
        let mut words = [0; N];
        let (header, side) = Target::whole(&mut words, mode).round(value);
        (Self::from_raw(header, words), side)
    }

    /// Rounds a primitive number, a `Float` of any size, or a `BigFloat`.
    ///
    /// ```
    /// # use elemfn::{Float, Round};
    /// let (x, side) = Float::<1>::from_round(u128::MAX, Round::Up);
    /// assert!(x == Float::ONE.scale(128) && side.is_gt());
    /// let (pi, _) = Float::<2>::from_round(Float::<8>::PI, Round::Nearest);
    /// assert_eq!(pi, Float::PI);
    /// ```
    #[inline]
    pub fn from_round(value: impl ExactValue, mode: Round) -> (Self, Ordering) {
        Self::build(mode, |target| value.load(target))
    }

    /// The nearest number with `M` words, which is this one if `M >= N`.
    ///
    /// ```
    /// # use elemfn::Float;
    /// assert_eq!(Float::<8>::E.resize::<3>(), Float::E);
    /// ```
    #[inline]
    pub fn resize<const M: usize>(self) -> Float<M> {
        Float::from_round(self, Round::Nearest).0
    }

    /// Rounds the IEEE binary128 number with this bit pattern; exact for `N >= 2`.
    ///
    /// ```
    /// # use elemfn::{Float, Round};
    /// let (one, _) = Float::<2>::from_binary128(0x3fff << 112, Round::Nearest);
    /// assert_eq!(one, Float::ONE);
    /// ```
    pub fn from_binary128(bits: u128, mode: Round) -> (Self, Ordering) {
        Self::build(mode, |target| Interchange::BINARY128.decode(bits, target))
    }

    convert::export_methods!(self, "elemfn::Float::<2>");
}

impl<const N: usize> ExactValue for Float<N> {}

impl<const N: usize> Load for Float<N> {
    #[inline]
    fn load(&self, target: Target) -> Rounded {
        target.copy(self.view())
    }
}

macro_rules! from_primitive {
    ($primitive:ident) => {
        /// Exact. A 128-bit integer needs `N >= 2`; [`Float::from_round`] has no such limit.
        impl<const N: usize> From<$primitive> for Float<N> {
            #[inline]
            fn from(value: $primitive) -> Self {
                const {
                    let fits = size_of::<$primitive>() <= 8 * N;
                    assert!(fits, "Float<1> cannot hold every 128-bit integer; use from_round");
                }
                Self::from_round(value, Round::Nearest).0
            }
        }
    };
}
convert::for_each_integer!(from_primitive);
from_primitive!(f32);
from_primitive!(f64);

macro_rules! to_integer {
    ($integer:ident) => {
        /// Exact or an error; [`Float::to_int_round`] rounds.
        impl<const N: usize> TryFrom<Float<N>> for $integer {
            type Error = IntegerError;

            fn try_from(x: Float<N>) -> Result<Self, IntegerError> {
                convert::to_exact_integer(x.view())
            }
        }
    };
}
convert::for_each_integer!(to_integer);
