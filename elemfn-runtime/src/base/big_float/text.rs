//! `BigFloat` to and from text.

use super::BigFloat;
use crate::base::number::{Precision, Round};
use crate::base::text::{ParseError, read, write};
use core::cmp::Ordering;

impl BigFloat {
    /// Rounds the exact value of decimal or C99 hex text, as [`Float::parse`](crate::Float::parse)
    /// does.
    ///
    /// ```
    /// use elemfn::{BigFloat, Precision, Round};
    ///
    /// let tenth = BigFloat::parse("0.1", Precision::bits(24)?, Round::Nearest)?;
    /// assert_eq!(format!("{tenth} {tenth:.10} {tenth:x}"), "0.1 0.1000000015 0x1.99999ap-4");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the text is not a number, or is longer than 2,000,000 bytes.
    pub fn parse(text: &str, precision: Precision, mode: Round) -> Result<Self, ParseError> {
        Self::parse_with_side(text, precision, mode).map(|(x, _)| x)
    }

    /// As [`parse`](Self::parse), with the side of the result against the value of the text.
    ///
    /// ```
    /// use elemfn::{BigFloat, Precision, Round};
    ///
    /// let (x, side) = BigFloat::parse_with_side("7", Precision::bits(2)?, Round::Zero)?;
    /// assert_eq!((x.to_string().as_str(), side.is_lt()), ("6", true));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As for [`parse`](Self::parse).
    pub fn parse_with_side(
        text: &str,
        precision: Precision,
        mode: Round,
    ) -> Result<(Self, Ordering), ParseError> {
        let literal = read::Literal::new(text)?;
        Ok(Self::build(precision, mode, |target| read::round(&literal, target)))
    }
}

write::impl_formats!([] BigFloat, |x| x, x.precision(), crate::base::number::ExponentRange::FULL);
