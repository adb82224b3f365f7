//! What all calls on slices share.

mod lanes;
#[cfg(feature = "alloc")]
pub(super) mod packed;
#[cfg(feature = "rayon")]
pub(super) mod threads;

/// Panics unless all slices of a call are as long as its first.
#[inline]
#[track_caller]
pub(super) fn check_lengths<T, R>(xs: &[&[T]], results: &[&mut [R]]) {
    let others = xs.iter().map(|xs| xs.len()).chain(results.iter().map(|ys| ys.len()));
    check_counts(xs[0].len(), others);
}

#[inline]
#[track_caller]
fn check_counts(first: usize, others: impl Iterator<Item = usize>) {
    for other in others {
        assert!(other == first, "the slices of one call differ in length: {first} and {other}");
    }
}
