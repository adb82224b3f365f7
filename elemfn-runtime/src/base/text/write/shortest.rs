//! The shortest decimal that reads back.

use super::decimal::Decimal;
use crate::base::limbs::{self, Scratch};
use crate::base::number::{ExponentRange, Precision, View};
use crate::base::text::exact::{DecimalFloor, decimal_exponent_below};

impl Decimal {
    /// Of the shortest decimals that round to `|x|` at that precision and range, the nearest to it. Zero
    /// unless `x` is normal.
    pub(crate) fn shortest(x: View, precision: Precision, range: ExponentRange) -> Self {
        if !x.header.is_normal() {
            return Self::ZERO;
        }
        // Count in quarters of an ulp. The gap below a power of two is half of the one above, except
        // where subnormal numbers lie below it.
        let lost = i64::from(range.least) - i64::from(x.header.exponent());
        let is_evenly_spaced = range.subnormals && lost >= 0;
        let bits = i64::from(precision.get()) - if is_evenly_spaced { lost } else { 0 };
        let mut room = Scratch::new();
        let twos = i64::from(x.header.exponent()) - bits - 2;
        let quarters = room.zeros((bits as usize + 2).div_ceil(64));
        limbs::extract(quarters, x.words, twos - x.scale());
        let is_even = quarters[0] & 4 == 0;
        let gap_below =
            if is_evenly_spaced || limbs::any_below(quarters, bits + 1) { 2 } else { 1 };

        // A quarter is more than ten units of this place, so at least one digit will go.
        let place = decimal_exponent_below(twos + 1) - 1;
        // The candidates are the integers in (below, top]. A tie reads back as the even neighbour.
        let floor = |quarters: &[u64], leans_down: bool| {
            let floor = DecimalFloor::of_binary(quarters, twos, place);
            if leans_down { floor.leaning_down() } else { floor }.digits
        };
        let middle = floor(quarters, false);
        limbs::add_word(quarters, 2);
        let top = floor(quarters, !is_even);
        limbs::sub_word(quarters, 2 + gap_below);
        let below = floor(quarters, is_even);

        // Digits go while some candidate ends in zero, and `middle` keeps one.
        let length = top.len().max(middle.len()).max(below.len());
        let digit = |digits: &[u8], index: usize| {
            (index + digits.len())
                .checked_sub(length)
                .map_or(0, |index| u64::from(digits[index] - b'0'))
        };
        let shared = match below.len() == top.len() {
            true => length - top.len() + below.iter().zip(&top).take_while(|(a, b)| a == b).count(),
            false => {
                (0..length).take_while(|&index| digit(&below, index) == digit(&top, index)).count()
            }
        };
        let kept =
            shared.max((0..length).take_while(|&index| digit(&middle, index) == 0).count()) + 1;
        let ending =
            |digits: &[u8]| (shared..kept).fold(0, |sum, index| 10 * sum + digit(digits, index));
        let nearest = ending(&middle) + u64::from(digit(&middle, kept) >= 5);
        let mut last = nearest.clamp(ending(&below) + 1, ending(&top));

        let mut digits = top;
        digits.truncate(digits.len() + kept - length);
        for digit in digits.iter_mut().rev().take(kept - shared) {
            (*digit, last) = (b'0' + (last % 10) as u8, last / 10);
        }
        Self::from_digits(
            DecimalFloor { digits, inexact: false }.into_text(),
            place + (length - kept) as i64,
        )
    }
}
