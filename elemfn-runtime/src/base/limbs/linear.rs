//! Sums, comparisons, and products and quotients by one word.

use core::cmp::Ordering;
pub(crate) use elemfn_kernels::{add_carrying, sub_borrowing};

/// Whether every word is zero.
#[inline]
pub(crate) const fn is_zero(words: &[u64]) -> bool {
    let mut i = words.len();
    while i > 0 {
        i -= 1;
        if words[i] != 0 {
            return false;
        }
    }
    true
}

/// The same integer without its leading zero words.
#[inline]
pub(crate) const fn trimmed(mut words: &[u64]) -> &[u64] {
    while let [low @ .., 0] = words {
        words = low;
    }
    words
}

/// The same fraction without its low zero words.
#[inline]
pub(crate) const fn significant(mut words: &[u64]) -> &[u64] {
    while let [0, high @ ..] = words {
        words = high;
    }
    words
}

/// The two-word integer `(high, low)`.
#[inline(always)]
pub(crate) const fn join(high: u64, low: u64) -> u128 {
    (high as u128) << 64 | low as u128
}

/// The two words of an integer, low word first.
#[inline(always)]
pub(crate) const fn split(integer: u128) -> [u64; 2] {
    [integer as u64, (integer >> 64) as u64]
}

/// The number of significant bits.
#[inline]
pub(crate) const fn bit_length(words: &[u64]) -> u64 {
    match trimmed(words) {
        [] => 0,
        [low @ .., top] => 64 * (low.len() as u64 + 1) - top.leading_zeros() as u64,
    }
}

/// Compares two fractions, aligned at their top words: for equal lengths, two integers.
#[inline(always)]
pub(crate) fn compare(a: &[u64], b: &[u64]) -> Ordering {
    let shared = a.len().min(b.len());
    let (a_low, a_high) = a.split_at(a.len() - shared);
    let (b_low, b_high) = b.split_at(b.len() - shared);
    for i in (0..shared).rev() {
        if a_high[i] != b_high[i] {
            return a_high[i].cmp(&b_high[i]);
        }
    }
    is_zero(b_low).cmp(&is_zero(a_low))
}

/// `sum += word`; returns the carry.
#[inline]
pub(crate) const fn add_word(sum: &mut [u64], mut word: u64) -> bool {
    let mut i = 0;
    while i < sum.len() {
        let carry;
        (sum[i], carry) = sum[i].overflowing_add(word);
        if !carry {
            return false;
        }
        word = 1;
        i += 1;
    }
    word != 0
}

/// `difference -= word`; returns the borrow.
#[inline]
pub(crate) fn sub_word(difference: &mut [u64], mut word: u64) -> bool {
    for d in difference {
        let borrow;
        (*d, borrow) = d.overflowing_sub(word);
        if !borrow {
            return false;
        }
        word = 1;
    }
    word != 0
}

/// Runs `(out, flag) = step(out, other, flag)` up slices of one length; returns the last flag.
#[inline(always)]
pub(crate) fn chain(
    out: &mut [u64],
    other: &[u64],
    mut flag: bool,
    step: impl Fn(u64, u64, bool) -> (u64, bool),
) -> bool {
    debug_assert_eq!(out.len(), other.len());
    // Within a block of constant length the flag stays in the processor's carry.
    let (length, mut done) = (out.len(), 0);
    macro_rules! block {
        ($($i:literal)*) => {{
            const WORDS: usize = [$($i),*].len();
            let (out, other) = (&mut out[done..][..WORDS], &other[done..][..WORDS]);
            $((out[$i], flag) = step(out[$i], other[$i], flag);)*
            done += WORDS;
        }};
    }
    while length - done >= 8 {
        block!(0 1 2 3 4 5 6 7);
    }
    if length & 4 != 0 {
        block!(0 1 2 3);
    }
    if length & 2 != 0 {
        block!(0 1);
    }
    if length & 1 != 0 {
        block!(0);
    }
    debug_assert_eq!(done, length);
    if length > 16 {
        // Else the compiler keeps a second copy of each word for the next pass, and soon spills it.
        core::hint::black_box(out.as_mut_ptr());
    }
    flag
}

/// `sum += b`, where `b` is no longer than `sum`; returns the carry.
#[inline]
pub(crate) fn add(sum: &mut [u64], b: &[u64]) -> bool {
    let (low, high) = sum.split_at_mut(b.len());
    add_word(high, chain(low, b, false, add_carrying).into())
}

/// `difference -= b`, where `b` is no longer than `difference`; returns the borrow.
#[inline]
pub(crate) fn sub(difference: &mut [u64], b: &[u64]) -> bool {
    let (low, high) = difference.split_at_mut(b.len());
    sub_word(high, chain(low, b, false, sub_borrowing).into())
}

/// Replaces `words` by its two's complement.
#[inline]
pub(crate) fn negate(words: &mut [u64]) {
    for word in words.iter_mut() {
        *word = !*word;
    }
    add_word(words, 1);
}

/// `words = words × factor + carry`; returns the word that does not fit.
#[inline]
pub(crate) const fn mul_word(words: &mut [u64], factor: u64, mut carry: u64) -> u64 {
    let mut i = 0;
    while i < words.len() {
        [words[i], carry] = split(words[i] as u128 * factor as u128 + carry as u128);
        i += 1;
    }
    carry
}

/// `sum += a × factor` for slices of one length; returns the word that does not fit.
#[inline]
pub(crate) fn add_mul_word(sum: &mut [u64], a: &[u64], factor: u64) -> u64 {
    debug_assert_eq!(sum.len(), a.len());
    let mut carry = 0;
    for (s, &a) in sum.iter_mut().zip(a) {
        (*s, carry) = a.carrying_mul_add(factor, *s, carry);
    }
    carry
}

/// `difference -= a × factor` for slices of one length; returns the word still to subtract.
#[inline]
pub(crate) fn sub_mul_word(difference: &mut [u64], a: &[u64], factor: u64) -> u64 {
    debug_assert_eq!(difference.len(), a.len());
    let mut carry = 0;
    for (d, &a) in difference.iter_mut().zip(a) {
        // The complement of d - x is that of d, plus x.
        let complement;
        (complement, carry) = a.carrying_mul_add(factor, !*d, carry);
        *d = !complement;
    }
    carry
}
