//! Long division whose digits are blocks of many words.
//!
//! A reciprocal gives a guess at each block, and the remainder then corrects it. So no result
//! relies on how good that reciprocal is.

use crate::base::limbs::{
    Scratch, Tuned, add, add_word, compare, div_rem, estimate_quotient, mul_window, shift_left,
    sub, sub_word,
};

/// Divides as [`div_rem`] does, if `rest` has `quotient.len() + divisor.len()` words. If it lacks
/// some low ones, this estimates as [`estimate_quotient`] does, with the same error. Then it may give
/// up, and returns false.
pub(crate) fn divide(rows: Tuned, quotient: &mut [u64], rest: &mut [u64], divisor: &[u64]) -> bool {
    let (digits, length) = (quotient.len(), divisor.len());
    let missing = (digits + length).saturating_sub(rest.len());
    // A short divisor leaves the low words of `rest` out of every window.
    let unused = rest.len() + missing - digits - length;
    let rest = &mut rest[unused..];
    let block = if digits >= 2 * length { length - 1 } else { digits.min(length).div_ceil(3) };
    let mut inverse_room = Scratch::new();
    let inverse = half_reciprocal(rows, inverse_room.zeros(block + 1), divisor);

    let (mut end, mut guess_room, mut product_room) = (digits, Scratch::new(), Scratch::new());
    while end > 0 {
        let start = end.saturating_sub(block);
        let digit = &mut quotient[start..end];
        let (count, top) = (digit.len() + 1, end + length - missing);
        let guess = guess_room.zeros(count + 1);
        mul_window(rows, guess, &rest[top - count..top], &inverse[block + 1 - count..], count - 1);
        let overflows = guess[count] >> 63 != 0;
        shift_left(guess, 1, 0);
        if overflows {
            digit.fill(u64::MAX)
        } else {
            digit.copy_from_slice(&guess[2..])
        }

        // The new remainder is within a few divisors of zero, so one word above them has its sign.
        let cut = missing.saturating_sub(start);
        let window = &mut rest[start + cut - missing..=start + length - missing];
        let product = product_room.zeros(window.len());
        mul_window(rows, product, digit, divisor, cut);
        sub(window, product);
        let (divisor, sign) = (&divisor[cut..], window.len() - 1);
        while window[sign] >> 63 != 0 {
            add(window, divisor);
            sub_word(digit, 1);
        }
        while window[sign] != 0 || compare(&window[..sign], divisor).is_ge() {
            sub(window, divisor);
            if add_word(digit, 1) {
                return false;
            }
        }
        end = start;
    }
    true
}

/// Writes `1 / (2 × 0.divisor)` as a fraction, within a few units.
fn half_reciprocal<'a>(rows: Tuned, inverse: &'a mut [u64], divisor: &[u64]) -> &'a [u64] {
    fn below_half(room: &mut Scratch, length: usize) -> &mut [u64] {
        let words = room.zeros(length);
        words.fill(u64::MAX);
        words[length - 1] >>= 1;
        words
    }
    let (length, mut room) = (inverse.len(), Scratch::new());
    let divisor = &divisor[divisor.len() - length..];
    if !estimate_quotient(rows, inverse, below_half(&mut room, length + 2), divisor) {
        div_rem(inverse, below_half(&mut room, 2 * length), divisor);
    }
    inverse
}
