//! Shares the positions of slices between the calling thread and rayon's current pool.
//!
//! The caller works too. If it slept, as under a parallel iterator, one worker would wake the next,
//! which Linux often queues on the waker's own core for some milliseconds.

use super::check_lengths;
use crate::base::sums::Sharing;
use core::ops::Range;
use core::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Mutex, PoisonError};

/// A piece is at most this fraction of a thread's share of what is left, so that a slow thread or a
/// hard value holds up little.
const PIECES_IN_A_SHARE: usize = 8;

/// The fewest values in a piece at that many words: some microseconds, which hide the cost of
/// taking it.
const fn least_piece(words: usize) -> usize {
    8192 / (words * (words + 3)) + 1
}

/// A term of a sum is so many times quicker than a function.
const TERMS_IN_A_VALUE: usize = 10;

/// Some positions, and the results that belong there.
type Piece<'a, R, const RESULTS: usize> = (Range<usize>, [&'a mut [R]; RESULTS]);

/// A call on slices of arguments and of results.
type Call<'c, T, R, const K: usize, const M: usize> = &'c (dyn Fn([&[T]; K], [&mut [R]; M]) + Sync);

/// Makes a call on slices piece by piece.
#[track_caller]
pub(crate) fn share<T: Sync, R: Send, const K: usize, const M: usize>(
    xs: [&[T]; K],
    results: [&mut [R]; M],
    call: Call<T, R, K, M>,
) {
    check_lengths(&xs, &results);
    // A number has a header beside its words.
    let words = size_of::<T>() / 8 - 1;
    in_pieces(words, results, &|(at, results)| call(xs.map(|xs| &xs[at.clone()]), results));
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
    on_threads(threads, &|| core::iter::from_fn(take).for_each(fill));
}

/// Calls `work` with each index below `count`. Together they multiply so many `terms` of that many words.
pub(crate) fn each(count: usize, words: usize, terms: usize, work: &(dyn Fn(usize) + Sync)) {
    let threads = count.min(terms / (TERMS_IN_A_VALUE * least_piece(words)));
    if threads < 2 {
        return (0..count).for_each(work);
    }
    let next = AtomicUsize::new(0);
    let take = || Some(next.fetch_add(1, Relaxed)).filter(|&index| index < count);
    on_threads(threads.min(rayon::current_num_threads()), &|| {
        core::iter::from_fn(take).for_each(work)
    });
}

/// Shares the terms of a sum of numbers of `N` words.
pub(crate) enum Threads<const N: usize> {}

impl<const N: usize> Sharing for Threads<N> {
    fn share<R: Send>(
        count: usize,
        work: impl Fn(Range<usize>) -> R + Sync,
        join: impl Fn(R, R) -> R + Sync,
    ) -> R {
        let (piece, total) = (TERMS_IN_A_VALUE * least_piece(N), Mutex::new(None));
        each(count.div_ceil(piece), N, count, &|index| {
            let part = work(index * piece..count.min((index + 1) * piece));
            let mut total = total.lock().unwrap_or_else(PoisonError::into_inner);
            *total = Some(total.take().into_iter().fold(part, &join));
        });
        total.into_inner().unwrap_or_else(PoisonError::into_inner).unwrap_or_else(|| work(0..0))
    }
}

/// Runs the same work on this thread and on others of the pool, so many in all.
fn on_threads(threads: usize, work: &(dyn Fn() + Sync)) {
    rayon::in_place_scope(|scope| {
        (1..threads).for_each(|_| scope.spawn(|_| work()));
        work();
    });
}
