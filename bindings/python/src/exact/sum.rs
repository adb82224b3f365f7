//! Sums of products, rounded once, at a cost that does not depend on the gaps between exponents.

use super::{Ratio, Real};
use elemfn::{BigFloat, Precision, Round, vector};
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{One, Signed, Zero};
use std::cmp::Reverse;

/// The exact sum of the products of the pairs, rounded once.
pub fn dot(pairs: &[[Real; 2]], precision: Precision, mode: Round) -> BigFloat {
    let has_ratio = pairs.as_flattened().iter().any(|x| x.binary().is_none());
    if let Some(products) = has_ratio.then(|| products(pairs)).flatten() {
        return sum(products, precision, mode);
    }
    let [xs, ys] = [0, 1].map(|i| pairs.iter().map(|pair| pair[i].stand_in()).collect::<Vec<_>>());
    vector::big_dot(&xs, &ys, precision, mode).0
}

/// The products that are not zero, if there are some and all are finite.
fn products(pairs: &[[Real; 2]]) -> Option<Vec<Ratio>> {
    let all = pairs.iter().map(|[x, y]| Some(x.ratio()?.times(&y.ratio()?)));
    let mut products: Vec<_> = all.collect::<Option<_>>()?;
    products.retain(|product| !product.numerator.is_zero());
    (!products.is_empty()).then_some(products)
}

/// The rounded sum of terms that are not zero.
pub(super) fn sum(mut terms: Vec<Ratio>, precision: Precision, mode: Round) -> BigFloat {
    let denominator = terms.iter().fold(BigUint::one(), |common, Ratio { denominator, .. }| {
        let shared = (&common % denominator).gcd(denominator);
        common * (denominator / shared)
    });
    terms.sort_by_key(|term| Reverse(term.exponent()));
    // A sum A × 2^s / D is above 2^(s - bits(D)), so the rounding boundaries near it are multiples of
    // 2^(s - bits(D) - precision - 2). One that it misses, it misses by at least 1/D of that.
    // So terms that add up to less than 2^(s - gap) count only by the sign of their sum.
    let gap = 2 * denominator.bits() as i64 + i64::from(precision.get()) + 4;
    let mut rest = &terms[..];
    let (head, scale) = take_leading(&mut rest, &denominator, gap);
    if head.is_zero() {
        let one = BigFloat::from(1_u8);
        return one.sub(&one, precision, mode).0;
    }
    let (tail, _) = take_leading(&mut rest, &denominator, gap);
    Ratio::new((head << gap) + tail.signum(), denominator, scale - gap).round(precision, mode).0
}

/// Takes the largest terms, until those left add up to less than 2^(s - gap). Gives the `A` and `s`
/// of their sum `A × 2^s / denominator`, which is zero only if no term is left.
fn take_leading(terms: &mut &[Ratio], denominator: &BigUint, gap: i64) -> (BigInt, i64) {
    let (mut total, mut scale) = (BigInt::ZERO, 0);
    while let [term, rest @ ..] = *terms {
        if total.is_zero() {
            scale = term.scale;
        } else if term.exponent() + i64::from(usize::BITS) < scale - gap {
            break;
        }
        let numerator = &term.numerator * BigInt::from(denominator / &term.denominator);
        let least = scale.min(term.scale);
        total = (total << (scale - least)) + (numerator << (term.scale - least));
        (scale, *terms) = (least, rest);
    }
    (total, scale)
}
