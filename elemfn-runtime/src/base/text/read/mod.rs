//! Parsing: text becomes a [`Literal`], which is rounded on the stack or else by exact arithmetic.

pub(crate) mod ball;
pub(crate) mod bounded;
#[cfg(feature = "alloc")]
pub(crate) mod complex;
#[cfg(feature = "alloc")]
mod direct;
mod error;
mod literal;
mod radius;
#[cfg(feature = "num-traits")]
pub(crate) mod radix;
#[cfg(feature = "alloc")]
mod unbounded;

pub use error::ParseError;
pub(crate) use literal::Literal;

use crate::base::number::{Rounded, Target};

/// The most bytes in the text of a number. A 2^20-bit number near 1, written out exactly in
/// decimal, takes a little over half of this.
pub(crate) const MAX_LENGTH: usize = 2_000_000;

/// Rounds `literal` into `target`.
#[cfg(feature = "alloc")]
pub(crate) fn round(literal: &Literal, mut target: Target) -> Rounded {
    direct::round(literal, target.reborrow())
        .or_else(|| bounded::first_try(literal, &mut target))
        .unwrap_or_else(|| literal.to_exact().round(target, core::cmp::Ordering::Equal))
}

/// Rounds `literal` into `target`, which can fail only without an allocator.
fn try_round(literal: &Literal, target: Target) -> Result<Rounded, ParseError> {
    #[cfg(feature = "alloc")]
    return Ok(round(literal, target));
    #[cfg(not(feature = "alloc"))]
    bounded::round(literal, target)
}

/// Rounds the number that `text` spells into `target`.
pub(crate) fn parse(text: &str, target: Target) -> Result<Rounded, ParseError> {
    try_round(&Literal::new(text)?, target)
}
