//! Strict bounds on results, known without computing them.

use super::number::Factors;
use super::{results, values};
use crate::base::text::exact::Exact;

/// A value that a result is strictly below or above.
pub(crate) enum Bound {
    Below(Exact),
    Above(Exact),
}

/// `|f(x)| < |x|`, as for sin and atan at any finite `x` but zero.
pub(crate) fn nearer_zero_than_argument(arguments: &[Exact]) -> Option<Bound> {
    let x = &arguments[0];
    Some(if x.factors()?.negative { Bound::Above(x.clone()) } else { Bound::Below(x.clone()) })
}

/// `|f(x)| > |x|`, as for sinh and tan at any `x` of size below 1 but zero.
pub(crate) fn farther_from_zero_than_argument(arguments: &[Exact]) -> Option<Bound> {
    let x = arguments.first().filter(|x| x.size().is_some_and(|size| size < -2))?;
    Some(if x.is_negative() { Bound::Below(x.clone()) } else { Bound::Above(x.clone()) })
}

/// `e^x - 1 > x` at any finite `x` but zero.
pub(crate) fn above_argument(arguments: &[Exact]) -> Option<Bound> {
    arguments[0].size().map(|_| Bound::Above(arguments[0].clone()))
}

/// `log(1 + x) < x` at any finite `x` but zero.
pub(crate) fn below_argument(arguments: &[Exact]) -> Option<Bound> {
    arguments[0].size().map(|_| Bound::Below(arguments[0].clone()))
}

/// A hypotenuse exceeds its longer leg, if both are finite and not zero.
pub(crate) fn above_longer_leg(legs: &[Exact]) -> Option<Bound> {
    legs[0].size().and(legs[1].size())?;
    let longer = legs.iter().max_by(|a, b| a.compare_magnitude(b))?;
    Some(Bound::Above(Factors { negative: false, ..results::reduced(longer)? }.into()))
}

/// The angle of a point right of the origin is nearer to zero than its slope `y / x`.
pub(crate) fn nearer_zero_than_slope(arguments: &[Exact]) -> Option<Bound> {
    let x = Some(&arguments[1]).filter(|x| !x.is_negative())?;
    nearer_zero_than_argument(&[results::quotient(&arguments[0], x)?])
}

/// `log x < x - 1` unless `x` is 1. It is worth stating only near 1.
pub(crate) fn below_argument_minus_one(arguments: &[Exact]) -> Option<Bound> {
    let x = arguments.first().filter(|x| x.size().is_some_and(|size| size.abs() <= 3))?;
    let difference = values::difference(x, &values::power_of_two(false, 0));
    (!difference.is_zero()).then_some(Bound::Below(difference))
}
