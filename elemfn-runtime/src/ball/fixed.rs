//! The ball whose precision is fixed at compile time.

use super::view::BallView;
use crate::enclosure::{Bounded, Radius};
use crate::float::Float;
use crate::number::{Header, Round, Target};
use core::cmp::Ordering;

/// A real number known to lie within a [`Radius`] of a [`Float<N>`] midpoint.
///
/// | Ball | Meaning |
/// |---|---|
/// | `[m +/- 0]` | exactly `m`, which may be an infinity |
/// | `[0 +/- inf]` | some real number, as after an overflow |
/// | `[NaN +/- inf]` | indeterminate: the argument may have been outside the domain |
#[derive(Clone, Copy)]
pub struct Ball<const N: usize> {
    midpoint: Float<N>,
    radius: Radius,
}

impl<const N: usize> Ball<N> {
    /// The numbers within `radius` of `midpoint`. An infinite midpoint gives that infinity, and NaN
    /// gives the indeterminate ball.
    #[inline]
    pub const fn new(midpoint: Float<N>, radius: Radius) -> Self {
        Self { midpoint, radius: BallView::kept_radius(midpoint.header, radius) }
    }

    /// The centre.
    #[inline]
    pub const fn midpoint(&self) -> Float<N> {
        self.midpoint
    }

    /// How far a point may lie from the centre.
    #[inline]
    pub const fn radius(&self) -> Radius {
        self.radius
    }

    /// The correctly rounded value and its side, if all points of the ball agree on both.
    ///
    /// An inexact ball decides only for an `M` below `N`. This is the way to a correctly rounded
    /// result without an allocator.
    pub fn round<const M: usize>(&self, mode: Round) -> Option<(Float<M>, Ordering)> {
        let decides = self.view().decides(Float::<M>::PRECISION);
        decides.then(|| Float::build(mode, |target| target.copy(self.midpoint.view())))
    }

    /// The ball whose midpoint `write` rounds into its target.
    #[inline(always)]
    pub(crate) fn build(write: impl FnOnce(Target) -> Bounded) -> Self {
        let mut midpoint = Float::from_raw(Header::NAN, [0; N]);
        let radius;
        (midpoint.header, radius) = write(Target::whole(&mut midpoint.words, Round::Nearest));
        Self::new(midpoint, radius)
    }

    #[inline(always)]
    pub(crate) const fn view(&self) -> BallView<'_> {
        BallView { midpoint: self.midpoint.view(), radius: self.radius }
    }
}
