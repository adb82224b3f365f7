//! A borrowed ball.

use crate::base::number::{Class, Header, Precision, Rounded, Target, View};
use crate::base::radius::{Bounded, Radius, Size};
use crate::enclosure::working::Working;

/// A borrowed [`Ball`](crate::Ball) or `BigBall`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct BallView<'a> {
    pub(crate) midpoint: View<'a>,
    pub(crate) radius: Radius,
}

/// Writes the indeterminate ball.
pub(crate) fn indeterminate(target: Target) -> Bounded {
    (target.nan().0, Radius::INFINITE)
}

/// The ball of that radius about a value, which was rounded to nearest into the target.
pub(crate) fn rounded_with(target: Target, (header, side): Rounded, radius: Radius) -> Bounded {
    let exponent = header.exponent();
    let error = match header.class() {
        _ if side.is_eq() => Radius::ZERO,
        Class::Infinite => return Working::UNKNOWN.shorten(target),
        // An underflow ends at zero or at the least number, which is all that it can be off by.
        Class::Normal if exponent > -Header::MAX_EXPONENT => {
            Radius::power_of_two(i64::from(exponent) - i64::from(target.precision().get()) - 1)
        }
        _ => Radius::power_of_two(-i64::from(Header::MAX_EXPONENT) - 1),
    };
    (header, radius + error)
}

impl<'a> BallView<'a> {
    /// The ball whose midpoint was just written to `words`.
    pub(crate) const fn written(ball: Bounded, words: &'a [u64]) -> Self {
        let (header, radius) = Self::kept(ball);
        Self { midpoint: View { header, words }, radius }
    }

    pub(crate) const fn point(x: View<'a>) -> Self {
        Self::written((x.header, Radius::ZERO), x.words)
    }

    /// The form in which a ball is kept.
    #[inline]
    pub(crate) const fn kept((midpoint, radius): Bounded) -> Bounded {
        match midpoint.class() {
            Class::Nan => (midpoint, Radius::INFINITE),
            Class::Infinite if radius.is_finite() => (midpoint, Radius::ZERO),
            // Its lower or its upper end is ∞ - ∞.
            Class::Infinite => (Header::NAN, Radius::INFINITE),
            _ => (midpoint, radius.storable()),
        }
    }

    #[inline]
    pub(crate) fn is_indeterminate(self) -> bool {
        self.midpoint.header.class() == Class::Nan
    }

    /// Whether the midpoint is neither infinite nor NaN.
    #[inline]
    pub(crate) fn is_real(self) -> bool {
        self.midpoint.header.is_finite()
    }

    /// The same ball, which is not indeterminate.
    #[inline]
    pub(crate) const fn working(self) -> Working<'a> {
        Working { radius: self.radius, ..Working::of(self.midpoint) }
    }

    /// The size of a ball whose midpoint is normal.
    #[inline(always)]
    pub(crate) const fn size(self) -> Size {
        let View { header, words } = self.midpoint;
        Size::new(words[words.len() - 1] | 1 << 63, header.exponent() as i64, self.radius)
    }

    #[inline]
    pub(crate) const fn negated(self) -> Self {
        Self { midpoint: self.midpoint.negated(), ..self }
    }

    /// The same ball at the target's precision.
    pub(crate) fn copy(self, target: Target) -> Bounded {
        match self.is_real() {
            true => self.working().shorten(target),
            false => (target.copy(self.midpoint).0, self.radius),
        }
    }

    /// Whether every point rounds as the midpoint does.
    pub(crate) fn decides(self, precision: Precision) -> bool {
        !self.is_indeterminate() && self.working().decides(precision)
    }
}

impl Radius {
    /// A [storable](Self::storable) radius as a number, with `word` to hold it. Its exponent may be
    /// below the range.
    pub(crate) fn as_number(self, word: &mut u64) -> View<'_> {
        let Some((integer, scale)) = self.to_scaled() else {
            return View::special(Class::Infinite, false);
        };
        let radius = Working::short(false, integer, scale, word);
        radius.view_at(radius.exponent as i32)
    }
}
