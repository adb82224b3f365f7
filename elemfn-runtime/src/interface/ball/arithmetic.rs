//! Arithmetic on borrowed balls.

use super::ends::{room, spanning};
use super::values::Hull;
use super::view::{BallView, indeterminate};
use crate::base::arithmetic;
use crate::base::limbs::Scratch;
use crate::base::number::{Round, Rounded, Target, View};
use crate::base::radius::{Bounded, Radius};
use crate::enclosure::working::Working;

/// A product or a quotient of balls with this many good bits is centred on that of their midpoints.
/// It is then wider than its image by a relative 2^-19 at most.
const CENTRED_BITS: i64 = 20;

pub(crate) fn add(target: Target, a: BallView, b: BallView) -> Bounded {
    if !a.is_real() || !b.is_real() {
        return of_special(target, a, b, arithmetic::add);
    }
    Working::store(target, |target| Working::sum(target, a.working(), b.working()))
}

pub(crate) fn sub(target: Target, a: BallView, b: BallView) -> Bounded {
    add(target, a, b.negated())
}

pub(crate) fn mul(target: Target, a: BallView, b: BallView) -> Bounded {
    if a.is_real() && b.is_real() {
        // About a factor of zero, the image is symmetric.
        let is_wide = (is_wide(a) || is_wide(b))
            && a.midpoint.header.is_normal()
            && b.midpoint.header.is_normal();
        of_real(target, a, b, is_wide, product)
    } else if a.contains_zero() || b.contains_zero() {
        indeterminate(target)
    } else {
        of_special(target, a, b, arithmetic::mul)
    }
}

pub(crate) fn div(target: Target, a: BallView, b: BallView) -> Bounded {
    let is_wide = is_wide(a) || is_wide(b);
    if a.radius.is_zero() && b.radius.is_zero() && !(a.is_real() && b.midpoint.header.is_normal()) {
        of_special(target, a, b, arithmetic::div)
    } else if a.is_indeterminate()
        || (is_wide || !b.midpoint.header.is_normal()) && b.contains_zero()
    {
        indeterminate(target)
    } else if !a.is_real() || !b.is_real() {
        of_special(target, a, b, arithmetic::div)
    } else {
        of_real(target, a, b, is_wide, quotient)
    }
}

/// Whether a ball has a normal midpoint with fewer than [`CENTRED_BITS`] good bits.
fn is_wide(x: BallView) -> bool {
    x.midpoint.header.is_normal() && !x.size().is_within(CENTRED_BITS)
}

/// The product or the quotient of two working balls.
type Step = for<'t> fn(Target<'t>, Working, Working) -> Working<'t>;

fn product<'t>(target: Target<'t>, a: Working, b: Working) -> Working<'t> {
    Working::product(target, a, b)
}

fn quotient<'t>(target: Target<'t>, a: Working, b: Working) -> Working<'t> {
    Working::quotient(target, a, b)
}

/// A step on real balls: on their ends if they are wide, and else about their midpoints.
#[inline(always)]
fn of_real(mut target: Target, a: BallView, b: BallView, is_wide: bool, step: Step) -> Bounded {
    if is_wide && let Some(hull) = of_ends(target.reborrow(), a, b, step) {
        return hull;
    }
    Working::store(target, |target| step(target, a.working(), b.working()))
}

/// The hull of the products or the quotients of the ends of two real balls. `None` if an end leaves
/// the range.
#[inline(never)]
fn of_ends(target: Target, a: BallView, b: BallView, step: Step) -> Option<Bounded> {
    let (mut a_room, mut b_room, mut hull_room) = (room(), room(), room());
    let (length, mut hull) = (target.words.len() + 1, Hull::new(&mut hull_room, &target));
    let (xs, ys) = (a.ends(&mut a_room, length), b.ends(&mut b_room, length));
    if !xs.iter().chain(&ys).all(|end| end.header.is_finite()) {
        return None;
    }
    for (x, y) in xs.into_iter().flat_map(|x| ys.map(|y| (x, y))) {
        let mut room = Scratch::new();
        let words = room.zeros(length);
        let corner = Working::store(Target::whole(words, Round::Nearest), |to| {
            step(to, Working::of(x), Working::of(y))
        });
        hull.include(BallView::written(corner, words));
    }
    Some(hull.finish(target))
}

pub(crate) fn abs(target: Target, x: BallView) -> Bounded {
    let positive = BallView { midpoint: x.midpoint.abs(), ..x };
    if x.is_indeterminate() || !positive.may_be_negative() {
        return positive.copy(target);
    }
    let length = target.words.len();
    spanning(target, View::ZERO, positive.ends(&mut room(), length)[1])
}

/// An operation whose result is a zero, an infinity or NaN, the same at all points.
#[cold]
fn of_special(
    target: Target,
    a: BallView,
    b: BallView,
    operation: fn(Target, View, View) -> Rounded,
) -> Bounded {
    (operation(target, a.midpoint, b.midpoint).0, Radius::ZERO)
}
