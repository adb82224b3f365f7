//! A number taken apart.

use super::{Class, Header, Precision};
use crate::base::limbs;
use core::fmt;

/// The raw parts of a number. `W` holds the words of the significand: an array or a slice of `u64`.
///
/// ```
/// use elemfn::{Float, Parts};
///
/// let three = Parts::Normal { negative: false, exponent: 2, significand: [0, 3 << 62] };
/// assert_eq!(Float::<2>::from_parts(three)?.to_parts(), three);
/// # Ok::<(), elemfn::PartsError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Parts<W> {
    /// `±0.significand × 2^exponent` in binary.
    Normal {
        /// The sign.
        negative: bool,
        /// The `e` with `2^(e-1) <= |x| < 2^e`; at most 2^30 - 1 in size.
        exponent: i32,
        /// Low word first, with the top bit of the last word set. Bits past the precision are zero.
        significand: W,
    },
    /// A zero.
    Zero {
        /// The sign.
        negative: bool,
    },
    /// An infinity.
    Infinite {
        /// The sign.
        negative: bool,
    },
    /// Not a number.
    Nan {
        /// The sign, which has no meaning in arithmetic.
        negative: bool,
    },
}

impl<W: Copy> Parts<W> {
    pub(crate) const fn new(header: Header, significand: W) -> Self {
        let negative = header.is_negative();
        match header.class() {
            Class::Normal => Self::Normal { negative, exponent: header.exponent(), significand },
            Class::Zero => Self::Zero { negative },
            Class::Infinite => Self::Infinite { negative },
            Class::Nan => Self::Nan { negative },
        }
    }

    /// The header, and the words of a normal number, which are still unchecked.
    pub(crate) const fn split(self) -> Result<(Header, Option<W>), PartsError> {
        Ok(match self {
            Self::Normal { negative, exponent, significand } => {
                if exponent.unsigned_abs() > Header::MAX_EXPONENT as u32 {
                    return Err(PartsError::Exponent);
                }
                (Header::normal(negative, exponent), Some(significand))
            }
            Self::Zero { negative } => (Header::special(Class::Zero, negative), None),
            Self::Infinite { negative } => (Header::special(Class::Infinite, negative), None),
            Self::Nan { negative } => (Header::special(Class::Nan, negative), None),
        })
    }
}

/// Why [`Parts`] do not form a number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum PartsError {
    /// The exponent is larger than 2^30 - 1 in size.
    Exponent,
    /// The significand is empty, or its top bit is clear.
    NotNormalized,
    /// The significand has a bit set past the precision.
    TooPrecise,
}

impl PartsError {
    /// What is wrong with `words` as a significand of that precision, if anything.
    pub(crate) const fn of_significand(words: &[u64], precision: Precision) -> Option<Self> {
        if !matches!(words, [.., top] if *top >> 63 == 1) {
            Some(Self::NotNormalized)
        } else if limbs::any_below(words, 64 * words.len() as i64 - precision.get() as i64) {
            Some(Self::TooPrecise)
        } else {
            None
        }
    }
}

impl fmt::Display for PartsError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Exponent => "the exponent is larger than 2^30 - 1 in size",
            Self::NotNormalized => "the top bit of the significand is not set",
            Self::TooPrecise => "the significand has more bits than the precision",
        })
    }
}

impl core::error::Error for PartsError {}
