//! The image of balls under a function.
//!
//! On narrow balls, the function's formula is tight enough. On the others, the values at the ends
//! bound the image, so its width does not depend on how the formula is written.

use super::ends::{distance, extreme, room, spanning};
use super::view::{BallView, indeterminate};
use crate::base::arithmetic::Extreme;
use crate::base::limbs::Scratch;
use crate::base::number::{Class, Header, Precision, Round, Target, View};
use crate::base::radius::{Bounded, Radius};
use crate::enclosure::working::Working;
use crate::evaluator::definitions::{COS, Definition, Outline, TRIGONOMETRIC_LIMIT};
use crate::evaluator::{eval, try_on_balls};

/// A formula is tried on balls that have lost at most this many bits.
const NARROW_LOSS: i64 = 8;

/// Its result stands if that has lost at most this many.
const ACCEPTED_LOSS: i64 = 10;

/// Values at single points get this many bits more than the result.
const POINT_GUARD: u32 = 4;

/// Ends have at most this many words: what the stack holds, or more than any number needs.
const LONGEST_END: usize = if cfg!(feature = "alloc") { 1 << 16 } else { 150 };

/// A ball that holds the function's value at every point of one or two balls.
pub(crate) fn image(
    definition: &Definition,
    arguments: &[BallView],
    mut target: Target,
) -> Bounded {
    let (x, y) = (arguments[0], arguments[arguments.len() - 1]);
    if x.radius.is_zero() && y.radius.is_zero() {
        return eval(definition, &[x.midpoint, y.midpoint], target);
    }
    let leaves_domain =
        definition.outline == Outline::Power && !y.radius.is_zero() && x.may_be_negative();
    if x.is_indeterminate() || y.is_indeterminate() || leaves_domain {
        return indeterminate(target);
    }
    if definition.outline == Outline::Wave {
        return wave(definition, x, target);
    }
    if let Some(result) = narrow(definition, x, y, target.reborrow()) {
        return result;
    }

    let mut length = target.words.len().max(x.midpoint.words.len()).max(y.midpoint.words.len()) + 1;
    if definition.outline == Outline::Tangent {
        // The ends must keep their fraction, however long their whole part is.
        let whole_bits = x.midpoint.header.exponent().clamp(0, TRIGONOMETRIC_LIMIT);
        length = LONGEST_END.min(length + whole_bits as usize / 64);
    }
    let (mut x_room, mut y_room) = (room(), room());
    let xs = turning_points(x, &mut x_room, length);
    if definition.outline == Outline::Tangent
        && xs[0].zip(xs[1]).is_none_or(|ends| may_span_pole(&COS.with(definition.kernels), ends))
    {
        return indeterminate(target);
    }
    let ys = match arguments {
        [_, _] => turning_points(y, &mut y_room, length),
        _ => [Some(x.midpoint), None, None, None],
    };
    let corners =
        xs.into_iter().flatten().flat_map(|x| ys.into_iter().flatten().map(move |y| [x, y]));
    hull_of_values(definition, corners, target)
}

/// The formula's own result, if the balls are narrow and it is too.
fn narrow(definition: &Definition, x: BallView, y: BallView, target: Target) -> Option<Bounded> {
    let precision = target.precision();
    let bits = i64::from(precision.get());
    let is_narrow = |x: BallView| {
        x.midpoint.header.is_normal() && x.working().has_accuracy((bits - NARROW_LOSS).max(16))
    };
    let is_open = || (definition.analyse)(&[x.midpoint, y.midpoint], precision).is_none();
    if !(is_narrow(x) && is_narrow(y) && is_open()) {
        return None;
    }
    try_on_balls(definition, &[x.working(), y.working()], bits - ACCEPTED_LOSS, target)
}

/// The points of a ball at which a function that is monotone on each side of zero has its
/// extremes: the ends, and both zeros if the ball reaches them from below.
fn turning_points<'a>(
    x: BallView<'a>,
    room: &'a mut [Scratch; 2],
    length: usize,
) -> [Option<View<'a>>; 4] {
    if x.radius.is_zero() {
        return [Some(x.midpoint), None, None, None];
    }
    let [low, high] = x.ends(room, length);
    let zero = |negative| {
        let zero = View::special(Class::Zero, negative);
        (low.header.is_negative() && !high.header.is_negative()).then_some(zero)
    };
    [Some(low), Some(high), zero(true), zero(false)]
}

/// A ball that holds the function's values at all these pairs of arguments.
fn hull_of_values<'a>(
    definition: &Definition,
    points: impl Iterator<Item = [View<'a>; 2]>,
    target: Target,
) -> Bounded {
    let length = target.words.len() + 1;
    let [mut low_room, mut high_room] = room();
    // NaN loses to every number.
    let mut hull = [
        (Extreme::Least, Header::NAN, low_room.zeros(length)),
        (Extreme::Greatest, Header::NAN, high_room.zeros(length)),
    ];
    for point in points {
        let (mut value_room, mut ends_room) = (Scratch::new(), room());
        let value = value_at(definition, &point, target.precision(), &mut value_room);
        let is_infinite = |x: View| x.header.class() == Class::Infinite;
        let is_pole = is_infinite(value.midpoint) && !point.into_iter().any(is_infinite);
        if value.is_indeterminate() || is_pole {
            return indeterminate(target);
        }
        for ((end, header, words), new) in hull.iter_mut().zip(value.ends(&mut ends_room, length)) {
            if end.prefers_second(View { header: *header, words }, new) {
                *header = new.header;
                words.copy_from_slice(new.words);
            }
        }
    }
    let [low, high] = hull.map(|(_, header, words)| View { header, words });
    spanning(target, low, high)
}

/// The function at exact arguments, a little past that precision.
fn value_at<'r>(
    definition: &Definition,
    point: &[View],
    precision: Precision,
    room: &'r mut Scratch,
) -> BallView<'r> {
    let precision = Precision::working(precision.get() + POINT_GUARD);
    let words = room.zeros(precision.words());
    BallView::written(eval(definition, point, Target::new(words, precision, Round::Nearest)), words)
}

/// Whether the cosine may be zero between two numbers. Its zeros are simple and π apart.
fn may_span_pole(cosine: &Definition, (low, high): (View, View)) -> bool {
    let is_negative = |x| {
        let mut room = Scratch::new();
        let cos = value_at(cosine, &[x], Precision::MIN, &mut room);
        (!cos.contains_zero()).then_some(cos.midpoint.header.is_negative())
    };
    // 3217/1024 is just above π, and one unit less is below it.
    distance(Working::of(low), Working::of(high)) > Radius::from_scaled(3216, -10)
        || is_negative(low).is_none_or(|sign| is_negative(high) != Some(sign))
}

/// The sine or the cosine of a ball.
fn wave(definition: &Definition, x: BallView, target: Target) -> Bounded {
    let mut value_room = Scratch::new();
    let centre = value_at(definition, &[x.midpoint], target.precision(), &mut value_room);
    // At the midpoint the slope is sqrt((1 - |f|)(1 + |f|)) in size. Neither it nor the second
    // derivative exceeds 1 anywhere.
    let size = centre.working().abs();
    let slope = (distance(Working::ONE, size) * (Radius::ONE + size.reach())).root();
    let change = x.radius * (slope + x.radius.scaled(-1)).min(Radius::ONE);
    let value = BallView { radius: (centre.radius + change).storable(), ..centre };
    if value.working().reach() <= Radius::ONE {
        return value.copy(target);
    }
    let mut room = room();
    let [low, high] = value.ends(&mut room, target.words.len() + 1);
    let low = extreme(Extreme::Greatest, low, View::one(true));
    spanning(target, low, extreme(Extreme::Least, high, View::ONE))
}
