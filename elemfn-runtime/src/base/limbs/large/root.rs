//! Square roots by one step of Newton's from the exact root of the top half.

use crate::base::limbs::{
    Scratch, Tuned, add, add_word, compare, div_rem, estimate_quotient, extract, is_zero,
    mul_window, negate, root, shift_left, sub, sub_word,
};

/// The root of `2 × 0.half` as a fraction of `k` words, with an error under 2 units. `half` has at
/// least `k + 2` words.
///
/// Let `s` be the root of the top `2h` words, with remainder `r`, and `l = k - h < h`. The root is
/// `s β^l + q - δ`, where `q = r β^l / 2s <= β^l` but for the words below `r`, and
/// `0 <= δ <= q² / (2 s β^l) < 2 / β`. The estimate of `q` errs by little more than one unit.
pub(crate) fn estimate_root(rows: Tuned, out: &mut [u64], half: &[u64]) {
    let low = (out.len() - 1) / 2;
    let high = out.len() - low;
    let (mut room, mut rest_room, mut step_room) = (Scratch::new(), Scratch::new(), Scratch::new());
    let (tail, head) = out.split_at_mut(low);
    // The words of twice the dividend: one of the square's, and the remainder above it.
    let dividend = room.zeros(high + 2);
    extract(&mut dividend[..1], half, 64 * (half.len() as i64 - 2 * high as i64 - 1) - 1);
    root_and_remainder(rows, head, &mut dividend[1..], half);

    let (step, drop) = (step_room.zeros(low + 1), 64 * (high as i64 - low as i64 - 1) + 1);
    let rest = rest_room.zeros(low + 3);
    extract(rest, dividend, drop);
    if !estimate_quotient(rows, step, rest, head) {
        let whole = rest_room.zeros(low + 1 + high);
        extract(whole, dividend, 1 - 64 * (low as i64 - 1));
        div_rem(step, whole, head);
    }
    tail.fill(0);
    if add(out, step) {
        out.fill(u64::MAX);
    }
}

/// The same, rounded down. Returns whether the root goes on.
pub(crate) fn exact_root(rows: Tuned, out: &mut [u64], half: &[u64]) -> bool {
    let mut room = Scratch::new();
    let remainder = room.zeros(out.len() + 1);
    root_and_remainder(rows, out, remainder, half);
    !is_zero(remainder) || half[0] << 1 != 0
}

/// The integer root of the top `2k` words of `2 × 0.half`, and its remainder in `k + 1`.
fn root_and_remainder(rows: Tuned, out: &mut [u64], remainder: &mut [u64], half: &[u64]) {
    let (length, mut room, mut other_room) = (out.len(), Scratch::new(), Scratch::new());
    if length >= super::Thresholds::of(rows).exact_root {
        estimate_root(rows, out, half);
    } else {
        let digits = room.zeros(length + 1);
        root(digits, other_room.fraction(2 * length + 1, half, 0));
        out.copy_from_slice(&digits[1..]);
    }
    // The root is within 2 units, so the remainder has its sign in its top word.
    mul_window(rows, remainder, out, out, 0);
    negate(remainder);
    let low = room.zeros(length + 1);
    extract(low, half, 64 * (half.len() as i64 - 2 * length as i64) - 1);
    add(remainder, low);

    // From s² to (s + 1)² is 2s + 1.
    let gap = other_room.zeros(length + 1);
    loop {
        let is_negative = remainder[length] >> 63 != 0;
        sub_word(out, is_negative.into());
        gap[..length].copy_from_slice(out);
        gap[length] = 0;
        shift_left(gap, 1, 1 << 63);
        if is_negative {
            add(remainder, gap);
        } else if compare(remainder, gap).is_ge() {
            sub(remainder, gap);
            add_word(out, 1);
        } else {
            return;
        }
    }
}
