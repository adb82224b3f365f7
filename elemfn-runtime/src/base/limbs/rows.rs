//! The two ways to run an algorithm on slices: unrolled for a constant length, or tuned loops.

use elemfn_kernels::TunedRows;

/// The inner steps of the algorithms. The defaults are portable.
pub(crate) trait Rows: Copy {
    /// Whether every length is a small constant once the algorithm is inlined.
    const UNROLLED: bool;

    /// The loops, unless this is straight-line code.
    #[inline(always)]
    fn tuned(self) -> Option<Tuned> {
        None
    }

    /// Calls `step` with each of `0..count`.
    #[inline(always)]
    fn repeat(count: usize, step: impl FnMut(usize)) {
        (0..count).for_each(step);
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

/// The most rows of straight-line code.
pub(crate) const MAX_ROWS: usize = 11;

/// Straight-line code, for constant lengths of up to `WORDS` and a guard word.
#[derive(Clone, Copy)]
pub(crate) struct Unrolled<const WORDS: usize>;

impl<const WORDS: usize> Rows for Unrolled<WORDS> {
    const UNROLLED: bool = true;

    /// The compiler leaves a loop rolled when the rows within it vary in length. It inlines each
    /// step before it knows the count, so those that `WORDS` rules out are never shown to it.
    #[inline(always)]
    fn repeat(count: usize, mut step: impl FnMut(usize)) {
        macro_rules! steps {
            ($($i:literal)*) => { $(if const { $i < WORDS + 1 } && $i < count { step($i) })* };
        }
        assert!(count <= MAX_ROWS.min(WORDS + 1));
        steps!(0 1 2 3 4 5 6 7 8 9 10);
    }
}

/// Loops of any length, with the best instructions that the processor has.
#[derive(Clone, Copy)]
pub(crate) struct Tuned {
    rows: Option<TunedRows>,
}

impl Tuned {
    #[inline]
    pub(crate) fn detect() -> Self {
        Self { rows: TunedRows::detect() }
    }

    /// As [`TunedRows::has_vectors`].
    #[cfg(feature = "alloc")]
    #[inline(always)]
    pub(super) fn has_vectors(self) -> bool {
        self.rows.is_some_and(TunedRows::has_vectors)
    }

    /// As [`TunedRows::mul_in_vectors`].
    #[inline(always)]
    pub(super) fn mul_in_vectors(
        self,
        window: &mut [u64],
        long: &[u64],
        short: &[u64],
        from: usize,
    ) -> bool {
        self.rows.is_some_and(|rows| rows.mul_in_vectors(window, long, short, from))
    }
}

impl Rows for Tuned {
    const UNROLLED: bool = false;

    #[inline(always)]
    fn tuned(self) -> Option<Tuned> {
        Some(self)
    }

    #[inline(always)]
    fn add_mul(self, sum: &mut [u64], a: &[u64], factor: u64) -> u64 {
        match self.rows {
            Some(rows) => rows.add_mul(sum, a, factor),
            None => super::add_mul_word(sum, a, factor),
        }
    }

    #[inline(always)]
    fn sub_mul(self, difference: &mut [u64], a: &[u64], factor: u64) -> u64 {
        match self.rows {
            Some(rows) => rows.sub_mul(difference, a, factor),
            None => super::sub_mul_word(difference, a, factor),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use core::array;

    #[test]
    fn tuned_rows_agree_with_their_portable_twins() {
        let patterns: [[u64; 40]; 4] = [
            [0; 40],
            [u64::MAX; 40],
            array::from_fn(|i| (i as u64 + 1).wrapping_mul(0x9e37_79b9_7f4a_7c15)),
            array::from_fn(|i| [0, u64::MAX, 1, u64::MAX, 1 << 63][i % 5]),
        ];
        for (start, a) in patterns.iter().flat_map(|start| patterns.iter().map(move |a| (start, a)))
        {
            for (length, factor) in
                (0..40).flat_map(|length| [0, 1, a[7], u64::MAX].map(|f| (length, f)))
            {
                let (mut tuned, mut twin, a) = (*start, *start, &a[..length]);
                let carry = Tuned::detect().add_mul(&mut tuned[..length], a, factor);
                assert_eq!(
                    (carry, tuned),
                    (Unrolled::<40>.add_mul(&mut twin[..length], a, factor), twin)
                );
                let (mut tuned, mut twin) = (*start, *start);
                let borrow = Tuned::detect().sub_mul(&mut tuned[..length], a, factor);
                assert_eq!(
                    (borrow, tuned),
                    (Unrolled::<40>.sub_mul(&mut twin[..length], a, factor), twin)
                );
            }
        }
    }
}
