//! The first try of the functions that have kernels, on the public types.

use crate::base::number::{Round, Target};
use crate::enclosure::basic::Basic;
use crate::enclosure::reduce::fast::Attempt;
use crate::enclosure::reduce::{StaticTask, Task};
use crate::{Ball, Float};
use core::array::from_fn;
#[cfg(feature = "alloc")]
use {
    crate::base::number::Rounded,
    crate::base::radius::Bounded,
    crate::{BigFloat, Precision},
    core::cmp::Ordering,
};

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

pub(super) const fn is_exp<T: StaticTask>() -> bool {
    matches!(T::TASK, Task::Single(Basic::Exp))
}

#[inline(always)]
pub(super) fn eval<T: StaticTask, const N: usize, const RESULTS: usize>(
    x: &Float<N>,
) -> Option<[Ball<N>; RESULTS]> {
    let mut words = [[0; N]; RESULTS];
    let targets = words.each_mut().map(|words| Target::whole(words, Round::Nearest));
    let balls = Attempt::sized::<T, N>(x.view(), targets)?.bounded()?;
    Some(from_fn(|i| Ball { midpoint: Float::from_raw(balls[i].0, words[i]), radius: balls[i].1 }))
}

#[cfg(feature = "alloc")]
#[inline(always)]
pub(super) fn round<T: StaticTask, const N: usize, const RESULTS: usize>(
    x: &Float<N>,
    mode: Round,
) -> Option<[(Float<N>, Ordering); RESULTS]> {
    let mut words = [[0; N]; RESULTS];
    let targets = words.each_mut().map(|words| Target::whole(words, mode));
    let results = Attempt::sized::<T, N>(x.view(), targets)?.rounded()?;
    Some(from_fn(|i| (Float::from_raw(results[i].0, words[i]), results[i].1)))
}

#[cfg(feature = "alloc")]
#[inline(always)]
pub(super) fn eval_any<T: StaticTask>(x: &BigFloat, target: Target) -> Option<Bounded> {
    Attempt::any::<T>(x.view(), [target])?.bounded().map(|[ball]| ball)
}

#[cfg(feature = "alloc")]
#[inline(always)]
pub(super) fn round_any<T: StaticTask>(x: &BigFloat, target: Target) -> Option<Rounded> {
    Attempt::any::<T>(x.view(), [target])?.rounded().map(|[result]| result)
}

/// The sine and the cosine without their headers, each beside what `finish` makes of the try.
#[cfg(feature = "alloc")]
pub(super) fn sin_cos_any<R>(
    x: &BigFloat,
    precision: Precision,
    mode: Round,
    finish: impl FnOnce(Attempt<2>) -> Option<[R; 2]>,
) -> Option<[(BigFloat, R); 2]> {
    let (mut sin, mut cos) = (BigFloat::blank(precision), BigFloat::blank(precision));
    let [first, second] =
        finish(Attempt::any::<SinCos>(x.view(), [sin.target(mode), cos.target(mode)])?)?;
    Some([(sin, first), (cos, second)])
}
