//! The operators of `Ball<N>`.

use super::view::BallView;
use super::{Ball, arithmetic};
use crate::base::number::{Target, operator};
use crate::base::radius::Bounded;

impl<const N: usize> Ball<N> {
    /// The narrow result if there is one, and else that of the general operation.
    #[inline(always)]
    fn or_general(
        narrow: Option<Self>,
        general: fn(Target, BallView, BallView) -> Bounded,
        a: BallView,
        b: BallView,
    ) -> Self {
        if let Some(result) = narrow {
            return result;
        }
        core::hint::cold_path();
        Self::build(|target| general(target, a, b))
    }
}

operator!([const N: usize] Ball<N>: Add add, AddAssign add_assign, |a, b| {
    Ball::or_general(Ball::narrow_sum(a.view(), b.view()), arithmetic::add, a.view(), b.view())
});
operator!([const N: usize] Ball<N>: Sub sub, SubAssign sub_assign, |a, b| {
    Ball::or_general(Ball::narrow_sum(a.view(), b.view().negated()), arithmetic::sub, a.view(), b.view())
});
operator!([const N: usize] Ball<N>: Mul mul, MulAssign mul_assign, |a, b| {
    Ball::or_general(Ball::narrow_product(a.view(), b.view()), arithmetic::mul, a.view(), b.view())
});
operator!([const N: usize] Ball<N>: Div div, DivAssign div_assign, |a, b| {
    Ball::or_general(Ball::narrow_quotient(a.view(), b.view()), arithmetic::div, a.view(), b.view())
});
operator!([const N: usize] Ball<N>: Neg, |x| Ball { midpoint: -x.midpoint, radius: x.radius });
