//! The operators of `Float<N>`, which round to nearest.

use super::Float;
use crate::arithmetic;
use crate::number::Round;
use core::iter::{Product, Sum};
use core::ops::{
    Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Rem, RemAssign, Sub, SubAssign,
};

/// Implements an operator and its assigning form, for values and references, from its value on
/// two references.
macro_rules! operator {
    ($trait:ident $method:ident, $assign_trait:ident $assign:ident, |$a:ident, $b:ident| $value:expr) => {
        impl<const N: usize> $trait<&Float<N>> for &Float<N> {
            type Output = Float<N>;

            #[inline]
            fn $method(self, $b: &Float<N>) -> Float<N> {
                let $a = self;
                $value.0
            }
        }

        operator!(@forward $trait $method, Float<N>, Float<N>);
        operator!(@forward $trait $method, Float<N>, &Float<N>);
        operator!(@forward $trait $method, &Float<N>, Float<N>);
        operator!(@assign $trait $method, $assign_trait $assign, Float<N>);
        operator!(@assign $trait $method, $assign_trait $assign, &Float<N>);
    };
    (@forward $trait:ident $method:ident, $left:ty, $right:ty) => {
        impl<const N: usize> $trait<$right> for $left {
            type Output = Float<N>;

            #[inline]
            fn $method(self, other: $right) -> Float<N> {
                <&Float<N> as $trait<&Float<N>>>::$method(&self, &other)
            }
        }
    };
    (@assign $trait:ident $method:ident, $assign_trait:ident $assign:ident, $right:ty) => {
        impl<const N: usize> $assign_trait<$right> for Float<N> {
            #[inline]
            fn $assign(&mut self, other: $right) {
                *self = <&Float<N> as $trait<&Float<N>>>::$method(self, &other);
            }
        }
    };
}

operator!(Add add, AddAssign add_assign, |a, b| {
    Float::operate::<arithmetic::Sum, 2>([a.view(), b.view()], Round::Nearest)
});
operator!(Sub sub, SubAssign sub_assign, |a, b| {
    Float::operate::<arithmetic::Sum, 2>([a.view(), b.view().negated()], Round::Nearest)
});
operator!(Mul mul, MulAssign mul_assign, |a, b| {
    Float::operate::<arithmetic::Product, 2>([a.view(), b.view()], Round::Nearest)
});
operator!(Div div, DivAssign div_assign, |a, b| {
    Float::operate::<arithmetic::Quotient, 2>([a.view(), b.view()], Round::Nearest)
});
operator!(Rem rem, RemAssign rem_assign, |a, b| a.rem_round(*b, Round::Nearest));

impl<const N: usize> Neg for Float<N> {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        Self::from_raw(self.header.negated(), self.words)
    }
}

impl<const N: usize> Neg for &Float<N> {
    type Output = Float<N>;

    #[inline]
    fn neg(self) -> Float<N> {
        -*self
    }
}

macro_rules! folds {
    ($($item:ty),*) => {$(
        /// Rounds after each term, as `f64` does. An empty sum is -0.
        impl<'a, const N: usize> Sum<$item> for Float<N> {
            fn sum<I: Iterator<Item = $item>>(terms: I) -> Self {
                terms.fold(-Self::ZERO, Add::add)
            }
        }

        /// Rounds after each factor, as `f64` does.
        impl<'a, const N: usize> Product<$item> for Float<N> {
            fn product<I: Iterator<Item = $item>>(factors: I) -> Self {
                factors.fold(Self::ONE, Mul::mul)
            }
        }
    )*};
}
folds!(Float<N>, &'a Float<N>);
