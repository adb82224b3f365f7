//! Sums of series by binary splitting, and the cutting of an argument into short pieces.

use super::approximation::Approximation;
use crate::base::radius::Radius;
use core::ops::Range;
use num_bigint::BigInt;
use num_traits::Zero;

/// The places in the first piece of an argument.
pub(super) const FIRST_PIECE: i64 = 16;

/// What takes a product from index `k - 1` to `k`, and the weight of that product in the sum.
pub(super) struct Step {
    pub(super) numerator: BigInt,
    pub(super) denominator: BigInt,
    pub(super) weight: u64,
}

impl Step {
    pub(super) fn new(numerator: impl Into<BigInt>, denominator: impl Into<BigInt>) -> Self {
        Self { numerator: numerator.into(), denominator: denominator.into(), weight: 1 }
    }
}

/// A run of steps: their product is `numerator / denominator`, and the sum of their terms is
/// `sum / denominator`, both but for the power of two that each step shares.
struct Run {
    numerator: BigInt,
    denominator: BigInt,
    sum: BigInt,
}

/// `1 + Σ weight(k) Π numerator(j) / (denominator(j) × 2^shift)`, over `k >= 1` and `j` in `1..=k`.
///
/// From the first term on, each must be at least twice the next in size.
pub(super) fn sum(shift: i64, places: i64, step: &dyn Fn(u64) -> Step) -> Approximation {
    let (count, last_term) = count_terms(shift, places, step);
    let run = split(1..count + 1, shift, false, step);
    let length = run.denominator.bits() as i64;
    let numerator = Approximation::exact(run.sum, length + shift * count as i64);
    let denominator = Approximation::exact(run.denominator, length).truncated(places + 2);
    // The terms left out halve, so together they are no larger than the last one taken.
    &Approximation::whole(1) + &numerator.over(&denominator, places).widened(last_term)
}

/// How many terms reach that many places, and a bound on the last of them.
fn count_terms(shift: i64, places: i64, step: &dyn Fn(u64) -> Step) -> (u64, Radius) {
    let (mut count, mut product) = (0, Radius::ONE);
    loop {
        count += 1;
        let Step { numerator, denominator, weight } = step(count);
        let (numerator, denominator) =
            (Approximation::exact(numerator, shift), Approximation::whole(denominator));
        product = (product * numerator.size().above).over(denominator.size().below);
        let term = product * Radius::from_scaled(weight, 0);
        if term.exponent() <= -places {
            return (count, term);
        }
    }
}

/// The run of these steps. Only one that is `continued` needs its numerator.
fn split(steps: Range<u64>, shift: i64, continued: bool, step: &dyn Fn(u64) -> Step) -> Run {
    let Range { start, end } = steps;
    if end - start == 1 {
        let Step { numerator, denominator, weight } = step(start);
        return Run { sum: &numerator * weight, numerator, denominator };
    }
    let middle = start.midpoint(end);
    let first = split(start..middle, shift, true, step);
    let second = split(middle..end, shift, continued, step);
    let second_shift = shift * (end - middle) as i64;
    Run {
        sum: ((first.sum * &second.denominator) << second_shift) + &first.numerator * second.sum,
        numerator: if continued { first.numerator * second.numerator } else { BigInt::ZERO },
        denominator: first.denominator * second.denominator,
    }
}

/// Hands `take` exact pieces of `x`, each with twice the places of the one before, and returns the
/// rest, whose square is negligible at that many places. For `|x| <= 1`, so is each piece.
pub(super) fn in_pieces(
    mut x: Approximation,
    places: i64,
    mut take: impl FnMut(&Approximation),
) -> Approximation {
    let last = places / 2 + 1;
    let halvings = (last / FIRST_PIECE).max(1).ilog2();
    for halving in (0..=halvings).rev() {
        let piece = x.head(last >> halving);
        if !piece.integer.is_zero() {
            take(&piece);
            x = &x - &piece;
        }
    }
    x
}
