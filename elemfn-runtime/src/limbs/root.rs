//! Square roots of fractions in [1/4, 1), a word at a time.
//!
//! With the root `S` so far, the method keeps `H = (A - S²) / 2`. A digit `q` of weight `u` takes
//! `qu(S + qu/2)` from `H`: a step of long division, by `S` with `q/2` appended.

use super::quotient::{Leading, subtract_digit};
use super::{Rows, Tuned, add, is_zero, join, split, sub_mul_word};

/// Entry `i - 128` is `2^14 / sqrt(x)` at the middle of `[i, i + 1) / 512`. Over that interval it
/// has a relative error below 1.04 × 2^-9: 2^-9 from the width and 2^-14 from rounding.
static INVERSE_ROOTS: [u16; 384] = {
    let mut table = [0; 384];
    let mut i = 0;
    while i < table.len() {
        table[i] = ((1_u64 << 38) / (2 * i as u64 + 257)).isqrt() as u16;
        i += 1;
    }
    table
};

/// The integer square root of `n >= 2^126`, and the remainder.
#[inline(always)]
pub(crate) fn word_root(n: u128) -> (u64, u128) {
    let product = |a: u64, b: u64| u128::from(a) * u128::from(b);
    let high = (n >> 64) as u64;
    // Two Newton steps y(3 - xy²)/2 for 1/sqrt(x), with x = n / 2^128. Each takes a relative error
    // ε to 1.5ε² and a little: to 2^-17.2, then to 2^-33.7. The scales are 2^14, 2^30 and 2^59.
    let y = u64::from(INVERSE_ROOTS[(high >> 55) as usize - 128]);
    let y = (y * (((3 << 60) - y * y * (high >> 32)) >> 30)) >> 15;
    let factor = (3 << 60) - (product(y * y, high) >> 64) as u64;
    // An exact step never overshoots. `factor` is under 1.25 too large, which adds under 1 to y.
    let y = (product(y << 32, factor) >> 64) as u64 - 1;
    // Both estimates are therefore low: the first by 2^-33.6 of the root, which leaves a remainder
    // below 2^96, and the second by 1.5 × 2^-67.2 of it (under 0.2), and under 1.1 from truncation.
    let root = (product(high, y) >> 59) as u64;
    let root = root + (product(((n - product(root, root)) >> 32) as u64, y) >> 92) as u64;
    let rest = n - product(root, root);
    let step = 2 * u128::from(root) + 1;
    let low = rest >= step;
    (root + u64::from(low), core::hint::select_unpredictable(low, rest.wrapping_sub(step), rest))
}

/// Writes the first `k >= 2` words of the root of `2 × 0.half` to the top of `root`, which has one
/// spare low word. `half` has `2k + 1` words. Returns whether the root goes on.
pub(crate) fn root(root: &mut [u64], half: &mut [u64]) -> bool {
    let digits = root.len() - 1;
    debug_assert_eq!(half.len(), 2 * digits + 1);
    #[cfg(feature = "alloc")]
    if digits >= super::large::ROOT_WORDS {
        return super::large::root(root, half);
    }
    extract_digits::<_, true>(Tuned::detect(), root, half);
    !is_zero(&half[..=digits])
}

/// As [`root`], with `half` cut to `k + 2` words, and an error under 2 units of the last digit.
/// Returns false if it gives up, which is rare.
///
/// Each row stops at the low end of `half`, and so leaves `H` under 1/β of a last digit too large.
/// The computed `H` ends in `[0, S + 1)` last digits, the true one is less than 1/2 away, and the
/// error of the root is `2H / (sqrt(A) + S)`, where both `sqrt(A)` and `S` are at least 1/2.
#[inline(always)]
pub(crate) fn estimate_root(rows: impl Rows, root: &mut [u64], half: &mut [u64]) -> bool {
    extract_digits::<_, false>(rows, root, half)
}

#[inline(always)]
fn extract_digits<R: Rows, const EXACT: bool>(rows: R, root: &mut [u64], half: &mut [u64]) -> bool {
    let (digits, length) = (root.len() - 1, half.len());
    let leading = first_two_digits(root, half);
    let mut sound = true;
    R::repeat(
        digits - 2,
        #[inline(always)]
        |done| {
            // The digit goes to `root[at]`, and its window ends with `half[top]`.
            let (at, top) = (digits - 2 - done, length - 3 - done);
            let width = top.min(done + 4);
            let window = &mut half[top - width..=top];
            match if sound { leading.divide(window) } else { None } {
                Some(step) => {
                    append_half(root, at, step.0);
                    let negative = subtract_digit(rows, window, &root[digits + 1 - width..], step);
                    root[at] = step.0;
                    // The divisor is within one unit of its leading words, so one step back does.
                    if EXACT && negative {
                        step_back(root, at, &mut window[..width], true);
                    }
                    sound = EXACT || !negative;
                }
                // The window shares its top two words with the root: the digit is β - 1.
                None if EXACT => {
                    append_half(root, at, u64::MAX);
                    sub_mul_word(&mut window[..width], &root[at - 1..], u64::MAX);
                    root[at] = u64::MAX;
                }
                None => sound = false,
            }
        },
    );
    sound
}

#[inline(always)]
fn first_two_digits(root: &mut [u64], half: &mut [u64]) -> Leading {
    let at = root.len() - 2;
    let width = 3.min(half.len() - 2);
    let [.., third, second, first] = half else { unreachable!() };
    let (high, rest) = word_root(join(*first, *second) << 1 | u128::from(*third >> 63));
    *third = *third & u64::MAX >> 1 | (rest as u64) << 63;
    *second = (rest >> 1) as u64;
    root[at + 1] = high;

    // The true divisor is below high + 1/2 and high >= β/2, so this digit is at most 1 too large.
    let digit = if *second < high {
        (join(*second, *third) / u128::from(high | 1 << 63)) as u64
    } else {
        u64::MAX
    };
    append_half(root, at, digit);
    let top = half.len() - 2;
    let row = &mut half[top - width..top];
    let negative = sub_mul_word(row, &root[at + 2 - width..], digit) > (rest >> 1) as u64;
    root[at] = digit;
    step_back(root, at, row, negative);
    Leading::new(high, root[at])
}

/// Writes `digit / 2` to `root[at]` and the word below.
#[inline(always)]
fn append_half(root: &mut [u64], at: usize, digit: u64) {
    [root[at - 1], root[at]] = split(u128::from(digit) << 63);
}

/// If `needed`, lowers the digit `q` in `root[at]` by 1, which returns `S + (q - 1/2)u` to `row`.
#[inline(always)]
fn step_back(root: &mut [u64], at: usize, row: &mut [u64], needed: bool) {
    if needed {
        root[at] -= 1;
        root[at - 1] = 1 << 63;
        add(row, &root[root.len() - row.len()..]);
    }
}
