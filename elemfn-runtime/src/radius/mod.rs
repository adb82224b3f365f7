//! Short bounds on the size of an error.

mod size;

pub(crate) use size::Size;

use crate::limbs;
use crate::number::Header;
use core::ops::{Add, Mul};

/// Exponents stay within this size, so that no sum of a few of them overflows.
const EXPONENT_LIMIT: i64 = 1 << 50;

/// The header of a midpoint whose words are written, and its radius.
pub(crate) type Bounded = (Header, Radius);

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

    /// This radius in units of `2^(exponent - 63)`, rounded up; its own exponent is no larger.
    #[inline]
    fn aligned(self, exponent: i64) -> u64 {
        // Past 63 places it rounds up to one unit, as it does at 63.
        let gap = (exponent - self.exponent).min(63);
        ((u64::from(self.significand) << 31) + ((1 << gap) - 1)) >> gap
    }

    /// A bound above the square root.
    pub(crate) fn root(self) -> Self {
        if self.is_zero() || !self.is_finite() {
            return self;
        }
        let (root, scale) = self.root_below();
        Self::from_scaled(root + 1, scale)
    }

    /// The square root of a finite radius as `(integer, scale)`, less than one unit too low.
    #[inline]
    fn root_below(self) -> (u64, i64) {
        let odd = self.exponent & 1;
        ((u64::from(self.significand) << (32 - odd)).isqrt(), (self.exponent + odd - 64) / 2)
    }
}

impl Add for Radius {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        let (large, small) =
            if self.exponent < other.exponent { (other, self) } else { (self, other) };
        let sum = (u64::from(large.significand) << 31) + small.aligned(large.exponent);
        Self::from_scaled(sum, large.exponent - 63)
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
