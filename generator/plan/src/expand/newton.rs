//! Quotients and roots of numbers beside 1, by Newton's iteration at doubling precision.
//!
//! An iterate is held as its excess `y` over 1. It is biased low, so that its residual is not
//! negative, and then frozen. Ghosts give the next residual in terms of the last one.

use super::builder::{Builder, Pin};
use super::expression::Expression;
use crate::magnitude::Magnitude;
use crate::natural::Natural;
use crate::plan::{Equation, Value};

/// The accuracies, in bits, of the iterations that lead from `start` to `goal`.
fn schedule(start: Magnitude, goal: i32) -> Vec<i32> {
    let mut accuracies = vec![goal];
    let (mut last, start) = (goal, -start.ceil_log2());
    while last > 2 * start - 2 {
        last = (last + 3) / 2;
        accuracies.insert(0, last);
    }
    accuracies
}

/// The precision for a result of `bits` bits, and ulps that cover one high product there.
fn working(b: &Builder, bits: i32) -> (Pin, u64) {
    let ulps = 2 * (bits / b.radix()) as u64 + 6;
    (b.precision(Magnitude::power(-bits - 1), 8 * ulps), ulps)
}

/// `numerator / denominator`, for frozen values with `0 < 1 - denominator < deficit`.
///
/// The reciprocal is taken to a half or a third of the precision, and gives the quotient in as many
/// pieces, as in long division.
pub(super) fn quotient(
    b: &mut Builder,
    numerator: Value,
    denominator: Value,
    deficit: Magnitude,
    full: Pin,
) -> Value {
    b.stage = "division";
    let (one, d) = (b.one, denominator);
    let lead = -b.bound(numerator).ceil_log2();
    let pieces = if b.recipe.thirds { 3 } else { 2 };
    let part = (-b.tolerance().floor_log2() - lead + pieces) / pieces;

    let stages: Vec<_> = schedule(deficit, part).into_iter().map(|bits| working(b, bits)).collect();

    // At the first precision, 1 / (1 - e) = (1 + e)(1 + e²)(1 + e⁴)… has the shorter latency.
    let (pin, ulps) = stages[0];
    let at_first = stages.iter().take_while(|stage| stage.0.low == pin.low).count();
    let pinned = |b: &mut Builder, terms: Expression| {
        let value = b.sum(terms);
        b.pin(value, pin, 0)
    };
    let mut e = pinned(b, one - d);
    let mut y = b.below(e, deficit);
    for _ in 1..at_first {
        e = pinned(b, e * e);
        y = pinned(b, y + e + y * e);
    }
    // Only the first step errs upwards, by an ulp.
    b.pin(y, pin, -2);
    let (mut y, drift) = b.freeze_with_drift(y, pin, 2 * ulps);
    let mut residual = b.ghost(e * e - d * drift);

    for &(pin, ulps) in &stages[at_first..] {
        let e = b.sum_equal_to(one - d - d * y, residual);
        b.pin(e, pin, 0);
        b.below(e, b.bound(e) * 2.into());
        let next = b.sum(y + e + y * e);
        b.pin(next, pin, -(ulps as i64));
        let drift;
        (y, drift) = b.freeze_with_drift(next, pin, 2 * ulps);
        residual = b.ghost(residual * residual - d * drift);
    }

    let (mut remainder, mut q, mut lost) =
        (numerator, Expression::default(), Expression::default());
    for piece in 1..pieces {
        let (pin, ulps) = working(b, lead + piece * part);
        let rough = b.sum(remainder + remainder * y);
        b.pin(rough, pin, 0);
        let (rough, drift) = b.freeze_with_drift(rough, pin, 2 * ulps);
        let same = b.ghost(remainder * residual - d * drift);
        let next = b.sum_equal_to(remainder - d * rough, same);
        b.pin(next, full, 0);
        let drift;
        (remainder, drift) = b.freeze_with_drift(next, full, 2 * ulps);
        (q, lost) = (q + rough, lost + drift);
    }
    let q = b.sum(q + remainder + y * remainder);
    let residual = b.ghost(remainder * residual - lost);
    b.solve(q, Equation::Quotient(numerator, d), residual)
}

/// An iterate of `1 / sqrt(N) - 1`, and half its residual, `(1 - N (1 + y)²) / 2`.
struct Iterate {
    excess: Value,
    residual: Value,
}

/// Iterates to `goal` bits from `deficit = (1 - N) / 2`, which must be clearly positive.
fn iterate_inverse_root(b: &mut Builder, deficit: Value, goal: i32) -> Iterate {
    let (one, half, three_halves) = (b.one, b.dyadic(1u64, -1), b.dyadic(3u64, -1));
    let half_square = b.ghost(half - deficit);
    let (mut excess, mut residual) = (None, deficit);
    for bits in schedule(b.bound(deficit), goal) {
        let (pin, ulps) = working(b, bits);
        let next = match excess {
            None => b.sum(deficit),
            Some(y) => {
                let square = b.sum(y + y + y * y);
                b.pin(square, pin, 0);
                let h = b.sum_equal_to(deficit - square * half + deficit * square, residual);
                b.pin(h, pin, ulps as i64);
                b.below(h, b.bound(h) * 2.into());
                b.sum(y + h + y * h)
            }
        };
        b.pin(next, pin, -3 * ulps as i64);
        let (y, drift) = b.freeze_with_drift(next, pin, 5 * ulps);
        // The new h is h² (3/2 + h), less what the drift does to N (1 + y)² / 2.
        let (squared, both) = (b.ghost(residual * residual), b.ghost(one + one + next + y));
        let moved = b.ghost(drift * both);
        residual = b.ghost(squared * three_halves + squared * residual - half_square * moved);
        excess = Some(y);
    }
    Iterate { excess: excess.expect("a schedule is never empty"), residual }
}

/// `1 / sqrt(N) - 1` at full precision, from the sum `deficit = (1 - N) / 2`.
pub(super) fn inverse_root(b: &mut Builder, deficit: Value) -> Value {
    b.stage = "modulus";
    let goal = -b.tolerance().floor_log2();
    // The biases of the last iteration must cover the error of the deficit, so it gets ulps only.
    let low = working(b, goal).0.low;
    b.pin(deficit, Pin { low, tolerance: Magnitude::power(low * b.radix()) }, 0);
    let deficit = b.name(deficit);
    let Iterate { excess, residual } = iterate_inverse_root(b, deficit, goal);
    let (square, residual) = (b.ghost(b.one - deficit - deficit), b.ghost(residual + residual));
    b.solve(excess, Equation::InverseRoot(square), residual)
}

/// The bits of a root before its last step.
fn half_accuracy(b: &Builder) -> i32 {
    (-b.tolerance().floor_log2() + 4) / 2
}

/// `sqrt(1 - s²)` if `circular`, else `sqrt(1 + s²)`: Johansson's shortcut to the even series.
pub(super) fn root_beside_one(b: &mut Builder, s: Value, circular: bool) -> Value {
    b.stage = "root";
    let s_squared = b.sum(s * s);
    let signed = |terms: Expression| terms.negated_if(circular);

    // Scaling by λ = 1 - 2^-k puts λ² N clearly below 1 whatever the sign.
    let k = (-b.bound(s_squared).ceil_log2() - 1).min(half_accuracy(b) - 12).max(8);
    let power = |exponent: i32| &Natural::from(1) << exponent as u32;
    let scaled = &power(k) - &power(0);
    let (lambda, half_factor) = (b.dyadic(scaled.clone(), -k), b.dyadic(scaled.clone(), -k - 1));
    let slope = b.dyadic(&scaled * &scaled, -2 * k - 1);
    let intercept = b.dyadic(&power(2 * k) - &(&scaled * &scaled), -2 * k - 1);
    let deficit = b.sum(intercept - signed(slope * s_squared));
    let product = b.sum(lambda + signed(lambda * s_squared));
    root(b, Guess { square: b.one + signed(s_squared.into()), half_factor, product, deficit })
}

/// A number `N`, and a factor `λ` a little below `1 / sqrt(N)`.
pub(super) struct Guess {
    pub(super) square: Expression,
    /// `λ / 2`.
    pub(super) half_factor: Value,
    /// The sum `λ N`.
    pub(super) product: Value,
    /// The sum `(1 - λ² N) / 2`.
    pub(super) deficit: Value,
}

/// `sqrt(N)`: its inverse to half the precision, and then one step of Newton's for the root itself.
pub(super) fn root(
    b: &mut Builder,
    Guess { square: terms, half_factor, product, deficit }: Guess,
) -> Value {
    let (half, square) = (half_accuracy(b), b.ghost(terms.clone()));
    let (pin, ulps) = working(b, half);
    let ulp = Pin { low: pin.low, tolerance: Magnitude::power(pin.low * b.radix()) };
    b.pin(deficit, ulp, 0);
    b.pin(product, ulp, 0);
    let Iterate { excess: y, residual: h } = iterate_inverse_root(b, deficit, half);

    // The root at half precision is N λ (1 + y); `slope` is half its inverse.
    let unfrozen = b.sum(product + product * y);
    b.pin(unfrozen, pin, -(ulps as i64));
    let (rough, drift) = b.freeze_with_drift(unfrozen, pin, 4 * ulps);
    let slope = b.sum(half_factor + half_factor * y);

    let both = b.ghost(unfrozen + rough);
    let same = b.ghost(square * h + square * h - drift * both);
    let remainder = b.sum_equal_to(terms - rough * rough, same);
    let root = b.sum(rough + slope * remainder);
    let (mismatch, step) = (b.ghost(h - slope * drift), b.ghost(slope * remainder));
    let residual = b.ghost(remainder * mismatch + remainder * mismatch - step * step);
    b.solve(root, Equation::Root(square), residual)
}
