//! The first try of a short cube root, which needs no kernel.

use super::fast::Attempt;
use super::normalise::{Packed, Rounding, round};
use crate::base::limbs;
use crate::base::number::{Header, Target, View};

/// Up to this precision, the spare bits of two words nearly always decide the rounding.
const MOST_BITS: u32 = 118;

/// For `0.words × 2^exponent`, a fraction `a >= 1/8` that is cut to two words, and the `k` of `a × 8^k`.
#[inline(always)]
pub(crate) fn cube_root_argument(words: &[u64], exponent: i64) -> (u128, i64) {
    let word = |index| limbs::word_or_zero(words, words.len() as i64 - index);
    let power = (exponent + 2).div_euclid(3);
    (limbs::join(word(1), word(2)) >> (3 * power - exponent), power)
}

impl<const RESULTS: usize> Attempt<RESULTS> {
    /// A ball too must be decided, so that an exact result gets its radius of zero from the evaluator.
    #[inline(always)]
    pub(crate) fn cube_root(x: View, mut targets: [Target; RESULTS]) -> Option<Self> {
        let bits = targets[0].precision().get();
        if bits > MOST_BITS || !x.header.is_normal() {
            return None;
        }
        let (a, power) = cube_root_argument(x.words, x.header.exponent().into());
        let root = limbs::guess_cube_root(a);
        let (error, [low, high]) = (limbs::cube_root_error(a, root)?, limbs::split(root));
        let Target { words, spare, mode } = targets[0].reborrow();
        let (header, rounding) =
            (Header::normal(x.header.is_negative(), power as i32).0, Rounding { mode, spare });
        let is_normal = high >> 63 == 1;
        let packed = if let [word] = words {
            *word = high;
            round(header, words, low, error, is_normal, rounding)
        } else {
            words.copy_from_slice(&[low, high]);
            // The error is in units of the lowest word. Below 2^8, it stays under a quarter of the last place.
            let packed = round(header, words, 0, 0, is_normal && error < 1 << 8, rounding);
            Packed { error: (error & 0xff) << (64 - spare), ..packed }
        };
        packed.is_decided().then_some(Self { packed: [packed; RESULTS], bits })
    }
}
