//! A decimal of moderate length and exponent, as one product or quotient of two exact integers.

use super::literal::Literal;
use crate::base::arithmetic;
use crate::base::limbs::{self, Scratch};
use crate::base::number::{Class, Header, Rounded, Target, View};

/// Neither integer has more words than this, so that no step allocates.
const MOST_WORDS: usize = 76;

/// A power of five may have this many more words than the result. A longer one is cheaper to enclose.
const EXTRA_WORDS: usize = 16;

/// A word holds this power of five, and as many decimal digits as this.
const FIVES_IN_A_WORD: u64 = 27;
const DIGITS_IN_A_WORD: usize = 19;

/// The correctly rounded value, unless the literal is of another kind.
pub(super) fn round(literal: &Literal, target: Target) -> Option<Rounded> {
    let Literal { negative, class, mut digits, exponent } = *literal;
    let (fives, length) = (exponent.unsigned_abs(), digits.count.div_ceil(DIGITS_IN_A_WORD));
    let most_fives = FIVES_IN_A_WORD * MOST_WORDS.min(target.words.len() + EXTRA_WORDS) as u64;
    let is_moderate =
        fives <= most_fives && length <= MOST_WORDS && target.words.len() <= MOST_WORDS;
    if class != Class::Normal || digits.radix != 10 || !is_moderate {
        return None;
    }
    let (mut integer_room, mut power_room) = (Scratch::new(), Scratch::new());
    let integer = integer_room.zeros(length);
    for used in 0..length {
        let (word, power) = digits.take_word();
        integer[used] = limbs::mul_word(&mut integer[..used], power, word);
    }
    let (x, power) = (
        normalised(integer, negative, exponent),
        normalised(power_of_five(&mut power_room, fives), false, 0),
    );
    Some(if exponent < 0 {
        arithmetic::div(target, x, power)
    } else {
        arithmetic::mul(target, x, power)
    })
}

/// `±integer × 2^scale`, which is not zero.
fn normalised(integer: &mut [u64], negative: bool, scale: i64) -> View<'_> {
    let (bits, length) = (limbs::bit_length(integer), limbs::trimmed(integer).len());
    limbs::shift_left(&mut integer[..length], bits.wrapping_neg() as u32 % 64, 0);
    View {
        header: Header::normal(negative, (bits as i64 + scale) as i32),
        words: &integer[..length],
    }
}

/// `5^exponent`, with zero words above it.
fn power_of_five(room: &mut Scratch, exponent: u64) -> &mut [u64] {
    const WORD_POWER: u64 = 5_u64.pow(FIVES_IN_A_WORD as u32);
    let words = (exponent / FIVES_IN_A_WORD) as usize;
    if words < 12 {
        let power = room.zeros(words + 1);
        power[0] = 5_u64.pow((exponent % FIVES_IN_A_WORD) as u32);
        for used in 1..=words {
            power[used] = limbs::mul_word(&mut power[..used], WORD_POWER, 0);
        }
        return power;
    }
    let mut inner = Scratch::new();
    let root = limbs::trimmed(power_of_five(&mut inner, exponent / 2));
    let power = room.zeros(2 * root.len() + 1);
    limbs::mul(&mut power[..2 * root.len()], root, root);
    limbs::mul_word(power, if exponent % 2 == 1 { 5 } else { 1 }, 0);
    power
}
