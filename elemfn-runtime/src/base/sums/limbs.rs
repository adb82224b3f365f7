//! Numbers in lanes, between 64-bit words and the shorter limbs that vectors multiply.
//!
//! Words come low word first, as everywhere. Limbs come high limb first: limb `i` of a fraction has
//! the weight `2^(-radix (i + 1))`.

use crate::base::number::{HasWords, gather_words};
use elemfn_kernels::Fused;

/// The numbers in a group.
pub(super) const LANES: usize = 8;

/// The exponent in each header.
#[inline(always)]
pub(super) fn exponents<W: Fused>(headers: W) -> W {
    (headers << 32).shift_signed(32)
}

/// Writes each significand, shifted right by its `gap`, as a fraction of `N + 1` words that start as
/// zeros. A negative gap counts as huge.
#[inline(always)]
pub(super) fn shifted_words<W: Fused, T: HasWords<N>, const N: usize>(
    words: &mut [W],
    numbers: [&T; LANES],
    gap: W,
) {
    let words = &mut words[..N + 1];
    gather_words(&mut words[1..], |lane| numbers[lane]);
    let count = gap & W::splat(63);
    for index in 0..N + 1 {
        let above = if index < N { words[index + 1] } else { W::ZERO };
        words[index] = words[index].funnel_right(above, count);
    }
    if W::bits(gap.below(W::splat(64))) == (1 << LANES) - 1 {
        return;
    }
    // Each bit of the count of whole words moves them or not.
    let is_near = gap.below(W::splat(64 * (N as u64 + 1)));
    for bit in 0..N.ilog2() + 1 {
        let moves = W::ZERO.below(gap & W::splat(64 << bit));
        for index in 0..N + 1 {
            let above = if index + (1 << bit) <= N { words[index + (1 << bit)] } else { W::ZERO };
            words[index] = W::select(moves, above, words[index]);
        }
    }
    for word in words {
        *word = W::select(is_near, *word, W::ZERO);
    }
}

/// Limb `index` of a fraction, with bits of the limb before it above its own.
#[inline(always)]
pub(super) fn limb<W: Fused>(words: &[W], radix: u32, index: usize) -> W {
    let bit = 64 * words.len() as i64 - i64::from(radix) * (index as i64 + 1);
    let (word, shift) = (bit >> 6, bit as u32 & 63);
    let low = if word >= 0 { words[word as usize] >> shift } else { W::ZERO };
    match (word + 1) as usize {
        above if above < words.len() && shift + radix > 64 => low | words[above] << (64 - shift),
        _ => low,
    }
}

/// Carries signed columns, of which the first is the integer part. The others become limbs.
#[inline(always)]
pub(super) fn carry<W: Fused>(columns: &mut [W], radix: u32) {
    for index in (1..columns.len()).rev() {
        columns[index - 1] = columns[index - 1].plus(columns[index].shift_signed(radix));
        columns[index] = columns[index] & W::splat((1 << radix) - 1);
    }
}

/// Word `index` of carried columns, as a fraction of `length` words and then an integer word.
#[inline(always)]
pub(super) fn word<W: Fused>(columns: &[W], radix: u32, length: usize, index: usize) -> W {
    if index == length {
        return columns[0];
    }
    // The word's lowest bit has the weight 2^-depth, and that of column c has 2^-(radix c).
    let (depth, radix, mut word) = (64 * (length - index), radix as usize, W::ZERO);
    let (first, end) = ((depth - 64) / radix + 1, depth.div_ceil(radix) + 1);
    for (column, &limb) in columns.iter().enumerate().take(end).skip(first) {
        word = word
            | match depth.checked_sub(radix * column) {
                Some(left) => limb << left as u32,
                None => limb >> (radix * column - depth) as u32,
            };
    }
    word
}

/// The units of a fraction of `N + 1` words in the last of so many limbs, or 1 if that is finer.
pub(super) const fn units_in_last_limb(words: usize, radix: u32, limbs: usize) -> u128 {
    1 << (64 * (words + 1)).saturating_sub(radix as usize * limbs)
}

/// Calls `step` with each of `0..count`, in straight-line code if they are few.
#[inline(always)]
pub(super) fn repeat<const UNROLLED: bool>(count: usize, mut step: impl FnMut(usize)) {
    macro_rules! steps {
        ($($i:literal)*) => { $(if $i < count { step($i) })* };
    }
    if UNROLLED {
        steps!(0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23);
    } else {
        for index in 0..count {
            step(index);
        }
    }
}

/// The most steps that [`repeat`] unrolls.
pub(super) const MOST_UNROLLED: usize = 24;
