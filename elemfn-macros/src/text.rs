//! Writing source text.

use std::fmt::{self, Display};

/// Appends formatted text to a `String`.
///
/// `format!` runs in the standard library, which is optimised. `write!` would append each piece
/// through a copy of `push_str` that is compiled with this crate, and is not.
macro_rules! put {
    ($text:expr, $($format:tt)+) => {
        $text.push_str(&format!($($format)+))
    };
}

/// The low `.1` bytes of each word, little-endian, as a byte string literal.
pub struct Bytes<'a>(pub &'a [u64], pub usize);

impl Display for Bytes<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        const DIGITS: &[u8; 16] = b"0123456789abcdef";
        let (&Self(words, bytes), mut escapes) = (self, *br"\x..\x..\x..\x..\x..\x..\x..\x..");
        f.write_str("b\"")?;
        for &word in words {
            if word == 0 {
                f.write_str(&r"\0\0\0\0\0\0\0\0"[..2 * bytes])?;
                continue;
            }
            // Unoptimised, a range would cost several calls for each byte.
            let mut byte = 0;
            while byte < bytes {
                escapes[4 * byte + 2] = DIGITS[(word >> (8 * byte + 4)) as usize % 16];
                escapes[4 * byte + 3] = DIGITS[(word >> (8 * byte)) as usize % 16];
                byte += 1;
            }
            f.write_str(str::from_utf8(&escapes[..4 * bytes]).map_err(|_| fmt::Error)?)?;
        }
        f.write_str("\"")
    }
}
