//! The sine and the cosine together.

use super::{Cos, Sin, direct, slices};
use crate::enclosure::reduce::slices::fill;
use crate::{Ball, Float};
#[cfg(feature = "alloc")]
use {
    crate::enclosure::reduce::fast::Attempt,
    crate::{BigBall, BigFloat, Precision, Round},
    core::cmp::Ordering,
};

/// The sine and the cosine of an angle in radians, in that order.
///
/// `N` counts 64-bit words, from 1 to 72.
#[derive(Clone, Copy, Debug)]
pub enum SinCos<const N: usize> {}

impl<const N: usize> SinCos<N> {
    /// Balls like those of [`Sin::eval`] and [`Cos::eval`].
    #[inline]
    pub fn eval(x: &Float<N>) -> (Ball<N>, Ball<N>) {
        direct::eval::<direct::SinCos, N, 2>(x)
            .map_or_else(|| (Sin::eval(x), Cos::eval(x)), Into::into)
    }

    /// The results of [`Sin::round`] and [`Cos::round`].
    #[cfg(feature = "alloc")]
    #[inline]
    pub fn round(x: &Float<N>, mode: Round) -> ((Float<N>, Ordering), (Float<N>, Ordering)) {
        let apart = || (Sin::round(x, mode), Cos::round(x, mode));
        direct::round::<direct::SinCos, N, 2>(x, mode).map_or_else(apart, Into::into)
    }

    /// [`Self::eval`] at each position.
    ///
    /// # Panics
    ///
    /// Before any work, if the slices differ in length.
    #[track_caller]
    pub fn eval_slice(xs: &[Float<N>], sines: &mut [Ball<N>], cosines: &mut [Ball<N>]) {
        slices::check_lengths(xs.len(), &[sines.len(), cosines.len()]);
        fill::<direct::SinCos, N, 2, _>(xs, [sines, cosines], crate::Round::Nearest, |x| {
            Self::eval(x).into()
        });
    }

    /// The values of [`Self::round`] at each position.
    ///
    /// # Panics
    ///
    /// Before any work, if the slices differ in length.
    #[cfg(feature = "alloc")]
    #[track_caller]
    pub fn round_slice(
        xs: &[Float<N>],
        sines: &mut [Float<N>],
        cosines: &mut [Float<N>],
        mode: Round,
    ) {
        slices::check_lengths(xs.len(), &[sines.len(), cosines.len()]);
        let single = |x: &Float<N>| <[_; 2]>::from(Self::round(x, mode)).map(|(value, _)| value);
        fill::<direct::SinCos, N, 2, _>(xs, [sines, cosines], mode, single);
    }
}

#[cfg(feature = "alloc")]
impl<const N: usize> Float<N> {
    /// [`SinCos`], rounded to nearest.
    #[inline]
    pub fn sin_cos(self) -> (Self, Self) {
        let ((sin, _), (cos, _)) = self.sin_cos_round(Round::Nearest);
        (sin, cos)
    }

    /// [`SinCos`], correctly rounded, and their sides.
    #[inline]
    pub fn sin_cos_round(self, mode: Round) -> ((Self, Ordering), (Self, Ordering)) {
        SinCos::round(&self, mode)
    }
}

#[cfg(feature = "alloc")]
impl BigFloat {
    /// [`SinCos`], correctly rounded, and their sides.
    pub fn sin_cos(
        &self,
        precision: Precision,
        mode: Round,
    ) -> ((Self, Ordering), (Self, Ordering)) {
        let apart = || (self.sin(precision, mode), self.cos(precision, mode));
        direct::sin_cos_any(self, precision, mode, Attempt::rounded).map_or_else(apart, |results| {
            results.map(|(value, (header, side))| (value.with_header(header), side)).into()
        })
    }

    /// Balls that hold [`SinCos`], within 2 ulp.
    pub fn sin_cos_ball(&self, precision: Precision) -> (BigBall, BigBall) {
        let apart = || (self.sin_ball(precision), self.cos_ball(precision));
        direct::sin_cos_any(self, precision, Round::Nearest, Attempt::bounded).map_or_else(
            apart,
            |results| {
                results
                    .map(|(value, (header, radius))| {
                        BigBall::new(value.with_header(header), radius)
                    })
                    .into()
            },
        )
    }
}

impl<const N: usize> Ball<N> {
    /// Balls that hold [`SinCos`] at every point.
    #[inline]
    pub fn sin_cos(self) -> (Self, Self) {
        (self.sin(), self.cos())
    }
}

#[cfg(feature = "alloc")]
impl BigBall {
    /// Balls that hold [`SinCos`] at every point.
    pub fn sin_cos(&self, precision: Precision) -> (Self, Self) {
        (self.sin(precision), self.cos(precision))
    }
}
