//! Long division, exact and truncated. Every divisor has its top bit set.
//!
//! A digit costs multiplications only, by the method of Möller and Granlund, "Improved division by
//! invariant integers" (2011).

use super::{Rows, Tuned, add, join, split};

/// `floor((β² - 1) / divisor) - β`.
#[inline(always)]
fn word_reciprocal(divisor: u64) -> u64 {
    (join(!divisor, u64::MAX) / u128::from(divisor | 1 << 63)) as u64
}

/// Divides `(rest, words)` by one word, in place, for `rest < divisor`; returns the remainder.
pub(crate) fn div_word(words: &mut [u64], mut rest: u64, divisor: u64) -> u64 {
    let reciprocal = u128::from(word_reciprocal(divisor));
    for word in words.iter_mut().rev() {
        let [fraction, digit] = split(reciprocal * u128::from(rest) + join(rest, *word));
        let mut digit = digit.wrapping_add(1);
        rest = word.wrapping_sub(digit.wrapping_mul(divisor));
        let too_large = u64::from(rest > fraction).wrapping_neg();
        (digit, rest) = (digit.wrapping_add(too_large), rest.wrapping_add(divisor & too_large));
        if rest >= divisor {
            (digit, rest) = (digit + 1, rest - divisor);
        }
        *word = digit;
    }
    rest
}

/// The top two words of a divisor, with `floor((β³ - 1) / top) - β`.
#[derive(Clone, Copy)]
pub(super) struct Leading {
    top: u128,
    reciprocal: u64,
}

impl Leading {
    #[inline(always)]
    pub(super) fn new(high: u64, low: u64) -> Self {
        // Start from the reciprocal v of `high`, and lower it, at most four times, while
        // (β + v) × top reaches β³. `middle` is the word of weight β in that product.
        let mut reciprocal = word_reciprocal(high);
        let (mut middle, over) = high.wrapping_mul(reciprocal).overflowing_add(low);
        let twice = over & (middle >= high);
        reciprocal -= u64::from(over) + u64::from(twice);
        middle = middle.wrapping_sub(high.wrapping_mul(u64::from(over) + u64::from(twice)));
        let (bottom, carry) = reciprocal.carrying_mul(low, 0);
        let (middle, over) = middle.overflowing_add(carry);
        let top = join(high, low);
        reciprocal -= u64::from(over) + u64::from(over & (join(middle, bottom) >= top));
        Self { top, reciprocal }
    }

    /// Divides the top three words of `window` by the leading two: the digit and the remainder.
    /// `None` if the digit would not fit a word.
    #[inline(always)]
    pub(super) fn divide(self, window: &[u64]) -> Option<(u64, u128)> {
        let &[.., low, middle, high] = window else { unreachable!() };
        if join(high, middle) >= self.top {
            return None;
        }
        let [top_low, top_high] = split(self.top);
        let estimate = u128::from(self.reciprocal) * u128::from(high) + join(high, middle);
        let [fraction, digit] = split(estimate);
        let rest = join(middle.wrapping_sub(digit.wrapping_mul(top_high)), low)
            .wrapping_sub(self.top)
            .wrapping_sub(u128::from(digit) * u128::from(top_low));
        let too_large = (rest >> 64) as u64 >= fraction;
        let mut digit = digit.wrapping_add(u64::from(!too_large));
        let mut rest =
            core::hint::select_unpredictable(too_large, rest.wrapping_add(self.top), rest);
        if rest >= self.top {
            core::hint::cold_path();
            (digit, rest) = (digit + 1, rest - self.top);
        }
        Some((digit, rest))
    }
}

/// Subtracts `digit × divisor` from `window`, which is one word longer and whose top word becomes
/// void. `rest` is the remainder from [`Leading::divide`]. Returns whether the result is negative.
#[inline(always)]
pub(super) fn subtract_digit(
    rows: impl Rows,
    window: &mut [u64],
    divisor: &[u64],
    (digit, rest): (u64, u128),
) -> bool {
    let low = divisor.len() - 2;
    let borrow = rows.sub_mul(&mut window[..low], &divisor[..low], digit);
    let (rest, negative) = rest.overflowing_sub(borrow.into());
    [window[low], window[low + 1]] = split(rest);
    negative
}

/// Divides `rest`, of `quotient.len() + divisor.len()` words, leaving the remainder in its low
/// `divisor.len()` words. The quotient must fit.
pub(crate) fn div_rem(quotient: &mut [u64], rest: &mut [u64], divisor: &[u64]) {
    let (digits, length) = (quotient.len(), divisor.len());
    debug_assert_eq!(rest.len(), digits + length);
    let &[.., low, high] = divisor else {
        quotient.copy_from_slice(&rest[..digits]);
        rest[0] = div_word(quotient, rest[digits], divisor[0]);
        return;
    };
    let (rows, leading) = (Tuned::detect(), Leading::new(high, low));
    #[cfg(feature = "alloc")]
    if digits.min(length) >= super::large::Thresholds::of(rows).quotient {
        super::large::divide(rows, quotient, rest, divisor);
        return;
    }
    for (j, digit) in quotient.iter_mut().enumerate().rev() {
        let window = &mut rest[j..=j + length];
        let Some(step) = leading.divide(window) else {
            // The window is below β × divisor and shares its top two words: the digit is β - 1.
            *digit = u64::MAX;
            super::sub_mul_word(&mut window[..length], divisor, u64::MAX);
            continue;
        };
        *digit = step.0;
        // The digit of the leading words is at most 1 too large.
        if step.0 != 0 && subtract_digit(rows, window, divisor, step) {
            *digit -= 1;
            add(&mut window[..length], divisor);
        }
    }
}

/// Estimates the fraction `0.rest / 0.divisor`, which is below 1, with an error under one unit of
/// `quotient`, even if `rest` was cut from something longer. Returns false if it gives up, which
/// is rare. `rest` has two words more than `quotient`, and `divisor` at least two words.
///
/// Each row stops at the low end of `rest`. What it leaves out is below β units of `rest`, so
/// below 2/β units of the quotient, and there are far fewer than β/2 rows. The remainder, with
/// what was cut from `rest`, lies in [0, 1) units of the quotient, and errs the other way.
#[inline(always)]
pub(crate) fn estimate_quotient<R: Rows>(
    rows: R,
    quotient: &mut [u64],
    rest: &mut [u64],
    divisor: &[u64],
) -> bool {
    let (digits, length) = (quotient.len(), divisor.len());
    #[cfg(feature = "alloc")]
    if let Some(rows) = rows.tuned()
        && digits.min(length) >= super::large::Thresholds::of(rows).quotient
    {
        return super::large::divide(rows, quotient, rest, divisor);
    }
    let leading = Leading::new(divisor[length - 1], divisor[length - 2]);
    let mut sound = true;
    R::repeat(
        digits,
        #[inline(always)]
        |done| {
            let j = digits - 1 - done;
            let width = length.min(j + 2);
            let window = &mut rest[j + 2 - width..j + 3];
            if sound && let Some(step) = leading.divide(window) {
                quotient[j] = step.0;
                sound = !subtract_digit(rows, window, &divisor[length - width..], step);
            } else {
                sound = false;
            }
        },
    );
    sound
}

#[cfg(test)]
mod tests {
    use super::*;
    use rug::{Integer, integer::Order};

    const EDGES: [u64; 10] = [0, 1, 2, 1 << 32, !0 >> 1, 1 << 63, 1 << 63 | 1, 3 << 62, !1, !0];

    /// Every choice of `K` edge words.
    fn choices<const K: usize>() -> impl Iterator<Item = [u64; K]> {
        (0..10_usize.pow(K as u32))
            .map(|n| core::array::from_fn(|i| EDGES[n / 10_usize.pow(i as u32) % 10]))
    }

    fn integer(words: &[u64]) -> Integer {
        Integer::from_digits(words, Order::Lsf)
    }

    /// These reach the corrections that random words need once in 2^64 times.
    fn check_edges<const DIVISOR: usize, const REST: usize>() {
        for divisor in choices::<DIVISOR>().filter(|words| words[DIVISOR - 1] >> 63 == 1) {
            let fits =
                |words: &[u64; REST]| crate::base::limbs::compare(&words[1..], &divisor).is_lt();
            for mut rest in choices::<REST>().filter(fits).step_by(if DIVISOR > 2 { 7 } else { 1 })
            {
                let expected = integer(&rest).div_rem(integer(&divisor));
                let mut digit = [0];
                div_rem(&mut digit, &mut rest, &divisor);
                assert_eq!((integer(&digit), integer(&rest[..DIVISOR])), expected);
            }
        }
    }

    #[test]
    fn edge_words_divide_exactly() {
        check_edges::<1, 2>();
        check_edges::<2, 3>();
        check_edges::<3, 4>();
    }

    #[test]
    fn the_reciprocal_is_exact_at_edge_words() {
        for [low, high] in choices().filter(|[_, high]| high >> 63 == 1) {
            let expected = integer(&[!0; 3]) / integer(&[low, high]);
            assert_eq!(integer(&[Leading::new(high, low).reciprocal, 1]), expected);
        }
    }
}
