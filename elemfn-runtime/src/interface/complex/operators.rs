//! The operators of the complex types that are `Copy`. A real operand has no imaginary part, not even a
//! zero.

use super::Complex;
use crate::{Ball, Float, Round, ieee::Binary128};
use core::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Sub, SubAssign};

/// Implements an operator for values and references, from its value on two values.
macro_rules! binary {
    (@one [$($generics:tt)*] $part:ty: $trait:ident $method:ident [$($l:tt)?] [$($r:tt)?] $left:ty, $right:ty, |$a:ident, $b:ident| $value:expr) => {
        impl<$($generics)*> $trait<$($r)? $right> for $($l)? $left {
            type Output = Complex<$part>;

            #[inline]
            fn $method(self, $b: $($r)? $right) -> Self::Output {
                let $a = self;
                $value
            }
        }
    };
    ($generics:tt $part:ty: $trait:ident $method:ident, $left:ty, $right:ty, |$a:ident, $b:ident| $value:expr) => {
        binary!(@one $generics $part: $trait $method [] [] $left, $right, |$a, $b| $value);
        binary!(@one $generics $part: $trait $method [&] [] $left, $right, |$a, $b| $trait::$method(*$a, $b));
        binary!(@one $generics $part: $trait $method [] [&] $left, $right, |$a, $b| $trait::$method($a, *$b));
        binary!(@one $generics $part: $trait $method [&] [&] $left, $right, |$a, $b| $trait::$method(*$a, *$b));
    };
}

/// Takes an operator's value on two complex numbers, on a complex and a real one, and the other way round.
macro_rules! operator {
    ([$($generics:tt)*] $part:ty: $trait:ident $method:ident $assign_trait:ident $assign:ident, |$z:ident, $w:ident, $x:ident| $both:expr, $right:expr, $left:expr) => {
        binary!([$($generics)*] $part: $trait $method, Complex<$part>, Complex<$part>, |$z, $w| $both);
        binary!([$($generics)*] $part: $trait $method, Complex<$part>, $part, |$z, $x| $right);
        binary!([$($generics)*] $part: $trait $method, $part, Complex<$part>, |$x, $z| $left);

        impl<Other, $($generics)*> $assign_trait<Other> for Complex<$part>
        where
            Self: $trait<Other, Output = Self>,
        {
            #[inline]
            fn $assign(&mut self, other: Other) {
                *self = $trait::$method(*self, other);
            }
        }
    };
}

/// Takes the generics and the type of the parts, and the product and the quotient of two complex numbers.
macro_rules! operators {
    ($generics:tt $part:ty, |$z:ident, $w:ident| $product:expr, $quotient:expr) => {
        operator!($generics $part: Add add AddAssign add_assign, |z, w, x|
            Complex::new(z.re + w.re, z.im + w.im), Complex::new(z.re + x, z.im), Complex::new(x + z.re, z.im));
        operator!($generics $part: Sub sub SubAssign sub_assign, |z, w, x|
            Complex::new(z.re - w.re, z.im - w.im), Complex::new(z.re - x, z.im), Complex::new(x - z.re, -z.im));
        operator!($generics $part: Mul mul MulAssign mul_assign, |$z, $w, x| $product, $z.map(|part| part * x), $z.map(|part| x * part));
        operator!($generics $part: Div div DivAssign div_assign, |$z, $w, x| $quotient, $z.map(|part| part / x), $z.under(x));
    };
}

operators!([] Binary128, |z, w| z.mul_round(w, Round::Nearest).0, z.div_round(w, Round::Nearest).0);
operators!([const N: usize] Float<N>, |z, w| z.mul_round(w, Round::Nearest).0, z.div_round(w, Round::Nearest).0);
operators!([const N: usize] Ball<N>, |z, w| z.product(w), z.quotient(w));

impl<T: Neg> Neg for Complex<T> {
    type Output = Complex<T::Output>;

    #[inline]
    fn neg(self) -> Self::Output {
        self.map(Neg::neg)
    }
}

impl<T: Neg + Clone> Neg for &Complex<T> {
    type Output = Complex<T::Output>;

    #[inline]
    fn neg(self) -> Self::Output {
        -self.clone()
    }
}

crate::base::number::operator!([const N: usize] Complex<Float<N>>: folds);
crate::base::number::operator!([] Complex<Binary128>: folds);
