//! Conversions of `Float<N>`.

use super::Float;
use crate::number::{Parts, PartsError, Round, Target, Unrounded};
use core::cmp::Ordering;

impl<const N: usize> Float<N> {
    /// The sign, exponent and significand.
    pub const fn to_parts(self) -> Parts<[u64; N]> {
        Parts::new(self.header, self.words)
    }

    /// The number with exactly these parts.
    ///
    /// # Errors
    ///
    /// If the exponent is out of range, or the top bit of the significand is clear.
    pub const fn from_parts(parts: Parts<[u64; N]>) -> Result<Self, PartsError> {
        match parts.split() {
            Err(error) => Err(error),
            Ok((header, None)) => Ok(Self::from_raw(header, [0; N])),
            Ok((header, Some(words))) => {
                match PartsError::of_significand(&words, Self::PRECISION) {
                    Some(error) => Err(error),
                    None => Ok(Self::from_raw(header, words)),
                }
            }
        }
    }

    /// Rounds `±integer × 2^scale`, for an integer of any length, low word first.
    pub const fn from_scaled(
        negative: bool,
        integer: &[u64],
        scale: i64,
        mode: Round,
    ) -> (Self, Ordering) {
        let value = Unrounded { negative, words: integer, scale, sticky: false };
        let mut words = [0; N];
        let (header, side) = Target::whole(&mut words, mode).round(value);
        (Self::from_raw(header, words), side)
    }
}
