//! The image of balls under a function.
//!
//! On narrow balls, the function's formula is tight enough. On the others, the values at the ends
//! bound the image, so its width does not depend on how the formula is written.

use super::ends::room;
use super::periodic::{end_length, may_span_pole, wave};
use super::values::{Hull, value_at};
use super::view::{BallView, indeterminate};
use crate::base::limbs::Scratch;
use crate::base::number::{Class, Target, View};
use crate::base::radius::Bounded;
use crate::evaluator::{Evaluator, Outline};

/// A formula is tried on balls that have lost at most this many bits.
const NARROW_LOSS: i64 = 8;

/// Its result stands if that has lost at most this many.
const ACCEPTED_LOSS: i64 = 10;

/// A ball that holds the value of a function with one result at every point of one or two balls.
pub(crate) fn image(function: &Evaluator, arguments: &[BallView], mut target: Target) -> Bounded {
    let (x, y) = (arguments[0], arguments[arguments.len() - 1]);
    if x.radius.is_zero() && y.radius.is_zero() {
        return function.eval(&[x.midpoint, y.midpoint], [target])[0];
    }
    let outline = &function.results[0].outline;
    let leaves_domain =
        matches!(outline, Outline::Power) && !y.radius.is_zero() && x.may_be_negative();
    if x.is_indeterminate() || y.is_indeterminate() || leaves_domain {
        return indeterminate(target);
    }
    if let Outline::Wave { period, slope_is_negated } = outline {
        return wave(function, period, *slope_is_negated, x, target);
    }
    if let Some(result) = narrow(function, x, y, target.reborrow()) {
        return result;
    }

    let length = match outline.period() {
        Some(_) => end_length(x, &target),
        None => target.words.len().max(x.midpoint.words.len()).max(y.midpoint.words.len()) + 1,
    };
    let (mut x_room, mut y_room) = (room(), room());
    let xs = turning_points(x, &mut x_room, length);
    if let Outline::Tangent(period) = outline
        && xs[0].zip(xs[1]).is_none_or(|ends| may_span_pole(function, period, ends))
    {
        return indeterminate(target);
    }
    let ys = match arguments {
        [_, _] => turning_points(y, &mut y_room, length),
        _ => [Some(x.midpoint), None, None, None],
    };
    let mut hull_room = room();
    let mut hull = Hull::new(&mut hull_room, &target);
    for point in
        xs.into_iter().flatten().flat_map(|x| ys.into_iter().flatten().map(move |y| [x, y]))
    {
        let mut value_room = Scratch::new();
        let value = value_at(function, &point, target.precision(), &mut value_room);
        let is_infinite = |x: View| x.header.class() == Class::Infinite;
        let is_pole = is_infinite(value.midpoint) && !point.into_iter().any(is_infinite);
        if value.is_indeterminate() || is_pole {
            return indeterminate(target);
        }
        hull.include(value);
    }
    hull.finish(target)
}

/// The formula's own result, if the balls are narrow and it is too.
fn narrow(function: &Evaluator, x: BallView, y: BallView, target: Target) -> Option<Bounded> {
    let precision = target.precision();
    let bits = i64::from(precision.get());
    let is_narrow = |x: BallView| {
        x.midpoint.header.is_normal() && x.working().has_accuracy((bits - NARROW_LOSS).max(16))
    };
    let is_open = || (function.results[0].analyse)(&[x.midpoint, y.midpoint], precision).is_none();
    if !(is_narrow(x) && is_narrow(y) && is_open()) {
        return None;
    }
    function.try_on_balls(&[x.working(), y.working()], bits - ACCEPTED_LOSS, target)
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
