//! `Binary128` to and from text.

use super::Binary128;
use crate::base::number::Round;
use crate::base::text::{ParseError, read, write};
use core::{cmp::Ordering, str::FromStr};

impl Binary128 {
    /// Rounds the exact value of the text that [`Float::parse`](crate::Float::parse) reads.
    /// [`str::parse`] does so to nearest.
    ///
    /// ```
    /// use elemfn::{Round, ieee::Binary128};
    ///
    /// assert_eq!(Binary128::parse("1e-5000", Round::Up)?.to_string(), "6e-4966");
    /// assert!(Binary128::parse_with_side("1.5Q0", Round::Up)?.1.is_eq());
    /// # Ok::<(), elemfn::ParseError>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As for [`Float::parse`](crate::Float::parse).
    pub fn parse(text: &str, mode: Round) -> Result<Self, ParseError> {
        Self::parse_with_side(text, mode).map(|(x, _)| x)
    }

    /// As [`parse`](Self::parse), with the side of the result against the value of the text.
    ///
    /// # Errors
    ///
    /// As for [`parse`](Self::parse).
    pub fn parse_with_side(text: &str, mode: Round) -> Result<(Self, Ordering), ParseError> {
        let mut words = [0; 2];
        let rounded = read::parse(text, Self::target(&mut words, mode))?;
        Ok(Self::packed(&words, rounded, mode))
    }
}

/// [`Binary128::parse`] to nearest.
impl FromStr for Binary128 {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        Self::parse(text, Round::Nearest)
    }
}

write::impl_formats!([] Binary128, |x| x.unpacked(), Self::PRECISION, Self::RANGE);
