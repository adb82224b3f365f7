//! The calls on slices, shared among the threads of rayon's current pool.

use super::slices::check_lengths;
use super::{Powi, SinCos};
use crate::{Ball, Float, Round};
use core::ops::Range;
use rayon::prelude::*;

/// The values in one piece of work at that many words: some tens of microseconds, which hide the
/// cost of handing it over, and whole groups of lanes.
const fn piece(words: usize) -> usize {
    (8192 / (words * (words + 3)) + 1).next_multiple_of(8)
}

/// Calls `fill` on each piece of `results`, with its positions. Each piece can be stolen, so a slow
/// thread or a hard value holds up no other.
pub(super) fn share<R: Send>(
    words: usize,
    results: &mut [R],
    fill: &(dyn Fn(Range<usize>, &mut [R]) + Sync),
) {
    let length = piece(words);
    let pieces = results.par_chunks_mut(length).with_max_len(1).enumerate();
    pieces.for_each(|(index, part)| fill(index * length..index * length + part.len(), part));
}

/// Both forms of one function. The arguments are slices, then perhaps a plain value.
macro_rules! parallel_forms {
    ($name:ident($xs:ident $(, $ys:ident)? $(; $n:ident: $type:ty)?)) => {
        impl<const N: usize> $name<N> {
            /// [`Self::eval_slice`] on the threads of rayon's current pool.
            ///
            /// # Panics
            ///
            /// Before any work, if the slices differ in length.
            #[track_caller]
            pub fn par_eval_slice(
                $xs: &[Float<N>],
                $($ys: &[Float<N>],)?
                $($n: $type,)?
                results: &mut [Ball<N>],
            ) {
                crate::functions::slices::check_lengths($xs.len(), &[$($ys.len(),)? results.len()]);
                crate::functions::parallel::share(N, results, &|at, results| {
                    Self::eval_slice(&$xs[at.clone()], $(&$ys[at],)? $($n,)? results);
                });
            }

            /// [`Self::round_slice`] on the threads of rayon's current pool, with the same results.
            ///
            /// # Panics
            ///
            /// Before any work, if the slices differ in length.
            #[track_caller]
            pub fn par_round_slice(
                $xs: &[Float<N>],
                $($ys: &[Float<N>],)?
                $($n: $type,)?
                results: &mut [Float<N>],
                mode: Round,
            ) {
                crate::functions::slices::check_lengths($xs.len(), &[$($ys.len(),)? results.len()]);
                crate::functions::parallel::share(N, results, &|at, results| {
                    Self::round_slice(&$xs[at.clone()], $(&$ys[at],)? $($n,)? results, mode);
                });
            }
        }
    };
}
pub(super) use parallel_forms;

parallel_forms!(Powi(xs; n: i32));

impl<const N: usize> SinCos<N> {
    /// [`Self::eval_slice`] on the threads of rayon's current pool.
    ///
    /// # Panics
    ///
    /// Before any work, if the slices differ in length.
    #[track_caller]
    pub fn par_eval_slice(xs: &[Float<N>], sines: &mut [Ball<N>], cosines: &mut [Ball<N>]) {
        Self::share_both(xs, sines, cosines, Self::eval_slice);
    }

    /// [`Self::round_slice`] on the threads of rayon's current pool, with the same results.
    ///
    /// ```
    /// use elemfn::{Float, Round, SinCos};
    ///
    /// let xs: Vec<Float<2>> = (0..10_000).map(Float::from).collect();
    /// let (mut sines, mut cosines) = (xs.clone(), xs.clone());
    /// SinCos::par_round_slice(&xs, &mut sines, &mut cosines, Round::Nearest);
    /// assert_eq!((sines[9_999], cosines[9_999]), xs[9_999].sin_cos());
    /// ```
    ///
    /// # Panics
    ///
    /// Before any work, if the slices differ in length.
    #[track_caller]
    pub fn par_round_slice(
        xs: &[Float<N>],
        sines: &mut [Float<N>],
        cosines: &mut [Float<N>],
        mode: Round,
    ) {
        Self::share_both(xs, sines, cosines, |xs, sines, cosines| {
            Self::round_slice(xs, sines, cosines, mode);
        });
    }

    /// As [`share`], for two results.
    #[track_caller]
    fn share_both<R: Send>(
        xs: &[Float<N>],
        sines: &mut [R],
        cosines: &mut [R],
        fill: impl Fn(&[Float<N>], &mut [R], &mut [R]) + Sync,
    ) {
        check_lengths(xs.len(), &[sines.len(), cosines.len()]);
        let length = piece(N);
        let pieces =
            (xs.par_chunks(length), sines.par_chunks_mut(length), cosines.par_chunks_mut(length));
        pieces.into_par_iter().with_max_len(1).for_each(|(xs, sin, cos)| fill(xs, sin, cos));
    }
}
