//! A power series of any length in fixed point, by rectangular splitting with tapering.

use crate::base::limbs::{self, Rows, Tuned};
use crate::base::number::Unrounded;
use crate::base::radius::Radius;
use crate::enclosure::working::{Working, Workspace};

/// A coefficient over the one before it, as a numerator and a denominator below 2^60. It is at most 1,
/// and coefficient 0 is 1.
pub(super) type Ratio = fn(u64) -> (u64, u64);

/// The most terms in a block.
const LONGEST_BLOCK: usize = 64;

/// `Σ c_k z^k`, to the workspace's accuracy. It is unknown unless `|z| <= 1/16`.
///
/// Let the fractions have `n` words, and let a *unit* be the weight of the second lowest. A high product
/// errs by under `n + 1` units, so a power of `z` by under `2n`. A term then adds under `2n + 1` units to the
/// partial sum, and the product that starts a block under `5n + 2`. A block that leaves out `d` words makes
/// errors that are `2^(64 d)` times as large, but its weight in the sum is smaller by as much. The terms
/// that are left out are together under 2 units. So the error is below `8n` units for each term.
pub(super) fn sum<'a>(w: &Workspace<'a>, z: Working, ratio: Ratio) -> Working<'a> {
    w.part([z], |w, [z]| tapered_sum(w, z, ratio).unwrap_or(Working::UNKNOWN))
}

fn tapered_sum<'a>(w: &Workspace<'a>, z: Working, ratio: Ratio) -> Option<Working<'a>> {
    let places = w.bits() + i64::from(2 * w.bits().ilog2()).saturating_sub(6);
    let n = (places as usize).div_ceil(64) + 1;
    let zeros = (-z.size().greatest().exponent()).min(64 * n as i64);
    let zeros = usize::try_from(zeros).ok().filter(|&zeros| zeros >= 4)?;
    // Term k is below the one before it by at least this many bits.
    let gain = |k: usize| {
        let (numerator, denominator) = ratio(k as u64);
        zeros + denominator.ilog2().saturating_sub(numerator.next_power_of_two().ilog2()) as usize
    };
    let (mut terms, mut depth) = (0, 0);
    while depth < 64 * (n - 1) {
        terms += 1;
        depth += gain(terms);
    }
    // An even power of z has no sign.
    let block = (terms / 2).isqrt().next_multiple_of(2).clamp(2, LONGEST_BLOCK);
    let powers = powers(w, z, n, block.min(terms - 1))?;

    let (mut sum, mut spare) =
        (Partial { words: w.take(n + 1)?, start: n, denominator: 1 }, w.take(n + 1)?);
    for first in (0..terms.div_ceil(block)).rev().map(|index| index * block) {
        let end = terms.min(first + block);
        depth -= (first + 1..end + 1).map(gain).sum::<usize>();
        let start = depth / 64;
        if end < terms {
            spare.fill(0);
            let power = powers[block].get(start..).unwrap_or_default();
            high_product(&mut spare[start..], &sum.words[sum.start..], power, n - sum.start);
            core::mem::swap(&mut sum.words, &mut spare);
        }
        sum.start = start;
        for k in (first..end).rev() {
            if k + 1 < terms {
                sum.scale(ratio(k as u64 + 1));
            }
            match k - first {
                0 => sum.words[n] = sum.words[n].wrapping_add(sum.denominator),
                j => sum.add(powers[j], z.negative && j % 2 == 1),
            }
        }
    }
    sum.divide();
    // The slope of the series is at most (16/15)².
    let error =
        Radius::from_scaled(8 * n as u64 * terms as u64, -64 * (n as i64 - 1)) + z.radius.scaled(1);
    Some(w.around(
        Unrounded { negative: false, words: sum.words, scale: -64 * n as i64, sticky: false },
        error,
    ))
}

/// `|z|^j` for `j` from 1 to `last`, as fractions of `n` words without their leading zero words.
fn powers<'a>(
    w: &Workspace<'a>,
    z: Working,
    n: usize,
    last: usize,
) -> Option<[&'a [u64]; LONGEST_BLOCK + 1]> {
    let mut powers = [&[][..]; _];
    for j in 1..last + 1 {
        let power = w.take(n)?;
        if j == 1 {
            limbs::extract(power, z.words, 64 * (z.words.len() as i64 - n as i64) - z.exponent);
        } else {
            high_product(power, powers[j / 2], powers[j - j / 2], n);
        }
        powers[j] = limbs::trimmed(power);
    }
    Some(powers)
}

/// The words of `a × b` from word `from` up, over zeros. The low words of each factor that together
/// cannot reach them are left out.
fn high_product(window: &mut [u64], a: &[u64], b: &[u64], from: usize) {
    let (a_cut, b_cut) = (from.saturating_sub(b.len()), from.saturating_sub(a.len()));
    if a_cut < a.len() && b_cut < b.len() {
        let length = window.len().min(a.len() + b.len() - from);
        // Both cuts together never pass `from`, as the product is longer than that.
        limbs::mul_window(
            Tuned::detect(),
            &mut window[..length],
            &a[a_cut..],
            &b[b_cut..],
            from - a_cut - b_cut,
        );
    }
}

/// A partial sum below 2 in size: a fraction and an integer word in two's complement, over a
/// denominator. Dividing is slow, so denominators collect until they fill a word.
struct Partial<'a> {
    words: &'a mut [u64],
    /// The words below this one are zero, and left out.
    start: usize,
    denominator: u64,
}

impl Partial<'_> {
    fn scale(&mut self, (numerator, denominator): (u64, u64)) {
        if self.denominator.saturating_mul(denominator) >= 1 << 61 {
            self.divide();
        }
        self.denominator *= denominator;
        if numerator != 1 {
            limbs::mul_word(&mut self.words[self.start..], numerator, 0);
        }
    }

    fn add(&mut self, power: &[u64], negative: bool) {
        let (rows, power) = (Tuned::detect(), power.get(self.start..).unwrap_or_default());
        let (row, above) = self.words[self.start..].split_at_mut(power.len());
        match negative {
            true => limbs::sub_word(above, rows.sub_mul(row, power, self.denominator)),
            false => limbs::add_word(above, rows.add_mul(row, power, self.denominator)),
        };
    }

    /// Makes the denominator 1.
    fn divide(&mut self) {
        let (words, denominator) =
            (&mut self.words[self.start..], core::mem::replace(&mut self.denominator, 1));
        let (is_negative, shift) = (words[words.len() - 1] >> 63 != 0, denominator.leading_zeros());
        if is_negative {
            limbs::negate(words);
        }
        let above = limbs::funnel_left(0, words[words.len() - 1], shift);
        limbs::shift_left(words, shift, 0);
        limbs::div_word(words, above, denominator << shift);
        if is_negative {
            limbs::negate(words);
        }
    }
}
