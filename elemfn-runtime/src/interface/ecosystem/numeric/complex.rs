//! `Num`, and the traits of single operations, on complex numbers.

use crate::complex::Complex;
use crate::interface::complex::parse;
use crate::interface::ecosystem::{constants, forward};
use crate::{Float, ParseError, Round};
use core::ops::{Rem, RemAssign};
use num_traits::{ConstOne, ConstZero, Inv, Num, One, Pow, Zero};

impl<const N: usize> Zero for Complex<Float<N>> {
    constants!(zero = Self::ZERO);
    forward!(is_zero: (&self) -> bool;);
}

impl<const N: usize> ConstZero for Complex<Float<N>> {
    const ZERO: Self = Self::ZERO;
}

impl<const N: usize> One for Complex<Float<N>> {
    constants!(one = Self::ONE);
}

impl<const N: usize> ConstOne for Complex<Float<N>> {
    const ONE: Self = Self::ONE;
}

/// `Num` needs it. As in num-complex, it is `z - w × q`, where each part of the quotient `q` is cut to an
/// integer. Each of those steps rounds.
impl<const N: usize> Rem for Complex<Float<N>> {
    type Output = Self;

    fn rem(self, other: Self) -> Self {
        self - other * self.div_round(other, Round::Zero).0.map(Float::trunc)
    }
}

impl<const N: usize> RemAssign for Complex<Float<N>> {
    fn rem_assign(&mut self, other: Self) {
        *self = *self % other;
    }
}

impl<const N: usize> Num for Complex<Float<N>> {
    type FromStrRadixErr = ParseError;

    /// Reads each part as `Float` does. A last `i` or `j` marks the imaginary part in every radix.
    fn from_str_radix(text: &str, radix: u32) -> Result<Self, ParseError> {
        parse(text, Round::Nearest, radix, |text, _| Float::from_str_radix(text, radix))
    }
}

impl<const N: usize> Inv for Complex<Float<N>> {
    type Output = Self;

    fn inv(self) -> Self {
        self.recip()
    }
}

macro_rules! powers {
    ($($exponent:ty, |$w:ident| $complex:expr;)*) => {$(
        impl<const N: usize> Pow<$exponent> for Complex<Float<N>> {
            type Output = Self;

            fn pow(self, $w: $exponent) -> Self {
                self.powf($complex)
            }
        }
    )*};
}

powers! {
    Self, |w| w;
    Float<N>, |x| x.into();
    i32, |n| Float::from(n).into();
    u32, |n| Float::from(n).into();
}
