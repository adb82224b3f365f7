//! The operators of `Float<N>`, which round to nearest.

use super::Float;
use crate::base::arithmetic;
use crate::base::number::{Round, operator};

operator!([const N: usize] Float<N>: Add add, AddAssign add_assign, |a, b| {
    Float::operate::<arithmetic::Sum, 2>([a.view(), b.view()], Round::Nearest).0
});
operator!([const N: usize] Float<N>: Sub sub, SubAssign sub_assign, |a, b| {
    Float::operate::<arithmetic::Sum, 2>([a.view(), b.view().negated()], Round::Nearest).0
});
operator!([const N: usize] Float<N>: Mul mul, MulAssign mul_assign, |a, b| {
    Float::operate::<arithmetic::Product, 2>([a.view(), b.view()], Round::Nearest).0
});
operator!([const N: usize] Float<N>: Div div, DivAssign div_assign, |a, b| {
    Float::operate::<arithmetic::Quotient, 2>([a.view(), b.view()], Round::Nearest).0
});
operator!([const N: usize] Float<N>: Rem rem, RemAssign rem_assign, |a, b| a.rem_round(*b, Round::Nearest).0);
operator!([const N: usize] Float<N>: Neg, |x| Float::from_raw(x.header.negated(), x.words));
operator!([const N: usize] Float<N>: folds);
