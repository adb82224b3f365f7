//! The radii of products, quotients, roots and waves of narrow balls, in few instructions.
//!
//! The terms stay unnormalised, and their sum is rounded up once. A midpoint lies less than a unit
//! above its top 32 bits, and every point of a narrow ball within one unit more.

use super::{Radius, Size};
use crate::base::limbs;

/// A *narrow* ball is [within](Size::is_within) this many bits. On it, the slope bounds an image about
/// as closely as a radius can tell.
pub(crate) const NARROW_BITS: i64 = 32;

/// `integer × 2^scale`. The integer is below 2^62, and above 2^58 unless the scale is far below all others.
type Term = (u64, i64);

/// A bound above the sum of some terms and the error of `rounding`.
#[inline(always)]
fn total<const K: usize>(terms: [Term; K], rounding: Radius) -> Radius {
    let last = (rounding.significand << 30, rounding.exponent - 62);
    let (mut top, mut any) = (last.1, last.0);
    for (integer, scale) in terms {
        (top, any) = (top.max(scale), any | integer);
    }
    // Each shift drops less than a unit.
    let aligned = |(integer, scale): Term| integer >> (top - scale).min(63);
    let mut sum = aligned(last) + K as u64 + 1;
    for term in terms {
        sum += aligned(term);
    }
    if any == 0 {
        return Radius::ZERO;
    }
    let zeros = (sum | 1).leading_zeros();
    Radius::carried((sum << zeros >> 32) + 1, top + 64 - i64::from(zeros))
}

impl Size {
    /// The top 32 bits of a midpoint that is not zero, and its exponent.
    #[inline(always)]
    fn leading(self) -> (u64, i64) {
        (self.below.0.significand, self.below.0.exponent)
    }

    /// The radius times `factor × 2^scale`, for a factor from 2^29 to 2^32.
    #[inline(always)]
    fn radius_times(self, factor: u64, scale: i64) -> Term {
        ((self.radius.significand * factor + 3) >> 2, self.radius.exponent + scale - 30)
    }

    /// A bound above the size of every point, as a factor and a scale.
    #[inline(always)]
    fn most(self) -> (u64, i64) {
        let (top, exponent) = self.leading();
        ((top >> 1) + 2, exponent - 31)
    }

    /// The same for the inverse of every point.
    #[inline(always)]
    fn most_inverse(self) -> (u64, i64) {
        let (top, exponent) = self.leading();
        ((1 << 62) / (top - 1) + 1, -exponent - 30)
    }

    /// The radius of a product, which is `(a + α)β + bα` from that of the midpoints.
    #[inline(always)]
    pub(crate) fn narrow_product(self, other: Self, rounding: Radius) -> Radius {
        let ((a, a_scale), (b, b_scale)) = (self.most(), other.most());
        total([self.radius_times(b, b_scale), other.radius_times(a, a_scale)], rounding)
    }

    /// The radius of a quotient, which is `(α - βq) / (b + β)` from the `quotient` of the midpoints.
    #[inline(always)]
    pub(crate) fn narrow_quotient(self, divisor: Self, quotient: Self, rounding: Radius) -> Radius {
        let ((inverse, scale), (q, q_scale)) = (divisor.most_inverse(), quotient.most());
        let steepness = ((inverse * q) >> 31) + 1;
        total(
            [
                self.radius_times(inverse, scale),
                divisor.radius_times(steepness, scale + q_scale + 31),
            ],
            rounding,
        )
    }

    /// How far a sine or a cosine of a point lies from `value`, which holds that of the midpoint, for a
    /// radius below 2^-32. `None` beside a crest, where 32 bits of the value tell too little of the slope.
    #[inline(always)]
    pub(crate) fn wave_error(self, value: Self) -> Option<Radius> {
        // The slope at the midpoint is sqrt(1 - value^2). This is that square, less a unit of 2^-64 at most.
        let (top, exponent) = value.leading();
        let least = (top - 1) >> u32::try_from(-exponent.max(-63)).ok()?;
        let square = !(least * least);
        if square >> 44 == 0 || !value.is_within(NARROW_BITS) {
            return None;
        }
        // The curvature adds half the radius, a relative 2^-23 at most. The margin covers that too.
        let zeros = square.leading_zeros() & !1;
        let inverse = limbs::rough_inverse_root(square << zeros);
        let slope = ((((square << zeros >> 32) + 1) * (inverse + (inverse >> 17))) >> 31) + 1;
        Some(total([self.radius_times(slope, -31 - i64::from(zeros / 2))], Radius::ZERO))
    }

    /// The radius of a root, which is `α / (sqrt(a + α) + sqrt(a))` from the `root` of the midpoint. The
    /// roots of all points are within a unit of that, as if it were a narrow ball.
    #[inline(always)]
    pub(crate) fn narrow_root(self, root: Self, rounding: Radius) -> Radius {
        let (inverse, scale) = root.most_inverse();
        total([self.radius_times(inverse, scale - 1)], rounding)
    }
}
