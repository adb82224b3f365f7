//! Why text is not a number.

use core::fmt;

/// Why text could not be read as a number, a radius or a ball. Its `Display` names the cause.
///
/// ```
/// let error = "1.5x".parse::<elemfn::Float<2>>().unwrap_err();
/// assert_eq!(error.to_string(), "unexpected character 'x' at position 4");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ParseError(pub(super) Cause);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Cause {
    Empty,
    TooLong,
    NoDigits,
    NoExponentDigits,
    Comma,
    SecondPoint,
    /// `position` counts characters from 1.
    Unexpected {
        character: char,
        position: usize,
    },
    /// The stack's worth of digits did not decide the rounding.
    Undecided,
    Radius,
    Ball,
    #[cfg(feature = "num-traits")]
    Radix,
    #[cfg(feature = "num-traits")]
    TooLongForRadix,
}

impl ParseError {
    /// The same error, for text that stands after `prefix`.
    pub(super) fn after(self, prefix: &str) -> Self {
        self.moved(prefix.chars().count())
    }

    /// The same after so many characters.
    pub(super) fn moved(mut self, characters: usize) -> Self {
        if let Cause::Unexpected { position, .. } = &mut self.0 {
            *position += characters;
        }
        self
    }

    #[cfg(feature = "cli")]
    pub(crate) fn is_comma(self) -> bool {
        self.0 == Cause::Comma
    }

    /// The error for the character that starts `rest`, which is an end of `text`.
    pub(super) const fn at(text: &[u8], rest: &[u8]) -> Self {
        let (mut index, mut position) = (0, 1);
        while index < text.len() - rest.len() {
            position += !is_continuation(text[index]) as usize;
            index += 1;
        }
        Self(match first_character(rest) {
            ',' => Cause::Comma,
            character => Cause::Unexpected { character, position },
        })
    }

    /// The cause without its particulars, for a panic at compile time.
    pub(crate) const fn summary(self) -> &'static str {
        match self.0 {
            Cause::Empty => "the text is empty",
            Cause::TooLong => "the number is longer than the limit of 2000000 bytes",
            Cause::NoDigits => "the number has no digits",
            Cause::NoExponentDigits => "the exponent has no digits",
            Cause::Comma => {
                "a comma is ambiguous: write the decimal mark as a point, and do not group digits"
            }
            Cause::SecondPoint => "the number has more than one point; do not group digits",
            Cause::Unexpected { .. } => "unexpected character",
            Cause::Radius => "a radius cannot be negative or NaN",
            Cause::Ball => "a ball is written [MIDPOINT +/- RADIUS]",
            Cause::Undecided => {
                "the number is too close to a rounding boundary to be read without allocating"
            }
            #[cfg(feature = "num-traits")]
            Cause::Radix => "the radix must be from 2 to 36",
            #[cfg(feature = "num-traits")]
            Cause::TooLongForRadix => {
                "the number is longer than the limit of 100000 bytes for its radix"
            }
        }
    }
}

const fn is_continuation(byte: u8) -> bool {
    byte >> 6 == 0b10
}

/// `str::chars` is not available at compile time.
const fn first_character(utf8: &[u8]) -> char {
    let mut code = (utf8[0] & 0x7f >> utf8[0].leading_ones()) as u32;
    let mut index = 1;
    while index < utf8.len() && is_continuation(utf8[index]) {
        code = code << 6 | (utf8[index] & 0x3f) as u32;
        index += 1;
    }
    char::from_u32(code).expect("the text is UTF-8")
}

impl fmt::Display for ParseError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.summary())?;
        if let Cause::Unexpected { character, position } = self.0 {
            write!(f, " {character:?} at position {position}")?;
        }
        Ok(())
    }
}

impl core::error::Error for ParseError {}
