//! The grammar of balls.

use super::error::{Cause, ParseError};
use crate::base::number::{Rounded, Target};
use crate::base::radius::Radius;

const SEPARATOR: &str = "+/-";

/// Reads a number, or `[MIDPOINT +/- RADIUS]` with any white space around its parts. The midpoint is
/// rounded into `target`.
pub(crate) fn parse(text: &str, target: Target) -> Result<(Rounded, Radius), ParseError> {
    let Some((opening, closing)) = text.split_once(SEPARATOR) else {
        if text.trim_start().starts_with('[') {
            return Err(ParseError(Cause::Ball));
        }
        return Ok((super::parse(text, target)?, Radius::ZERO));
    };
    let midpoint = opening.trim_start().strip_prefix('[').unwrap_or_default().trim_start();
    let radius = closing.trim_start();
    let before_midpoint = &text[..opening.len() - midpoint.len()];
    let before_radius = &text[..text.len() - radius.len()];
    let midpoint = midpoint.trim_end();
    let radius = radius.trim_end().strip_suffix(']').unwrap_or_default().trim_end();
    if midpoint.is_empty() || radius.is_empty() {
        return Err(ParseError(Cause::Ball));
    }
    Ok((
        super::parse(midpoint, target).map_err(|error| error.after(before_midpoint))?,
        radius.parse().map_err(|error: ParseError| error.after(before_radius))?,
    ))
}
