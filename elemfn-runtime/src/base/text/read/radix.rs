//! Numbers in any radix from 2 to 36, as one exact division.

use super::error::{Cause, ParseError};
use super::literal::{named_class, split_digits, split_sign};
use crate::base::number::{Class, Header, Rounded, Target, View};
use alloc::vec::Vec;
use num_bigint::BigUint;

/// The most bytes in a number that is not decimal. Reading one takes quadratic time.
const MAX_LENGTH: usize = 100_000;

/// Rounds `±digits.digits` into `target`. Radix 10 has the whole grammar of [`super::parse`].
pub(crate) fn parse(text: &str, radix: u32, target: Target) -> Result<Rounded, ParseError> {
    let bytes = text.as_bytes();
    match radix {
        10 => return super::parse(text, target),
        ..2 | 37.. => return Err(ParseError(Cause::Radix)),
        _ if bytes.is_empty() => return Err(ParseError(Cause::Empty)),
        _ if bytes.len() > MAX_LENGTH => return Err(ParseError(Cause::TooLongForRadix)),
        _ => {}
    }
    let (negative, unsigned) = split_sign(bytes);
    let (integer, rest) = split_digits(unsigned, radix);
    let (fraction, rest) = match rest {
        [b'.', rest @ ..] => split_digits(rest, radix),
        _ => (&[][..], rest),
    };
    // In a large radix the names are digits, and count as such.
    match (rest, named_class(unsigned)) {
        ([], _) => {}
        (_, Some(class)) => return Ok(target.special(class, negative)),
        ([b'.', ..], _) => return Err(ParseError(Cause::SecondPoint)),
        _ => return Err(ParseError::at(bytes, rest)),
    }
    let numerator = BigUint::parse_bytes(&[integer, fraction].concat(), radix)
        .ok_or(ParseError(Cause::NoDigits))?;
    if numerator.bits() == 0 {
        return Ok(target.special(Class::Zero, negative));
    }
    let denominator = BigUint::from(radix).pow(fraction.len() as u32);
    let ((a, a_exponent), (b, b_exponent)) = (normalised(numerator), normalised(denominator));
    Ok(crate::base::arithmetic::div(
        target,
        View { header: Header::normal(negative, a_exponent), words: &a },
        View { header: Header::normal(false, b_exponent), words: &b },
    ))
}

/// The significand and the exponent of a positive integer.
fn normalised(integer: BigUint) -> (Vec<u64>, i32) {
    let bits = integer.bits();
    ((integer << (bits.wrapping_neg() % 64)).to_u64_digits(), bits as i32)
}
