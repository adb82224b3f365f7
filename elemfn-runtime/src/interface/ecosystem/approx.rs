//! The approximate comparisons of `approx`, with the defaults that `f64` has there.

use crate::Float;
use approx::{AbsDiffEq, RelativeEq, UlpsEq};

impl<const N: usize> AbsDiffEq for Float<N> {
    type Epsilon = Self;

    fn default_epsilon() -> Self {
        Self::EPSILON
    }

    fn abs_diff_eq(&self, other: &Self, epsilon: Self) -> bool {
        (self - other).abs() <= epsilon
    }
}

impl<const N: usize> RelativeEq for Float<N> {
    fn default_max_relative() -> Self {
        Self::EPSILON
    }

    fn relative_eq(&self, other: &Self, epsilon: Self, max_relative: Self) -> bool {
        let larger = self.abs().max(other.abs());
        self == other
            || larger.is_finite() && self.abs_diff_eq(other, epsilon.max(larger * max_relative))
    }
}

impl<const N: usize> UlpsEq for Float<N> {
    fn default_max_ulps() -> u32 {
        4
    }

    /// Whether the numbers are within `epsilon`, or are normal, of one sign, and at most `max_ulps`
    /// steps of [`Float::next_up`] apart. Unlike for `f64`, the step from zero to the least number
    /// and the step from the greatest to infinity do not count.
    fn ulps_eq(&self, other: &Self, epsilon: Self, max_ulps: u32) -> bool {
        if self == other || self.abs_diff_eq(other, epsilon) {
            return true;
        }
        let (Some(a), Some(b)) = (self.exponent(), other.exponent()) else { return false };
        // Scaled so that the lesser is in [1, 2), a step is `EPSILON` below 2 and twice that up to
        // 4. Each operation is exact where the count is anywhere near a `u32`.
        let two = Self::from(2);
        let position = |x: &Self| {
            let x = x.abs().scale(1 - i64::from(a.min(b))) - two;
            x.min(x.scale(-1))
        };
        self.is_sign_negative() == other.is_sign_negative()
            && (position(self) - position(other)).abs() <= Self::EPSILON * Self::from(max_ulps)
    }
}
