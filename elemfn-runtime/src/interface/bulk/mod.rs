//! What all calls on slices share.

mod lanes;
#[cfg(feature = "rayon")]
pub(super) mod threads;

/// Panics unless all slices of a call are as long as its first.
#[inline]
#[track_caller]
pub(super) fn check_lengths<T, R>(xs: &[&[T]], results: &[&mut [R]]) {
    let first = xs[0].len();
    for other in xs.iter().map(|xs| xs.len()).chain(results.iter().map(|ys| ys.len())) {
        assert!(other == first, "the slices of one call differ in length: {first} and {other}");
    }
}
