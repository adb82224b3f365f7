//! Sign, width, fill and alignment, as `f64` has them, without a buffer.

use crate::base::number::{Class, Header};
use core::fmt::{self, Alignment, Display, Formatter, Write};

/// The word for an infinity or NaN, without a sign.
pub(crate) fn name(class: Class) -> Option<&'static str> {
    match class {
        Class::Infinite => Some("inf"),
        Class::Nan => Some("NaN"),
        Class::Normal | Class::Zero => None,
    }
}

/// The sign that a number shows. NaN shows none.
pub(crate) fn sign(header: Header, plus: bool) -> &'static str {
    match header.class() {
        Class::Nan => "",
        _ if header.is_negative() => "-",
        _ if plus => "+",
        _ => "",
    }
}

/// Writes a number with that header: its sign, `prefix`, any zeros of padding, and `digits`.
pub(super) fn pad_number(
    f: &mut Formatter,
    header: Header,
    prefix: &str,
    digits: impl Display,
) -> fmt::Result {
    let sign = sign(header, f.sign_plus());
    let text = format_args!("{sign}{prefix}{digits}");
    if !f.sign_aware_zero_pad() {
        return pad(f, text);
    }
    let zeros = shortfall(f, text)?;
    write!(f, "{sign}{prefix}")?;
    repeat(f, '0', zeros)?;
    write!(f, "{digits}")
}

/// Writes ASCII `text`, filled to the width; on the right unless told otherwise.
pub(crate) fn pad(f: &mut Formatter, text: fmt::Arguments) -> fmt::Result {
    let (fill, count) = (f.fill(), shortfall(f, text)?);
    let before = match f.align() {
        Some(Alignment::Left) => 0,
        Some(Alignment::Center) => count / 2,
        Some(Alignment::Right) | None => count,
    };
    repeat(f, fill, before)?;
    write!(f, "{text}")?;
    repeat(f, fill, count - before)
}

pub(super) fn repeat(f: &mut Formatter, character: char, count: usize) -> fmt::Result {
    (0..count).try_for_each(|_| f.write_char(character))
}

/// How far `text` falls short of the width.
fn shortfall(f: &Formatter, text: fmt::Arguments) -> Result<usize, fmt::Error> {
    struct Remaining(usize);
    impl Write for Remaining {
        fn write_str(&mut self, text: &str) -> fmt::Result {
            self.0 = self.0.saturating_sub(text.len());
            Ok(())
        }
    }
    let Some(mut remaining) = f.width().map(Remaining) else { return Ok(0) };
    remaining.write_fmt(text)?;
    Ok(remaining.0)
}

/// A complex number, from the text of its parts. The imaginary part always shows its sign.
#[cfg(feature = "alloc")]
pub(crate) fn complex(re: &str, im: &str) -> alloc::string::String {
    let sign = if im.starts_with(['-', '+']) { "" } else { "+" };
    alloc::format!("{re}{sign}{im}i")
}
