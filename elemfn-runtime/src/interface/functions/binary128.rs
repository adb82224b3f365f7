//! The forms of a function on `Binary128`, and their names.

use super::forms::{Row, views};
use super::shortcut::Shortcut;
use crate::base::binary128::Binary128;
use crate::base::number::Target;
use crate::enclosure::reduce::fast::Attempt;
use crate::enclosure::reduce::slices::BATCH;
use crate::enclosure::rough::single;
use crate::enclosure::working::Working;
use crate::interface::bulk::check_lengths;
use crate::{Ball, Float, Round};
use core::array::from_fn;
use core::cmp::Ordering;

/// The correctly rounded results of a row.
#[inline(always)]
pub(crate) fn round<R: Row<K, M>, const K: usize, const M: usize>(
    xs: [Binary128; K],
    mode: Round,
) -> [(Binary128, Ordering); M] {
    let (x, mut words) = (xs[0].unpacked(), [[0; 2]; M]);
    let attempt = R::Shortcut::sized::<2, M>(x.view(), targets(&mut words, mode));
    match attempt.and_then(Attempt::rounded) {
        Some(found) => from_fn(
            #[inline(always)]
            |i| Binary128::packed(&words[i], found[i], mode),
        ),
        None => by_formula::<R, K, M>(xs, mode),
    }
}

#[inline(never)]
fn by_formula<R: Row<K, M>, const K: usize, const M: usize>(
    xs: [Binary128; K],
    mode: Round,
) -> [(Binary128, Ordering); M] {
    let (evaluator, mut numbers, mut words) = (R::near::<2>(), [Float::ZERO; K], [[0; 2]; M]);
    (0..K).for_each(|index| numbers[index] = xs[index].unpacked());
    let xs = views(numbers.each_ref(), Float::view);
    let attempt =
        single::sized::<R::Formula, 2, K, M>(evaluator.kernels, &xs, targets(&mut words, mode));
    let found = match attempt.and_then(Attempt::rounded) {
        Some(found) => found,
        None => evaluator.round(&xs, targets(&mut words, mode)),
    };
    from_fn(|i| Binary128::packed(&words[i], found[i], mode))
}

/// Fills slices from the balls of 128 bits that lanes give. `single` answers where those do not decide.
#[inline(always)]
#[track_caller]
pub(super) fn fill<R: Row<K, M>, const K: usize, const M: usize, const SLICES: usize>(
    xs: [&[Binary128]; SLICES],
    mut results: [&mut [Binary128]; M],
    mode: Round,
    single: impl Fn([Binary128; SLICES]) -> [Binary128; M],
) {
    check_lengths(&xs, &results);
    let unknown = Ball::<2>::from(Float::NAN);
    let (mut numbers, mut balls) = ([[Float::ZERO; BATCH]; SLICES], [[unknown; BATCH]; M]);
    for start in (0..xs[0].len()).step_by(BATCH) {
        let count = BATCH.min(xs[0].len() - start);
        for (numbers, xs) in numbers.iter_mut().zip(xs) {
            numbers.iter_mut().zip(&xs[start..]).for_each(|(number, x)| *number = x.unpacked());
        }
        let batch = balls.each_mut().map(|balls| &mut balls[..count]);
        R::fill(numbers.each_ref().map(|xs| &xs[..count]), batch, Round::Nearest, |_| [unknown; M]);
        for index in 0..count {
            let found: [_; M] = from_fn(|i| decided(&balls[i][index], mode));
            let values = match found.iter().all(Option::is_some) {
                true => found.map(Option::unwrap_or_default),
                false => single(xs.map(|xs| xs[start + index])),
            };
            results.iter_mut().zip(values).for_each(|(ys, y)| ys[start + index] = y);
        }
    }
}

#[inline(always)]
fn decided(ball: &Ball<2>, mode: Round) -> Option<Binary128> {
    let Ball { midpoint, radius } = *ball;
    let decides = || Working::of(midpoint.view()).widened(radius).decides(Binary128::PRECISION);
    (midpoint.is_normal() && decides()).then(|| Binary128::from_round(midpoint, mode).0)
}

#[inline(always)]
fn targets<const M: usize>(words: &mut [[u64; 2]; M], mode: Round) -> [Target<'_>; M] {
    words.each_mut().map(|words| Binary128::target(words, mode))
}

/// A function's type in the module `ieee`, and its methods. The arguments are those of `function_type`,
/// after the two names. All is inline, so that only a program that calls it compiles it.
macro_rules! binary128_forms {
    (
        $name:ident $method:ident $round:ident
        ($first:ident $firsts:ident $($x:ident $xs:ident)* $(; $n:ident)?) ($($y:ident $ys:ident)+)
    ) => {
        #[doc = concat!("[`", stringify!($name), "`](crate::", stringify!($name), ") on slices of [`Binary128`].")]
        ///
        /// The [module](crate::ieee) has an example.
        #[derive(Clone, Copy, Debug)]
        pub enum $name {}

        impl $name {
            #[doc = concat!("The value of [`Binary128::", stringify!($round), "`] at each position.")]
            ///
            /// # Panics
            ///
            /// Before any work, if the slices differ in length.
            #[inline]
            #[track_caller]
            #[allow(unused_parens, reason = "a single result stands in brackets too")]
            pub fn round_slice(
                $firsts: &[Binary128], $($xs: &[Binary128],)* $($n: i32,)? $($ys: &mut [Binary128],)+ mode: Round,
            ) {
                fill::<rows::$name, _, _, _>([$firsts, $($xs),*], [$($ys),+], mode, |[$first, $($x),*]| {
                    let ($(($y, _)),+) = $first.$round($($x,)* $($n,)? mode);
                    [$($y),+]
                });
            }

            /// [`Self::round_slice`] on this thread and those of rayon's current pool, with the same results.
            #[cfg(feature = "rayon")]
            #[inline]
            #[track_caller]
            pub fn par_round_slice(
                $firsts: &[Binary128], $($xs: &[Binary128],)* $($n: i32,)? $($ys: &mut [Binary128],)+ mode: Round,
            ) {
                $crate::interface::bulk::threads::share([$firsts, $($xs),*], [$($ys),+], &|[$firsts, $($xs),*], [$($ys),+]| {
                    Self::round_slice($firsts, $($xs,)* $($n,)? $($ys,)+ mode);
                });
            }
        }

        #[allow(unused_parens, reason = "a single result stands in brackets too")]
        impl Binary128 {
            #[doc = concat!("[`", stringify!($name), "`](crate::", stringify!($name), "), rounded to nearest.")]
            #[inline]
            #[must_use]
            pub fn $method(self, $($x: Self,)* $($n: i32)?) -> ($(for_each!($y: Self)),+) {
                let ($(($y, _)),+) = self.$round($($x,)* $($n,)? Round::Nearest);
                ($($y),+)
            }

            #[doc = concat!("[`", stringify!($name), "`](crate::", stringify!($name), "), correctly rounded, and its side.")]
            #[inline]
            pub fn $round(
                self, $($x: Self,)* $($n: i32,)? mode: Round,
            ) -> ($(for_each!($y: (Self, Ordering))),+) {
                let [$($y),+] = round::<rows::$name, _, _>([self, $($x,)* $($n.into())?], mode);
                ($($y),+)
            }
        }
    };
}
