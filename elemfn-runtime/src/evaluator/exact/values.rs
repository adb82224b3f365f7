//! A little arithmetic on exact values.

use super::number::Factors;
use crate::base::number::Header;
use crate::base::text::exact::{Exact, Ratio};
use num_bigint::BigUint;
use std::cmp::Ordering;

/// The largest size of a number's exponent.
pub(crate) const MAX_EXPONENT: i64 = Header::MAX_EXPONENT as i64;
/// The power of two that the least positive number is.
pub(crate) const LEAST_POWER: i64 = -MAX_EXPONENT - 1;

/// `±significand × 2^twos`.
pub(crate) fn dyadic(negative: bool, significand: impl Into<BigUint>, twos: i64) -> Exact {
    Factors { negative, significand: significand.into(), twos, fives: 0 }.into()
}

/// `±2^power`.
pub(crate) fn power_of_two(negative: bool, power: i64) -> Exact {
    dyadic(negative, 1_u8, power)
}

/// Whether a binary number of enough bits could come arbitrarily close to `x`.
pub(crate) fn in_range(x: &Exact) -> bool {
    in_range_leaning(x, Ordering::Equal)
}

/// As `in_range`, for a value infinitesimally to that side of `x`.
pub(crate) fn in_range_leaning(x: &Exact, lean: Ordering) -> bool {
    let outward = if x.is_negative() { lean.reverse() } else { lean };
    let reaches = |power| x.compare_magnitude(&power_of_two(false, power)).then(outward).is_ge();
    x.size().is_none_or(|size| {
        size.abs() < MAX_EXPONENT - 8 || reaches(LEAST_POWER) && !reaches(MAX_EXPONENT)
    })
}

/// The order of two numbers that are not NaN. The zeros are equal.
pub(crate) fn compare(a: &Exact, b: &Exact) -> Ordering {
    match (a.is_negative(), b.is_negative()) {
        _ if a.is_zero() && b.is_zero() => Ordering::Equal,
        (false, false) => a.compare_magnitude(b),
        (true, true) => b.compare_magnitude(a),
        (a_negative, b_negative) => b_negative.cmp(&a_negative),
    }
}

/// `a - b`, for numbers that are finite and not zero. It has as many digits as lie between the
/// first and the last of theirs.
pub(crate) fn difference(a: &Exact, b: &Exact) -> Exact {
    a.plus(&Exact { negative: !b.negative, ..b.clone() })
}

/// As [`in_range`]. A fraction within a few bits of the ends of the range counts as outside it.
pub(crate) fn is_ratio_in_range(x: &Ratio) -> bool {
    x.as_exact().map_or_else(|| x.rough_exponent().abs() < MAX_EXPONENT - 8, in_range)
}
