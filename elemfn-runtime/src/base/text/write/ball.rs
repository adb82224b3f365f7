//! Balls in hex: `[0x1.8p+3 +/- 0x1p-60]`.

use super::hex;
use super::padding::pad;
use crate::base::number::View;
use crate::base::radius::Radius;
use core::fmt::{self, Display, Formatter};

/// The text of a ball, from the text of its parts.
pub(super) fn brackets(midpoint: impl Display, radius: impl Display) -> impl Display {
    fmt::from_fn(move |f| write!(f, "[{midpoint} +/- {radius}]"))
}

/// Writes both parts exactly, whatever the precision of `f`.
pub(crate) fn format_hex(midpoint: View, radius: Radius, f: &mut Formatter) -> fmt::Result {
    let midpoint = hex::exact(midpoint, f.sign_plus());
    pad(f, format_args!("{}", brackets(midpoint, format_args!("{radius:x}"))))
}
