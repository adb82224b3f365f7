//! A sum in fixed point, with a count of its error.

use super::{Term, Terms};
use crate::base::limbs::{self, Rows, Scratch};
use crate::base::number::{Rounded, Target, Unrounded};
use core::ops::Range;

/// `2^top` times a number in two's complement: a guard word, the words of the result, and an integer
/// word. A *unit* is its lowest bit.
pub(crate) struct Estimate {
    room: Words,
    length: usize,
    /// Every term is below two to this power.
    pub(super) top: i64,
    /// The true sum is within this many units.
    pub(super) error: u128,
}

/// An estimate moves between threads, so it owns its words.
#[expect(clippy::large_enum_variant, reason = "the sums of `Float<N>` do not allocate")]
enum Words {
    Short([u64; 75]),
    Long(alloc::vec::Vec<u64>),
}

impl Estimate {
    /// The sum of some finite terms, for a result of that many words.
    #[inline(always)]
    pub(super) fn of<R: Rows>(
        rows: R,
        terms: &impl Terms,
        range: Range<usize>,
        top: i64,
        words: usize,
    ) -> Self {
        let length = words + 2;
        let room =
            if length <= 75 { Words::Short([0; 75]) } else { Words::Long(alloc::vec![0; length]) };
        let mut estimate = Self { room, length, top, error: 0 };
        let rest = range.start + terms.add_in_lanes(range.clone(), &mut estimate)
            ..range.end.min(terms.count());
        // In words of its own, a short sum stays in registers.
        let mut room = Scratch::new();
        let sum = room.zeros(length);
        for index in rest.clone() {
            let term = terms.term(index);
            let gap = top - term.exponent();
            if term.is_normal() && gap < 64 * (length as i64 - 1) {
                add_term(rows, sum, term, gap);
            }
        }
        limbs::add(estimate.words(), sum);
        // A high product is low by less than `length + 1` units, and cutting a term costs one more.
        estimate.error += rest.len() as u128 * (length as u128 + 2);
        estimate
    }

    #[inline(always)]
    pub(super) fn words(&mut self) -> &mut [u64] {
        match &mut self.room {
            Words::Short(words) => &mut words[..self.length],
            Words::Long(words) => words,
        }
    }

    pub(super) fn plus(mut self, mut other: Self) -> Self {
        limbs::add(self.words(), other.words());
        Self { error: self.error + other.error, ..self }
    }

    #[inline]
    pub(super) fn round(&mut self, target: Target) -> Option<Rounded> {
        let (top, error) = (self.top, self.error);
        decide(self.words(), top, error, target)
    }
}

/// Adds a normal term whose exponent is `gap` below the top of the sum's fraction.
#[inline(always)]
fn add_term<R: Rows>(rows: R, sum: &mut [u64], term: Term, gap: i64) {
    let (length, mut product_room, mut shifted_room) = (sum.len(), Scratch::new(), Scratch::new());
    let fraction = match term {
        Term(x, None) => x.words,
        Term(x, Some(y)) => {
            let product = product_room.zeros(term.length().min(length));
            let [x, y] = [x, y].map(|x| &x.words[x.words.len().saturating_sub(length)..]);
            limbs::mul_high(rows, product, x, y);
            product
        }
    };
    let shifted = shifted_room.zeros(length);
    let position = 64 * (fraction.len() as i64 + 1 - length as i64);
    // Where the words do not move, their indices are constants.
    if gap < 64 {
        limbs::extract(shifted, fraction, position + (gap & 63));
    } else {
        limbs::extract(shifted, fraction, position + gap);
    }
    let (negative, flip) = (term.is_negative(), 0_u64.wrapping_sub(term.is_negative().into()));
    limbs::chain(sum, shifted, negative, |sum, word, carry| {
        limbs::add_carrying(sum, word ^ flip, carry)
    });
}

/// Rounds the words of an [`Estimate`], if all within `error` units of them round alike.
#[inline]
pub(crate) fn decide(words: &mut [u64], top: i64, error: u128, target: Target) -> Option<Rounded> {
    let negative = words[words.len() - 1] >> 63 != 0;
    // The complement is one unit short of the size.
    let flip = 0_u64.wrapping_sub(negative.into());
    words.iter_mut().for_each(|word| *word ^= flip);
    // Results and sides change only at multiples of half the last place, which is bit `half`.
    let half = limbs::bit_length(words) as i64 - i64::from(target.precision().get()) - 1;
    let error_bits = i64::from(u128::BITS - (error + 1).leading_zeros());
    // If the bits between are neither all zeros nor all ones, no such multiple is within the error.
    let between = u32::try_from(half - error_bits).ok().filter(|&count| count >= 2)?.min(63);
    let bits = limbs::word_at(words, half - 64) >> (64 - between);
    let scale = top - 64 * (words.len() as i64 - 1);
    (bits != 0 && bits != (1 << between) - 1)
        .then(|| target.round(Unrounded { negative, words, scale, sticky: true }))
}
