//! The ball whose precision is chosen at run time.

use super::view::BallView;
use crate::big_float::BigFloat;
use crate::enclosure::{Bounded, Radius};
use crate::number::{Precision, Round, Target};
use core::cmp::Ordering;

/// A real number known to lie within a [`Radius`] of a [`BigFloat`] midpoint.
///
/// It behaves as [`Ball`](crate::Ball) does. An operation takes the precision of its result.
#[derive(Clone)]
pub struct BigBall {
    midpoint: BigFloat,
    radius: Radius,
}

impl BigBall {
    /// The numbers within `radius` of `midpoint`. An infinite midpoint gives that infinity, and NaN
    /// gives the indeterminate ball.
    #[inline]
    pub fn new(midpoint: BigFloat, radius: Radius) -> Self {
        Self { radius: BallView::kept_radius(midpoint.view().header, radius), midpoint }
    }

    /// The centre.
    #[inline]
    pub fn midpoint(&self) -> &BigFloat {
        &self.midpoint
    }

    /// How far a point may lie from the centre.
    #[inline]
    pub fn radius(&self) -> Radius {
        self.radius
    }

    /// The correctly rounded value and its side, if all points of the ball agree on both.
    pub fn round(&self, precision: Precision, mode: Round) -> Option<(BigFloat, Ordering)> {
        let decides = self.view().decides(precision);
        decides
            .then(|| BigFloat::build(precision, mode, |target| target.copy(self.midpoint.view())))
    }

    /// The ball whose midpoint `write` rounds into its target.
    #[inline(always)]
    pub(crate) fn build(precision: Precision, write: impl FnOnce(Target) -> Bounded) -> Self {
        let mut radius = Radius::ZERO;
        let (midpoint, _) = BigFloat::build(precision, Round::Nearest, |target| {
            let header;
            (header, radius) = write(target);
            (header, Ordering::Equal)
        });
        Self::new(midpoint, radius)
    }

    #[inline(always)]
    pub(crate) fn view(&self) -> BallView<'_> {
        BallView { midpoint: self.midpoint.view(), radius: self.radius }
    }
}
