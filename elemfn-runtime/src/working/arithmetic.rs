//! Ball arithmetic into the words of a target.
//!
//! The midpoints are moved to exponents near zero, so their operation never leaves the range.

use super::Working;
use crate::arithmetic;
use crate::number::{Round, Rounded, Target, Unrounded};
use crate::radius::Radius;

/// A term this far below another lies below all words, and any smaller one rounds the same way.
const LARGEST_GAP: i64 = 1 << 29;

impl<'t> Working<'t> {
    /// What `operation` rounds into the target, times `2^power`. The radius is `error` and the
    /// error of that rounding.
    #[inline(always)]
    fn computed(
        mut target: Target<'t>,
        power: i64,
        error: Radius,
        operation: impl FnOnce(Target) -> Rounded,
    ) -> Self {
        let (header, side) = operation(target.reborrow());
        let negative = header.is_negative();
        if !header.is_normal() {
            return Self::about_zero(error).with_sign(negative);
        }
        let exponent = power + i64::from(header.exponent());
        // Rounding moves by at most the last place, or half of it to nearest.
        let bits = i64::from(target.precision().get()) + i64::from(target.mode == Round::Nearest);
        let radius =
            if side.is_eq() { error } else { error + Radius::power_of_two(exponent - bits) };
        Self { negative, exponent, words: target.words, radius }
    }

    /// The numbers within `radius` of a `midpoint` that has no sticky part.
    #[inline]
    pub(crate) fn around(target: Target<'t>, midpoint: Unrounded, radius: Radius) -> Self {
        let integer = Unrounded { scale: 0, ..midpoint };
        Self::computed(target, midpoint.scale, radius, |target| target.round(integer))
    }

    /// The same ball at the target's precision.
    #[inline]
    pub(crate) fn copied(target: Target<'t>, x: Working) -> Self {
        Self::computed(target, x.exponent, x.radius, |target| target.copy(x.view_at(0)))
    }

    #[inline]
    pub(crate) fn sum(target: Target<'t>, a: Working, b: Working) -> Self {
        let top = a.exponent.max(b.exponent);
        let at = |x: Working| (x.exponent - top).max(-LARGEST_GAP) as i32;
        Self::computed(target, top, a.radius + b.radius, |target| {
            arithmetic::add(target, a.view_at(at(a)), b.view_at(at(b)))
        })
    }

    #[inline]
    pub(crate) fn product(target: Target<'t>, a: Working, b: Working) -> Self {
        Self::computed(
            target,
            a.exponent + b.exponent,
            a.size().product_error(b.size()),
            |target| arithmetic::mul(target, a.view_at(0), b.view_at(0)),
        )
    }

    /// The radius is infinite if `b` may hold zero.
    #[inline]
    pub(crate) fn quotient(target: Target<'t>, a: Working, b: Working) -> Self {
        Self::computed(
            target,
            a.exponent - b.exponent,
            a.size().quotient_error(b.size()),
            |target| arithmetic::div(target, a.view_at(0), b.view_at(0)),
        )
    }

    /// The radius is infinite if `x` may hold a negative number.
    #[inline]
    pub(crate) fn root(target: Target<'t>, x: Working) -> Self {
        let error =
            if x.negative && !x.is_zero() { Radius::INFINITE } else { x.size().root_error() };
        Self::computed(target, x.exponent >> 1, error, |target| {
            arithmetic::sqrt(target, x.view_at((x.exponent & 1) as i32))
        })
    }
}
