//! `log(1 + x) = log(1 - ε) - log F`, where short factors make `(1 + x) F = 1 - ε`. No division.

use super::Outline;
use super::builder::Builder;
use super::expression::Expression;
use super::series::{Powers, Series};
use crate::ladder::Level;
use crate::magnitude::Magnitude;
use crate::plan::Value;

pub(super) fn build(b: &mut Builder, levels: &[Level]) -> Outline {
    let (one, x) = (b.one, b.input(0, Magnitude::ONE));
    let (first, deepest) = (&levels[0], levels[levels.len() - 1].depth as i32);
    // A scout runs at a precision that only has to get the digits right. It errs low, so the
    // true ε is not negative either.
    let scout = b.recipe.scout.then(|| b.precision(Magnitude::power(-(deepest + 4).max(24)), 32));
    let shorten =
        |b: &mut Builder, value: Value, bias| scout.map_or(value, |pin| b.pin(value, pin, bias));

    let (digit, remainder) = b.split(x, first.depth);
    let mut factor = b.lookup(first.tables[0], digit);
    let mut result = Expression::from(b.lookup(first.tables[1], digit));
    // ε is its value at the top of the digit's interval, plus what x falls short of that top.
    let width = b.dyadic(1u64, -(first.depth as i32));
    let at_top = b.ghost(one - factor - factor * digit - factor * width);
    let short_of_top = b.ghost(width - remainder);
    let same = b.ghost(at_top + factor * short_of_top);
    b.below(same, Magnitude::new(9, -3 - first.depth as i32));
    let mut epsilon = b.sum_equal_to(one - factor - x * factor, same);
    shorten(b, epsilon, -4);

    for level in &levels[1..] {
        // 1 - (1 - ε)(1 + t) = (ε - t) + ε t.
        let (digit, remainder) = b.split(epsilon, level.depth);
        shorten(b, remainder, 0);
        epsilon = b.sum(remainder + epsilon * digit);
        shorten(b, epsilon, 0);
        result = result - digit + b.lookup(level.tables[0], digit);
        if scout.is_some() {
            factor = b.sum(factor + factor * digit);
        }
    }
    if scout.is_some() {
        epsilon = b.sum_equal_to(one - factor - x * factor, epsilon);
    }

    let reduced = b.name(epsilon);
    let series = Series::Log.terms(b, &mut Powers::of(reduced));
    b.stage = "result";
    Outline {
        reduced,
        series: Vec::new(),
        points: Vec::new(),
        outputs: vec![b.sum(result - series)],
    }
}
