//! The string that holds a number, and why one may be refused.

use crate::base::number::{Class, Header, View};
use crate::base::text::write::hex;
use crate::{ParseError, Precision};
use core::cmp::Ordering;
use core::fmt::{self, Formatter};
use serde::{Deserializer, Serialize, Serializer, de};

/// A number that serializes as its exact hex text.
pub(super) struct Hex<'a>(pub(super) View<'a>);

impl Serialize for Hex<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        // Printing leaves out the sign of NaN, which `total_cmp` and `copysign` can tell.
        if self.0.header == Header::special(Class::Nan, true) {
            return serializer.serialize_str("-NaN");
        }
        write(serializer, hex::exact(self.0, false))
    }
}

/// Writes the hex text of a number or a radius as one string.
#[cfg(feature = "alloc")]
pub(super) fn write<S: Serializer>(
    serializer: S,
    text: impl fmt::Display,
) -> Result<S::Ok, S::Error> {
    serializer.collect_str(&text)
}

/// Writes the hex text of a number or a radius as one string.
///
/// A format that cannot allocate may refuse `collect_str`, as bincode does, because it must know
/// the length of a string first. So the text is put together on the stack.
#[cfg(not(feature = "alloc"))]
pub(super) fn write<S: Serializer>(
    serializer: S,
    text: impl fmt::Display,
) -> Result<S::Ok, S::Error> {
    use fmt::Write;

    /// The longest text is that of a `Float<72>`, which has 16 digits for each word.
    const LONGEST: usize = "-0x1.".len() + 16 * 72 + "p-1073741824".len();

    struct Buffer {
        bytes: [u8; LONGEST],
        length: usize,
    }

    impl Write for Buffer {
        fn write_str(&mut self, piece: &str) -> fmt::Result {
            let room = self.bytes[self.length..].get_mut(..piece.len()).ok_or(fmt::Error)?;
            room.copy_from_slice(piece.as_bytes());
            self.length += piece.len();
            Ok(())
        }
    }

    let mut buffer = Buffer { bytes: [0; LONGEST], length: 0 };
    write!(buffer, "{text}").map_err(serde::ser::Error::custom)?;
    let text = str::from_utf8(&buffer.bytes[..buffer.length]).map_err(serde::ser::Error::custom)?;
    serializer.serialize_str(text)
}

/// Why a string is not the number that was asked for.
pub(super) enum Refusal {
    Syntax(ParseError),
    OutOfRange,
    Inexact(Precision),
}

impl From<ParseError> for Refusal {
    fn from(error: ParseError) -> Self {
        Self::Syntax(error)
    }
}

impl fmt::Display for Refusal {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        match self {
            Self::Syntax(error) => write!(f, "invalid number: {error}"),
            Self::OutOfRange => f.write_str("the exponent of the number is out of range"),
            Self::Inexact(precision) => write!(f, "the number does not fit exactly in {precision}"),
        }
    }
}

/// Which text may be rounded.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Strictness {
    /// Decimal is what people write, and seldom exact. Hex is what was saved, so must come back.
    RoundDecimal,
    /// A ball would miss its value if its midpoint moved.
    Exact,
}

impl Strictness {
    /// Judges `x`, which is `text` rounded to nearest, on that `side`.
    pub(super) fn check(
        self,
        text: &str,
        x: View,
        side: Ordering,
        precision: Precision,
    ) -> Result<(), Refusal> {
        if side.is_eq() {
            Ok(())
        } else if !x.header.is_normal() {
            Err(Refusal::OutOfRange)
        } else if self == Self::Exact || is_hex(text) {
            Err(Refusal::Inexact(precision))
        } else {
            Ok(())
        }
    }
}

/// For the text of a number: whether it is in hex.
fn is_hex(text: &str) -> bool {
    text.contains(['x', 'X'])
}

/// Reads a string with `read`, without keeping it.
pub(super) fn visit<'de, D: Deserializer<'de>, T>(
    deserializer: D,
    read: impl FnOnce(&str) -> Result<T, Refusal>,
) -> Result<T, D::Error> {
    struct Visitor<Read>(Read);

    impl<T, Read: FnOnce(&str) -> Result<T, Refusal>> de::Visitor<'_> for Visitor<Read> {
        type Value = T;

        fn expecting(&self, f: &mut Formatter) -> fmt::Result {
            f.write_str(r#"a number in a string, such as "0x1.8p+3" or "0.1""#)
        }

        fn visit_str<E: de::Error>(self, text: &str) -> Result<T, E> {
            self.0(text).map_err(E::custom)
        }
    }

    // Asking for an owned string lets a format that streams read one of any length. But a format
    // that cannot allocate may refuse that request, as bincode does, and can only lend its input.
    if cfg!(feature = "alloc") {
        deserializer.deserialize_string(Visitor(read))
    } else {
        deserializer.deserialize_str(Visitor(read))
    }
}
