//! The grammar of balls.

use super::error::{Cause, ParseError};
use crate::base::number::{Rounded, Target};
use crate::base::radius::Radius;

const SEPARATOR: &str = "+/-";

/// Reads a number, or `[MIDPOINT +/- RADIUS]` with any white space around its parts. The pair of
/// brackets may be left out, and so may a midpoint of zero. The midpoint is rounded into `target`.
pub(crate) fn parse(text: &str, target: Target) -> Result<(Rounded, Radius), ParseError> {
    let Some((opening, closing)) = text.split_once(SEPARATOR) else {
        if text.trim_start().starts_with('[') {
            return Err(ParseError(Cause::Ball));
        }
        return Ok((super::parse(text, target)?, Radius::ZERO));
    };
    let (midpoint, radius) = (opening.trim_start(), closing.trim());
    let (midpoint, radius) = match (midpoint.strip_prefix('['), radius.strip_suffix(']')) {
        (Some(midpoint), Some(radius)) => (midpoint.trim_start(), radius.trim_end()),
        (None, None) => (midpoint, radius),
        _ => return Err(ParseError(Cause::Ball)),
    };
    if radius.is_empty() {
        return Err(ParseError(Cause::Ball));
    }
    let before_midpoint = &text[..opening.len() - midpoint.len()];
    let before_radius = &text[..text.len() - closing.trim_start().len()];
    let midpoint = if midpoint.is_empty() { "0" } else { midpoint.trim_end() };
    Ok((
        super::parse(midpoint, target).map_err(|error| error.after(before_midpoint))?,
        radius.parse().map_err(|error: ParseError| error.after(before_radius))?,
    ))
}
