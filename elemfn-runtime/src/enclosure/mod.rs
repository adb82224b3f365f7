//! A borrowed ball of any length, and the two ways out of it: a rounded number or a short ball.

mod radius;

pub use radius::Radius;
pub(crate) use radius::{Floor, Size};

use crate::limbs;
use crate::number::{Class, Header, Precision, Rounded, Target, Unrounded, View};

/// A real number that lies within `radius` of `±words × 2^scale`, where `words` is any integer.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Enclosure<'a> {
    pub(crate) negative: bool,
    pub(crate) words: &'a [u64],
    pub(crate) scale: i64,
    pub(crate) radius: Radius,
}

/// The header of a midpoint whose words are written, and its radius.
pub(crate) type Bounded = (Header, Radius);

impl<'a> Enclosure<'a> {
    /// A number within `radius` of zero.
    pub(crate) const fn about_zero(radius: Radius) -> Self {
        Self { negative: false, words: &[], scale: 0, radius }
    }

    /// A number within `radius` of the finite number `x`.
    #[inline]
    pub(crate) const fn about(x: View<'a>, radius: Radius) -> Self {
        let words = if x.header.is_normal() { x.words } else { &[] };
        Self { negative: x.header.is_negative(), words, scale: x.scale(), radius }
    }

    /// The midpoint.
    #[inline]
    pub(crate) const fn midpoint(self) -> Unrounded<'a> {
        Unrounded { negative: self.negative, words: self.words, scale: self.scale, sticky: false }
    }

    /// Whether the radius is less than half of the midpoint's last place at that precision.
    #[inline]
    pub(crate) fn is_accurate(self, precision: Precision) -> bool {
        let length = limbs::bit_length(self.words) as i64;
        let half_place = self.scale + length - i64::from(precision.get()) - 1;
        self.radius.is_zero() || length != 0 && self.radius.exponent() <= half_place
    }

    /// Whether every point rounds as the midpoint does, to the same side, in every mode.
    #[inline]
    pub(crate) fn decides(self, precision: Precision) -> bool {
        if self.radius.is_zero() {
            return true;
        }
        // Results and sides change only at multiples of half the last place, which is bit `top`.
        // The radius is less than bit `bottom`. If the bits between are neither all zeros nor all
        // ones, the midpoint is at least that far from the multiples on both sides.
        let mut top = limbs::bit_length(self.words) as i64 - i64::from(precision.get()) - 1;
        let bottom = (self.radius.exponent() - self.scale).max(-1);
        let run = (limbs::word_at(self.words, top - 64) as i64 >> 63) as u64;
        while top > bottom {
            let unlike = limbs::word_at(self.words, top - 64) ^ run;
            if unlike != 0 {
                return top - i64::from(unlike.leading_zeros()) > bottom;
            }
            top -= 64;
        }
        false
    }

    /// Rounds the midpoint into a `target` that rounds to nearest, and widens the radius to match.
    /// Past the range of exponents the midpoint is zero.
    #[inline]
    pub(crate) fn shorten(self, target: Target) -> Bounded {
        let bits = i64::from(target.precision().get());
        let Target { words, spare, mode } = target;
        // Rounding at exponent zero keeps the range of exponents out of the error.
        let length = limbs::bit_length(self.words) as i64;
        let fraction = Unrounded { scale: -length, ..self.midpoint() };
        let (header, side): Rounded = Target { words, spare, mode }.round(fraction);
        if !header.is_normal() {
            return (header, self.radius);
        }
        let exponent = self.scale + length + i64::from(header.exponent());
        if exponent.unsigned_abs() > Header::MAX_EXPONENT as u64 {
            words.fill(0);
            let size = if exponent > 0 { Radius::INFINITE } else { Radius::power_of_two(exponent) };
            return (Header::special(Class::Zero, false), self.radius + size);
        }
        let half_place = Radius::power_of_two(self.scale + length - bits - 1);
        let radius = if side.is_eq() { self.radius } else { self.radius + half_place };
        (Header::normal(self.negative, exponent as i32), radius)
    }
}
