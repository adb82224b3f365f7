//! Sums of rational series by binary splitting, on `num-bigint`.

use crate::base::limbs;
use crate::base::number::Unrounded;
use crate::base::radius::{Radius, Size};
use crate::enclosure::working::{Working, Workspace};
use core::ops::Range;
use num_bigint::{BigInt, Sign};

/// What takes a product from index `k - 1` to `k`, and the weight of that product in the sum.
pub(super) struct Step {
    pub(super) numerator: i128,
    pub(super) denominator: u128,
    pub(super) weight: u64,
}

/// A run of steps: their product is `numerator / denominator`, and the sum of their terms is
/// `sum / denominator`.
struct Run {
    numerator: BigInt,
    denominator: BigInt,
    sum: BigInt,
}

/// `Σ weight(k) Π numerator(j) / denominator(j)`, over `k >= 1` and `j` in `1..=k`.
///
/// Each term must be at least twice the next in size.
pub(super) fn sum<'a>(w: &Workspace<'a>, step: &dyn Fn(u64) -> Step) -> Working<'a> {
    let (count, last_term) = count_terms(w.bits(), step);
    let run = split(1..count + 1, false, step);
    let [sum, denominator] = [run.sum, run.denominator].map(|integer| {
        let (sign, words) = integer.to_u64_digits();
        w.around(
            Unrounded { negative: sign == Sign::Minus, words: &words, scale: 0, sticky: false },
            Radius::ZERO,
        )
    });
    // The terms left out halve, so together they are no larger than the last one taken.
    w.div(sum, denominator).widened(last_term)
}

/// How many terms reach that many places, and a bound on the last of them.
fn count_terms(places: i64, step: &dyn Fn(u64) -> Step) -> (u64, Radius) {
    let (mut count, mut product) = (0, Radius::ONE);
    loop {
        count += 1;
        let Step { numerator, denominator, weight } = step(count);
        let zeros = denominator.leading_zeros();
        let denominator =
            Size::new((denominator << zeros >> 64) as u64, (128 - zeros).into(), Radius::ZERO);
        product = (product * Radius::above(&limbs::split(numerator.unsigned_abs()), 0))
            .over(denominator.below);
        let term = product * Radius::from_scaled(weight, 0);
        if term.exponent() <= -places {
            return (count, term);
        }
    }
}

/// The run of these steps. Only one that is `continued` needs its numerator.
fn split(steps: Range<u64>, continued: bool, step: &dyn Fn(u64) -> Step) -> Run {
    let Range { start, end } = steps;
    if end - start == 1 {
        let Step { numerator, denominator, weight } = step(start);
        return Run {
            sum: BigInt::from(numerator) * weight,
            numerator: numerator.into(),
            denominator: denominator.into(),
        };
    }
    let middle = start.midpoint(end);
    let (first, second) = (split(start..middle, true, step), split(middle..end, continued, step));
    Run {
        sum: first.sum * &second.denominator + &first.numerator * second.sum,
        numerator: if continued { first.numerator * second.numerator } else { BigInt::ZERO },
        denominator: first.denominator * second.denominator,
    }
}
