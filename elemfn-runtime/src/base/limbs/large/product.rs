//! Karatsuba's product, and Toom's in three parts.

use super::Thresholds;
use crate::base::limbs::product::direct_window;
use crate::base::limbs::{Tuned, add, compare, halve, negate, shift_left, sub};
use alloc::vec;
use alloc::vec::Vec;

/// A factor that is far longer than the other is taken in pieces of this many words.
const PIECE_WORDS: usize = 512;

/// `product = a × b`, where `product` starts as `a.len() + b.len()` zero words.
pub(crate) fn mul(rows: Tuned, product: &mut [u64], a: &[u64], b: &[u64]) {
    let (long, short) = if a.len() < b.len() { (b, a) } else { (a, b) };
    let Thresholds { karatsuba: least, toom: least_toom, .. } = Thresholds::of(rows);
    match short.len() {
        length if length < least && long.len() <= PIECE_WORDS => {
            direct_window(rows, product, long, short, 0)
        }
        length if length < least => in_pieces(rows, product, long, short, PIECE_WORDS),
        length if length <= long.len().div_ceil(2) => in_pieces(rows, product, long, short, length),
        length if length >= least_toom && length > 2 * long.len().div_ceil(3) => {
            toom(rows, product, long, short)
        }
        _ => karatsuba(rows, product, long, short),
    }
}

/// About the time of [`mul`], in direct products of two words.
pub(crate) fn product_cost(rows: Tuned, a: usize, b: usize) -> u64 {
    let (mut short, mut cost) = (a.min(b), a as u64 * b as u64);
    // Each halving saves a quarter of the products, less what its sums cost.
    while short >= Thresholds::of(rows).karatsuba {
        (short, cost) = (short / 2, cost / 6 * 5);
    }
    cost
}

fn product_of(rows: Tuned, a: &[u64], b: &[u64]) -> Vec<u64> {
    let mut product = vec![0; a.len() + b.len()];
    mul(rows, &mut product, a, b);
    product
}

/// Adds a term to the words from `start` up. Its words beyond them are zero.
fn add_at(sum: &mut [u64], start: usize, term: &[u64]) {
    let sum = &mut sum[start..];
    add(sum, &term[..term.len().min(sum.len())]);
}

fn in_pieces(rows: Tuned, product: &mut [u64], long: &[u64], short: &[u64], piece: usize) {
    for (index, words) in long.chunks(piece).enumerate() {
        add_at(product, index * piece, &product_of(rows, words, short));
    }
}

/// The same integer in that many words.
fn widened(words: &[u64], length: usize) -> Vec<u64> {
    let mut copy = Vec::with_capacity(length);
    copy.extend_from_slice(words);
    copy.resize(length, 0);
    copy
}

/// `|a - b|` in the words of `a`, which are no fewer, and whether `a < b`.
fn difference(a: &[u64], b: &[u64]) -> (Vec<u64>, bool) {
    let b = widened(b, a.len());
    let is_negative = compare(a, &b).is_lt();
    if is_negative {
        let mut size = b;
        sub(&mut size, a);
        return (size, true);
    }
    let mut size = a.to_vec();
    sub(&mut size, &b);
    (size, false)
}

/// The middle coefficient is `a₀b₀ + a₁b₁ - (a₀ - a₁)(b₀ - b₁)`.
fn karatsuba(rows: Tuned, product: &mut [u64], a: &[u64], b: &[u64]) {
    let half = a.len().div_ceil(2);
    let ((a0, a1), (b0, b1)) = (a.split_at(half), b.split_at(half));
    let (low, high) = product.split_at_mut(2 * half);
    mul(rows, low, a0, b0);
    mul(rows, high, a1, b1);
    let ((a_gap, a_negative), (b_gap, b_negative)) = (difference(a0, a1), difference(b0, b1));
    let (gaps, mut middle) = (product_of(rows, &a_gap, &b_gap), widened(low, 2 * half + 1));
    add(&mut middle, high);
    let _ =
        if a_negative == b_negative { sub(&mut middle, &gaps) } else { add(&mut middle, &gaps) };
    add_at(product, half, &middle);
}

/// The values of `x₀ + x₁t + x₂t²` at 1, -1 and 2, in size, and whether the second is negative.
fn toom_values(words: &[u64], third: usize) -> ([Vec<u64>; 3], bool) {
    let (x0, x1, x2) = (&words[..third], &words[third..2 * third], &words[2 * third..]);
    let mut at_one = widened(x0, third + 1);
    add(&mut at_one, x2);
    let (at_minus_one, negative) = difference(&at_one, x1);
    add(&mut at_one, x1);
    let mut at_two = at_one.clone();
    add(&mut at_two, x2);
    shift_left(&mut at_two, 1, 0);
    sub(&mut at_two, x0);
    ([at_one, at_minus_one, at_two], negative)
}

/// The product `c₀ + c₁t + … + c₄t⁴` from its values at 0, 1, -1, 2 and infinity.
fn toom(rows: Tuned, product: &mut [u64], a: &[u64], b: &[u64]) {
    let third = a.len().div_ceil(3);
    let ((a_values, a_negative), (b_values, b_negative)) =
        (toom_values(a, third), toom_values(b, third));
    let [mut c2, mut at_minus_one, mut c3] =
        [0, 1, 2].map(|i| product_of(rows, &a_values[i], &b_values[i]));
    if a_negative != b_negative {
        negate(&mut at_minus_one);
    }
    let (c0, rest) = product.split_at_mut(2 * third);
    let c4 = &mut rest[2 * third..];
    mul(rows, c0, &a[..third], &b[..third]);
    mul(rows, c4, &a[2 * third..], &b[2 * third..]);

    // Each comment says what the step leaves. None of those is negative.
    let mut c1 = c2.clone();
    sub(&mut c3, &at_minus_one);
    divide_by_three(&mut c3); // c₁ + c₂ + 3c₃ + 5c₄
    sub(&mut c1, &at_minus_one);
    halve(&mut c1, 0); // c₁ + c₃
    sub(&mut c2, c0); // c₁ + c₂ + c₃ + c₄
    sub(&mut c3, &c2);
    halve(&mut c3, 0); // c₃ + 2c₄
    sub(&mut c2, &c1);
    sub(&mut c2, c4); // c₂
    sub(&mut c3, c4);
    sub(&mut c3, c4); // c₃
    sub(&mut c1, &c3); // c₁
    for (power, coefficient) in (1..).zip([c1, c2, c3]) {
        add_at(product, power * third, &coefficient);
    }
}

/// Divides a multiple of three, from the low word up, by the inverse of 3 modulo β.
fn divide_by_three(words: &mut [u64]) {
    const INVERSE: u64 = 0xaaaa_aaaa_aaaa_aaab;
    let mut borrow = 0;
    for word in words {
        let (rest, wrapped) = word.overflowing_sub(borrow);
        *word = rest.wrapping_mul(INVERSE);
        borrow = word.carrying_mul(3, 0).1 + u64::from(wrapped);
    }
}
