//! A borrowed ball.

use crate::base::number::{Class, Header, Precision, Target, View};
use crate::base::radius::{Bounded, Radius};
use crate::enclosure::working::Working;

/// A borrowed [`Ball`](crate::Ball) or `BigBall`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct BallView<'a> {
    pub(crate) midpoint: View<'a>,
    pub(crate) radius: Radius,
}

/// Writes the indeterminate ball.
pub(super) fn indeterminate(target: Target) -> Bounded {
    (target.nan().0, Radius::INFINITE)
}

impl<'a> BallView<'a> {
    /// The ball whose midpoint was just written to `words`.
    pub(super) const fn written(ball: Bounded, words: &'a [u64]) -> Self {
        let (header, radius) = Self::kept(ball);
        Self { midpoint: View { header, words }, radius }
    }

    pub(super) const fn point(x: View<'a>) -> Self {
        Self::written((x.header, Radius::ZERO), x.words)
    }

    /// The form in which a ball is kept.
    #[inline]
    pub(super) const fn kept((midpoint, radius): Bounded) -> Bounded {
        match midpoint.class() {
            Class::Nan => (midpoint, Radius::INFINITE),
            Class::Infinite if radius.is_finite() => (midpoint, Radius::ZERO),
            // Its lower or its upper end is ∞ - ∞.
            Class::Infinite => (Header::NAN, Radius::INFINITE),
            _ => (midpoint, radius.storable()),
        }
    }

    #[inline]
    pub(super) fn is_indeterminate(self) -> bool {
        self.midpoint.header.class() == Class::Nan
    }

    /// Whether the midpoint is neither infinite nor NaN.
    #[inline]
    pub(super) fn is_real(self) -> bool {
        self.midpoint.header.is_finite()
    }

    /// The same ball, which is not indeterminate.
    #[inline]
    pub(super) const fn working(self) -> Working<'a> {
        Working { radius: self.radius, ..Working::of(self.midpoint) }
    }

    #[inline]
    pub(super) const fn negated(self) -> Self {
        Self { midpoint: self.midpoint.negated(), ..self }
    }

    /// The same ball at the target's precision.
    pub(super) fn copy(self, target: Target) -> Bounded {
        match self.is_real() {
            true => self.working().shorten(target),
            false => (target.copy(self.midpoint).0, self.radius),
        }
    }

    /// Whether every point rounds as the midpoint does.
    pub(super) fn decides(self, precision: Precision) -> bool {
        !self.is_indeterminate() && self.working().decides(precision)
    }
}

impl Radius {
    /// A [storable](Self::storable) radius as a number, with `word` to hold it. Its exponent may be
    /// below the range.
    pub(super) fn as_number(self, word: &mut u64) -> View<'_> {
        let Some((integer, scale)) = self.to_scaled() else {
            return View::special(Class::Infinite, false);
        };
        let radius = Working::short(false, integer, scale, word);
        radius.view_at(radius.exponent as i32)
    }
}
