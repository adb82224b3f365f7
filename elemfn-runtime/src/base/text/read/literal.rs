//! The grammar of numbers.

use super::MAX_LENGTH;
use super::error::{Cause, ParseError};
use crate::base::number::Class;

/// A written exponent is cut to this size, which no count of digits can bring back into the range
/// of a number or of a radius.
const EXPONENT_CAP: i64 = 1 << 51;

/// A number as it was written: `±digits × 10^exponent`, or `±digits × 2^exponent` in radix 16.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Literal<'a> {
    pub(super) negative: bool,
    pub(super) class: Class,
    pub(super) digits: Digits<'a>,
    pub(super) exponent: i64,
}

/// The digits of an integer, high first. As lexed, neither the first nor the last is zero.
#[derive(Clone, Copy, Debug)]
pub(super) struct Digits<'a> {
    /// May hold a point, which means nothing here.
    text: &'a [u8],
    pub(super) count: usize,
    pub(super) radix: u32,
}

impl Digits<'_> {
    const NONE: Self = Self { text: &[], count: 0, radix: 10 };

    /// Removes as many leading digits as surely fit a word. Returns their value, and the radix
    /// raised to their number.
    pub(super) const fn take_word(&mut self) -> (u64, u64) {
        let (mut value, mut power) = (0, 1_u64);
        while self.radix == 10
            && power < 10_u64.pow(12)
            && let Some((&bytes, rest)) = self.text.split_first_chunk()
            && are_decimal(bytes)
        {
            (value, power) = (value * 100_000_000 + eight_digits(bytes), power * 100_000_000);
            (self.text, self.count) = (rest, self.count - 8);
        }
        while let [byte, rest @ ..] = self.text
            && let Some(next_power) = power.checked_mul(self.radix as u64)
        {
            if let Some(digit) = (*byte as char).to_digit(self.radix) {
                (value, power) = (value * self.radix as u64 + digit as u64, next_power);
                self.count -= 1;
            }
            self.text = rest;
        }
        (value, power)
    }

    /// What one digit adds to the exponent of a [`Literal`].
    pub(super) const fn exponent_step(&self) -> i64 {
        if self.radix == 16 { 4 } else { 1 }
    }
}

impl<'a> Literal<'a> {
    /// Reads the whole of `text`.
    pub(crate) const fn new(text: &'a str) -> Result<Self, ParseError> {
        let text = text.as_bytes();
        if text.is_empty() {
            return Err(ParseError(Cause::Empty));
        } else if text.len() > MAX_LENGTH {
            return Err(ParseError(Cause::TooLong));
        }
        let (negative, unsigned) = split_sign(text);
        if let Some(class) = named_class(unsigned) {
            return Ok(Self { negative, class, digits: Digits::NONE, exponent: 0 });
        }
        let (radix, unprefixed) = match unsigned {
            [b'0', b'x' | b'X', rest @ ..] => (16, rest),
            _ => (10, unsigned),
        };
        let (integer, rest) = split_digits(unprefixed, radix);
        let (fraction, rest) = match rest {
            [b'.', rest @ ..] => split_digits(rest, radix),
            _ => (&[] as &[u8], rest),
        };
        let significand = unprefixed.split_at(unprefixed.len() - rest.len()).0;
        let count = integer.len() + fraction.len();
        let (written, rest) = match (radix, rest) {
            (_, []) if count == 0 => return Err(ParseError(Cause::NoDigits)),
            _ if count == 0 => return Err(ParseError::at(text, rest)),
            (_, [b'.', ..]) => return Err(ParseError(Cause::SecondPoint)),
            (10, [b'e' | b'E' | b'd' | b'D' | b'q' | b'Q', rest @ ..])
            | (16, [b'p' | b'P', rest @ ..]) => match split_exponent(rest) {
                (Some(written), rest) => (written, rest),
                (None, []) => return Err(ParseError(Cause::NoExponentDigits)),
                (None, rest) => return Err(ParseError::at(text, rest)),
            },
            _ => (0, rest),
        };
        if !rest.is_empty() {
            return Err(ParseError::at(text, rest));
        }
        let digits = Digits { text: significand, count, radix };
        let exponent = written - digits.exponent_step() * fraction.len() as i64;
        Ok(Self { negative, class: Class::Normal, digits, exponent }.without_outer_zeros())
    }

    const fn without_outer_zeros(mut self) -> Self {
        while let [byte @ (b'0' | b'.'), rest @ ..] = self.digits.text {
            self.digits.text = rest;
            self.digits.count -= (*byte == b'0') as usize;
        }
        while let [rest @ .., byte @ (b'0' | b'.')] = self.digits.text {
            self.digits.text = rest;
            if *byte == b'0' {
                self.digits.count -= 1;
                self.exponent += self.digits.exponent_step();
            }
        }
        if self.digits.count == 0 {
            (self.class, self.exponent) = (Class::Zero, 0);
        }
        self
    }
}

/// Whether `text` starts with a minus, and what follows its sign.
pub(super) const fn split_sign(text: &[u8]) -> (bool, &[u8]) {
    match text {
        // The three bytes are U+2212, the minus sign.
        [b'-', rest @ ..] | [0xe2, 0x88, 0x92, rest @ ..] => (true, rest),
        [b'+', rest @ ..] | rest => (false, rest),
    }
}

pub(super) const fn named_class(text: &[u8]) -> Option<Class> {
    if text.eq_ignore_ascii_case(b"inf")
        || text.eq_ignore_ascii_case(b"infinity")
        || text.eq_ignore_ascii_case("∞".as_bytes())
    {
        Some(Class::Infinite)
    } else if text.eq_ignore_ascii_case(b"nan") {
        Some(Class::Nan)
    } else {
        None
    }
}

pub(super) const fn split_digits(text: &[u8], radix: u32) -> (&[u8], &[u8]) {
    let mut length = 0;
    while radix >= 10
        && let Some(&bytes) = text.split_at(length).1.first_chunk()
        && are_decimal(bytes)
    {
        length += 8;
    }
    while length < text.len() && (text[length] as char).is_digit(radix) {
        length += 1;
    }
    text.split_at(length)
}

/// The same byte in each place of a word.
const EACH_BYTE: u64 = u64::MAX / 255;

/// Whether all are decimal digits: the bytes from 0x30 that stay below 0x40 when raised by 6.
const fn are_decimal(bytes: [u8; 8]) -> bool {
    let (word, high) = (u64::from_le_bytes(bytes), 0xf0 * EACH_BYTE);
    word & high == 0x30 * EACH_BYTE && (word + 6 * EACH_BYTE) & high == 0x30 * EACH_BYTE
}

/// The value of eight decimal digits. Neighbours are joined in pairs, all side by side in a word.
const fn eight_digits(bytes: [u8; 8]) -> u64 {
    let digits = u64::from_le_bytes(bytes) - 0x30 * EACH_BYTE;
    let twos = (10 * digits + (digits >> 8)) & 0x00ff_00ff_00ff_00ff;
    let fours = (100 * twos + (twos >> 16)) & 0x0000_ffff_0000_ffff;
    (10_000 * fours + (fours >> 32)) & 0xffff_ffff
}

/// The signed decimal integer that starts `text`, if it has digits, and what follows.
const fn split_exponent(text: &[u8]) -> (Option<i64>, &[u8]) {
    let (negative, unsigned) = split_sign(text);
    let (mut digits, rest) = split_digits(unsigned, 10);
    if digits.is_empty() {
        return (None, rest);
    }
    let mut size = 0;
    while let [digit, lower @ ..] = digits {
        size = 10 * size + (*digit - b'0') as i64;
        if size > EXPONENT_CAP {
            size = EXPONENT_CAP;
        }
        digits = lower;
    }
    (Some(if negative { -size } else { size }), rest)
}
