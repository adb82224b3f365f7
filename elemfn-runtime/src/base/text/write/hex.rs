//! C99 hex: `-0x1.8p+3`.

use super::padding::{name, pad_number};
use crate::base::limbs;
use crate::base::number::{Round, View};
use core::fmt::{self, Formatter, Write};

/// Writes `x` with the options of `f`.
pub(crate) fn format(x: View, f: &mut Formatter) -> fmt::Result {
    format_scaled(x, 0, f)
}

/// Writes `x × 2^power` with the options of `f`.
pub(super) fn format_scaled(x: View, power: i64, f: &mut Formatter) -> fmt::Result {
    let places = f.precision();
    match name(x.header.class()) {
        Some(name) => pad_number(f, x.header, "", name),
        None => pad_number(f, x.header, "0x", fmt::from_fn(|f| magnitude(x, power, places, f))),
    }
}

/// The exact text of `x`. `plus` asks for the sign of a positive number.
pub(crate) fn exact(x: View, plus: bool) -> impl fmt::Display {
    let text = fmt::from_fn(move |f| format(x, f));
    fmt::from_fn(move |f| if plus { write!(f, "{text:+}") } else { write!(f, "{text}") })
}

/// What follows `0x` for a finite number: exact, or rounded to nearest at that many `places`.
fn magnitude(x: View, power: i64, places: Option<usize>, f: &mut Formatter) -> fmt::Result {
    let normal = x.header.is_normal();
    let words = if normal { x.words } else { &[] };
    // Place 0 is the leading bit, and each later place is the next four.
    let low_bit = |place: usize| 64 * words.len() as i64 - 1 - 4 * place as i64;
    let digit = |place: usize| (limbs::word_at(words, low_bit(place)) & 15) as u32;
    let last_nonzero = || (1..=16 * words.len()).rfind(|&place| digit(place) != 0);
    let places = places.or_else(last_nonzero).unwrap_or(0);

    let below = low_bit(places) - 64;
    let rest = limbs::word_at(words, below) | u64::from(limbs::any_below(words, below));
    // The place that rounding raises. Those after it become zero; place 0 raises the exponent.
    let raised = Round::Nearest
        .increments(false, digit(places) & 1 == 1, rest)
        .then(|| (1..=places).rfind(|&place| digit(place) != 15).unwrap_or(0));

    write!(f, "{}{}", u8::from(normal), if places > 0 { "." } else { "" })?;
    for place in 1..=places {
        let digit = match raised {
            Some(raised) if place > raised => 0,
            _ => digit(place) + u32::from(raised == Some(place)),
        };
        f.write_char(char::from_digit(digit, 16).ok_or(fmt::Error)?)?;
    }
    let exponent = x.header.exponent() - i32::from(normal) + i32::from(raised == Some(0));
    write!(f, "p{:+}", power + i64::from(exponent))
}
