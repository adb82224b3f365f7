//! Conversions of `Binary128`.

use super::Binary128;
use crate::base::convert::{self, ExactValue, IntegerError, Load, PrimitiveInteger};
use crate::base::float::Float;
use crate::base::number::{Round, Rounded, Target};
use core::cmp::Ordering;

impl Binary128 {
    /// Rounds a primitive number, a `Float` of any size, or a `BigFloat`.
    ///
    /// ```
    /// use elemfn::{Float, Round::Up, ieee::Binary128};
    ///
    /// let (x, side) = Binary128::from_round(Float::<4>::PI, Up);
    /// assert!(side.is_gt() && Float::<4>::from_round(x, Up).0 > Float::PI);
    /// assert_eq!((x.to_f64(), x.to_f32()), (std::f64::consts::PI, std::f32::consts::PI));
    /// assert!(x.to_f64_round(Up).1.is_gt() && x.to_f32_round(Up).1.is_gt());
    /// assert_eq!(x.to_int_round::<i8>(Up)?.0, 4);
    /// # Ok::<(), elemfn::IntegerError>(())
    /// ```
    #[inline]
    pub fn from_round(value: impl ExactValue, mode: Round) -> (Self, Ordering) {
        Self::build(mode, |target| value.load(target))
    }

    #[inline]
    pub(crate) fn nearest(value: impl ExactValue) -> Self {
        Self::from_round(value, Round::Nearest).0
    }

    /// The nearest `f64`. [`from_round`](Self::from_round) has an example.
    #[inline]
    pub fn to_f64(self) -> f64 {
        self.unpacked().to_f64()
    }

    /// Rounds once to `f64`. [`from_round`](Self::from_round) has an example.
    #[inline]
    pub fn to_f64_round(self, mode: Round) -> (f64, Ordering) {
        self.unpacked().to_f64_round(mode)
    }

    /// The nearest `f32`. [`from_round`](Self::from_round) has an example.
    #[inline]
    pub fn to_f32(self) -> f32 {
        self.unpacked().to_f32()
    }

    /// Rounds once to `f32`. [`from_round`](Self::from_round) has an example.
    #[inline]
    pub fn to_f32_round(self, mode: Round) -> (f32, Ordering) {
        self.unpacked().to_f32_round(mode)
    }

    /// Rounds to a primitive integer. [`from_round`](Self::from_round) has an example.
    ///
    /// # Errors
    ///
    /// For NaN, and if the rounded value is outside the range of `T`.
    pub fn to_int_round<T: PrimitiveInteger>(
        self,
        mode: Round,
    ) -> Result<(T, Ordering), IntegerError> {
        self.unpacked().to_int_round(mode)
    }
}

impl ExactValue for Binary128 {}

impl Load for Binary128 {
    #[inline]
    fn load(&self, target: Target) -> Rounded {
        self.unpacked().load(target)
    }
}

/// Exact. It needs `N >= 2`; [`Float::from_round`] has no such limit.
impl<const N: usize> From<Binary128> for Float<N> {
    #[inline]
    fn from(x: Binary128) -> Self {
        const { assert!(N >= 2, "Float<1> cannot hold every Binary128; use from_round") };
        x.unpacked().resize()
    }
}

/// Exact, at 113 bits.
#[cfg(feature = "alloc")]
impl From<Binary128> for crate::base::big_float::BigFloat {
    #[inline]
    fn from(x: Binary128) -> Self {
        Self::from_round(x, Binary128::PRECISION, Round::Nearest).0
    }
}

macro_rules! from_primitives {
    ($($primitive:ident)*) => {$(
        /// Exact.
        impl From<$primitive> for Binary128 {
            #[inline]
            fn from(value: $primitive) -> Self {
                Self::nearest(value)
            }
        }
    )*};
}
from_primitives!(u8 u16 u32 u64 usize i8 i16 i32 i64 isize f32 f64);

macro_rules! to_integer {
    ($integer:ident) => {
        /// Exact or an error; [`Binary128::to_int_round`] rounds.
        impl TryFrom<Binary128> for $integer {
            type Error = IntegerError;

            #[inline]
            fn try_from(x: Binary128) -> Result<Self, IntegerError> {
                x.unpacked().try_into()
            }
        }
    };
}
convert::for_each_integer!(to_integer);
