//! The operators of `Ball<N>`.

use super::{Ball, arithmetic};
use crate::base::number::operator;

macro_rules! operators {
    ($($trait:ident $method:ident, $assign_trait:ident $assign:ident;)*) => {$(
        operator!(Ball: $trait $method, $assign_trait $assign, |a, b| {
            Ball::build(|target| arithmetic::$method(target, a.view(), b.view()))
        });
    )*};
}

operators! {
    Add add, AddAssign add_assign;
    Sub sub, SubAssign sub_assign;
    Mul mul, MulAssign mul_assign;
    Div div, DivAssign div_assign;
}
operator!(Ball: Neg, |x| Ball { midpoint: -x.midpoint, radius: x.radius });
