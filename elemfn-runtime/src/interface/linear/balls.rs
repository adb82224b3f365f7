//! Sums and dot products of balls. The midpoints are summed exactly, and rounded once.

use super::vector::pair;
use crate::base::number::{Rounded, Target};
use crate::base::radius::{Bounded, Radius};
use crate::base::sums::{self, Alone, Listed, Slices, Term};
use crate::interface::ball::{BallView, indeterminate, rounded_with};
use crate::{Ball, BigBall, Precision};

/// A ball that holds the sum of any points, one from each ball.
/// The [module](super::vector) has an example.
pub fn ball_sum<const N: usize>(xs: &[Ball<N>]) -> Ball<N> {
    let terms = Slices::<_, N, false>([xs; 2]);
    Ball::build(|to| enclose(xs, None, Ball::view, to, |to| sums::round::<Alone, _>(&terms, to)))
}

/// A ball that holds the dot product of any points, one from each ball.
/// The [module](super::vector) has an example.
#[track_caller]
pub fn ball_dot<const N: usize>(xs: &[Ball<N>], ys: &[Ball<N>]) -> Ball<N> {
    let terms = Slices::<_, N, true>(pair(xs, ys));
    Ball::build(|to| {
        enclose(xs, Some(ys), Ball::view, to, |to| sums::round::<Alone, _>(&terms, to))
    })
}

/// [`ball_sum`] of balls of any precisions.
pub fn big_ball_sum(xs: &[BigBall], precision: Precision) -> BigBall {
    big(xs, None, precision)
}

/// [`ball_dot`] of balls of any precisions.
#[track_caller]
pub fn big_ball_dot(xs: &[BigBall], ys: &[BigBall], precision: Precision) -> BigBall {
    big(xs, Some(pair(xs, ys)[1]), precision)
}

fn big(xs: &[BigBall], ys: Option<&[BigBall]>, precision: Precision) -> BigBall {
    let terms = Listed::new(xs.len(), |index| {
        Term(xs[index].view().midpoint, ys.map(|ys| ys[index].view().midpoint))
    });
    BigBall::build(precision, |to| {
        enclose(xs, ys, BigBall::view, to, |to| sums::round::<Alone, _>(&terms, to))
    })
}

/// The ball about what `round` makes of the midpoints.
#[inline(always)]
fn enclose<T>(
    xs: &[T],
    ys: Option<&[T]>,
    view: impl Fn(&T) -> BallView,
    mut target: Target,
    round: impl FnOnce(Target) -> Rounded,
) -> Bounded {
    let (mut radius, mut is_real) = (Radius::ZERO, true);
    for (index, x) in xs.iter().map(&view).enumerate() {
        let y = ys.map(|ys| view(&ys[index]));
        match y {
            _ if !x.is_real() || y.is_some_and(|y| !y.is_real()) => is_real = false,
            Some(y) => radius = radius + x.working().size().product_error(y.working().size()),
            None => radius = radius + x.radius,
        }
        // An infinity times a ball that holds zero has no value.
        if y.is_some_and(|y| !x.is_real() && y.contains_zero() || !y.is_real() && x.contains_zero())
        {
            return indeterminate(target);
        }
    }
    let rounded = round(target.reborrow());
    if is_real { rounded_with(target, rounded, radius) } else { (rounded.0, Radius::ZERO) }
}
