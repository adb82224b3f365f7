//! Square roots of fractions in [1/4, 1), a word at a time.
//!
//! With the root `S` so far, the method keeps `H = (A - S²) / 2`. A digit `q` of weight `u` takes
//! `qu(S + qu/2)` from `H`: a step of long division, by `S` with `q/2` appended.

use super::quotient::{Leading, subtract_digit};
use super::{Rows, Tuned, add, is_zero, join, split, sub_mul_word};

/// Entry `i - 128` is `[a, b]`, scaled by 2^30, where `a - bx` is near `1/sqrt(x)` on
/// `[i, i + 1) / 512`.
///
/// There `x` is within a relative `h <= 2^-8` of the middle, so the tangent is low by a relative
/// `3h²/8` and a little at most. Raised by half of that, and rounded, it errs by under 2^-18.3.
static LINES: [[u32; 2]; 384] = {
    let mut table = [[0; 2]; 384];
    let mut i = 0;
    while i < table.len() {
        let middle = 2 * i as u64 + 257;
        let y = ((1_u128 << 70) / middle as u128).isqrt() as u64;
        let y = y + 3 * y / (16 * middle * middle);
        table[i] = [(3 * y / 2) as u32, (512 * y / middle) as u32];
        i += 1;
    }
    table
};

/// `2^30 / sqrt(x)` within a relative 2^-18, for a fraction `x >= 1/4` of one word.
#[inline(always)]
pub(crate) fn rough_inverse_root(x: u64) -> u64 {
    let [a, b] = LINES[(x >> 55) as usize - 128];
    u64::from(a) - ((u64::from(b) * (x >> 32)) >> 32)
}

/// [`estimate_word_root`] is low by less than this many units of its fraction: 2^-7.
pub(crate) const WORD_ROOT_ERROR: u64 = 1 << 57;

/// A lower bound on the square root of `n >= 2^126`: its integer part and its fraction.
#[inline(always)]
pub(crate) fn estimate_word_root(n: u128) -> (u64, u64) {
    let high_product = |a: u64, b: u64| a.carrying_mul(b, 0).1;
    let x = (n >> 64) as u64;
    let y = rough_inverse_root(x);
    // Newton's factor (3 - xy²)/2, times 2^61, takes the relative error ε of y and xy to 1.5ε² and a
    // little: under 2^-36. It never overshoots, as the 2 outweighs the truncation of x and xy².
    let factor = (3 << 60) - 2 - high_product(y * y, x);
    let inverse = high_product(y << 32, factor);
    let root = high_product(high_product(y << 32, x), factor) << 5;
    // That leaves a remainder below 2^93. After one more step the root is still low: by 1.5 × 2^-72
    // of itself, which is under 0.75 × 2^-7, and by under 2^-27 from truncation.
    let step = high_product(((n - u128::from(root) * u128::from(root)) >> 32) as u64, inverse);
    (root + (step >> 28), step << 36)
}

/// The integer square root of `n >= 2^126`, and the remainder.
#[inline(always)]
pub(crate) fn word_root(n: u128) -> (u64, u128) {
    let (root, _) = estimate_word_root(n);
    let rest = n - u128::from(root) * u128::from(root);
    let step = 2 * u128::from(root) + 1;
    if rest < step {
        return (root, rest);
    }
    core::hint::cold_path();
    (root + 1, rest - step)
}

/// Writes the first `k >= 2` words of the root of `2 × 0.half` to the top of `root`, which has one
/// spare low word. `half` has `2k + 1` words. Returns whether the root goes on.
pub(crate) fn root(root: &mut [u64], half: &mut [u64]) -> bool {
    let digits = root.len() - 1;
    debug_assert_eq!(half.len(), 2 * digits + 1);
    let rows = Tuned::detect();
    #[cfg(feature = "alloc")]
    if digits >= super::large::Thresholds::of(rows).exact_root {
        return super::large::exact_root(rows, &mut root[1..], half);
    }
    extract_digits::<_, true>(rows, root, half);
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
    #[cfg(feature = "alloc")]
    if let Some(rows) = rows.tuned()
        && root.len() > super::large::Thresholds::of(rows).estimated_root
    {
        super::large::estimate_root(rows, &mut root[1..], half);
        return true;
    }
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

#[cfg(test)]
mod tests {
    use super::*;
    use rug::Integer;

    /// A line of the table errs most at its ends and in its middle.
    #[test]
    fn the_word_root_keeps_its_bound_where_the_table_errs_most() {
        for point in 256..=1024_u128 {
            for offset in [0, 1, 1 << 64, 1 << 96, 0x1234_5678_9abc_def1 << 40] {
                let near =
                    [(point << 118).wrapping_add(offset), (point << 118).wrapping_sub(offset)];
                for n in near.into_iter().filter(|&n| n >= 1 << 126) {
                    let (root, fraction) = estimate_word_root(n);
                    let error = (Integer::from(n) << 128_u32).sqrt() - join(root, fraction);
                    assert!(error >= 0 && error < WORD_ROOT_ERROR, "{n:x}");
                    assert_eq!(word_root(n), (n.isqrt() as u64, n - n.isqrt().pow(2)));
                }
            }
        }
    }
}
