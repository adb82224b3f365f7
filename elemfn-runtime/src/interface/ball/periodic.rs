//! The image of a ball under a trigonometric function, which may turn or have a pole inside it.

use super::ends::{distance, extreme, room, spanning};
use super::values::{Hull, value_at};
use super::view::BallView;
use crate::base::arithmetic::Extreme;
use crate::base::limbs::Scratch;
use crate::base::number::{Class, Precision, Target, View};
use crate::base::radius::{Bounded, Radius};
use crate::enclosure::working::{TRIGONOMETRIC_LIMIT, Working};
use crate::evaluator::{Evaluator, Period};
use core::cmp::Ordering;

/// Ends have at most this many words: what the stack holds, or more than any number needs.
const LONGEST_END: usize = if cfg!(feature = "alloc") { 1 << 16 } else { 150 };

/// A wave's curvature is negligible if it moves the value this many bits less than its slope does.
const STRAIGHT_BITS: i64 = 10;

/// The words for the ends of an angle. They must keep their fraction, however long their whole
/// part is.
pub(super) fn end_length(x: BallView, target: &Target) -> usize {
    let whole_bits = x.midpoint.header.exponent().clamp(0, TRIGONOMETRIC_LIMIT) as usize;
    LONGEST_END.min(target.words.len().max(x.midpoint.words.len()) + 1 + whole_bits / 64)
}

/// The sign of the function whose zeros are the crests or the poles, if it can be told.
fn turning_sign(function: &Evaluator, period: &Period, x: View) -> Option<Ordering> {
    let mut room = Scratch::new();
    let value = value_at(&function.only(period.turning), &[x], Precision::MIN, &mut room);
    let header = value.midpoint.header;
    match value.contains_zero() {
        true => {
            (header.class() == Class::Zero && value.radius.is_zero()).then_some(Ordering::Equal)
        }
        false => Some(if header.is_negative() { Ordering::Less } else { Ordering::Greater }),
    }
}

/// Whether two angles are less than half a turn apart, so that at most one crest or pole lies from
/// the one to the other.
fn are_close(period: &Period, low: View, high: View) -> bool {
    distance(Working::of(low), Working::of(high)) <= period.unit.below_half_turn()
}

/// Whether a tangent may have a pole from one number to another.
pub(super) fn may_span_pole(
    function: &Evaluator,
    period: &Period,
    (low, high): (View, View),
) -> bool {
    let sign = |x| turning_sign(function, period, x).filter(|sign| sign.is_ne());
    !are_close(period, low, high) || sign(low).is_none_or(|low| sign(high) != Some(low))
}

/// The sine or the cosine of a ball.
pub(super) fn wave(
    function: &Evaluator,
    period: &Period,
    slope_is_negated: bool,
    x: BallView,
    target: Target,
) -> Bounded {
    let mut value_room = Scratch::new();
    let centre = value_at(function, &[x.midpoint], target.precision(), &mut value_room);
    // In radians, the slope at the midpoint is sqrt((1 - |f|)(1 + |f|)) in size. Neither it nor the
    // second derivative exceeds 1 anywhere.
    let (size, angle) = (centre.working().abs(), period.unit.radians(x.radius));
    let slope = (distance(Working::ONE, size) * (Radius::ONE + size.reach())).root();
    let last_place = Radius::unit(-i64::from(target.precision().get()));
    if angle > slope.scaled(-STRAIGHT_BITS) && angle * angle > last_place {
        return wide_wave(function, period, slope_is_negated, x, centre, target);
    }
    let change = angle * (slope + angle.scaled(-1)).min(Radius::ONE);
    let value = BallView { radius: (centre.radius + change).storable(), ..centre };
    if value.working().reach() <= Radius::ONE {
        return value.copy(target);
    }
    let length = target.words.len() + 1;
    within_unit(target, value.ends(&mut room(), length))
}

/// The hull of a wave's values at the ends and the midpoint of a ball, and of the crests between.
fn wide_wave(
    function: &Evaluator,
    period: &Period,
    slope_is_negated: bool,
    x: BallView,
    centre: BallView,
    target: Target,
) -> Bounded {
    let whole_range = |target| Working::about_zero(Radius::ONE).shorten(target);
    if x.radius > period.unit.below_half_turn() {
        return whole_range(target);
    }
    let (mut ends_room, mut hull_room) = (room(), room());
    let [low, high] = x.ends(&mut ends_room, end_length(x, &target));
    if !are_close(period, low, x.midpoint) || !are_close(period, x.midpoint, high) {
        return whole_range(target);
    }
    let signs = [low, x.midpoint, high].map(|x| turning_sign(function, period, x));
    let [Some(first), Some(middle), Some(last)] = signs else { return whole_range(target) };
    let mut hull = Hull::new(&mut hull_room, &target);
    hull.include(centre);
    for end in [low, high] {
        hull.include(value_at(function, &[end], target.precision(), &mut Scratch::new()));
    }
    // A crest where the sign is zero is one of the three points. Any other lies inside a half of
    // the ball, at whose ends the signs are opposite; the wave fell towards it if it is -1.
    for (before, after) in [(first, middle), (middle, last)] {
        if before.is_ne() && after == before.reverse() {
            hull.include(BallView::point(View::one(before.is_lt() != slope_is_negated)));
        }
    }
    within_unit(target, hull.ends())
}

/// A ball that holds what lies both between two ends and in `[-1, 1]`.
fn within_unit(target: Target, [low, high]: [View; 2]) -> Bounded {
    let low = extreme(Extreme::Greatest, low, View::one(true));
    spanning(target, low, extreme(Extreme::Least, high, View::ONE))
}
