//! The operators of the complex types that are `Copy`. A real operand has no imaginary part, not even a
//! zero.

use super::Complex;
use crate::{Ball, Float, Round};
use core::iter::{Product, Sum};
use core::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Sub, SubAssign};

/// Implements an operator for values and references, from its value on two values.
macro_rules! binary {
    ($part:ident: $trait:ident $method:ident, $left:ty, $right:ty, |$a:ident, $b:ident| $value:expr) => {
        binary!(@one $part $trait $method [] [] $left, $right, |$a, $b| $value);
        binary!(@one $part $trait $method [&] [] $left, $right, |$a, $b| $trait::$method(*$a, $b));
        binary!(@one $part $trait $method [] [&] $left, $right, |$a, $b| $trait::$method($a, *$b));
        binary!(@one $part $trait $method [&] [&] $left, $right, |$a, $b| $trait::$method(*$a, *$b));
    };
    (@one $part:ident $trait:ident $method:ident [$($l:tt)?] [$($r:tt)?] $left:ty, $right:ty, |$a:ident, $b:ident| $value:expr) => {
        impl<const N: usize> $trait<$($r)? $right> for $($l)? $left {
            type Output = Complex<$part<N>>;

            #[inline]
            fn $method(self, $b: $($r)? $right) -> Self::Output {
                let $a = self;
                $value
            }
        }
    };
}

/// Takes an operator's value on two complex numbers, on a complex and a real one, and the other way round.
macro_rules! operator {
    ($part:ident: $trait:ident $method:ident $assign_trait:ident $assign:ident, |$z:ident, $w:ident, $x:ident| $both:expr, $right:expr, $left:expr) => {
        binary!($part: $trait $method, Complex<$part<N>>, Complex<$part<N>>, |$z, $w| $both);
        binary!($part: $trait $method, Complex<$part<N>>, $part<N>, |$z, $x| $right);
        binary!($part: $trait $method, $part<N>, Complex<$part<N>>, |$x, $z| $left);

        impl<const N: usize, Other> $assign_trait<Other> for Complex<$part<N>>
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

/// Takes the type of the parts, and the product and the quotient of two complex numbers.
macro_rules! operators {
    ($part:ident, |$z:ident, $w:ident| $product:expr, $quotient:expr) => {
        operator!($part: Add add AddAssign add_assign, |z, w, x|
            Complex::new(z.re + w.re, z.im + w.im), Complex::new(z.re + x, z.im), Complex::new(x + z.re, z.im));
        operator!($part: Sub sub SubAssign sub_assign, |z, w, x|
            Complex::new(z.re - w.re, z.im - w.im), Complex::new(z.re - x, z.im), Complex::new(x - z.re, -z.im));
        operator!($part: Mul mul MulAssign mul_assign, |$z, $w, x| $product, $z.map(|part| part * x), $z.map(|part| x * part));
        operator!($part: Div div DivAssign div_assign, |$z, $w, x| $quotient, $z.map(|part| part / x), $z.under(x));
    };
}

operators!(Float, |z, w| z.mul_round(w, Round::Nearest).0, z.div_round(w, Round::Nearest).0);
operators!(Ball, |z, w| z.product(w), z.quotient(w));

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

macro_rules! folds {
    ($($item:ty),*) => {$(
        /// Rounds after each term. [`vector::sum`](super::vector::sum) rounds once.
        impl<'a, const N: usize> Sum<$item> for Complex<Float<N>> {
            fn sum<I: Iterator<Item = $item>>(terms: I) -> Self {
                terms.fold(-Self::ZERO, Add::add)
            }
        }

        /// Rounds after each factor.
        impl<'a, const N: usize> Product<$item> for Complex<Float<N>> {
            fn product<I: Iterator<Item = $item>>(factors: I) -> Self {
                factors.fold(Self::ONE, Mul::mul)
            }
        }
    )*};
}
folds!(Complex<Float<N>>, &'a Complex<Float<N>>);
