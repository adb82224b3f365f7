//! What the calls on slices share.

/// Panics unless all slices of a call are as long as its first.
#[inline]
#[track_caller]
pub(super) fn check_lengths(first: usize, others: &[usize]) {
    for &other in others {
        assert!(other == first, "the slices of one call differ in length: {first} and {other}");
    }
}
