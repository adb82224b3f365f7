//! The forms of a function, written once for `K` arguments and `M` results.

use super::shortcut::Shortcut;
use crate::base::number::{Round, Target, View};
use crate::base::radius::{Bounded, Size};
use crate::enclosure::formula::Formula;
use crate::enclosure::reduce::KernelSet;
use crate::enclosure::reduce::fast::Attempt;
use crate::enclosure::reduce::slices::{Outcomes, no_retry};
use crate::enclosure::rough::lanes::{self, LaneKernels};
use crate::enclosure::rough::single;
use crate::evaluator::{Definition, Evaluator, Together};
use crate::interface::ball::{BallView, image};
use crate::interface::bulk::check_lengths;
use crate::{Ball, Float};
use core::array::from_fn;
#[cfg(feature = "alloc")]
use {
    crate::{BigBall, BigFloat, Precision},
    core::cmp::Ordering,
};

/// An evaluator of the row `$row` on those of some kernels that it uses. The kernels are chosen in a
/// constant, so the linker drops the others.
macro_rules! evaluator {
    ($row:ty, $on_offer:expr) => {
        const {
            &Evaluator {
                results: <$row>::RESULTS,
                together: <$row>::TOGETHER,
                kernels: const { &Definition::kernels(<$row>::RESULTS, $on_offer) },
            }
        }
    };
}

/// A row of the list. It names the function's definitions, and all forms follow from them.
pub(crate) trait Row<const K: usize, const M: usize> {
    #[cfg_attr(not(feature = "alloc"), expect(dead_code, reason = "only the catalogue reads it"))]
    const SUMMARY: &'static str;
    /// A definition for each of the `M` results.
    const RESULTS: &'static [Definition];
    const TOGETHER: Option<Together> = None;
    type Shortcut: Shortcut;
    /// What is tried next, on rough numbers.
    type Formula: Formula<K, M>;

    /// The evaluator for precisions that are chosen at run time.
    #[cfg(feature = "alloc")]
    const EVERY_SIZE: &'static Evaluator<'static> = evaluator!(Self, KernelSet::every());

    /// The evaluator for numbers of `N` words.
    #[inline(always)]
    fn near<const N: usize>() -> &'static Evaluator<'static> {
        evaluator!(Self, KernelSet::near::<N>())
    }

    #[inline(always)]
    fn eval<const N: usize>(xs: [&Float<N>; K]) -> [Ball<N>; M] {
        let mut words = [[0; N]; M];
        let attempt =
            Self::Shortcut::sized::<N, M>(xs[0].view(), targets(&mut words, Round::Nearest));
        if let Some(balls) = attempt.and_then(Attempt::bounded) {
            let midpoint = |i: usize| Float::from_raw(balls[i].0, words[i]);
            return from_fn(|i| Ball { midpoint: midpoint(i), radius: balls[i].1 });
        }
        let evaluator = evaluator!(
            Self,
            if Self::Shortcut::IS_LOSSLESS {
                KernelSet::single::<N>()
            } else {
                KernelSet::near::<N>()
            }
        );
        // With words of its own here, the path above can keep its words in registers.
        let (xs, mut words) = (views(xs, Float::view), [[0; N]; M]);
        let attempt = single::sized::<Self::Formula, N, K, M>(
            evaluator.kernels,
            &xs,
            targets(&mut words, Round::Nearest),
        );
        let balls = match attempt.and_then(Attempt::bounded) {
            Some(balls) => balls,
            None => evaluator.eval(&xs, targets(&mut words, Round::Nearest)),
        };
        from_fn(|i| Ball::new(Float::from_raw(balls[i].0, words[i]), balls[i].1))
    }

    #[cfg(feature = "alloc")]
    #[inline(always)]
    fn round<const N: usize>(xs: [&Float<N>; K], mode: Round) -> [(Float<N>, Ordering); M] {
        let mut words = [[0; N]; M];
        let attempt = Self::Shortcut::sized::<N, M>(xs[0].view(), targets(&mut words, mode));
        if let Some(results) = attempt.and_then(Attempt::rounded) {
            return from_fn(|i| (Float::from_raw(results[i].0, words[i]), results[i].1));
        }
        let (evaluator, mut words) = (Self::near::<N>(), [[0; N]; M]);
        let xs = views(xs, Float::view);
        let attempt = single::sized::<Self::Formula, N, K, M>(
            evaluator.kernels,
            &xs,
            targets(&mut words, mode),
        );
        let results = match attempt.and_then(Attempt::rounded) {
            Some(results) => results,
            None => evaluator.round(&xs, targets(&mut words, mode)),
        };
        from_fn(|i| (Float::from_raw(results[i].0, words[i]), results[i].1))
    }

    #[inline(always)]
    fn image<const N: usize>(xs: [&Ball<N>; K]) -> [Ball<N>; M] {
        let (x, mut words) = (xs[0].view(), [[0; N]; M]);
        let attempt =
            Self::Shortcut::sized::<N, M>(x.midpoint, targets(&mut words, Round::Nearest));
        if let Some(balls) = widened::<Self::Shortcut, M>(attempt, x, from_fn(|i| words[i][N - 1]))
        {
            return from_fn(|i| Ball {
                midpoint: Float::from_raw(balls[i].0, words[i]),
                radius: balls[i].1,
            });
        }
        let (evaluator, xs) = (Self::near::<N>(), xs.map(Ball::view));
        from_fn(|i| Ball::build(|to| image(&evaluator.only(&Self::RESULTS[i]), &xs, to)))
    }

    /// The results of `single` at each position of some slices, which may be fewer than the
    /// arguments. Balls round to nearest.
    #[inline(always)]
    #[track_caller]
    fn fill<'r, const N: usize, const SLICES: usize, R>(
        xs: [&[Float<N>]; SLICES],
        results: [&'r mut [R]; M],
        mode: Round,
        single: impl Fn([&Float<N>; SLICES]) -> [R; M],
    ) where
        &'r mut [R]: Outcomes,
    {
        check_lengths(&xs, &results);
        let retry = |positions: &[usize], results: &mut [&'r mut [R]; M]| {
            if const { Self::Formula::EXISTS && sized_kernels::<Self, N, K, M>().are_shipped() } {
                let kernels = const { &sized_kernels::<Self, N, K, M>() };
                let xs = *xs.first_chunk().expect("a formula has a slice for each argument");
                lanes::fill::<Self::Formula, K, M, _, _>(kernels, xs, positions, results, mode)
            } else {
                no_retry(positions, results)
            }
        };
        Self::Shortcut::fill(xs[0], results, mode, retry, |index, results| {
            for (results, value) in results.iter_mut().zip(single(xs.map(|xs| &xs[index]))) {
                results[index] = value;
            }
        });
    }

    /// The formula's try, at any precision.
    #[cfg(feature = "alloc")]
    #[inline(always)]
    fn rough(xs: &[View; K], targets: [Target; M]) -> Option<Attempt<M>> {
        single::any::<Self::Formula, K, M>(Self::EVERY_SIZE.kernels, xs, targets)
    }

    /// The shortcut at a short precision, which must come before [`Self::eval_big`].
    #[cfg(feature = "alloc")]
    #[inline(always)]
    fn eval_short(x: &BigFloat, precision: Precision) -> Option<[BigBall; M]> {
        let mut words = [[0; _]; M];
        let found =
            Self::Shortcut::short(x.view(), &mut words, precision, Round::Nearest)?.bounded()?;
        Some(from_fn(
            #[inline(always)]
            |i| BigBall::new(BigFloat::inline(words[i], found[i].0, precision), found[i].1),
        ))
    }

    /// The same for [`Self::round_big`].
    #[cfg(feature = "alloc")]
    #[inline(always)]
    fn round_short(
        x: &BigFloat,
        precision: Precision,
        mode: Round,
    ) -> Option<[(BigFloat, Ordering); M]> {
        let mut words = [[0; _]; M];
        let found = Self::Shortcut::short(x.view(), &mut words, precision, mode)?.rounded()?;
        Some(from_fn(
            #[inline(always)]
            |i| (BigFloat::inline(words[i], found[i].0, precision), found[i].1),
        ))
    }

    #[cfg(feature = "alloc")]
    #[inline(always)]
    fn eval_big(xs: [&BigFloat; K], precision: Precision) -> [BigBall; M] {
        let mut balls = [BigBall::BLANK; M];
        balls.iter_mut().for_each(|ball| ball.midpoint_mut().make_room(precision));
        let found =
            Self::Shortcut::long(xs[0].view(), midpoints(&mut balls)).and_then(Attempt::bounded);
        let found = found.unwrap_or_else(|| {
            let xs = views(xs, BigFloat::view);
            match Self::rough(&xs, midpoints(&mut balls)).and_then(Attempt::bounded) {
                Some(found) => found,
                None => Self::EVERY_SIZE.eval(&xs, midpoints(&mut balls)),
            }
        });
        (0..M).for_each(|i| balls[i].finish(found[i]));
        balls
    }

    #[cfg(feature = "alloc")]
    #[inline(always)]
    fn round_big(
        xs: [&BigFloat; K],
        precision: Precision,
        mode: Round,
    ) -> [(BigFloat, Ordering); M] {
        let mut results = [const { (BigFloat::BLANK, Ordering::Equal) }; M];
        results.iter_mut().for_each(|(number, _)| number.make_room(precision));
        let found = Self::Shortcut::long(xs[0].view(), big_targets(&mut results, mode))
            .and_then(Attempt::rounded);
        let found = found.unwrap_or_else(|| {
            let xs = views(xs, BigFloat::view);
            match Self::rough(&xs, big_targets(&mut results, mode)).and_then(Attempt::rounded) {
                Some(found) => found,
                None => Self::EVERY_SIZE.round(&xs, big_targets(&mut results, mode)),
            }
        });
        for i in 0..M {
            results[i].0.set_header(found[i].0);
            results[i].1 = found[i].1;
        }
        results
    }

    #[cfg(feature = "alloc")]
    #[inline(always)]
    fn image_big(xs: [&BigBall; K], precision: Precision) -> [BigBall; M] {
        let (xs, mut balls) = (xs.map(BigBall::view), [BigBall::BLANK; M]);
        balls.iter_mut().for_each(|ball| ball.midpoint_mut().make_room(precision));
        let attempt = Self::Shortcut::compact(xs[0].midpoint, midpoints(&mut balls));
        let tops = midpoints(&mut balls).map(|target| target.words[precision.words() - 1]);
        let found = widened::<Self::Shortcut, M>(attempt, xs[0], tops).unwrap_or_else(|| {
            let mut targets = midpoints(&mut balls);
            from_fn(|i| {
                image(&Self::EVERY_SIZE.only(&Self::RESULTS[i]), &xs, targets[i].reborrow())
            })
        });
        (0..M).for_each(|i| balls[i].finish(found[i]));
        balls
    }
}

/// The kernels that a row's formula needs in lanes.
pub(super) const fn lane_kernels<R: Row<K, M> + ?Sized, const K: usize, const M: usize>(
    on_offer: KernelSet,
    size: usize,
) -> LaneKernels {
    LaneKernels::new(&Definition::kernels(R::RESULTS, on_offer), size, R::Shortcut::EXTRA_WORDS)
}

const fn sized_kernels<R: Row<K, M> + ?Sized, const N: usize, const K: usize, const M: usize>()
-> LaneKernels {
    lane_kernels::<R, K, M>(KernelSet::single::<N>(), N)
}

/// The balls that a shortcut found at the midpoint of `x`, widened to hold the results at all its points.
/// `tops` are the top words of their midpoints.
#[inline(always)]
fn widened<S: Shortcut, const M: usize>(
    attempt: Option<Attempt<M>>,
    x: BallView,
    tops: [u64; M],
) -> Option<[Bounded; M]> {
    let mut balls = attempt?.bounded()?;
    for ((header, radius), top) in balls.iter_mut().zip(tops) {
        *radius = (*radius
            + S::change(x.size(), Size::new(top, header.exponent().into(), *radius))?)
        .storable();
    }
    Some(balls)
}

/// As `array::map`, whose copy of what it has just stored would stall the processor.
#[inline(always)]
pub(super) fn views<'a, T, const K: usize>(
    xs: [&'a T; K],
    view: impl Fn(&'a T) -> View<'a>,
) -> [View<'a>; K] {
    let mut views = [View::ZERO; K];
    for index in 0..K {
        views[index] = view(xs[index]);
    }
    views
}

#[inline(always)]
fn targets<const N: usize, const M: usize>(
    words: &mut [[u64; N]; M],
    mode: Round,
) -> [Target<'_>; M] {
    words.each_mut().map(|words| Target::whole(words, mode))
}

#[cfg(feature = "alloc")]
#[inline(always)]
fn big_targets<const M: usize>(
    results: &mut [(BigFloat, Ordering); M],
    mode: Round,
) -> [Target<'_>; M] {
    results.each_mut().map(|(number, _)| number.target(mode))
}

#[cfg(feature = "alloc")]
#[inline(always)]
fn midpoints<const M: usize>(balls: &mut [BigBall; M]) -> [Target<'_>; M] {
    balls.each_mut().map(|ball| ball.midpoint_mut().target(Round::Nearest))
}
