//! The analysis that functions with a series at zero share. It leaves infinities open.

use crate::base::number::{Class, Precision, View};
use crate::evaluator::known::Known;

/// For a function that is `x (1 ± c |x|^power)` near zero, with `0 < c < 1`: plus if `outward`.
#[inline]
pub(super) fn like_x(x: View, power: i64, outward: bool, precision: Precision) -> Option<Known> {
    match x.header.class() {
        Class::Nan => Some(Known::NAN),
        Class::Zero => Some(Known::Exact(x)),
        Class::Infinite => None,
        Class::Normal => {
            Known::beside(x, outward, (power + 1) * i64::from(x.header.exponent()), precision)
        }
    }
}

/// For a function that is `1 ± c x^2` near zero, with `0 < c < 2^scale`: plus if `outward`.
#[inline]
pub(super) fn like_one(x: View, scale: i64, outward: bool, precision: Precision) -> Option<Known> {
    match x.header.class() {
        Class::Nan => Some(Known::NAN),
        Class::Zero => Some(Known::Exact(View::ONE)),
        Class::Infinite => None,
        Class::Normal => {
            Known::beside(View::ONE, outward, 2 * i64::from(x.header.exponent()) + scale, precision)
        }
    }
}
