//! Numbers whose length is known at compile time, and how lanes read them.

use super::Header;
use elemfn_kernels::Word;

/// A number of `N` words, or a ball with such a midpoint.
pub(crate) trait HasWords<const N: usize> {
    #[cfg_attr(not(feature = "alloc"), expect(dead_code, reason = "only sums read it"))]
    fn header(&self) -> Header;

    /// All zero unless the number is normal.
    fn words(&self) -> &[u64; N];
}

/// Fills `N` words with the significand of one number in each lane.
#[inline(always)]
pub(crate) fn gather_words<'a, W: Word, T: HasWords<N> + 'a, const N: usize>(
    words: &mut [W],
    number: impl Fn(usize) -> &'a T,
) {
    for pair in 0..N / 2 {
        [words[2 * pair], words[2 * pair + 1]] = W::gather_pair(
            #[inline(always)]
            |lane| &number(lane).words().as_chunks().0[pair],
        );
    }
    if N % 2 == 1 {
        words[N - 1] = W::gather(
            #[inline(always)]
            |lane| number(lane).words()[N - 1],
        );
    }
}
