//! The end points of balls, and balls from end points.

use super::view::{BallView, indeterminate};
use crate::base::arithmetic::{self, Extreme};
use crate::base::limbs::Scratch;
use crate::base::number::{Class, Round, Rounded, Target, View};
use crate::base::radius::{Bounded, Radius};
use crate::enclosure::working::Working;
use core::cmp::Ordering;

impl BallView<'_> {
    /// The lower end if the target rounds down, and the upper one if it rounds up.
    pub(super) fn end(self, target: Target) -> Rounded {
        if self.radius.is_zero() {
            return target.copy(self.midpoint);
        }
        let mut word = 0;
        let radius = self.radius.as_number(&mut word);
        let step = if target.mode == Round::Down { radius.negated() } else { radius };
        let (header, side) = arithmetic::add(target, self.midpoint, step);
        // An end has no signed zero.
        (header.with_sign(header.is_negative() && header.class() != Class::Zero), side)
    }

    /// Both ends, rounded outward to that many words.
    pub(crate) fn ends(self, room: &mut [Scratch; 2], length: usize) -> [View<'_>; 2] {
        let [low, high] = room;
        [(low, Round::Down), (high, Round::Up)].map(|(room, mode)| {
            let words = room.zeros(length);
            View { header: self.end(Target::whole(words, mode)).0, words }
        })
    }
}

/// Room for two ends.
pub(crate) fn room() -> [Scratch; 2] {
    [Scratch::new(), Scratch::new()]
}

/// Whichever number lies more to that end.
pub(super) fn extreme<'a>(end: Extreme, a: View<'a>, b: View<'a>) -> View<'a> {
    if end.prefers_second(a, b) { b } else { a }
}

/// An end is swamped by a radius that is this many bits larger: rounding the radius would leave it
/// fewer than 8 good bits.
const SWAMPING_BITS: i64 = 24;

/// A bound above the distance between the points of two balls. For exact ones it is the least.
pub(super) fn distance(a: Working, b: Working) -> Radius {
    let mut word = [0];
    let cut =
        Working::sum(Target::whole(&mut word, Round::Zero), a.midpoint(), b.midpoint().negated());
    let top = cut.words.first().map_or(0, |top| top | u64::from(!cut.is_exact()));
    Radius::from_scaled(top, cut.exponent - 64) + a.radius + b.radius
}

/// A ball that holds `a`, `b` and all between. It reaches across zero only if they do.
///
/// A radius has 32 bits, so a ball can keep only one end closely. That is the end beside zero if the
/// radius swamps it, or else an end at ±1, or else the end beside zero of a wide ball.
pub(super) fn spanning(mut target: Target, a: View, b: View) -> Bounded {
    match (a.header.class(), b.header.class()) {
        (Class::Nan, _) | (_, Class::Nan) => return indeterminate(target),
        (Class::Infinite, _) if a.header == b.header => return BallView::point(a).copy(target),
        (Class::Infinite, _) | (_, Class::Infinite) => return Working::UNKNOWN.shorten(target),
        _ => {}
    }
    let (near, far) = if arithmetic::compare_magnitudes(a, b).is_le() { (a, b) } else { (b, a) };
    let (a, b) = (Working::of(near), Working::of(far));
    let (half, crosses_zero) =
        (distance(a, b).scaled(-1).storable(), a.negative != b.negative && !a.is_zero());
    let unit = [(far, near), (near, far)].into_iter().find(|(end, _)| Working::of(*end).is_unit());
    let kept_bits = if unit.is_some() { SWAMPING_BITS } else { 0 };
    if !crosses_zero && a.reach() < half.scaled(-kept_bits) {
        return from_near_end(target, near, far, half);
    }
    let header = match unit {
        // Rounded away from the end, the midpoint is still at a distance that a radius can hold.
        Some((end, other)) => {
            let falls = arithmetic::compare(other, end) == Some(Ordering::Less);
            let mode = if falls { Round::Down } else { Round::Up };
            BallView { midpoint: end, radius: half }.end(Target { mode, ..target.reborrow() }).0
        }
        None => {
            Working::store(target.reborrow(), |to| Working::sum(to, a.scaled(-1), b.scaled(-1))).0
        }
    };
    let midpoint = Working::of(View { header, words: target.words });
    let radius = distance(a, midpoint).max(distance(b, midpoint)).storable();
    if crosses_zero || radius.is_zero() || radius < midpoint.reach() {
        return (header, radius);
    }
    // Rounding took the ball to zero or past it.
    from_near_end(target, near, far, half)
}

/// A ball from the end beside zero to the far one, which are at most twice `half` apart.
///
/// The target holds the radius exactly, and the midpoint is that plus the near end, rounded towards
/// zero. So the ball holds that end, and does not pass zero. A second radius reaches the far end from
/// the first midpoint, and moves the midpoint towards that end.
fn from_near_end(mut target: Target, near: View, far: View, half: Radius) -> Bounded {
    let mut step = |reach: Radius| {
        let (header, _) = Target { mode: Round::Up, ..target.reborrow() }
            .copy(reach.storable().as_number(&mut 0));
        let radius = Working::of(View { header, words: target.words }).reach().storable();
        let (header, _) = arithmetic::add(
            Target { mode: Round::Zero, ..target.reborrow() },
            near.abs(),
            radius.as_number(&mut 0),
        );
        (
            header,
            radius,
            distance(Working::of(far.abs()), Working::of(View { header, words: target.words })),
        )
    };
    let (_, radius, short) = step(half);
    let (header, radius, _) = step(radius.max(short));
    match radius.is_finite() {
        true => (header.with_sign(far.header.is_negative()), radius),
        false => Working::UNKNOWN.shorten(target),
    }
}

/// A ball that holds both balls.
pub(super) fn hull(target: Target, a: BallView, b: BallView) -> Bounded {
    if a.is_indeterminate() || b.is_indeterminate() {
        return indeterminate(target);
    }
    between(target, a, b, [Extreme::Least, Extreme::Greatest])
}

/// A ball that holds what two balls share, given that they overlap.
pub(super) fn intersection(target: Target, a: BallView, b: BallView) -> Bounded {
    if a.is_indeterminate() || b.is_indeterminate() {
        return indeterminate(target);
    }
    // Going through the ends would widen a ball that is the answer as it stands.
    match (a.contains(b), b.contains(a)) {
        (true, _) => b.copy(target),
        (_, true) => a.copy(target),
        _ => between(target, a, b, [Extreme::Greatest, Extreme::Least]),
    }
}

/// The ball between one extreme of the lower ends and one of the upper ends.
fn between(target: Target, a: BallView, b: BallView, [low, high]: [Extreme; 2]) -> Bounded {
    let (mut a_room, mut b_room, length) = (room(), room(), target.words.len() + 1);
    let (a, b) = (a.ends(&mut a_room, length), b.ends(&mut b_room, length));
    spanning(target, extreme(low, a[0], b[0]), extreme(high, a[1], b[1]))
}
