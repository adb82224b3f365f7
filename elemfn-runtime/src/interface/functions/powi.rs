//! Integer powers: [`Pow`] with an exponent that is exact at every precision.

use super::{Pow, slices};
use crate::{Ball, Float};
#[cfg(feature = "alloc")]
use {
    crate::{BigBall, BigFloat, Precision, Round},
    core::cmp::Ordering,
};

/// `x^n` for an integer `n`, rounded once. [`Pow`] takes larger integers.
///
/// `N` counts 64-bit words, from 1 to 72.
///
/// ```
/// use elemfn::{Float, Powi, Round};
///
/// let (power, side) = Powi::round(&Float::<2>::from(-3), 41, Round::Nearest);
/// assert_eq!((power, side.is_eq()), (Float::from(-3_i128.pow(41)), true));
/// ```
#[derive(Clone, Copy, Debug)]
pub enum Powi<const N: usize> {}

impl<const N: usize> Powi<N> {
    /// A ball like that of [`Pow::eval`].
    #[inline]
    pub fn eval(x: &Float<N>, n: i32) -> Ball<N> {
        Pow::eval(x, &n.into())
    }

    /// The correctly rounded value, and its side of the true one.
    #[cfg(feature = "alloc")]
    #[inline]
    pub fn round(x: &Float<N>, n: i32, mode: Round) -> (Float<N>, Ordering) {
        Pow::round(x, &n.into(), mode)
    }

    /// [`Self::eval`] at each position.
    ///
    /// # Panics
    ///
    /// Before any work, if the slices differ in length.
    #[track_caller]
    pub fn eval_slice(xs: &[Float<N>], n: i32, results: &mut [Ball<N>]) {
        slices::check_lengths(xs.len(), &[results.len()]);
        results.iter_mut().zip(xs).for_each(|(result, x)| *result = Self::eval(x, n));
    }

    /// The value of [`Self::round`] at each position.
    ///
    /// # Panics
    ///
    /// Before any work, if the slices differ in length.
    #[cfg(feature = "alloc")]
    #[track_caller]
    pub fn round_slice(xs: &[Float<N>], n: i32, results: &mut [Float<N>], mode: Round) {
        slices::check_lengths(xs.len(), &[results.len()]);
        results.iter_mut().zip(xs).for_each(|(result, x)| *result = Self::round(x, n, mode).0);
    }
}

#[cfg(feature = "alloc")]
impl<const N: usize> Float<N> {
    /// [`Powi`], rounded to nearest.
    #[inline]
    #[must_use]
    pub fn powi(self, n: i32) -> Self {
        self.powi_round(n, Round::Nearest).0
    }

    /// [`Powi`], correctly rounded, and its side.
    #[inline]
    pub fn powi_round(self, n: i32, mode: Round) -> (Self, Ordering) {
        Powi::round(&self, n, mode)
    }
}

impl<const N: usize> Ball<N> {
    /// A ball that holds [`Powi`] at every point; indeterminate if one is a pole.
    #[inline]
    #[must_use]
    pub fn powi(self, n: i32) -> Self {
        self.powf(Float::from(n).into())
    }
}

#[cfg(feature = "alloc")]
impl BigFloat {
    /// [`Powi`], correctly rounded, and its side.
    pub fn powi(&self, n: i32, precision: Precision, mode: Round) -> (Self, Ordering) {
        self.powf(&n.into(), precision, mode)
    }

    /// A ball that holds [`Powi`], within 2 ulp.
    pub fn powi_ball(&self, n: i32, precision: Precision) -> BigBall {
        self.powf_ball(&n.into(), precision)
    }
}

#[cfg(feature = "alloc")]
impl BigBall {
    /// A ball that holds [`Powi`] at every point; indeterminate if one is a pole.
    #[must_use]
    pub fn powi(&self, n: i32, precision: Precision) -> Self {
        self.powf(&BigFloat::from(n).into(), precision)
    }
}
