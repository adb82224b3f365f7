//! Rounding into the words of a result, with overflow and underflow.

use super::{Class, Header, Precision, Round, View};
use crate::base::limbs;
use core::cmp::Ordering;

/// The header of a result whose words are written, and its side of the true value.
pub(crate) type Rounded = (Header, Ordering);

/// The value `±(words + δ) × 2^scale`, where `words` is any integer.
///
/// `δ` is 0, or with `sticky` a positive amount taken as infinitesimal. Any `0 < δ < 1` rounds
/// the same way if `words` has more bits than the result. Zero words with `sticky` underflow.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Unrounded<'a> {
    pub(crate) negative: bool,
    pub(crate) words: &'a [u64],
    pub(crate) scale: i64,
    pub(crate) sticky: bool,
}

/// Where a result goes, and how it is rounded. Each method writes every word: zeros unless the
/// result is normal, and zeros past the precision.
pub(crate) struct Target<'a> {
    pub(crate) words: &'a mut [u64],
    /// The bits of the low word that lie past the precision: fewer than 64.
    pub(crate) spare: u32,
    pub(crate) mode: Round,
}

impl<'a> Target<'a> {
    /// `words` has just the length that `precision` needs.
    #[inline(always)]
    pub(crate) const fn new(words: &'a mut [u64], precision: Precision, mode: Round) -> Self {
        debug_assert!(words.len() == precision.words());
        Self { words, spare: precision.spare_bits(), mode }
    }

    /// A target whose precision is all the bits of `words`.
    #[inline(always)]
    pub(crate) const fn whole(words: &'a mut [u64], mode: Round) -> Self {
        Self { words, spare: 0, mode }
    }

    #[inline(always)]
    pub(crate) const fn precision(&self) -> Precision {
        Precision::working(64 * self.words.len() as u32 - self.spare)
    }

    /// The same target, for an attempt that may give no result.
    #[inline(always)]
    pub(crate) const fn reborrow(&mut self) -> Target<'_> {
        Target { words: self.words, spare: self.spare, mode: self.mode }
    }

    /// Writes a zero, an infinity or NaN, as an exact result.
    #[inline]
    pub(crate) const fn special(mut self, class: Class, negative: bool) -> Rounded {
        self.fill(0);
        (Header::special(class, negative), Ordering::Equal)
    }

    #[inline]
    pub(crate) const fn nan(self) -> Rounded {
        self.special(Class::Nan, false)
    }

    /// Rounds a number of any class and length.
    #[inline]
    pub(crate) const fn copy(self, x: View) -> Rounded {
        self.copy_scaled(x, 0)
    }

    /// Rounds `x × 2^power`.
    #[inline]
    pub(crate) const fn copy_scaled(self, x: View, power: i64) -> Rounded {
        let negative = x.header.is_negative();
        if !x.header.is_normal() {
            return self.special(x.header.class(), negative);
        }
        let exponent = power.saturating_add(x.header.exponent() as i64);
        self.round_fraction(negative, x.words, exponent, false)
    }

    /// Rounds `±0.words × 2^exponent`, whose top bit is set; `sticky` is as in [`Unrounded`].
    #[inline(always)]
    pub(crate) const fn round_fraction(
        self,
        negative: bool,
        words: &[u64],
        exponent: i64,
        sticky: bool,
    ) -> Rounded {
        self.round_top(negative, words, 64 * words.len() as i64, exponent, sticky)
    }

    /// Rounds any value.
    #[inline]
    pub(crate) const fn round(self, value: Unrounded) -> Rounded {
        let Unrounded { negative, words, scale, sticky } = value;
        match limbs::bit_length(words) as i64 {
            0 if sticky => self.underflow(negative, false),
            0 => self.special(Class::Zero, negative),
            length => self.round_top(negative, words, length, scale.saturating_add(length), sticky),
        }
    }

    /// Rounds the integer `words`, of `length` bits, scaled to have that `exponent`.
    #[inline(always)]
    const fn round_top(
        self,
        negative: bool,
        words: &[u64],
        length: i64,
        exponent: i64,
        sticky: bool,
    ) -> Rounded {
        let cut = length - 64 * self.words.len() as i64;
        limbs::extract(self.words, words, cut);
        let sticky = sticky || limbs::any_below(words, cut - 64);
        self.finish(negative, exponent, limbs::word_at(words, cut - 64) | sticky as u64)
    }

    /// Rounds `±0.words × 2^exponent`, which is already in the target with its top bit set.
    /// `tail` is the next word of the value, with its low bit set if anything lies below.
    #[inline(always)]
    pub(crate) const fn finish(self, negative: bool, mut exponent: i64, tail: u64) -> Rounded {
        let unit = 1 << self.spare;
        let low = self.words[0];
        let rest = match self.spare {
            0 => tail,
            spare => low << (64 - spare) | (tail != 0) as u64,
        };
        let grows = self.mode.increments(negative, low & unit != 0, rest);
        self.words[0] = low & unit.wrapping_neg();
        if limbs::add_word(self.words, (grows as u64) << self.spare) {
            core::hint::cold_path();
            self.words[self.words.len() - 1] = 1 << 63;
            exponent = exponent.saturating_add(1);
        }
        let side = side(negative, grows, rest != 0);
        if exponent < -Header::MAX_EXPONENT as i64 || exponent > Header::MAX_EXPONENT as i64 {
            core::hint::cold_path();
            return self.out_of_range(negative, exponent, !grows && rest != 0);
        }
        (Header::normal(negative, exponent as i32), side)
    }

    /// Replaces a rounded result whose exponent is out of range; `shrank` if the truth is larger.
    #[inline(always)]
    const fn out_of_range(self, negative: bool, exponent: i64, shrank: bool) -> Rounded {
        if exponent > 0 {
            return self.overflow(negative);
        }
        // Half the least number is the power of two with the first exponent out of range.
        let (low, top) = self.words.split_at(self.words.len() - 1);
        let above_half = exponent == -(Header::MAX_EXPONENT as i64) - 1
            && (shrank || top[0] != 1 << 63 || !limbs::is_zero(low));
        self.underflow(negative, above_half)
    }

    /// The result for a value beyond the largest number: that number, or an infinity.
    #[inline(always)]
    pub(crate) const fn overflow(mut self, negative: bool) -> Rounded {
        let grows = self.mode.increments(negative, true, u64::MAX);
        let header = if grows {
            self.fill(0);
            Header::special(Class::Infinite, negative)
        } else {
            self.fill(u64::MAX);
            self.words[0] <<= self.spare;
            Header::normal(negative, Header::MAX_EXPONENT)
        };
        (header, side(negative, grows, true))
    }

    /// The result for a value between zero and the least number, given whether it exceeds half of
    /// that number.
    #[inline(always)]
    pub(crate) const fn underflow(mut self, negative: bool, above_half: bool) -> Rounded {
        let grows = self.mode.increments(negative, false, if above_half { u64::MAX } else { 1 });
        self.fill(0);
        let header = if grows {
            self.words[self.words.len() - 1] = 1 << 63;
            Header::normal(negative, -Header::MAX_EXPONENT)
        } else {
            Header::special(Class::Zero, negative)
        };
        (header, side(negative, grows, true))
    }

    #[inline]
    const fn fill(&mut self, word: u64) {
        let mut i = 0;
        while i < self.words.len() {
            self.words[i] = word;
            i += 1;
        }
    }
}

/// The side of a result, from whether rounding made its magnitude grow.
#[inline(always)]
pub(crate) const fn side(negative: bool, grew: bool, inexact: bool) -> Ordering {
    match (inexact, grew == negative) {
        (false, _) => Ordering::Equal,
        (true, true) => Ordering::Less,
        (true, false) => Ordering::Greater,
    }
}
