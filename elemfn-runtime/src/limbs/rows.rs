//! The two ways to run an algorithm on slices: unrolled for a constant length, or tuned loops.

#[cfg(all(target_arch = "x86_64", target_pointer_width = "64"))]
use elemfn_kernels::rows::Adx;

/// The inner steps of the algorithms. The defaults are portable.
pub(crate) trait Rows: Copy {
    /// Whether every length is a small constant once the algorithm is inlined.
    const UNROLLED: bool;

    /// Calls `step` with each of `0..count`.
    #[inline(always)]
    fn repeat(count: usize, step: impl FnMut(usize)) {
        (0..count).for_each(step);
    }

    /// As [`add`](super::add), for slices of one length.
    #[inline(always)]
    fn add(self, sum: &mut [u64], b: &[u64]) -> bool {
        super::add(sum, b)
    }

    /// As [`sub_from`](super::sub_from).
    #[inline(always)]
    fn sub_from(self, b: &mut [u64], a: &[u64], borrow: bool) -> bool {
        super::sub_from(b, a, borrow)
    }

    /// As [`shift_left`](super::shift_left).
    #[inline(always)]
    fn shift_left(self, words: &mut [u64], shift: u32) -> u64 {
        super::shift_left(words, shift)
    }

    /// As [`shift_right`](super::shift_right).
    #[inline(always)]
    fn shift_right(self, words: &mut [u64], shift: u32) -> u64 {
        super::shift_right(words, shift)
    }

    /// As [`shift_right_into`](super::shift_right_into).
    #[inline(always)]
    fn shift_right_into(self, out: &mut [u64], words: &[u64], shift: u32) -> u64 {
        super::shift_right_into(out, words, shift)
    }

    /// As [`add_mul_word`](super::add_mul_word).
    #[inline(always)]
    fn add_mul(self, sum: &mut [u64], a: &[u64], factor: u64) -> u64 {
        super::add_mul_word(sum, a, factor)
    }

    /// As [`sub_mul_word`](super::sub_mul_word).
    #[inline(always)]
    fn sub_mul(self, difference: &mut [u64], a: &[u64], factor: u64) -> u64 {
        super::sub_mul_word(difference, a, factor)
    }
}

/// Straight-line code, for numbers of up to [`Self::MAX_WORDS`] words.
#[derive(Clone, Copy)]
pub(crate) struct Unrolled;

impl Unrolled {
    pub(crate) const MAX_WORDS: usize = 8;
}

impl Rows for Unrolled {
    const UNROLLED: bool = true;

    /// The compiler leaves a loop rolled when the rows within it vary in length.
    #[inline(always)]
    fn repeat(count: usize, mut step: impl FnMut(usize)) {
        macro_rules! steps {
            ($($i:literal)*) => { $(if $i < count { step($i) })* };
        }
        assert!(count <= Self::MAX_WORDS + 1);
        steps!(0 1 2 3 4 5 6 7 8);
    }
}

/// Loops of any length, with the best instructions that the processor has.
#[derive(Clone, Copy)]
pub(crate) struct Tuned {
    #[cfg(all(target_arch = "x86_64", target_pointer_width = "64"))]
    adx: Option<Adx>,
}

impl Tuned {
    #[inline]
    pub(crate) fn detect() -> Self {
        Self {
            #[cfg(all(target_arch = "x86_64", target_pointer_width = "64"))]
            adx: Adx::detect(),
        }
    }
}

#[cfg(not(all(target_arch = "x86_64", target_pointer_width = "64")))]
impl Rows for Tuned {
    const UNROLLED: bool = false;
}

#[cfg(all(target_arch = "x86_64", target_pointer_width = "64"))]
impl Rows for Tuned {
    const UNROLLED: bool = false;

    #[inline(always)]
    fn add_mul(self, sum: &mut [u64], a: &[u64], factor: u64) -> u64 {
        match self.adx {
            Some(adx) => adx.add_mul(sum, a, factor),
            None => super::add_mul_word(sum, a, factor),
        }
    }

    #[inline(always)]
    fn sub_mul(self, difference: &mut [u64], a: &[u64], factor: u64) -> u64 {
        match self.adx {
            Some(adx) => adx.sub_mul(difference, a, factor),
            None => super::sub_mul_word(difference, a, factor),
        }
    }
}
