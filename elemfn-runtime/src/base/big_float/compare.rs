//! The order of `BigFloat`, which is that of the values, whatever their precisions.

use super::BigFloat;
use crate::base::arithmetic::{self, Extreme};
use core::cmp::Ordering;

impl BigFloat {
    /// The total order -NaN < -∞ < … < -0 < +0 < … < +∞ < +NaN. Precision plays no part.
    ///
    /// [`Float::total_cmp`](crate::Float::total_cmp) has an example.
    pub fn total_cmp(&self, other: &Self) -> Ordering {
        arithmetic::total_order(self.view(), other.view())
    }

    /// The lesser number, where -0 is below +0. If one is NaN, the other.
    ///
    /// ```
    /// # use elemfn::BigFloat;
    /// assert_eq!(BigFloat::from(f64::NAN).min(&BigFloat::from(2_u8)), &BigFloat::from(2.0));
    /// ```
    pub fn min<'a>(&'a self, other: &'a Self) -> &'a Self {
        if Extreme::Least.prefers_second(self.view(), other.view()) { other } else { self }
    }

    /// The greater number, where +0 is above -0. If one is NaN, the other.
    ///
    /// [`min`](Self::min) has an example.
    pub fn max<'a>(&'a self, other: &'a Self) -> &'a Self {
        if Extreme::Greatest.prefers_second(self.view(), other.view()) { other } else { self }
    }
}

/// Compares values: the zeros are equal, NaN equals nothing, and precision plays no part.
impl PartialEq for BigFloat {
    fn eq(&self, other: &Self) -> bool {
        self.partial_cmp(other) == Some(Ordering::Equal)
    }
}

impl PartialOrd for BigFloat {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        arithmetic::compare(self.view(), other.view())
    }
}
