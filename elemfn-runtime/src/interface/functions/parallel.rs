//! The calls on slices, on several threads.

use super::slices::check_lengths;
use super::threads::share;
use super::{Powi, SinCos};
use crate::{Ball, Float, Round};

/// Both forms of one function. The arguments are slices, then perhaps a plain value.
macro_rules! parallel_forms {
    ($name:ident($xs:ident $(, $ys:ident)? $(; $n:ident: $type:ty)?)) => {
        impl<const N: usize> $name<N> {
            /// [`Self::eval_slice`] on this thread and those of rayon's current pool.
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
                crate::interface::functions::slices::check_lengths($xs.len(), &[$($ys.len(),)? results.len()]);
                crate::interface::functions::threads::share(N, [results], &|(at, [results])| {
                    Self::eval_slice(&$xs[at.clone()], $(&$ys[at],)? $($n,)? results);
                });
            }

            /// [`Self::round_slice`] on this thread and those of rayon's current pool, with the same results.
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
                crate::interface::functions::slices::check_lengths($xs.len(), &[$($ys.len(),)? results.len()]);
                crate::interface::functions::threads::share(N, [results], &|(at, [results])| {
                    Self::round_slice(&$xs[at.clone()], $(&$ys[at],)? $($n,)? results, mode);
                });
            }
        }
    };
}
pub(super) use parallel_forms;

parallel_forms!(Powi(xs; n: i32));

impl<const N: usize> SinCos<N> {
    /// [`Self::eval_slice`] on this thread and those of rayon's current pool.
    ///
    /// # Panics
    ///
    /// Before any work, if the slices differ in length.
    #[track_caller]
    pub fn par_eval_slice(xs: &[Float<N>], sines: &mut [Ball<N>], cosines: &mut [Ball<N>]) {
        check_lengths(xs.len(), &[sines.len(), cosines.len()]);
        share(N, [sines, cosines], &|(at, [sines, cosines])| {
            Self::eval_slice(&xs[at], sines, cosines)
        });
    }

    /// [`Self::round_slice`] on this thread and those of rayon's current pool, with the same results.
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
        check_lengths(xs.len(), &[sines.len(), cosines.len()]);
        share(N, [sines, cosines], &|(at, [sines, cosines])| {
            Self::round_slice(&xs[at], sines, cosines, mode);
        });
    }
}
