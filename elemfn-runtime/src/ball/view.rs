//! A borrowed ball, and what can be asked of one.

use crate::enclosure::{Enclosure, Radius};
use crate::number::{Class, Header, Precision, View};

/// A borrowed [`Ball`](crate::Ball) or `BigBall`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct BallView<'a> {
    pub(crate) midpoint: View<'a>,
    pub(crate) radius: Radius,
}

impl BallView<'_> {
    /// The radius that a ball keeps for this midpoint.
    pub(super) const fn kept_radius(midpoint: Header, radius: Radius) -> Radius {
        match midpoint.class() {
            Class::Nan => Radius::INFINITE,
            Class::Infinite => Radius::ZERO,
            _ => radius.storable(),
        }
    }

    /// Whether every point rounds as the midpoint does.
    pub(super) fn decides(self, precision: Precision) -> bool {
        self.radius.is_zero()
            || self.midpoint.header.is_normal()
                && Enclosure::about(self.midpoint, self.radius).decides(precision)
    }
}
