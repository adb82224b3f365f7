//! Balls from text.

use super::view::rounded_with;
use crate::base::number::Target;
use crate::base::radius::Bounded;
use crate::base::text::{ParseError, read};

/// A ball that holds the exact value of a number, or all of `[MIDPOINT +/- RADIUS]`.
pub(super) fn parse(text: &str, mut target: Target) -> Result<Bounded, ParseError> {
    let (rounded, radius) = read::ball::parse(text, target.reborrow())?;
    Ok(rounded_with(target, rounded, radius))
}
