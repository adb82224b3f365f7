//! The order of `Float<N>`.

use super::Float;
use crate::base::arithmetic::{self, Extreme};
use core::cmp::Ordering;

impl<const N: usize> Float<N> {
    /// The total order -NaN < -∞ < … < -0 < +0 < … < +∞ < +NaN.
    ///
    /// ```
    /// # use elemfn::Float;
    /// let mut values = [Float::<2>::NAN, Float::PI, Float::E];
    /// values.sort_by(Float::total_cmp);
    /// assert_eq!(values[..2], [Float::E, Float::PI]);
    /// ```
    #[inline]
    pub fn total_cmp(&self, other: &Self) -> Ordering {
        arithmetic::total_order(self.view(), other.view())
    }

    /// The lesser number, where -0 is below +0. If one is NaN, the other.
    ///
    /// ```
    /// # use elemfn::Float;
    /// assert_eq!((Float::<2>::PI.min(Float::E), Float::<2>::PI.max(Float::NAN)), (Float::E, Float::PI));
    /// ```
    #[inline]
    #[must_use]
    pub fn min(self, other: Self) -> Self {
        if Extreme::Least.prefers_second(self.view(), other.view()) { other } else { self }
    }

    /// The greater number, where +0 is above -0. If one is NaN, the other.
    ///
    /// [`min`](Self::min) has an example.
    #[inline]
    #[must_use]
    pub fn max(self, other: Self) -> Self {
        if Extreme::Greatest.prefers_second(self.view(), other.view()) { other } else { self }
    }

    /// The nearest number in `min..=max`. Where `f64` panics, because `min > max` or a bound is
    /// NaN, this gives NaN.
    ///
    /// ```
    /// # use elemfn::Float;
    /// assert_eq!(Float::<2>::PI.clamp(Float::ZERO, Float::ONE), Float::ONE);
    /// ```
    #[inline]
    #[must_use]
    pub fn clamp(self, min: Self, max: Self) -> Self {
        match min.partial_cmp(&max) {
            None | Some(Ordering::Greater) => Self::NAN,
            _ if self < min => min,
            _ if self > max => max,
            _ => self,
        }
    }
}

/// As for `f64`: the zeros are equal, and NaN equals nothing.
impl<const N: usize> PartialEq for Float<N> {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.partial_cmp(other) == Some(Ordering::Equal)
    }
}

impl<const N: usize> PartialOrd for Float<N> {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        arithmetic::compare(self.view(), other.view())
    }
}
