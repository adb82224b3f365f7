//! The end points of balls, and balls from end points.

use super::view::{BallView, indeterminate};
use crate::base::arithmetic::{self, Extreme};
use crate::base::limbs::Scratch;
use crate::base::number::{Class, Header, Round, Rounded, Target, View};
use crate::base::radius::{Bounded, Radius};
use crate::enclosure::working::Working;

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
    pub(super) fn ends(self, room: &mut [Scratch; 2], length: usize) -> [View<'_>; 2] {
        let [low, high] = room;
        [(low, Round::Down), (high, Round::Up)].map(|(room, mode)| {
            let words = room.zeros(length);
            View { header: self.end(Target::whole(words, mode)).0, words }
        })
    }
}

/// Room for two ends.
pub(super) fn room() -> [Scratch; 2] {
    [Scratch::new(), Scratch::new()]
}

/// Whichever number lies more to that end.
pub(super) fn extreme<'a>(end: Extreme, a: View<'a>, b: View<'a>) -> View<'a> {
    if end.prefers_second(a, b) { b } else { a }
}

/// A bound above the distance between the points of two balls.
pub(super) fn distance(a: Working, b: Working) -> Radius {
    Working::sum(Target::whole(&mut [0], Round::Nearest), a, b.negated()).reach()
}

/// A ball that holds `a`, `b` and all between. It reaches across zero only if they do.
pub(super) fn spanning(mut target: Target, a: View, b: View) -> Bounded {
    match (a.header.class(), b.header.class()) {
        (Class::Nan, _) | (_, Class::Nan) => return indeterminate(target),
        (Class::Infinite, _) if a.header == b.header => return BallView::point(a).copy(target),
        (Class::Infinite, _) | (_, Class::Infinite) => return Working::UNKNOWN.shorten(target),
        _ => {}
    }
    let (a, b) = (Working::of(a), Working::of(b));
    let (header, _) = Working::store(target.reborrow(), |target| {
        Working::sum(target, a.scaled(-1), b.scaled(-1))
    });
    let midpoint = Working::of(View { header, words: target.words });
    let radius = distance(a, midpoint).max(distance(b, midpoint)).storable();
    let crosses_zero = a.negative != b.negative && !a.is_zero() && !b.is_zero();
    if crosses_zero
        || radius < midpoint.reach()
        || radius.exponent() >= i64::from(Header::MAX_EXPONENT)
    {
        return (header, radius);
    }
    // Only rounding took the ball to zero or past it. Twice the radius reaches from zero to the far
    // end, so the radius can serve as the midpoint.
    let negative = if a.is_zero() { b.negative } else { a.negative };
    let (header, _) =
        Target { mode: Round::Up, ..target.reborrow() }.copy(radius.as_number(&mut 0));
    (header.with_sign(negative), Working::of(View { header, words: target.words }).reach())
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
