//! Balls from text.

use crate::float::Float;
use crate::number::{Class, Header, Round, Target};
use crate::radius::{Bounded, Radius};
use crate::text::{ParseError, read};
use crate::working::Working;

/// A ball that holds the exact value of a number, or all of `[MIDPOINT +/- RADIUS]`.
pub(super) fn parse(text: &str, mut target: Target) -> Result<Bounded, ParseError> {
    let inner = text.trim().strip_prefix('[').and_then(|text| text.strip_suffix(']'));
    let (midpoint, radius) = match inner.and_then(|inner| inner.split_once("+/-")) {
        Some((midpoint, radius)) => (midpoint.trim(), parse_radius(radius.trim())?),
        None => (text, Radius::ZERO),
    };
    let (header, side) = read::parse(midpoint, target.reborrow())?;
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

/// A bound above a number that is neither negative nor NaN.
fn parse_radius(text: &str) -> Result<Radius, ParseError> {
    match Float::<1>::parse_with_side(text, Round::Up)? {
        // A negative number too small for the range rounds up to zero.
        (bound, side) if bound > Float::ZERO || (bound == Float::ZERO && side.is_eq()) => {
            Ok(Working::of(bound.view()).reach())
        }
        _ => Err(ParseError::RADIUS),
    }
}
