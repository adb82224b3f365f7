//! Conversions of `BigFloat`.

use super::BigFloat;
use crate::number::{Parts, PartsError, Precision, Round, Unrounded, View};
use core::cmp::Ordering;

impl BigFloat {
    /// The sign, exponent and significand, which has as many words as the precision needs.
    pub fn to_parts(&self) -> Parts<&[u64]> {
        Parts::new(self.header, self.view().words)
    }

    /// The number with exactly these parts. The significand may have any length.
    ///
    /// # Errors
    ///
    /// If the exponent is out of range, or the significand has its top bit clear or a bit set past
    /// `precision`.
    pub fn from_parts(parts: Parts<&[u64]>, precision: Precision) -> Result<Self, PartsError> {
        let (header, words) = parts.split()?;
        if let Some(error) = words.and_then(|words| PartsError::of_significand(words, precision)) {
            return Err(error);
        }
        let view = View { header, words: words.unwrap_or(&[0]) };
        Ok(Self::build(precision, Round::Nearest, |target| target.copy(view)).0)
    }

    /// Rounds `±integer × 2^scale`, for an integer of any length, low word first.
    pub fn from_scaled(
        negative: bool,
        integer: &[u64],
        scale: i64,
        precision: Precision,
        mode: Round,
    ) -> (Self, Ordering) {
        let value = Unrounded { negative, words: integer, scale, sticky: false };
        Self::build(precision, mode, |target| target.round(value))
    }
}
