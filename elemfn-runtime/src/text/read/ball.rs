//! The grammar of balls.

use super::error::{Cause, ParseError};
use crate::number::{Rounded, Target};
use crate::radius::Radius;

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
    let midpoint = opening.trim_start().strip_prefix('[').ok_or(ParseError(Cause::Ball))?;
    let (midpoint, radius) = (midpoint.trim_start(), closing.trim_start());
    let before_midpoint = &text[..opening.len() - midpoint.len()];
    let before_radius = &text[..text.len() - radius.len()];
    let radius = radius.trim_end().strip_suffix(']').ok_or(ParseError(Cause::Ball))?;
    Ok((
        super::parse(midpoint.trim_end(), target).map_err(|error| error.after(before_midpoint))?,
        radius.trim_end().parse().map_err(|error: ParseError| error.after(before_radius))?,
    ))
}
