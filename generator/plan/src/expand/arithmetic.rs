//! Products, quotients and square roots of significands. Each result is in `[1/4, 1)`.

use super::builder::Builder;
use super::{Outline, newton};
use crate::ladder::GUESSES;
use crate::magnitude::Magnitude;
use crate::plan::Value;
use crate::table::Table;

fn outline(result: Value, points: Vec<(Value, Value)>) -> Outline {
    Outline { reduced: result, series: Vec::new(), points, outputs: vec![result] }
}

/// The high product of the first input and the last.
pub(super) fn product(b: &mut Builder) -> Outline {
    let inputs =
        Vec::from_iter((0..b.recipe.shape.inputs()).map(|number| b.input(number, Magnitude::ONE)));
    b.stage = "result";
    outline(b.sum(inputs[0] * inputs[inputs.len() - 1]), Vec::new())
}

/// The row `h` of a table for the leading digit of `x`. Two ghosts, whose ranges the prover can see,
/// give `h x` as their difference: its value at the top of the digit's interval, and its shortfall.
fn guess(b: &mut Builder, table: Table, x: Value) -> [Value; 3] {
    let (digit, remainder) = b.split(x, table.depth);
    let (factor, width) = (b.lookup(table, digit), b.dyadic(1u64, -(table.depth as i32)));
    let (at_top, below_top) =
        (b.ghost(factor * digit + factor * width), b.ghost(width - remainder));
    [factor, at_top, b.ghost(factor * below_top)]
}

/// `a / 2b = a h / 2b h`, where the short factor `h` brings the denominator just below 1.
pub(super) fn quotient(b: &mut Builder) -> Outline {
    let pin = b.precision(b.tolerance(), 2 * b.recipe.size as u64 + 4);
    let (numerator, denominator) = (b.input(0, Magnitude::ONE), b.input(1, Magnitude::ONE));
    let [factor, at_top, short] = guess(b, GUESSES[0], denominator);
    let same = b.ghost(at_top + at_top - short - short);
    let denominator = b.sum_equal_to(denominator * factor + denominator * factor, same);
    b.below(denominator, Magnitude::ONE);
    let numerator = b.sum(numerator * factor);
    b.pin(numerator, pin, 0);
    let (denominator, numerator) = (b.freeze(denominator), b.freeze(numerator));
    let quotient = newton::quotient(b, numerator, denominator, Magnitude::new(25, -14), pin);
    outline(quotient, vec![(denominator, numerator)])
}

/// `sqrt(x)`, from a short factor `h` that brings `4h² x` just below 1.
pub(super) fn root(b: &mut Builder) -> Outline {
    let x = b.input(0, Magnitude::ONE);
    let [factor, at_top, short] = guess(b, GUESSES[1], x);
    let half = b.dyadic(1u64, -1);
    let same = b.ghost(at_top + at_top - short - short);
    let product = b.sum_equal_to(x * factor + x * factor, same);
    b.below(product, Magnitude::ONE);
    let least = b.ghost(half - factor * at_top - factor * at_top);
    let same = b.ghost(least + factor * short + factor * short);
    b.below(same, Magnitude::new(25, -14));
    let deficit = b.sum_equal_to(half - product * factor, same);
    b.stage = "root";
    outline(
        newton::root(b, newton::Guess { square: x.into(), half_factor: factor, product, deficit }),
        Vec::new(),
    )
}
