//! The grammar of complex numbers and balls: where their two parts stand in the text.

use super::ParseError;

/// One part of a complex number.
#[derive(Clone, Copy)]
pub(crate) struct Part<'a> {
    /// Whether a minus stands before it. A sign that is its own is part of `text`.
    pub(crate) is_negated: bool,
    pub(crate) text: &'a str,
    /// How many characters stand before `text`.
    position: usize,
}

impl Part<'_> {
    /// What stands before and after the first such character.
    #[cfg(feature = "cli")]
    pub(crate) fn split_once(self, character: char) -> Option<(Self, Self)> {
        let (first, second) = self.text.split_once(character)?;
        Some((
            Self { text: first, ..self },
            Self { text: second, position: self.position + first.chars().count() + 1, ..self },
        ))
    }

    /// What `read` makes of the text. An error counts its position from the start of the whole.
    pub(crate) fn read<T>(
        self,
        read: impl FnOnce(&str) -> Result<T, ParseError>,
    ) -> Result<T, ParseError> {
        read(self.text).map_err(|error| error.moved(self.position))
    }
}

const SIGNS: [char; 3] = ['+', '-', '−'];

/// The real and the imaginary part of `a+bi`, `a`, `bi` or `i`, perhaps with `j`, round brackets, and
/// spaces beside the middle sign. A real part that is left out is +0. Only radix 10 has exponents.
pub(crate) fn split(text: &str, radix: u32) -> (Part<'_>, Option<Part<'_>>) {
    let part = |is_negated, piece: &'_ str| {
        let start = piece.as_ptr().addr() - text.as_ptr().addr();
        Part {
            is_negated,
            text: &text[start..start + piece.len()],
            position: text[..start].chars().count(),
        }
    };
    let inner =
        text.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')).map_or(text, str::trim);
    let Some(both) = inner.strip_suffix(['i', 'j', 'I', 'J']) else {
        return (part(false, inner), None);
    };
    let (re, im) = match middle_sign(both, radix) {
        Some(at) => (part(false, both[..at].trim_end()), &both[at..]),
        None => (Part { is_negated: false, text: "0", position: 0 }, both),
    };
    let (size, is_negated) =
        (im.strip_prefix(SIGNS).map_or(im, str::trim_start), im.starts_with(&SIGNS[1..]));
    let im = match size {
        "" => Part { is_negated, text: "1", position: 0 },
        // Two signs are no number.
        _ if size.starts_with(SIGNS) => part(false, im),
        _ => part(is_negated, size),
    };
    (re, Some(im))
}

/// Where the first sign stands that starts neither the text nor an exponent, and is outside a ball.
fn middle_sign(text: &str, radix: u32) -> Option<usize> {
    let is_hex = text
        .trim_start_matches(SIGNS)
        .get(..2)
        .is_some_and(|start| start.eq_ignore_ascii_case("0x"));
    let markers = match (radix, is_hex) {
        (10, true) => "pP",
        (10, false) => "eEdDqQ",
        _ => "",
    };
    let start = if text.trim_start_matches(SIGNS).starts_with('[') { text.find(']')? } else { 0 };
    let mut signs = text[start..].match_indices(SIGNS).map(|(at, _)| start + at);
    signs.find(|&at| text[..at].chars().next_back().is_some_and(|last| !markers.contains(last)))
}
