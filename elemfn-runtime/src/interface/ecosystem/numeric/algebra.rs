//! `Num`, and the traits of single operations.

use crate::base::number::Target;
use crate::base::text::read::radix;
use crate::interface::ecosystem::{constants, forward};
use crate::{Float, ParseError, Round};
use num_traits::{
    Bounded, ConstOne, ConstZero, Euclid, Inv, MulAdd, MulAddAssign, Num, One, Pow, Signed, Zero,
};

impl<const N: usize> Zero for Float<N> {
    constants!(zero = Self::ZERO);
    forward!(is_zero: (&self) -> bool;);
}

impl<const N: usize> ConstZero for Float<N> {
    const ZERO: Self = Self::ZERO;
}

impl<const N: usize> One for Float<N> {
    constants!(one = Self::ONE);
}

impl<const N: usize> ConstOne for Float<N> {
    const ONE: Self = Self::ONE;
}

impl<const N: usize> Bounded for Float<N> {
    constants!(min_value = Self::MIN, max_value = Self::MAX);
}

impl<const N: usize> Num for Float<N> {
    type FromStrRadixErr = ParseError;

    /// Rounds to nearest. Radix 10 reads what [`Float::parse`] does. The others, from 2 to 36, read
    /// a sign and digits with a point, in at most 100,000 bytes.
    ///
    /// They also read `inf`, `infinity` and `NaN`, unless all the letters of that name are digits
    /// of the radix. So `inf` and `NaN` are integers from radix 24 on, and `infinity` is one from
    /// radix 35 on. For `f64`, num-traits reads the names in every radix. It also reads an exponent
    /// after `p` in radix 16, which is an error here.
    fn from_str_radix(text: &str, radix: u32) -> Result<Self, ParseError> {
        let mut words = [0; N];
        let target = Target::whole(&mut words, Round::Nearest);
        let (header, _) = radix::parse(text, radix, target)?;
        Ok(Self::from_raw(header, words))
    }
}

/// A zero is positive or negative by its sign, as it is for `f64`. NaN is neither positive nor
/// negative. That differs from `f64`, for which num-traits reads the sign bit of a NaN too.
impl<const N: usize> Signed for Float<N> {
    forward!(abs signum: (&self) -> Self;);

    fn abs_sub(&self, other: &Self) -> Self {
        if self <= other { Self::ZERO } else { self - other }
    }

    fn is_positive(&self) -> bool {
        self.is_sign_positive() && !self.is_nan()
    }

    fn is_negative(&self) -> bool {
        self.is_sign_negative() && !self.is_nan()
    }
}

impl<const N: usize> Euclid for Float<N> {
    fn div_euclid(&self, other: &Self) -> Self {
        Self::div_euclid(*self, *other)
    }

    fn rem_euclid(&self, other: &Self) -> Self {
        Self::rem_euclid(*self, *other)
    }
}

impl<const N: usize> Inv for Float<N> {
    type Output = Self;

    #[inline]
    fn inv(self) -> Self {
        self.recip()
    }
}

impl<const N: usize> MulAdd for Float<N> {
    type Output = Self;

    forward!(mul_add: (self, factor: Self, term: Self) -> Self;);
}

impl<const N: usize> MulAddAssign for Float<N> {
    #[inline]
    fn mul_add_assign(&mut self, factor: Self, term: Self) {
        *self = self.mul_add(factor, term);
    }
}

macro_rules! powers {
    ($($exponent:ty),*) => {$(
        impl<const N: usize> Pow<$exponent> for Float<N> {
            type Output = Self;

            #[inline]
            fn pow(self, exponent: $exponent) -> Self {
                self.powf(Self::from_round(exponent, Round::Nearest).0)
            }
        }
    )*};
}
// `Float<1>` holds each of these exactly.
powers!(Self, u8, u16, u32, u64, usize, i8, i16, i32, i64, isize, f32, f64);
