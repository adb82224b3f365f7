//! Shifts, and access to bits at any position.

use super::is_zero;

/// The high word of `(high, low) << shift`, for `shift < 64`.
#[inline(always)]
pub(crate) const fn funnel_left(high: u64, low: u64, shift: u32) -> u64 {
    high << shift | low >> 1 >> (shift ^ 63)
}

/// The low word of `(high, low) >> shift`, for `shift < 64`.
#[inline(always)]
pub(crate) const fn funnel_right(high: u64, low: u64, shift: u32) -> u64 {
    low >> shift | high << 1 << (shift ^ 63)
}

/// Word `index`, or zero outside the slice.
#[inline(always)]
pub(crate) const fn word_or_zero(words: &[u64], index: i64) -> u64 {
    if (index as u64) < words.len() as u64 { words[index as usize] } else { 0 }
}

/// Bits `position..position + 64`, which are zero outside the slice.
#[inline(always)]
pub(crate) const fn word_at(words: &[u64], position: i64) -> u64 {
    let index = position >> 6;
    funnel_right(word_or_zero(words, index + 1), word_or_zero(words, index), position as u32 & 63)
}

/// Whether any bit below `position` is set.
#[inline]
pub(crate) const fn any_below(words: &[u64], position: i64) -> bool {
    if position <= 0 {
        return false;
    }
    if position >> 6 >= words.len() as i64 {
        return !is_zero(words);
    }
    let index = (position >> 6) as usize;
    words[index] & ((1 << (position & 63)) - 1) != 0 || !is_zero(words.split_at(index).0)
}

/// Fills `out` with the bits of `words` from `position` up: a shift right, or left if negative.
#[inline(always)]
pub(crate) const fn extract(out: &mut [u64], words: &[u64], position: i64) {
    let (index, shift) = (position >> 6, position as u32 & 63);
    let mut low = word_or_zero(words, index);
    let mut i = 0;
    while i < out.len() {
        let high = word_or_zero(words, index + 1 + i as i64);
        out[i] = funnel_right(high, low, shift);
        low = high;
        i += 1;
    }
}

/// Shifts left by `shift < 64`, drawing the new bits from the top of `below`.
#[inline(always)]
pub(crate) fn shift_left(words: &mut [u64], shift: u32, mut below: u64) {
    for word in words {
        (*word, below) = (funnel_left(*word, below, shift), *word);
    }
}

/// Shifts `(above, words)` right by one bit; returns the bit that leaves, at the top of a word.
#[inline(always)]
pub(crate) fn halve(words: &mut [u64], above: u64) -> u64 {
    let (top, leaving) = (words.len() - 1, words[0] << 63);
    for i in 0..top {
        words[i] = funnel_right(words[i + 1], words[i], 1);
    }
    words[top] = funnel_right(above, words[top], 1);
    leaving
}

/// `out = words >> shift`, for `shift < 64` and slices of one length; returns the bits that leave,
/// at the top of a word.
#[inline(always)]
pub(crate) fn shift_right_into(out: &mut [u64], words: &[u64], shift: u32) -> u64 {
    let Some(top) = words.len().checked_sub(1) else { return 0 };
    let out = &mut out[..words.len()];
    for i in 0..top {
        out[i] = funnel_right(words[i + 1], words[i], shift);
    }
    out[top] = words[top] >> shift;
    funnel_right(words[0], 0, shift)
}

/// Whether the fraction `0.words`, shifted right by `shift`, has a bit set past `length` words.
#[inline]
pub(crate) fn cuts_bits(length: usize, words: &[u64], shift: u32) -> bool {
    any_below(words, 64 * (words.len() as i64 - length as i64) + i64::from(shift))
}
