//! `Float`, `FloatCore`, `FloatConst` and `TotalOrder`.

use crate::interface::ecosystem::{constants, forward, forward_functions};
use crate::{Float, Parts};
use core::{cmp::Ordering, num::FpCategory};
use num_traits::Signed;
use num_traits::float::{FloatConst, FloatCore, TotalOrder};

/// What `Float` and `FloatCore` both have.
macro_rules! core_methods {
    () => {
        constants! {
            nan = Self::NAN,
            infinity = Self::INFINITY,
            neg_infinity = Self::NEG_INFINITY,
            neg_zero = -Self::ZERO,
            min_value = Self::MIN,
            min_positive_value = Self::MIN_POSITIVE,
            epsilon = Self::EPSILON,
            max_value = Self::MAX,
        }

        forward! {
            is_nan is_infinite is_finite is_normal is_sign_positive is_sign_negative: (self) -> bool;
            classify: (self) -> FpCategory;
            floor ceil round trunc fract abs signum recip to_degrees to_radians: (self) -> Self;
            min max: (self, other: Self) -> Self;
            clamp: (self, min: Self, max: Self) -> Self;
            powi: (self, n: i32) -> Self;
        }

        /// The top 64 bits of the significand, with their exponent and the sign. Past the range of
        /// that exponent, small numbers lose bits down to zero, and large ones, infinities and NaN
        /// give the largest pair. [`Float::to_parts`] loses nothing.
        fn integer_decode(self) -> (u64, i16, i8) {
            decode(self)
        }
    };
}

fn decode<const N: usize>(x: Float<N>) -> (u64, i16, i8) {
    let (mantissa, exponent) = match x.to_parts() {
        Parts::Normal { exponent, significand, .. } => match i16::try_from(exponent - 64) {
            Ok(exponent) => (significand[N - 1], exponent),
            Err(_) if exponent > 0 => (u64::MAX, i16::MAX),
            Err(_) => {
                let lost = (exponent - 64).abs_diff(i16::MIN.into());
                (significand[N - 1].unbounded_shr(lost), i16::MIN)
            }
        },
        Parts::Zero { .. } => (0, i16::MIN),
        Parts::Infinite { .. } | Parts::Nan { .. } => (u64::MAX, i16::MAX),
    };
    (mantissa, exponent, if x.is_sign_negative() { -1 } else { 1 })
}

/// `clamp` gives NaN for the bounds at which that of `f64` panics.
impl<const N: usize> FloatCore for Float<N> {
    core_methods!();
}

/// `clamp` gives NaN for the bounds at which that of `f64` panics.
impl<const N: usize> num_traits::Float for Float<N> {
    core_methods!();
    forward_functions!();
    forward!(atan2 copysign: (self, other: Self) -> Self;);

    fn abs_sub(self, other: Self) -> Self {
        Signed::abs_sub(&self, &other)
    }
}

macro_rules! same_names {
    ($($name:ident)*) => { constants!($($name = Self::$name),*); };
}

impl<const N: usize> FloatConst for Float<N> {
    same_names! {
        E PI TAU SQRT_2 FRAC_1_SQRT_2 FRAC_1_PI FRAC_2_PI FRAC_2_SQRT_PI
        FRAC_PI_2 FRAC_PI_3 FRAC_PI_4 FRAC_PI_6 FRAC_PI_8 LN_2 LN_10 LOG2_E LOG2_10 LOG10_E LOG10_2
    }
}

impl<const N: usize> TotalOrder for Float<N> {
    #[inline]
    fn total_cmp(&self, other: &Self) -> Ordering {
        Self::total_cmp(self, other)
    }
}
