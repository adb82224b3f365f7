//! Bounds on the size of a ball, and how errors pass through arithmetic.

use super::Radius;

/// A finite bound *below* a magnitude, to divide by. Its operations round down.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Floor(pub(super) Radius);

impl Floor {
    const ZERO: Self = Self(Radius::ZERO);

    /// `integer × 2^scale`, rounded down.
    #[inline]
    const fn from_scaled(integer: u64, scale: i64) -> Self {
        if integer == 0 {
            return Self::ZERO;
        }
        let zeros = integer.leading_zeros();
        let significand = integer << zeros >> 32;
        Self(Radius { exponent: scale + 64 - zeros as i64, significand })
    }

    #[inline]
    pub(crate) const fn is_zero(self) -> bool {
        self.0.is_zero()
    }

    /// A bound below `self - radius`, or zero if that is negative.
    #[inline]
    fn less(self, radius: Radius) -> Self {
        let Self(large) = self;
        if large <= radius {
            return Self::ZERO;
        }
        // The radius is rounded up to whole units of the last place, as in a sum.
        let gap = (large.exponent - radius.exponent).min(32);
        let units = (radius.significand + (1 << gap) - 1) >> gap;
        Self::from_scaled(large.significand - units, large.exponent - 32)
    }

    #[inline]
    fn times(self, Self(other): Self) -> Self {
        Self::from_scaled(
            self.0.significand * other.significand,
            self.0.exponent + other.exponent - 64,
        )
    }

    /// A bound below `1 + self^2`.
    #[inline]
    fn one_plus_square(self) -> Self {
        // The square is `square × 2^(exponent - 62)`, and 1 is 2^62 at exponent zero.
        let (square, exponent) = (self.0.significand.pow(2) >> 2, 2 * self.0.exponent);
        let top = exponent.max(0);
        Self::from_scaled((square >> (top - exponent).min(63)) + (1 << 62 >> top.min(63)), top - 62)
    }
}

impl Radius {
    /// A bound above `self / divisor`.
    #[inline]
    pub(crate) fn over(self, Floor(divisor): Floor) -> Self {
        if divisor.is_zero() {
            return Self::INFINITE;
        }
        let quotient = (self.significand << 32).div_ceil(divisor.significand);
        Self::from_scaled(quotient, self.exponent - divisor.exponent - 32)
    }
}

/// A midpoint and its radius, as far as errors depend on them.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Size {
    /// At most the size of the midpoint.
    pub(crate) below: Floor,
    /// At least the size of the midpoint.
    pub(crate) above: Radius,
    pub(crate) radius: Radius,
}

impl Size {
    /// For a midpoint `0.top… × 2^exponent`, where `top` has its top bit set or the midpoint is
    /// zero. The exponent is at most 2^48 in size.
    #[inline]
    pub(crate) const fn new(top: u64, exponent: i64, radius: Radius) -> Self {
        if top == 0 {
            return Self { below: Floor::ZERO, above: Radius::ZERO, radius };
        }
        let below = Radius { exponent, significand: top >> 32 };
        let above = Radius::carried(below.significand + 1, exponent);
        Self { below: Floor(below), above, radius }
    }

    /// At least the size of every point.
    #[inline]
    pub(crate) fn greatest(self) -> Radius {
        self.above + self.radius
    }

    /// At most the size of every point.
    #[inline]
    pub(crate) fn least(self) -> Floor {
        self.below.less(self.radius)
    }

    /// How far a product of points lies from the product of the midpoints.
    #[inline]
    pub(crate) fn product_error(self, other: Self) -> Radius {
        // (a + α)(b + β) - ab = (a + α)β + bα.
        match (self.radius.is_zero(), other.radius.is_zero()) {
            (true, _) => self.above * other.radius,
            (_, true) => other.above * self.radius,
            _ => self.greatest() * other.radius + other.above * self.radius,
        }
    }

    /// How far a quotient of points lies from the quotient of the midpoints.
    #[inline]
    pub(crate) fn quotient_error(self, divisor: Self) -> Radius {
        // (a + α)/(b + β) - a/b = (αb - βa) / (b (b + β)).
        let least = divisor.least();
        if divisor.radius.is_zero() {
            return self.radius.over(least);
        }
        (self.radius * divisor.above + divisor.radius * self.above).over(divisor.below.times(least))
    }

    /// Whether the radius is below `2^-bits` of a midpoint that is not zero, give or take a factor of 2.
    #[inline]
    pub(crate) fn is_within(self, bits: i64) -> bool {
        self.radius.exponent + bits <= self.below.0.exponent
    }

    /// How far exp of a point lies from `value`, which holds exp of the midpoint, for a radius up to 1.
    #[inline]
    pub(crate) fn exp_error(self, value: Self) -> Radius {
        // exp(r) - 1 <= r + r^2 for r <= 1.
        value.greatest() * (self.radius + self.radius * self.radius)
    }

    /// The same for log, whose slope is at most `1 / least`.
    #[inline]
    pub(crate) fn log_error(self) -> Radius {
        self.radius.over(self.least())
    }

    /// The same for atan, whose slope is at most `1 / (1 + least^2)`.
    #[inline]
    pub(crate) fn atan_error(self) -> Radius {
        self.radius.over(self.least().one_plus_square())
    }

    /// How far the root of a point lies from the root of a positive midpoint; infinite if a point
    /// may be zero or negative.
    #[inline]
    pub(crate) fn root_error(self) -> Radius {
        if self.radius.is_zero() {
            return Radius::ZERO;
        }
        // The slope is at most 1 / (2 sqrt(least)). On [1/4, 1], sqrt(f) lies above its chord
        // (1 + 2f) / 3, and within 7% of it.
        let Floor(Radius { exponent, significand }) = self.least();
        let odd = exponent & 1;
        let chord = if significand == 0 { 0 } else { ((1 << 32) + 2 * (significand >> odd)) / 3 };
        self.radius.over(Floor::from_scaled(chord, (exponent + odd) / 2 - 31))
    }
}
