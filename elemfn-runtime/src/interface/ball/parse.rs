//! Balls from text.

use crate::base::number::{Class, Header, Target};
use crate::base::radius::{Bounded, Radius};
use crate::base::text::{ParseError, read};
use crate::enclosure::working::Working;

/// A ball that holds the exact value of a number, or all of `[MIDPOINT +/- RADIUS]`.
pub(super) fn parse(text: &str, mut target: Target) -> Result<Bounded, ParseError> {
    let ((header, side), radius) = read::ball::parse(text, target.reborrow())?;
    let exponent = header.exponent();
    let error = match header.class() {
        _ if side.is_eq() => Radius::ZERO,
        Class::Infinite => return Ok(Working::UNKNOWN.shorten(target)),
        // An underflow ends at zero or at the least number, which is all that it can be off by.
        Class::Normal if exponent > -Header::MAX_EXPONENT => {
            Radius::power_of_two(i64::from(exponent) - i64::from(target.precision().get()) - 1)
        }
        _ => Radius::power_of_two(-i64::from(Header::MAX_EXPONENT) - 1),
    };
    Ok((header, radius + error))
}
