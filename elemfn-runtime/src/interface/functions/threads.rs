//! Shares the positions of slices between the calling thread and rayon's current pool.
//!
//! The caller works too. If it slept, as under a parallel iterator, one worker would wake the next,
//! which Linux often queues on the waker's own core for some milliseconds.

use super::forms::check_lengths;
use crate::Float;
use core::ops::Range;
use std::sync::{Mutex, PoisonError};

/// A piece is at most this fraction of a thread's share of what is left, so that a slow thread or a
/// hard value holds up little.
const PIECES_IN_A_SHARE: usize = 8;

/// The fewest values in a piece at that many words: some microseconds, which hide the cost of
/// taking it.
const fn least_piece(words: usize) -> usize {
    8192 / (words * (words + 3)) + 1
}

/// Some positions, and the results that belong there.
type Piece<'a, R, const RESULTS: usize> = (Range<usize>, [&'a mut [R]; RESULTS]);

/// A call on slices of arguments and of results.
type Call<'c, T, R, const K: usize, const M: usize> = &'c (dyn Fn([&[T]; K], [&mut [R]; M]) + Sync);

/// Makes a call on slices piece by piece.
#[track_caller]
pub(super) fn share<R: Send, const N: usize, const K: usize, const M: usize>(
    xs: [&[Float<N>]; K],
    results: [&mut [R]; M],
    call: Call<Float<N>, R, K, M>,
) {
    check_lengths(&xs, &results);
    in_pieces(N, results, &|(at, results)| call(xs.map(|xs| &xs[at.clone()]), results));
}

/// Calls `fill` on pieces of `results`, which have one length, and whose numbers have that many words.
fn in_pieces<R: Send, const RESULTS: usize>(
    words: usize,
    results: [&mut [R]; RESULTS],
    fill: &(dyn Fn(Piece<R, RESULTS>) + Sync),
) {
    let (total, least) = (results[0].len(), least_piece(words));
    if total < 2 * least {
        return fill((0..total, results));
    }
    let threads = rayon::current_num_threads().min(total / least);
    let rest = Mutex::new(results);
    let take = || {
        let mut rest = rest.lock().unwrap_or_else(PoisonError::into_inner);
        let left = rest[0].len();
        // Whole groups of lanes.
        let length = least.max(left / (PIECES_IN_A_SHARE * threads)).next_multiple_of(8).min(left);
        let parts = rest.each_mut().map(|rest| rest.split_off_mut(..length).unwrap_or_default());
        (length > 0).then_some((total - left..total - left + length, parts))
    };
    let work = || core::iter::from_fn(take).for_each(fill);
    rayon::in_place_scope(|scope| {
        (1..threads).for_each(|_| scope.spawn(|_| work()));
        work();
    });
}
