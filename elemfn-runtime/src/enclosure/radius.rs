//! Short bounds on the size of an error.

use crate::limbs;
use crate::number::{Class, Header, View};
use core::ops::{Add, Mul};

/// Exponents stay within this size, so that no sum of a few of them overflows.
const EXPONENT_LIMIT: i64 = 1 << 50;

/// The radius of a ball: zero, infinite, or a positive number of 32 significant bits.
///
/// Its exponent has a wider range than a number's, so it can describe the last place of the
/// least number. Sums and products round up.
///
/// ```
/// use elemfn::Radius;
///
/// let radius = Radius::power_of_two(-10) + Radius::power_of_two(-11);
/// assert_eq!(radius, Radius::from_scaled(3, -11));
/// assert!(radius < Radius::power_of_two(-9));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Radius {
    // The value is `0.significand × 2^exponent`. In this order, the fields compare as it does.
    exponent: i64,
    significand: u32,
}

impl Radius {
    /// The radius of an exact ball.
    pub const ZERO: Self = Self { exponent: -4 * EXPONENT_LIMIT, significand: 0 };
    /// The radius of a ball that holds every real number.
    pub const INFINITE: Self = Self { exponent: 4 * EXPONENT_LIMIT, significand: 1 << 31 };
    pub(crate) const ONE: Self = Self::power_of_two(0);

    /// `2^power`, or a bound above it if `power` exceeds 2^49 in size.
    #[inline]
    pub const fn power_of_two(power: i64) -> Self {
        Self::limited(1 << 31, power.saturating_add(1))
    }

    /// `integer × 2^scale`, rounded up.
    #[inline]
    pub const fn from_scaled(integer: u64, scale: i64) -> Self {
        if integer == 0 {
            return Self::ZERO;
        }
        let zeros = integer.leading_zeros();
        let rounded = (((integer << zeros) - 1) >> 32) + 1;
        let carry = rounded >> 32;
        let exponent = scale.saturating_add(64 - zeros as i64 + carry as i64);
        Self::limited((rounded >> carry) as u32, exponent)
    }

    /// The exact value as `(integer, scale)`, meaning `integer × 2^scale`, unless it is infinite.
    #[inline]
    pub const fn to_scaled(self) -> Option<(u64, i64)> {
        match self.significand {
            0 => Some((0, 0)),
            _ if self.is_finite() => Some((self.significand as u64, self.exponent - 32)),
            _ => None,
        }
    }

    /// Whether this is [`Self::ZERO`].
    #[inline]
    pub const fn is_zero(self) -> bool {
        self.significand == 0
    }

    /// Whether this is not [`Self::INFINITE`].
    #[inline]
    pub const fn is_finite(self) -> bool {
        self.exponent <= EXPONENT_LIMIT
    }

    #[inline(always)]
    const fn limited(significand: u32, exponent: i64) -> Self {
        if exponent > EXPONENT_LIMIT {
            Self::INFINITE
        } else if exponent < -EXPONENT_LIMIT {
            Self { exponent: -EXPONENT_LIMIT, significand }
        } else {
            Self { exponent, significand }
        }
    }

    /// Rounded up to what a public ball keeps: infinite if it exceeds every number, and no smaller
    /// than 2^-(2^31), which is far below every last place.
    #[inline]
    pub(crate) const fn storable(self) -> Self {
        const LEAST: Radius = Radius::power_of_two(-(1 << 31));
        if self.exponent > Header::MAX_EXPONENT as i64 {
            Self::INFINITE
        } else if self.exponent < LEAST.exponent && !self.is_zero() {
            LEAST
        } else {
            self
        }
    }

    /// An `e` with `self < 2^e`: the least one, for a finite radius above zero.
    #[inline]
    pub(crate) const fn exponent(self) -> i64 {
        self.exponent
    }

    /// `self × 2^power`, for a `power` of at most 2^48 in size.
    #[inline]
    pub(crate) const fn scaled(self, power: i64) -> Self {
        if self.is_zero() { self } else { Self::limited(self.significand, self.exponent + power) }
    }

    /// A bound above the integer `words × 2^scale`.
    #[inline]
    pub(crate) fn above(words: &[u64], scale: i64) -> Self {
        let cut = limbs::bit_length(words) as i64 - 63;
        let top = limbs::word_at(words, cut) | u64::from(limbs::any_below(words, cut));
        Self::from_scaled(top, scale + cut)
    }

    /// A bound above `|x|`, for a number that is not NaN.
    #[inline]
    pub(crate) fn of(x: View) -> Self {
        match x.header.class() {
            Class::Normal => Self::above(x.words, x.scale()),
            Class::Zero => Self::ZERO,
            _ => Self::INFINITE,
        }
    }

    /// A bound above `self / divisor`.
    #[inline]
    pub(crate) fn over(self, divisor: Floor) -> Self {
        let Floor(divisor) = divisor;
        if divisor.is_zero() {
            return Self::INFINITE;
        }
        let quotient = (u64::from(self.significand) << 32).div_ceil(divisor.significand.into());
        Self::from_scaled(quotient, self.exponent - divisor.exponent - 32)
    }
}

impl Add for Radius {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        let (large, small) =
            if self.exponent < other.exponent { (other, self) } else { (self, other) };
        // Past 63 places the smaller term rounds up to one unit, as it does at 63.
        let gap = (large.exponent - small.exponent).min(63);
        let aligned = ((u64::from(small.significand) << 31) + ((1 << gap) - 1)) >> gap;
        Self::from_scaled((u64::from(large.significand) << 31) + aligned, large.exponent - 63)
    }
}

impl Mul for Radius {
    type Output = Self;

    /// Zero times an infinite radius is zero, as zero times any real number is.
    #[inline]
    fn mul(self, other: Self) -> Self {
        let product = u64::from(self.significand) * u64::from(other.significand);
        Self::from_scaled(product, self.exponent + other.exponent - 64)
    }
}

/// A finite bound *below* a magnitude, to divide by. Its operations round down.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Floor(Radius);

impl Floor {
    pub(crate) const ZERO: Self = Self(Radius::ZERO);

    /// `integer × 2^scale`, rounded down. `scale` is at most 2^48 in size.
    #[inline]
    pub(crate) const fn from_scaled(integer: u64, scale: i64) -> Self {
        if integer == 0 {
            return Self::ZERO;
        }
        let zeros = integer.leading_zeros();
        let significand = (integer << zeros >> 32) as u32;
        Self(Radius { exponent: scale + 64 - zeros as i64, significand })
    }

    /// A bound below `self - radius`, or zero if that is negative.
    #[inline]
    pub(crate) fn less(self, radius: Radius) -> Self {
        let Self(large) = self;
        if large <= radius {
            return Self::ZERO;
        }
        let gap = (large.exponent - radius.exponent).min(63);
        let aligned = ((u64::from(radius.significand) << 31) + ((1 << gap) - 1)) >> gap;
        Self::from_scaled((u64::from(large.significand) << 31) - aligned, large.exponent - 63)
    }
}

/// A midpoint and its radius, as far as the errors of products and quotients depend on them.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Size {
    /// At most the size of the midpoint.
    pub(crate) below: Floor,
    /// At least the size of the midpoint.
    pub(crate) above: Radius,
    pub(crate) radius: Radius,
}

impl Size {
    /// For the midpoint `(top + δ) × 2^scale`, where `0 <= δ < 1` and `top` is zero only if it is.
    #[inline]
    pub(crate) const fn new(top: u64, scale: i64, radius: Radius) -> Self {
        let above = match top {
            0 => Radius::ZERO,
            _ => Radius::from_scaled((top >> 1) + 1, scale + 1),
        };
        Self { below: Floor::from_scaled(top, scale), above, radius }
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
        self.greatest() * other.radius + other.above * self.radius
    }

    /// How far a quotient of points lies from the quotient of the midpoints.
    #[inline]
    pub(crate) fn quotient_error(self, divisor: Self) -> Radius {
        // (a + α)/(b + β) - a/b = (α - βa/b)/(b + β).
        (self.radius + divisor.radius * self.above.over(divisor.below)).over(divisor.least())
    }
}
