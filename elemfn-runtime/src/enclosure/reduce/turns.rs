//! Large angles, by the method of Payne and Hanek: only a window of the words of 2/π matters.

use crate::base::limbs::{self, Rows, Scratch};
use elemfn_generated::constants::{FRAC_2_PI, PI};

/// Writes `0.words × 2^exponent` modulo 2π as a fixed number, within 2 units. The exponent is
/// positive. `None` if the stored 2/π is too short.
///
/// The turns are found modulo 1, with a word more than the fraction of `fixed`. In units of that word,
/// cutting the argument and 1/2π costs 1 each, and the window of their product `words.len() + 1`. The
/// product by π/4 adds `length + 1`. So, 8 times over, all that is far below the unit that the last cut costs.
#[inline(always)]
pub(crate) fn drop_whole_turns<R: Rows>(
    rows: R,
    words: &[u64],
    exponent: i64,
    fixed: &mut [u64],
) -> Option<()> {
    let length = fixed.len();
    let lowest = 64 * (FRAC_2_PI.len() - length) as i64 + 2 - exponent;
    if lowest < 0 {
        return None;
    }
    let words = match R::UNROLLED {
        true => words,
        false => limbs::significant(
            &words[words.len().saturating_sub(exponent as usize / 64 + length + 1)..],
        ),
    };
    let (mut factor, mut turns, mut angle) = (Scratch::new(), Scratch::new(), Scratch::new());
    // The bits of 1/2π above these give whole turns.
    let factor = factor.zeros(words.len() + length);
    limbs::extract(factor, &FRAC_2_PI, lowest);
    let (turns, angle) = (turns.zeros(length + 1), angle.zeros(length + 1));
    R::repeat(
        words.len(),
        #[inline(always)]
        |index| {
            _ = rows.add_mul(turns, &factor[words.len() - 1 - index..][..length + 1], words[index])
        },
    );
    limbs::mul_high(rows, angle, &turns[1..], &PI[PI.len() - length..]);
    limbs::extract(fixed, angle, 128 - 3);
    Some(())
}
