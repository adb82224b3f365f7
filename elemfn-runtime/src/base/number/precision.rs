//! A precision chosen at run time.

use core::fmt;

/// A number of significant bits, from 2 to 2^20.
///
/// ```
/// use elemfn::Precision;
///
/// assert_eq!(Precision::bits(113)?.get(), 113);
/// assert!(Precision::bits(1).is_err());
/// # Ok::<(), elemfn::PrecisionError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Precision(u32);

impl Precision {
    /// 2 bits.
    pub const MIN: Self = Self(2);
    /// 2^20 bits, which is 315,652 decimal digits.
    pub const MAX: Self = Self(1 << 20);

    /// That many bits.
    ///
    /// [The type](Self) has an example.
    ///
    /// # Errors
    ///
    /// If `bits` is below 2 or above 2^20.
    #[inline]
    pub const fn bits(bits: u32) -> Result<Self, PrecisionError> {
        if Self::MIN.0 <= bits && bits <= Self::MAX.0 {
            Ok(Self(bits))
        } else {
            Err(PrecisionError { bits })
        }
    }

    /// The number of bits.
    ///
    /// [The type](Self) has an example.
    #[inline]
    pub const fn get(self) -> u32 {
        self.0
    }

    /// A precision for the library's own use: at least 1 bit, and perhaps outside the public limits.
    #[inline]
    pub(crate) const fn working(bits: u32) -> Self {
        debug_assert!(bits > 0);
        Self(bits)
    }

    /// The number of 64-bit words that hold this many bits.
    ///
    /// [`borrowed`](crate::borrowed) has an example.
    #[inline]
    pub const fn words(self) -> usize {
        self.0.div_ceil(64) as usize
    }

    /// The bits of a significand's lowest word that lie past the precision.
    #[inline(always)]
    pub(crate) const fn spare_bits(self) -> u32 {
        self.0.wrapping_neg() % 64
    }
}

impl fmt::Display for Precision {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} bits", self.0)
    }
}

/// A precision outside 2 to 2^20 bits was asked for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct PrecisionError {
    bits: u32,
}

impl fmt::Display for PrecisionError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (min, max) = (Precision::MIN.0, Precision::MAX.0);
        write!(f, "the precision must be from {min} to {max} bits, not {}", self.bits)
    }
}

impl core::error::Error for PrecisionError {}
