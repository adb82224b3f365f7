//! Ranges of exponents that are narrower than the library's own.

use super::{Header, Rounded, Target, Unrounded, side};
use crate::base::limbs::{self, Scratch};

/// The exponents of a binary format, as [`Header::exponent`] counts them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct ExponentRange {
    /// That of the least number with all the bits of the precision.
    pub(crate) least: i32,
    pub(crate) greatest: i32,
    /// Whether smaller numbers exist, with the last place of that least one.
    pub(crate) subnormals: bool,
}

impl ExponentRange {
    /// The range of `Float` and `BigFloat`, which every [`Target`] rounds to.
    pub(crate) const FULL: Self =
        Self { least: -Header::MAX_EXPONENT, greatest: Header::MAX_EXPONENT, subnormals: false };

    /// Turns a result that was just rounded into `target` into the one that a single rounding to
    /// this range gives. A subnormal result is still written with its top bit set.
    #[inline(always)]
    pub(crate) fn narrow(self, target: Target, rounded: Rounded) -> Rounded {
        let (header, _) = rounded;
        if !header.is_normal() || (self.least..=self.greatest).contains(&header.exponent()) {
            return rounded;
        }
        self.round_again(target, rounded)
    }

    /// Below the range, the numbers and the midpoints between them all fit the target's precision.
    /// So none lies strictly between the rounded value and the true one, which therefore rounds as
    /// a point does that is infinitesimally to its side of the rounded value.
    #[cold]
    fn round_again(self, target: Target, (header, first_side): Rounded) -> Rounded {
        let (negative, exponent) = (header.is_negative(), header.exponent());
        if exponent > self.greatest {
            let (header, side) = target.overflow(negative);
            let largest = Header::normal(negative, self.greatest);
            return (if header.is_normal() { largest } else { header }, side);
        }
        // The numbers here are the multiples of 2^scale, which is the bit `point` of the words.
        let bits = if self.subnormals { target.precision().get() } else { 1 };
        let scale = i64::from(self.least) - i64::from(bits);
        let point = scale - i64::from(exponent) + 64 * target.words.len() as i64;
        let mut room = Scratch::new();
        let count = room.zeros(target.words.len());
        limbs::extract(count, target.words, point);
        let mut rest = limbs::word_at(target.words, point - 64);
        let has_more = limbs::any_below(target.words, point - 64);
        if first_side == side(negative, true, true) && !has_more {
            limbs::sub_word(count, u64::from(rest == 0));
            rest = rest.wrapping_sub(1);
        }
        rest |= u64::from(has_more || first_side.is_ne());
        let grows = target.mode.increments(negative, count[0] & 1 == 1, rest);
        limbs::add_word(count, grows.into());
        let (header, _) = target.round(Unrounded { negative, words: count, scale, sticky: false });
        (header, side(negative, grows, rest != 0))
    }
}
