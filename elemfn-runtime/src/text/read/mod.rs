//! Parsing: text becomes a [`Literal`], which is rounded on the stack or else by exact arithmetic.

pub(crate) mod bounded;
mod error;
mod literal;
#[cfg(feature = "num-traits")]
pub(crate) mod radix;
#[cfg(feature = "alloc")]
mod unbounded;

pub use error::ParseError;
#[cfg(feature = "alloc")]
pub(crate) use literal::Literal;

use crate::number::{Rounded, Target};

/// The most bytes in the text of a number. A 2^20-bit number near 1, written out exactly in
/// decimal, takes a little over half of this.
pub(crate) const MAX_LENGTH: usize = 2_000_000;

/// Rounds `literal` into `target`.
#[cfg(feature = "alloc")]
pub(crate) fn round(literal: &Literal, mut target: Target) -> Rounded {
    bounded::first_try(literal, &mut target)
        .unwrap_or_else(|| literal.to_exact().round(target, core::cmp::Ordering::Equal))
}

/// Rounds the number that `text` spells into `target`.
pub(crate) fn parse(text: &str, target: Target) -> Result<Rounded, ParseError> {
    #[cfg(feature = "alloc")]
    return Ok(round(&Literal::new(text)?, target));
    #[cfg(not(feature = "alloc"))]
    bounded::parse(text, target)
}
