//! Arithmetic on borrowed balls.

use super::ends::{room, spanning};
use super::view::{BallView, indeterminate};
use crate::base::arithmetic;
use crate::base::number::{Rounded, Target, View};
use crate::base::radius::{Bounded, Radius};
use crate::enclosure::working::Working;

pub(super) fn add(target: Target, a: BallView, b: BallView) -> Bounded {
    if !a.is_real() || !b.is_real() {
        return of_special(target, a, b, arithmetic::add);
    }
    Working::store(target, |target| Working::sum(target, a.working(), b.working()))
}

pub(super) fn sub(target: Target, a: BallView, b: BallView) -> Bounded {
    add(target, a, b.negated())
}

pub(super) fn mul(target: Target, a: BallView, b: BallView) -> Bounded {
    if a.is_real() && b.is_real() {
        Working::store(target, |target| Working::product(target, a.working(), b.working()))
    } else if a.contains_zero() || b.contains_zero() {
        indeterminate(target)
    } else {
        of_special(target, a, b, arithmetic::mul)
    }
}

pub(super) fn div(target: Target, a: BallView, b: BallView) -> Bounded {
    let is_clear = !b.working().size().least().is_zero();
    if a.is_real() && b.is_real() && is_clear {
        Working::store(target, |target| Working::quotient(target, a.working(), b.working()))
    } else if is_clear || a.radius.is_zero() && b.radius.is_zero() {
        of_special(target, a, b, arithmetic::div)
    } else if a.is_indeterminate() || b.contains_zero() {
        indeterminate(target)
    } else {
        // The divisor comes nearer to zero than a radius can tell, so its ends must.
        let (mut room, mut word) = (room(), [0]);
        let [low, high] = b.ends(&mut room, 1);
        let nearest = Working::of(if b.midpoint.header.is_negative() { high } else { low });
        if !a.is_real() {
            return of_special(target, a, b, arithmetic::div);
        }
        let word = Target::whole(&mut word, target.mode);
        Working::about_zero(Working::quotient(word, a.working(), nearest).reach()).shorten(target)
    }
}

pub(super) fn abs(target: Target, x: BallView) -> Bounded {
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
