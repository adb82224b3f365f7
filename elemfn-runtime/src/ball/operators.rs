//! The operators on `Ball<N>`, by value and by reference.

use super::{Ball, arithmetic};
use core::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Sub, SubAssign};

macro_rules! operators {
    ($($trait:ident $method:ident, $assign_trait:ident $assign:ident;)*) => {$(
        operators!(@binary $trait $method, Ball<N>, Ball<N>);
        operators!(@binary $trait $method, Ball<N>, &Ball<N>);
        operators!(@binary $trait $method, &Ball<N>, Ball<N>);
        operators!(@binary $trait $method, &Ball<N>, &Ball<N>);
        operators!(@assign $assign_trait $assign $method, Ball<N>);
        operators!(@assign $assign_trait $assign $method, &Ball<N>);
    )*};
    (@binary $trait:ident $method:ident, $left:ty, $right:ty) => {
        impl<const N: usize> $trait<$right> for $left {
            type Output = Ball<N>;

            #[inline]
            fn $method(self, other: $right) -> Ball<N> {
                Ball::build(|target| arithmetic::$method(target, self.view(), other.view()))
            }
        }
    };
    (@assign $trait:ident $assign:ident $method:ident, $right:ty) => {
        impl<const N: usize> $trait<$right> for Ball<N> {
            #[inline]
            fn $assign(&mut self, other: $right) {
                *self = (&*self).$method(other);
            }
        }
    };
}

operators! {
    Add add, AddAssign add_assign;
    Sub sub, SubAssign sub_assign;
    Mul mul, MulAssign mul_assign;
    Div div, DivAssign div_assign;
}

impl<const N: usize> Neg for Ball<N> {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        Self::new(-self.midpoint(), self.radius())
    }
}

impl<const N: usize> Neg for &Ball<N> {
    type Output = Ball<N>;

    #[inline]
    fn neg(self) -> Ball<N> {
        -*self
    }
}
