//! What is known of results where an argument is a fraction with no finite decimal form.

use super::bounds::{self, Bound};
use super::{Finding, Interval, results, values};
use crate::base::big_float::BigFloat;
use crate::base::number::Class;
use crate::base::text::exact::{Exact, Ratio};

fn exact(value: Option<Exact>) -> Option<Finding> {
    value.map(|value| Finding::Exact(Interval::Point(value)))
}

fn denominator(x: &Ratio) -> Exact {
    values::dyadic(false, x.denominator.clone(), 0)
}

/// `(a/b)^(y/n)` is the quotient of the `n`-th roots, to the power `y`.
pub(crate) fn power(arguments: &[Ratio]) -> Option<Finding> {
    let [x, y] = arguments else { return None };
    // The binary neighbours of a huge y are integers, though y is not.
    if x.numerator.class == Class::Normal && x.is_negative() && y.as_exact().is_none() {
        return exact(Some(Exact::from(&BigFloat::from(f64::NAN))));
    }
    let degree =
        u64::try_from(&y.denominator).ok().filter(|&degree| degree == 1 || !x.is_negative())?;
    let size = Exact { negative: false, ..y.numerator.clone() };
    let power = |base: &Exact| results::power(&results::root(base, degree)?, &size);
    let (top, bottom) = (power(&x.numerator)?, power(&denominator(x))?);
    exact(if y.is_negative() {
        results::quotient(&bottom, &top)
    } else {
        results::quotient(&top, &bottom)
    })
}

pub(crate) fn inverse_root(x: &[Ratio]) -> Option<Finding> {
    exact(results::quotient(
        &results::root(&denominator(&x[0]), 2)?,
        &results::root(&x[0].numerator, 2)?,
    ))
}

/// Two numbers times their common denominator, and that denominator.
fn whole(x: &[Ratio]) -> ([Exact; 2], Exact) {
    let parts = [0, 1].map(|index| x[index].numerator.times(&x[1 - index].denominator));
    (parts, denominator(&x[0]).times(&x[1].denominator))
}

pub(crate) fn hypotenuse(legs: &[Ratio]) -> Option<Finding> {
    let (legs, scale) = whole(legs);
    if let Some(value) = results::hypotenuse(&legs) {
        return exact(results::quotient(&value, &scale));
    }
    let Bound::Above(leg) = bounds::above_longer_leg(&legs)? else { return None };
    Some(Finding::Open(Some(Bound::Above(results::quotient(&leg, &scale)?))))
}

pub(crate) fn angle(point: &[Ratio]) -> Option<Finding> {
    Some(Finding::Open(bounds::nearer_zero_than_slope(&whole(point).0)))
}

/// The sine of `π(x + SIXTHS / 6)`. Its only other rational values are at binary numbers (Niven).
pub(crate) fn half_turns<const SIXTHS: u32>(x: &[Ratio]) -> Option<Finding> {
    let (sixths, rest) = x[0].times(&6.into()).reduce(12);
    let sixths = (sixths + SIXTHS) % 12;
    exact(
        (rest.is_zero() && matches!(sixths % 6, 1 | 5))
            .then(|| values::power_of_two(sixths > 6, -1)),
    )
}

/// `x` less an even integer, so that its integer part is short. A decimal stays as it is: a huge one is
/// an even integer, which a rule finds.
pub(super) fn without_whole_turns(x: &Ratio) -> Ratio {
    if x.as_exact().is_some() || x.rough_exponent() < 8 {
        return x.clone();
    }
    match x.reduce(2) {
        (0, rest) => rest,
        (_, rest) => rest.plus(&1.into(), u64::MAX).expect("there is no limit"),
    }
}
