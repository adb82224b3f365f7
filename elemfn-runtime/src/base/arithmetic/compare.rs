//! Comparisons.

use crate::base::limbs;
use crate::base::number::{Class, View};
use core::cmp::Ordering;

/// Compares `|a|` with `|b|`, taking NaN as the largest.
#[inline]
pub(crate) fn compare_magnitudes(a: View, b: View) -> Ordering {
    let rank = |x: View| match x.header.class() {
        Class::Zero => i64::MIN,
        Class::Normal => x.header.exponent().into(),
        Class::Infinite => i64::MAX - 1,
        Class::Nan => i64::MAX,
    };
    match rank(a).cmp(&rank(b)) {
        Ordering::Equal if a.header.is_normal() => limbs::compare(a.words, b.words),
        order => order,
    }
}

/// The order -NaN < -∞ < … < -0 < +0 < … < +∞ < +NaN.
#[inline]
pub(crate) fn total_order(a: View, b: View) -> Ordering {
    match (a.header.is_negative(), b.header.is_negative()) {
        (false, false) => compare_magnitudes(a, b),
        (true, true) => compare_magnitudes(b, a),
        (a_negative, b_negative) => b_negative.cmp(&a_negative),
    }
}

/// The order of the values, in which the zeros are equal. `None` if either is NaN.
#[inline]
pub(crate) fn compare(a: View, b: View) -> Option<Ordering> {
    match (a.header.class(), b.header.class()) {
        (Class::Nan, _) | (_, Class::Nan) => None,
        (Class::Zero, Class::Zero) => Some(Ordering::Equal),
        _ => Some(total_order(a, b)),
    }
}

/// One end of the order.
#[derive(Clone, Copy)]
pub(crate) enum Extreme {
    Least,
    Greatest,
}

impl Extreme {
    /// Whether `b` lies more to this end than `a`. NaN loses to every number, and -0 is below +0.
    #[inline]
    pub(crate) fn prefers_second(self, a: View, b: View) -> bool {
        match (a.header.class(), b.header.class(), self) {
            (_, Class::Nan, _) => false,
            (Class::Nan, _, _) => true,
            (_, _, Self::Least) => total_order(b, a).is_lt(),
            (_, _, Self::Greatest) => total_order(b, a).is_gt(),
        }
    }
}
