//! The operators of `Float<N>`, which round to nearest.

use super::Float;
use crate::base::arithmetic;
use crate::base::number::{Round, operator};
use core::iter::{Product, Sum};
use core::ops::{Add, Mul};

operator!(Float: Add add, AddAssign add_assign, |a, b| {
    Float::operate::<arithmetic::Sum, 2>([a.view(), b.view()], Round::Nearest).0
});
operator!(Float: Sub sub, SubAssign sub_assign, |a, b| {
    Float::operate::<arithmetic::Sum, 2>([a.view(), b.view().negated()], Round::Nearest).0
});
operator!(Float: Mul mul, MulAssign mul_assign, |a, b| {
    Float::operate::<arithmetic::Product, 2>([a.view(), b.view()], Round::Nearest).0
});
operator!(Float: Div div, DivAssign div_assign, |a, b| {
    Float::operate::<arithmetic::Quotient, 2>([a.view(), b.view()], Round::Nearest).0
});
operator!(Float: Rem rem, RemAssign rem_assign, |a, b| a.rem_round(*b, Round::Nearest).0);
operator!(Float: Neg, |x| Float::from_raw(x.header.negated(), x.words));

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
