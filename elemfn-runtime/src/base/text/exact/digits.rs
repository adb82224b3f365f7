//! The decimal digits of a number, down to a place.

use super::{Exact, Floor, decimal_exponent_below};
use crate::base::limbs::{self, Scratch};
use crate::base::number::{Header, View};
use alloc::string::String;
use alloc::vec::Vec;
use core::cmp::Ordering;

/// A word holds this many digits.
const WORD_DIGITS: usize = 19;
const WORD_POWER: u64 = 10_u64.pow(WORD_DIGITS as u32);

/// A fraction of this many words gives a block of digits at each step, by a product that vectors serve.
const LONG_FRACTION: usize = 36;
const BLOCK_WORDS: usize = 6;
const BLOCK_DIGITS: usize = BLOCK_WORDS * WORD_DIGITS;

/// The digits come word by word if the integer part and the fraction have at most so many words.
/// Each step passes over all of them.
const MOST_WORDS: i64 = 150;
/// The same for the words that only an exponent adds to a number.
const MOST_ADDED_WORDS: i64 = 40;

/// The integer part of a value over a power of ten.
pub(crate) struct DecimalFloor {
    /// In ASCII. Zeros may come first.
    pub(crate) digits: Vec<u8>,
    /// Whether the value is larger.
    pub(crate) inexact: bool,
}

/// A finite number that has decimal digits.
pub(crate) trait HasDigits {
    /// A header with its sign and class.
    fn header(&self) -> Header;

    /// An `e` with `2^(e-3) < |x| < 2^(e+2)`, for a normal number.
    fn rough_exponent(&self) -> i64;

    /// The integer part of `|x| / 10^place`, where `x` leans infinitesimally to that side.
    fn decimal_floor(&self, place: i64, lean: Ordering) -> DecimalFloor;

    /// A `d` with `10^d < |x| < 10^(d+4)`, for a normal number.
    fn rough_decimal_exponent(&self) -> i64 {
        decimal_exponent_below(self.rough_exponent())
    }
}

impl HasDigits for Exact {
    fn header(&self) -> Header {
        Exact::header(self)
    }

    fn rough_exponent(&self) -> i64 {
        Exact::rough_exponent(self)
    }

    fn decimal_floor(&self, place: i64, lean: Ordering) -> DecimalFloor {
        self.floor(-place, -place, lean).into()
    }
}

impl HasDigits for View<'_> {
    fn header(&self) -> Header {
        self.header
    }

    fn rough_exponent(&self) -> i64 {
        self.header.exponent().into()
    }

    fn decimal_floor(&self, place: i64, lean: Ordering) -> DecimalFloor {
        match self.header.is_normal() && lean.is_eq() {
            true => DecimalFloor::of_binary(self.words, self.scale(), place),
            false => Exact::from_view(*self).decimal_floor(place, lean),
        }
    }
}

impl DecimalFloor {
    /// That of `words × 2^twos / 10^place`.
    pub(crate) fn of_binary(words: &[u64], twos: i64, place: i64) -> Self {
        let (fraction_words, length) = ((-twos).max(0) as u64, words.len() as i64);
        let fraction_words = fraction_words.div_ceil(64) as i64;
        let whole_words = (length + ((twos + 63) >> 6)).max(0);
        if whole_words + fraction_words > MOST_WORDS.min(length + MOST_ADDED_WORDS) {
            return Floor::of(&limbs::to_big_integer(words), twos - place, -place).into();
        }
        let mut room = Scratch::new();
        let fixed = room.zeros((whole_words + fraction_words) as usize);
        limbs::extract(fixed, words, -twos - 64 * fraction_words);
        let (mut fraction, whole) = fixed.split_at_mut(fraction_words as usize);

        let places = (-place).max(0) as usize;
        let mut digits = Vec::with_capacity(20 * whole.len() + places + 2 * WORD_DIGITS);
        write_integer(&mut digits, whole);
        let end = digits.len() as i64 - place;
        // Each product moves digits from the fraction into the word above it.
        while (digits.len() as i64) < end {
            while let [0, rest @ ..] = fraction {
                fraction = rest;
            }
            if fraction.len() < LONG_FRACTION || end - (digits.len() as i64) < BLOCK_DIGITS as i64 {
                write_word(&mut digits, limbs::mul_word(fraction, WORD_POWER, 0));
            } else {
                write_block(&mut digits, fraction);
            }
        }
        let end = end.max(0) as usize;
        let inexact = !limbs::is_zero(fraction) || digits[end..].iter().any(|&digit| digit != b'0');
        digits.truncate(end);
        Self { digits, inexact }
    }

    /// That of a value infinitesimally below this one, which is at least 1.
    pub(crate) fn leaning_down(mut self) -> Self {
        if !core::mem::replace(&mut self.inexact, true) {
            for digit in self.digits.iter_mut().rev() {
                *digit = if *digit == b'0' { b'9' } else { *digit - 1 };
                if *digit != b'9' {
                    break;
                }
            }
        }
        self
    }

    /// The digits from the first that is not zero.
    pub(crate) fn into_text(mut self) -> String {
        self.digits.drain(..self.digits.iter().take_while(|&&digit| digit == b'0').count());
        String::from_utf8(self.digits).expect("digits are ASCII")
    }
}

impl From<Floor> for DecimalFloor {
    fn from(Floor { integer, inexact }: Floor) -> Self {
        Self { digits: integer.to_str_radix(10).into_bytes(), inexact }
    }
}

/// Moves a block of digits out of a fraction.
fn write_block(digits: &mut Vec<u8>, fraction: &mut [u64]) {
    const POWER: [u64; BLOCK_WORDS] = {
        let (mut power, mut step) = ([0; BLOCK_WORDS], 0);
        power[0] = 1;
        while step < BLOCK_WORDS {
            limbs::mul_word(&mut power, WORD_POWER, 0);
            step += 1;
        }
        power
    };
    let mut room = Scratch::new();
    let product = room.zeros(fraction.len() + BLOCK_WORDS);
    limbs::mul(product, fraction, &POWER);
    let (low, whole) = product.split_at_mut(fraction.len());
    fraction.copy_from_slice(low);
    // The integer is below 10^(19 k) before each division, and so has k words.
    let mut words = [0; BLOCK_WORDS];
    for k in (1..=BLOCK_WORDS).rev() {
        words[k - 1] = limbs::div_word(&mut whole[..k], 0, WORD_POWER);
    }
    words.into_iter().for_each(|word| write_word(digits, word));
}

/// Appends the digits of an integer, which this destroys.
fn write_integer(digits: &mut Vec<u8>, words: &mut [u64]) {
    match limbs::trimmed(words).len() {
        0 => {}
        1 if words[0] < WORD_POWER => write_word(digits, words[0]),
        length => {
            let last = limbs::div_word(&mut words[..length], 0, WORD_POWER);
            write_integer(digits, &mut words[..length]);
            write_word(digits, last);
        }
    }
}

/// Appends all 19 digits of a word below 10^19.
#[inline]
fn write_word(digits: &mut Vec<u8>, word: u64) {
    const EIGHT: u64 = 100_000_000;
    let parts = [word / (EIGHT * EIGHT), word / EIGHT % EIGHT, word % EIGHT].map(eight_digits);
    digits.extend_from_slice(&parts.as_flattened()[24 - WORD_DIGITS..]);
}

/// Splits a number below 10^8 into halves, quarters and digits, with all parts side by side in a word.
#[inline]
fn eight_digits(number: u64) -> [u8; 8] {
    let halves = (number / 10_000) | (number % 10_000) << 32;
    // 10486 / 2^20 divides a number below 10^4 by 100, and 103 / 2^10 one below 100 by 10.
    let hundreds = (halves * 10_486) >> 20 & 0x0000_007f_0000_007f;
    let quarters = hundreds | (halves - 100 * hundreds) << 16;
    let tens = (quarters * 103) >> 10 & 0x000f_000f_000f_000f;
    (tens | (quarters - 10 * tens) << 8 | 0x3030_3030_3030_3030).to_le_bytes()
}
