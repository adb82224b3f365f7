//! Short bounds on the size of an error.

mod narrow;
mod size;

pub(crate) use narrow::NARROW_BITS;
pub(crate) use size::Size;

use crate::base::limbs;
use crate::base::number::Header;
use core::hint::select_unpredictable;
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
    /// 32 bits, in a whole word so that copies have no gaps.
    significand: u64,
}

impl Radius {
    /// The radius of an exact ball.
    pub const ZERO: Self = Self { exponent: -4 * EXPONENT_LIMIT, significand: 0 };
    /// The radius of a ball that holds every real number.
    pub const INFINITE: Self = Self { exponent: 4 * EXPONENT_LIMIT, significand: 1 << 31 };
    pub(crate) const ONE: Self = Self::power_of_two(0);

    /// `2^power`, or a bound above it if `power` exceeds 2^49 in size.
    ///
    /// [The type](Self) has an example.
    #[inline]
    pub const fn power_of_two(power: i64) -> Self {
        Self::limited(1 << 31, power.saturating_add(1))
    }

    /// `2^power`, for a `power` of at most 2^48 in size.
    #[inline(always)]
    pub(crate) const fn unit(power: i64) -> Self {
        Self { exponent: power + 1, significand: 1 << 31 }
    }

    /// `0.significand × 2^exponent` rounded up, where the top bit of `significand` is bit 31 or 32
    /// and it is below 2^33 - 1.
    #[inline(always)]
    const fn carried(significand: u64, exponent: i64) -> Self {
        let carry = significand >> 32;
        Self { exponent: exponent + carry as i64, significand: (significand + carry) >> carry }
    }

    /// `integer × 2^scale`, rounded up.
    ///
    /// [The type](Self) has an example.
    #[inline]
    pub const fn from_scaled(integer: u64, scale: i64) -> Self {
        if integer == 0 {
            return Self::ZERO;
        }
        let zeros = integer.leading_zeros();
        let rounded = (((integer << zeros) - 1) >> 32) + 1;
        let carry = rounded >> 32;
        let exponent = scale.saturating_add(64 - zeros as i64 + carry as i64);
        Self::limited(rounded >> carry, exponent)
    }

    /// The exact value as `(integer, scale)`, meaning `integer × 2^scale`, unless it is infinite.
    ///
    /// ```
    /// use elemfn::Radius;
    ///
    /// let (integer, scale) = Radius::from_scaled(3, -1).to_scaled().unwrap();
    /// assert_eq!(integer as f64 * (scale as f64).exp2(), 1.5);
    /// assert!(Radius::ZERO.is_zero() && !Radius::INFINITE.is_finite());
    /// ```
    #[inline]
    pub const fn to_scaled(self) -> Option<(u64, i64)> {
        match self.significand {
            0 => Some((0, 0)),
            _ if self.is_finite() => Some((self.significand, self.exponent - 32)),
            _ => None,
        }
    }

    /// Whether this is [`Self::ZERO`].
    ///
    /// [`to_scaled`](Self::to_scaled) has an example.
    #[inline]
    pub const fn is_zero(self) -> bool {
        self.significand == 0
    }

    /// Whether this is not [`Self::INFINITE`].
    ///
    /// [`to_scaled`](Self::to_scaled) has an example.
    #[inline]
    pub const fn is_finite(self) -> bool {
        self.exponent <= EXPONENT_LIMIT
    }

    #[inline(always)]
    const fn limited(significand: u64, exponent: i64) -> Self {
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

    /// A bound above the square root.
    #[inline]
    pub(crate) fn root(self) -> Self {
        if self.is_zero() || !self.is_finite() {
            return self;
        }
        let odd = self.exponent & 1;
        // The root of x is x / sqrt(x). That factor errs by less than is added here.
        let (x, inverse) = (
            self.significand << (1 - odd),
            limbs::rough_inverse_root(self.significand << (32 - odd)),
        );
        Self::from_scaled(x * (inverse + (inverse >> 17)), (self.exponent + odd) / 2 - 63)
    }
}

impl Add for Radius {
    type Output = Self;

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        let swap = self.exponent < other.exponent;
        let (large, small) = select_unpredictable(swap, (other, self), (self, other));
        if small.is_zero() || !large.is_finite() {
            return large;
        }
        // Past 32 places the smaller term rounds up to one unit, as it does at 32.
        let gap = (large.exponent - small.exponent).min(32);
        let sum =
            Self::carried(large.significand + ((small.significand - 1) >> gap) + 1, large.exponent);
        if sum.is_finite() { sum } else { Self::INFINITE }
    }
}

impl Mul for Radius {
    type Output = Self;

    /// Zero times an infinite radius is zero, as zero times any real number is.
    #[inline(always)]
    fn mul(self, other: Self) -> Self {
        let product = self.significand * other.significand;
        if product == 0 {
            return Self::ZERO;
        }
        // The product has 63 or 64 bits, and rounded up to its top 32 it has at most 33.
        let short = (product >> 63 ^ 1) as i64;
        let top = (((product << short) - 1) >> 32) + 1;
        let Self { exponent, significand } =
            Self::carried(top, self.exponent + other.exponent - short);
        Self::limited(significand, exponent)
    }
}
