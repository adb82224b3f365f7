//! A radius from text. Its exponent may be past the range of numbers.

use super::error::{Cause, ParseError};
use super::literal::Literal;
use crate::base::number::{Class, Round, Target};
use crate::base::radius::Radius;
use core::str::FromStr;

/// Rounds a number in decimal or hex up to a radius.
///
/// What `{:x}` wrote comes back exactly. A decimal below the range of numbers gives the least
/// positive number, and one above it is infinite.
///
/// ```
/// use elemfn::Radius;
///
/// assert_eq!("0x1.8p-2000000000".parse(), Ok(Radius::from_scaled(3, -2_000_000_001)));
/// assert_eq!(format!("{:x}", "0.1".parse::<Radius>()?), "0x1.9999999ap-4");
/// assert!("-1".parse::<Radius>().is_err());
/// # Ok::<(), elemfn::ParseError>(())
/// ```
impl FromStr for Radius {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        let mut literal = Literal::new(text)?;
        if literal.class == Class::Nan || literal.negative && literal.class != Class::Zero {
            return Err(ParseError(Cause::Radius));
        }
        // A power of two is applied last, so that it need not lie in the range of numbers.
        let twos =
            if literal.digits.radix == 16 { core::mem::take(&mut literal.exponent) } else { 0 };
        let mut word = [0];
        let (header, _) = super::try_round(&literal, Target::whole(&mut word, Round::Up))?;
        Ok(match header.class() {
            Class::Infinite => Self::INFINITE,
            _ => Self::from_scaled(word[0], twos + i64::from(header.exponent()) - 64),
        })
    }
}
