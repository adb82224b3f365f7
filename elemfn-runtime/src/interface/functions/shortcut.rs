//! The fast paths, which stand in front of the evaluator and may only answer sooner.

use crate::base::number::{Round, Target, View};
use crate::base::radius::{NARROW_BITS, Radius, Size};
use crate::enclosure::basic::Basic;
use crate::enclosure::reduce::fast::Attempt;
use crate::enclosure::reduce::slices::{self, Arguments, BATCH, Outcomes};
use crate::enclosure::reduce::{StaticTask, Task};
#[cfg(feature = "alloc")]
use {crate::base::big_float::INLINE_WORDS, crate::base::number::Precision, elemfn_kernels::Word};

/// A first try at a function's `M` results, from its first argument. The defaults try nothing.
pub(crate) trait Shortcut {
    /// Whether the function never loses a bit, so that one kernel serves every ball.
    const IS_LOSSLESS: bool = false;

    /// By how many words a formula in lanes lengthens its kernels. What one has left needs a longer one.
    const EXTRA_WORDS: usize = 0;

    /// For an argument and results of `N` words.
    #[inline(always)]
    fn sized<const N: usize, const M: usize>(_: View, _: [Target; M]) -> Option<Attempt<M>> {
        None
    }

    /// For a precision that is known at run time, and needs no allocation.
    #[cfg(feature = "alloc")]
    #[inline(always)]
    fn short<const M: usize>(
        _: View,
        _: &mut [[u64; INLINE_WORDS]; M],
        _: Precision,
        _: Round,
    ) -> Option<Attempt<M>> {
        None
    }

    /// For any other precision.
    #[cfg(feature = "alloc")]
    #[inline(always)]
    fn long<const M: usize>(_: View, _: [Target; M]) -> Option<Attempt<M>> {
        None
    }

    /// For every precision.
    #[cfg(feature = "alloc")]
    #[inline(always)]
    fn any<const M: usize>(x: View, mut targets: [Target; M]) -> Option<Attempt<M>> {
        let (precision, mode) = (targets[0].precision(), targets[0].mode);
        if targets.iter().any(|target| target.precision() != precision || target.mode != mode) {
            return Self::compact(x, targets);
        }
        let mut words = [[0; INLINE_WORDS]; M];
        let Some(attempt) = Self::short(x, &mut words, precision, mode) else {
            return Self::long(x, targets);
        };
        // Word by word: a wider copy of what was just stored would stall the processor.
        for (target, words) in targets.iter_mut().zip(&words) {
            (0..INLINE_WORDS)
                .for_each(|i| _ = target.words.get_mut(i).map(|to| *to = words[i].opaque()));
        }
        Some(attempt)
    }

    /// The same in less code.
    #[cfg(feature = "alloc")]
    #[inline(always)]
    fn compact<const M: usize>(_: View, _: [Target; M]) -> Option<Attempt<M>> {
        None
    }

    /// How far the results at the points of a narrow ball lie from one at its midpoint, if that can be
    /// told closely.
    #[inline(always)]
    fn change(_argument: Size, _result: Size) -> Option<Radius> {
        None
    }

    /// Fills slices as long as `xs`, as [`slices::fill`] does. Without a shortcut, all is retried.
    #[inline(always)]
    fn fill<const M: usize, R: Outcomes>(
        xs: impl Arguments,
        mut results: [R; M],
        _: Round,
        retry: impl Fn(&[usize], &mut [R; M]) -> u64,
        single: impl Fn(usize, &mut [R; M]),
    ) {
        for start in (0..xs.count()).step_by(BATCH) {
            let positions: [usize; BATCH] = core::array::from_fn(|index| start + index);
            let positions = &positions[..BATCH.min(xs.count() - start)];
            slices::fill_left(positions, retry(positions, &mut results), &mut results, &single);
        }
    }
}

/// No shortcut.
impl Shortcut for () {}

/// One call of a kernel, on an ordinary argument.
impl<T: StaticTask> Shortcut for T {
    const IS_LOSSLESS: bool = matches!(T::TASK, Task::Single(Basic::Exp));
    const EXTRA_WORDS: usize = 1;

    #[inline(always)]
    fn sized<const N: usize, const M: usize>(x: View, targets: [Target; M]) -> Option<Attempt<M>> {
        Attempt::sized::<T, N>(x, targets)
    }

    #[cfg(feature = "alloc")]
    #[inline(always)]
    fn short<const M: usize>(
        x: View,
        words: &mut [[u64; INLINE_WORDS]; M],
        precision: Precision,
        mode: Round,
    ) -> Option<Attempt<M>> {
        Attempt::short::<T>(x, words, precision, mode)
    }

    #[cfg(feature = "alloc")]
    #[inline(always)]
    fn long<const M: usize>(x: View, targets: [Target; M]) -> Option<Attempt<M>> {
        Attempt::long::<T>(x, targets)
    }

    #[cfg(feature = "alloc")]
    #[inline(always)]
    fn compact<const M: usize>(x: View, targets: [Target; M]) -> Option<Attempt<M>> {
        Attempt::compact::<T>(x, targets)
    }

    #[inline(always)]
    fn change(x: Size, result: Size) -> Option<Radius> {
        let is_straight = match T::TASK {
            Task::Single(Basic::Log | Basic::Atan) => x.is_within(NARROW_BITS),
            _ => x.radius.exponent() <= -NARROW_BITS,
        };
        match T::TASK {
            _ if !is_straight => None,
            Task::Single(Basic::Exp) => Some(x.exp_error(result)),
            Task::Single(Basic::Log) => Some(x.log_error()),
            Task::Single(Basic::Atan) => Some(x.atan_error()),
            _ => x.wave_error(result),
        }
    }

    #[inline(always)]
    fn fill<const M: usize, R: Outcomes>(
        xs: impl Arguments,
        results: [R; M],
        mode: Round,
        retry: impl Fn(&[usize], &mut [R; M]) -> u64,
        single: impl Fn(usize, &mut [R; M]),
    ) {
        slices::fill::<T, 1, M, _, R>([xs], results, mode, retry, single);
    }
}

/// The cube root, where two words hold it with bits to spare.
pub(super) enum Cbrt {}

impl Shortcut for Cbrt {
    #[inline(always)]
    fn sized<const N: usize, const M: usize>(x: View, targets: [Target; M]) -> Option<Attempt<M>> {
        if const { N <= 2 } { Attempt::cube_root(x, targets) } else { None }
    }

    #[cfg(feature = "alloc")]
    #[inline(always)]
    fn long<const M: usize>(x: View, targets: [Target; M]) -> Option<Attempt<M>> {
        Attempt::cube_root(x, targets)
    }
}

macro_rules! tasks {
    ($($name:ident = $task:expr;)*) => {$(
        pub(super) enum $name {}

        impl StaticTask for $name {
            const TASK: Task = $task;
        }
    )*};
}

tasks! {
    Exp = Task::Single(Basic::Exp);
    Log = Task::Single(Basic::Log);
    Sin = Task::Single(Basic::Sin);
    Cos = Task::Single(Basic::Cos);
    Atan = Task::Single(Basic::Atan);
    SinCos = Task::SinCos;
}
