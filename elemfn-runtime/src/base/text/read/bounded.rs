//! Rounding a literal on the stack, at run time or at compile time.
//!
//! Hex is always decided. Decimal is approximated from below, with a bound on the error, and is
//! decided unless that error reaches a rounding boundary.

use super::error::{Cause, ParseError};
use super::literal::{Digits, Literal};
use crate::base::limbs;
use crate::base::number::{Class, Rounded, Target, Unrounded};

/// The first try works with this many words beyond those of the result.
const GUARD_WORDS: usize = 2;
/// The most words of a first try: enough for every `Float<N>`.
const FIRST_WORDS: usize = 72 + GUARD_WORDS;
/// The words of the last try. They hold any 4,900 digits.
const LAST_WORDS: usize = 256;
/// Ten to this power is far beyond the largest number.
const TENS_OUT_OF_RANGE: i64 = 1 << 29;

/// Rounds the number that `text` spells into the `target` of a `Float<N>`.
pub(crate) const fn parse(text: &str, target: Target) -> Result<Rounded, ParseError> {
    match Literal::new(text) {
        Ok(literal) => round(&literal, target),
        Err(error) => Err(error),
    }
}

/// Rounds `literal` into the `target` of a `Float<N>`.
pub(super) const fn round(literal: &Literal, mut target: Target) -> Result<Rounded, ParseError> {
    if let Some(rounded) = first_try(literal, &mut target) {
        return Ok(rounded);
    }
    match attempt(literal, &mut target, &mut [0; 4 * LAST_WORDS]) {
        Some(rounded) => Ok(rounded),
        None => Err(ParseError(Cause::Undecided)),
    }
}

/// Decides nearly every literal, if `target` is no wider than a `Float<N>` can be.
pub(super) const fn first_try(literal: &Literal, target: &mut Target) -> Option<Rounded> {
    let length = target.words.len() + GUARD_WORDS;
    if length > FIRST_WORDS {
        return None;
    }
    attempt(literal, target, [0; 4 * FIRST_WORDS].split_at_mut(4 * length).0)
}

/// Works with numbers a quarter as long as `scratch`, which holds zeros.
const fn attempt(literal: &Literal, target: &mut Target, scratch: &mut [u64]) -> Option<Rounded> {
    let target = target.reborrow();
    let Literal { negative, class, mut digits, exponent } = *literal;
    if !matches!(class, Class::Normal) {
        return Some(target.special(class, negative));
    }
    let length = scratch.len() / 4;
    let (wide, narrow) = scratch.split_at_mut(2 * length);
    let integer = wide.split_at_mut(length + 1).0;
    read_leading(integer, &mut digits);
    // The last digit is not zero, so any unread digits add something, and less than one.
    let unread = digits.count > 0;
    let exponent = exponent + digits.exponent_step() * digits.count as i64;
    if digits.radix == 16 {
        let value = Unrounded { negative, words: integer, scale: exponent, sticky: unread };
        return Some(target.round(value));
    } else if exponent > TENS_OUT_OF_RANGE {
        return Some(target.overflow(negative));
    } else if exponent < -TENS_OUT_OF_RANGE {
        return Some(target.underflow(negative, false));
    }

    // Cancelling fives first keeps every step exact for a number that binary can hold.
    let mut fives = exponent;
    while fives < 0 && !unread && is_multiple_of_five(integer) {
        divide_by_five(integer);
        fives += 1;
    }
    let (value, power) = narrow.split_at_mut(length);
    let mut value = Approximation { words: value, scale: exponent, inexact: unread };
    value.take(wide);
    let power = Approximation::power_of_five(fives, power, wide);
    multiply(wide, value.words, power.words);
    value.scale += power.scale;
    value.inexact |= power.inexact;
    value.take(wide);

    // With w bits, a truncation loses a factor below 1 + u, u = 2^(1-w). If |fives| has k bits, the
    // power has lost c <= 2^(k+1) - 2 such factors (c becomes 2c + 2 for each bit). The unread
    // digits and the two truncations of `value` make c <= 2^(k+2). As (1 + u)^c <= 1 + 2cu and the
    // words are below 2^w, the error is below 4c <= 2^(k+4) units.
    let error = 16 << (u64::BITS - fives.unsigned_abs().leading_zeros());
    let (low, words) = value.words.split_at_mut(length - target.words.len() - 1);
    let sticky = value.inexact || !limbs::is_zero(low);
    if value.inexact && limbs::add_word(low, error) {
        return None;
    }
    let scale = value.scale + 64 * low.len() as i64;
    Some(target.round(Unrounded { negative, words, scale, sticky }))
}

/// A value at least `words × 2^scale`, and above it just if `inexact`.
struct Approximation<'a> {
    words: &'a mut [u64],
    scale: i64,
    inexact: bool,
}

impl<'a> Approximation<'a> {
    /// `5^exponent` by repeated squaring. `wide` is twice as long as `words`, and holds zeros.
    const fn power_of_five(exponent: i64, words: &'a mut [u64], wide: &mut [u64]) -> Self {
        let length = words.len();
        let mut power = Self { words, scale: 0, inexact: false };
        wide[0] = 1;
        power.take(wide);
        let mut bit = u64::BITS - exponent.unsigned_abs().leading_zeros();
        while bit > 0 {
            bit -= 1;
            multiply(wide, power.words, power.words);
            power.scale *= 2;
            power.take(wide);
            if exponent.unsigned_abs() >> bit & 1 == 0 {
                continue;
            }
            if exponent > 0 {
                multiply(wide, &[5], power.words);
            } else {
                // The quotient has bits to spare, so its floor is part of the next truncation.
                let dividend = wide.split_at_mut(length + 1).0;
                limbs::extract(dividend, power.words, -64);
                power.scale -= 64;
                power.inexact |= divide_by_five(dividend) != 0;
            }
            power.take(wide);
        }
        power
    }

    /// Replaces the words by the integer `wide`, truncated and with its top bit on top. Clears `wide`.
    const fn take(&mut self, wide: &mut [u64]) {
        let cut = limbs::bit_length(wide) as i64 - 64 * self.words.len() as i64;
        limbs::extract(self.words, wide, cut);
        self.scale += cut;
        self.inexact |= limbs::any_below(wide, cut);
        limbs::extract(wide, &[], 0);
    }
}

/// Moves digits into `integer`, which starts as zero, until they end or its top word is in use.
const fn read_leading(integer: &mut [u64], digits: &mut Digits) {
    while digits.count > 0 && integer[integer.len() - 1] == 0 {
        let (word, power) = digits.take_word();
        limbs::mul_word(integer, power, word);
    }
}

/// Writes `a × b` over the zeros of `product`. Zero words of `a`, which are common, cost nothing.
const fn multiply(product: &mut [u64], a: &[u64], b: &[u64]) {
    let mut i = 0;
    while i < a.len() {
        let (mut carry, mut j) = (0, 0);
        while a[i] != 0 && j < b.len() {
            let sum = a[i] as u128 * b[j] as u128 + product[i + j] as u128 + carry as u128;
            (product[i + j], carry) = (sum as u64, (sum >> 64) as u64);
            j += 1;
        }
        product[i + b.len()] = carry;
        i += 1;
    }
}

/// 2^64 is 1 modulo 5, so an integer is congruent to the sum of its words.
const fn is_multiple_of_five(mut integer: &[u64]) -> bool {
    let mut sum = 0;
    while let [word, rest @ ..] = integer {
        (sum, integer) = (sum + *word % 5, rest);
    }
    sum.is_multiple_of(5)
}

/// Returns the remainder.
const fn divide_by_five(integer: &mut [u64]) -> u64 {
    let (mut remainder, mut i) = (0, integer.len());
    while i > 0 {
        i -= 1;
        // 2^64 = 5 × (u64::MAX / 5) + 1.
        let small = remainder + integer[i] % 5;
        integer[i] = remainder * (u64::MAX / 5) + integer[i] / 5 + small / 5;
        remainder = small % 5;
    }
    remainder
}
