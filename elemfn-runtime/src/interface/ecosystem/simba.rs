//! `RealField` and what it rests on, which make `Float<N>` a scalar of nalgebra.

use super::{constants, forward, forward_functions};
use crate::Float;
use crate::base::convert::for_each_integer;
use simba::scalar::{ComplexField, Field, RealField, SubsetOf};
use simba::simd::{PrimitiveSimdValue, SimdValue};

/// A single lane. The unchecked methods ignore their index, so they have nothing to get wrong.
#[expect(unsafe_code, reason = "the trait declares two methods unsafe")]
impl<const N: usize> SimdValue for Float<N> {
    const LANES: usize = 1;
    type Element = Self;
    type SimdBool = bool;

    #[inline]
    fn splat(value: Self) -> Self {
        value
    }

    #[inline]
    fn extract(&self, _: usize) -> Self {
        *self
    }

    #[inline]
    unsafe fn extract_unchecked(&self, _: usize) -> Self {
        *self
    }

    #[inline]
    fn replace(&mut self, _: usize, value: Self) {
        *self = value;
    }

    #[inline]
    unsafe fn replace_unchecked(&mut self, _: usize, value: Self) {
        *self = value;
    }

    #[inline]
    fn select(self, condition: bool, other: Self) -> Self {
        if condition { self } else { other }
    }
}

impl<const N: usize> PrimitiveSimdValue for Float<N> {}

impl<const N: usize> Field for Float<N> {}

/// As among the primitive types in simba, every conversion succeeds, and acts as `as` does.
macro_rules! subset {
    ([$($generics:tt)*] $subset:ty, $superset:ty) => {
        impl<$($generics)*> SubsetOf<$superset> for $subset {
            #[inline]
            fn to_superset(&self) -> $superset {
                num_traits::AsPrimitive::as_(*self)
            }

            #[inline]
            fn from_superset_unchecked(element: &$superset) -> Self {
                num_traits::AsPrimitive::as_(*element)
            }

            #[inline]
            fn is_in_subset(_: &$superset) -> bool {
                true
            }
        }
    };
    ($primitive:ident) => { subset!([const N: usize] $primitive, Float<N>); };
}
for_each_integer!(subset);
subset!(f32);
subset!(f64);
subset!([const N: usize] Float<N>, f32);
subset!([const N: usize] Float<N>, f64);
subset!([const N: usize, const M: usize] Float<N>, Float<M>);

impl<const N: usize> ComplexField for Float<N> {
    type RealField = Self;

    forward_functions!();
    forward! {
        floor ceil round trunc fract abs signum recip: (self) -> Self;
        powi: (self, n: i32) -> Self;
        is_finite: (&self) -> bool;
    }

    fn from_real(real: Self) -> Self {
        real
    }

    fn real(self) -> Self {
        self
    }

    fn imaginary(self) -> Self {
        Self::ZERO
    }

    fn conjugate(self) -> Self {
        self
    }

    fn modulus(self) -> Self {
        self.abs()
    }

    fn modulus_squared(self) -> Self {
        self * self
    }

    fn norm1(self) -> Self {
        self.abs()
    }

    fn argument(self) -> Self {
        if self >= Self::ZERO { Self::ZERO } else { Self::PI }
    }

    fn to_exp(self) -> (Self, Self) {
        if self >= Self::ZERO { (self, Self::ONE) } else { (-self, -Self::ONE) }
    }

    fn scale(self, factor: Self) -> Self {
        self * factor
    }

    fn unscale(self, factor: Self) -> Self {
        self / factor
    }

    fn powc(self, exponent: Self) -> Self {
        self.powf(exponent)
    }

    fn try_sqrt(self) -> Option<Self> {
        (self >= Self::ZERO).then(|| self.sqrt())
    }
}

/// `clamp` is [`Float::clamp`], so it gives NaN if a bound is NaN or if `min > max`. simba's `clamp`
/// for `f64` differs: it ignores a bound that is NaN, and does not check their order.
impl<const N: usize> RealField for Float<N> {
    forward! {
        is_sign_positive is_sign_negative: (&self) -> bool;
        copysign min max atan2: (self, other: Self) -> Self;
        clamp: (self, min: Self, max: Self) -> Self;
    }

    constants! {
        pi = Self::PI,
        two_pi = Self::TAU,
        frac_pi_2 = Self::FRAC_PI_2,
        frac_pi_3 = Self::FRAC_PI_3,
        frac_pi_4 = Self::FRAC_PI_4,
        frac_pi_6 = Self::FRAC_PI_6,
        frac_pi_8 = Self::FRAC_PI_8,
        frac_1_pi = Self::FRAC_1_PI,
        frac_2_pi = Self::FRAC_2_PI,
        frac_2_sqrt_pi = Self::FRAC_2_SQRT_PI,
        e = Self::E,
        log2_e = Self::LOG2_E,
        log10_e = Self::LOG10_E,
        ln_2 = Self::LN_2,
        ln_10 = Self::LN_10,
    }

    fn min_value() -> Option<Self> {
        Some(Self::MIN)
    }

    fn max_value() -> Option<Self> {
        Some(Self::MAX)
    }
}
