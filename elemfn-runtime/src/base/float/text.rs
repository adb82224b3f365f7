//! `Float<N>` to and from text.

use super::Float;
use crate::base::number::{Round, Target};
use crate::base::text::{ParseError, read, write};
use core::{cmp::Ordering, str::FromStr};

impl<const N: usize> Float<N> {
    /// Rounds the exact value of decimal or C99 hex text. [`str::parse`] does so to nearest.
    ///
    /// The text is what `f64` reads, or hex such as `-0x1.8p+3`. It may also have Fortran's
    /// exponent letters `D` and `Q`, the Unicode minus sign, and `∞`.
    ///
    /// ```
    /// use elemfn::{Float, Round};
    ///
    /// let tenth = Float::<1>::parse("0.1", Round::Down)?;
    /// assert_eq!(format!("{tenth:x}"), "0x1.9999999999999998p-4");
    /// # Ok::<(), elemfn::ParseError>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the text is not a number, or is longer than 2,000,000 bytes. Without the `alloc`
    /// feature, also if a decimal is so near a rounding boundary that 4,900 digits do not decide.
    pub fn parse(text: &str, mode: Round) -> Result<Self, ParseError> {
        Self::parse_with_side(text, mode).map(|(x, _)| x)
    }

    /// As [`parse`](Self::parse), with the side of the result against the value of the text.
    ///
    /// ```
    /// use elemfn::{Float, Round};
    ///
    /// assert!(Float::<2>::parse_with_side("0.125", Round::Up)?.1.is_eq());
    /// assert!(Float::<2>::parse_with_side("0.1", Round::Up)?.1.is_gt());
    /// # Ok::<(), elemfn::ParseError>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As for [`parse`](Self::parse).
    pub fn parse_with_side(text: &str, mode: Round) -> Result<(Self, Ordering), ParseError> {
        let mut words = [0; N];
        let (header, side) = read::parse(text, Target::whole(&mut words, mode))?;
        Ok((Self::from_raw(header, words), side))
    }
}

/// [`Float::parse`] to nearest.
impl<const N: usize> FromStr for Float<N> {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        Self::parse(text, Round::Nearest)
    }
}

write::impl_formats!([const N: usize] Float<N>, |x| x, Self::PRECISION, crate::base::number::ExponentRange::FULL);
