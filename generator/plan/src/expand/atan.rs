//! `atan(b / a)`: short rotations bring `(a, b)` beside `(1, 0)`, and one Newton division is left.

use super::Outline;
use super::builder::{Builder, Pin};
use super::expression::Expression;
use super::newton::quotient;
use super::series::{Powers, Series};
use crate::ladder::{Level, NORMALISER};
use crate::magnitude::Magnitude;
use crate::plan::Value;

/// After either normalisation, `1 - a` is below this.
const DEFICIT: u64 = 21;
const DEFICIT_EXPONENT: i32 = -13;

pub(super) fn build(builder: &mut Builder, levels: &[Level]) -> Outline {
    // Every b has one precision, so subtracting from it never drops a limb and cannot go negative.
    let pin = builder.precision(builder.tolerance(), 2 * builder.recipe.size as u64 + 4);
    let (b, a) = (builder.input(0, Magnitude::ONE), builder.input(1, 2.into()));
    let mut points = vec![freeze(builder, a, b, pin)];
    let mut result = Expression::default();
    for (number, level) in levels.iter().enumerate() {
        // With `a` just below 1 the digits of `b` are those of the angle. Only the first rotation
        // is large enough to move `a` away again.
        if number == 0 {
            points.push(normalise(builder, points[0], pin));
        }
        let (a, b) = points[points.len() - 1];
        let (digit, remainder) = builder.split(b, level.depth);
        result = result + digit - builder.lookup(level.tables[0], digit);

        let deficit = builder.ghost(builder.one - a);
        builder.below(deficit, Magnitude::new(DEFICIT, DEFICIT_EXPONENT));
        let same = builder.ghost(remainder + digit * deficit);
        let (next_a, next_b) =
            (builder.sum(a + b * digit), builder.sum_equal_to(b - a * digit, same));
        builder.below(next_a, if number == 0 { 2.into() } else { Magnitude::ONE });
        points.push(freeze(builder, next_a, next_b, pin));
        if number == 0 {
            points.push(normalise(builder, points[2], pin));
        }
    }

    let (a, b) = points[points.len() - 1];
    let reduced = quotient(builder, b, a, Magnitude::new(DEFICIT, DEFICIT_EXPONENT), pin);
    let mut powers = Powers::of_square(builder, reduced);
    let series = Series::Atan.terms(builder, &mut powers);
    builder.stage = "result";
    Outline { reduced, series: Vec::new(), points, outputs: vec![builder.sum(result + series)] }
}

fn freeze(builder: &mut Builder, a: Value, b: Value, pin: Pin) -> (Value, Value) {
    builder.pin(b, pin, 0);
    (builder.freeze(a), builder.freeze(b))
}

/// Scales the point by a short reciprocal of `a`.
fn normalise(builder: &mut Builder, (a, b): (Value, Value), pin: Pin) -> (Value, Value) {
    let (digit, remainder) = builder.split(a, NORMALISER.depth);
    let factor = builder.lookup(NORMALISER, digit);
    let width = builder.dyadic(1u64, -(NORMALISER.depth as i32));
    let at_top = builder.ghost(factor * digit + factor * width);
    let short_of_top = builder.ghost(width - remainder);
    let same = builder.ghost(at_top - factor * short_of_top);
    let (a, b) = (builder.sum_equal_to(a * factor, same), builder.sum(b * factor));
    builder.below(a, Magnitude::ONE);
    freeze(builder, a, b, pin)
}
