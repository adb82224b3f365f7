//! Conversions. Those to a float round to nearest, and those to an integer towards zero.

use crate::base::convert::for_each_integer;
use crate::{Float, IntegerError, Round};
use num_traits::{AsPrimitive, FromPrimitive, NumCast, ToPrimitive};

/// The other integer types convert through these.
macro_rules! widest_integers {
    ($($type:ident $to:ident $from:ident),*) => {
        impl<const N: usize> ToPrimitive for Float<N> {
            $(fn $to(&self) -> Option<$type> {
                self.to_int_round(Round::Zero).ok().map(|(integer, _)| integer)
            })*

            fn to_f32(&self) -> Option<f32> {
                Some(Self::to_f32(*self))
            }

            fn to_f64(&self) -> Option<f64> {
                Some(Self::to_f64(*self))
            }
        }

        impl<const N: usize> FromPrimitive for Float<N> {
            $(fn $from(integer: $type) -> Option<Self> {
                Some(integer.as_())
            })*

            fn from_f64(x: f64) -> Option<Self> {
                Some(x.into())
            }
        }
    };
}
widest_integers!(i64 to_i64 from_i64, u64 to_u64 from_u64, i128 to_i128 from_i128, u128 to_u128 from_u128);

impl<const N: usize> NumCast for Float<N> {
    /// Rounds a primitive number once.
    ///
    /// Any other type shows only its `f64` and its integer part through [`ToPrimitive`]. So a
    /// `Float` loses both bits and range here, and the result is still `Some`: 1e400 becomes
    /// infinity, and 1e-400 becomes zero. [`Float::resize`] and [`AsPrimitive`] keep both.
    fn from<T: ToPrimitive>(value: T) -> Option<Self> {
        let rough = value.to_f64();
        let integer = || {
            value.to_i128().and_then(Self::from_i128).or_else(|| Self::from_u128(value.to_u128()?))
        };
        // Below 2^53 an `f64` holds every integer, and from there on it holds no fraction.
        let exact_below = (1_u64 << f64::MANTISSA_DIGITS) as f64;
        match rough {
            Some(x) if x.abs() < exact_below => Some(x.into()),
            _ => integer().or(rough.map(Into::into)),
        }
    }
}

impl<const N: usize, const M: usize> AsPrimitive<Float<M>> for Float<N> {
    #[inline]
    fn as_(self) -> Float<M> {
        self.resize()
    }
}

macro_rules! casts {
    ($primitive:ident, |$x:ident| $value:expr) => {
        impl<const N: usize> AsPrimitive<Float<N>> for $primitive {
            #[inline]
            fn as_(self) -> Float<N> {
                Float::from_round(self, Round::Nearest).0
            }
        }

        /// Behaves as `as` does on an `f64`.
        impl<const N: usize> AsPrimitive<$primitive> for Float<N> {
            #[inline]
            fn as_(self) -> $primitive {
                let $x = self;
                $value
            }
        }
    };
    ($integer:ident) => {
        casts!($integer, |x| match x.to_int_round(Round::Zero) {
            Ok((integer, _)) => integer,
            Err(IntegerError::OutOfRange) if x.is_sign_negative() => $integer::MIN,
            Err(IntegerError::OutOfRange) => $integer::MAX,
            Err(_) => 0,
        });
    };
}
for_each_integer!(casts);
casts!(f32, |x| x.to_f32());
casts!(f64, |x| x.to_f64());
