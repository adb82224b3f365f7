//! Where a result is known to lie.
//!
//! Ends are never part of an interval. That is what decides `exp(1e-1000)`, which lies in
//! `(1, 1 + ulp)` at any precision: every point of that interval rounds alike.
//!
//! Outside the range of exponents only three things matter: whether a value overflows, is at most
//! half the least number, or is between that and the least number. One point stands for each.

use super::bounds::Bound;
use super::number::Factors;
use super::values::MAX_EXPONENT;
use super::values::{LEAST_POWER, compare, dyadic, power_of_two};
use crate::base::big_float::BigFloat;
use crate::base::text::exact::Exact;
use std::cmp::{Ordering, max_by, min_by};

/// A set that holds a result.
pub(crate) enum Interval {
    Point(Exact),
    /// Strictly between a lower and an upper end, which are finite and not zero.
    Between(Exact, Exact),
}

impl Interval {
    /// Where the true value lies, given it rounded to nearest at a whole number of words, and the
    /// side of that.
    pub(crate) fn around(rounded: &BigFloat, side: Ordering) -> Self {
        let value = Exact::from(rounded);
        if side.is_eq() {
            return Self::Point(value);
        }
        let Some(Factors { negative, significand, twos, .. }) = value.factors() else {
            return Self::Point(finite(value.clone(), value.is_negative()));
        };
        let grew = side.is_gt() != negative;
        if grew && value.compare_magnitude(&power_of_two(false, LEAST_POWER)).is_eq() {
            return Self::Point(dyadic(negative, 3_u8, LEAST_POWER - 2));
        }
        let other =
            dyadic(negative, if grew { significand - 1_u8 } else { significand + 1_u8 }, twos);
        if side.is_lt() { Self::Between(value, other) } else { Self::Between(other, value) }
    }

    /// Where a function lies between points with these images, if it is strictly monotonic or
    /// constant there.
    pub(crate) fn hull(self, other: Self) -> Self {
        match (self, other) {
            (Self::Point(x), _) | (_, Self::Point(x)) if x.is_nan() => Self::Point(x),
            (Self::Point(x), Self::Point(y)) if compare(&x, &y).is_eq() => Self::Point(x),
            (a, b) => {
                let ((a_low, a_high), (b_low, b_high)) = (a.ends(), b.ends());
                let (low, high) = (min_by(a_low, b_low, order), max_by(a_high, b_high, order));
                Self::Between(finite(low.clone(), false), finite(high.clone(), true))
            }
        }
    }

    /// Narrows an interval by what else is known of the result.
    pub(crate) fn within(self, bound: Option<&Bound>) -> Self {
        match (self, bound) {
            (Self::Between(low, high), Some(Bound::Below(bound))) => {
                Self::Between(low, min_by(high, bound.clone(), compare))
            }
            (Self::Between(low, high), Some(Bound::Above(bound))) => {
                Self::Between(max_by(low, bound.clone(), compare), high)
            }
            (enclosure, _) => enclosure,
        }
    }

    /// The lower and the upper end.
    pub(crate) fn ends(&self) -> (&Exact, &Exact) {
        match self {
            Self::Point(x) => (x, x),
            Self::Between(low, high) => (low, high),
        }
    }
}

fn order(a: &&Exact, b: &&Exact) -> Ordering {
    compare(a, b)
}

/// Replaces an infinity by a value that overflows, and zero by one of that sign that underflows.
fn finite(x: Exact, zero_is_negative: bool) -> Exact {
    match x.size() {
        Some(_) => x,
        None if x.is_zero() => power_of_two(zero_is_negative, LEAST_POWER - 2),
        None => power_of_two(x.is_negative(), MAX_EXPONENT + 1),
    }
}
