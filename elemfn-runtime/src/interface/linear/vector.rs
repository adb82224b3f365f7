//! Arithmetic on slices: elementwise, and sums and dot products that round only once.
//!
//! A sum is the exact sum of its terms, rounded. So it does not depend on their order, on the
//! processor or on the threads, and nothing overflows or underflows on the way. Special values and the
//! sign of a zero are those of MPFR's `mpfr_sum`; the sum of no terms is +0.
//!
//! ```
//! use elemfn::{Ball, BigBall, BigFloat, Float, Precision, Round, vector};
//!
//! let huge = Float::<2>::ONE.scale(1_000_000_000);
//! let (sum, side) = vector::sum(&[huge, Float::ONE, -huge], Round::Nearest);
//! assert!(sum == Float::ONE && side.is_eq());
//!
//! let (xs, ys) = ([1, 2, 3].map(Float::<2>::from), [4, 5, 6].map(Float::from));
//! assert_eq!(vector::dot(&xs, &ys, Round::Nearest).0, Float::from(32));
//!
//! let mut zs = [Float::NAN; 3];
//! vector::mul(&xs, &ys, &mut zs, Round::Nearest);
//! vector::axpy(Float::from(10), &xs, &mut zs, Round::Nearest);
//! assert_eq!(zs, [14, 30, 48].map(Float::from));
//!
//! // The other types have the same sums.
//! let (big, p) = (xs.map(BigFloat::from), Precision::bits(100)?);
//! assert_eq!(vector::big_dot(&big, &big, p, Round::Up).0, BigFloat::from(14));
//! assert!(vector::ball_sum(&xs.map(Ball::from)).contains(&Float::from(6)));
//! assert!(vector::big_ball_sum(&big.map(BigBall::from), p).is_exact());
//! # Ok::<(), elemfn::PrecisionError>(())
//! ```
//!
//! With the feature `rayon`, each call on `Float<N>` has a twin such as `par_dot`, which gives the
//! same results on several threads.
//!
//! # Panics
//!
//! Every call panics, before any work, if its slices differ in length.

pub use super::balls::{ball_dot, ball_sum, big_ball_dot, big_ball_sum};

use crate::base::sums::{self, Alone, Listed, Sharing, Slices, Term};
use crate::enclosure::reduce::operations::{Products, Quotients, Roots, Squares};
use crate::enclosure::reduce::slices::{fill, no_retry};
use crate::interface::bulk::check_lengths;
#[cfg(feature = "rayon")]
use crate::interface::bulk::threads::{self, Threads};
use crate::{BigFloat, Float, Precision, Round};
use core::cmp::Ordering;

/// Names an elementwise call and its parallel twin.
macro_rules! elementwise {
    ($($about:literal $name:ident $parallel:ident($($xs:ident),+) $body:expr;)*) => {$(
        #[doc = concat!($about, " at each position, correctly rounded. The [module](self) has an example.")]
        #[track_caller]
        pub fn $name<const N: usize>($($xs: &[Float<N>],)+ results: &mut [Float<N>], mode: Round) {
            check_lengths(&[$($xs),+], &[&mut *results]);
            $body([$($xs),+], results, mode);
        }

        #[doc = concat!("[`", stringify!($name), "`] on this thread and those of rayon's current pool.")]
        #[cfg(feature = "rayon")]
        #[track_caller]
        pub fn $parallel<const N: usize>($($xs: &[Float<N>],)+ results: &mut [Float<N>], mode: Round) {
            threads::share([$($xs),+], [results], &|[$($xs),+], [results]| $name($($xs,)+ results, mode));
        }
    )*};
}

elementwise! {
    "`x + y`" add par_add(xs, ys) one_by_one(|[x, y], mode| x.add_round(*y, mode).0);
    "`x - y`" sub par_sub(xs, ys) one_by_one(|[x, y], mode| x.sub_round(*y, mode).0);
    "`x × y`" mul par_mul(xs, ys) products;
    "`x / y`" div par_div(xs, ys) quotients;
    "The square root of `x`" sqrt par_sqrt(xs) roots;
    "`x × y + z`" mul_add par_mul_add(xs, ys, zs) one_by_one(|[x, y, z], mode| x.mul_add_round(*y, *z, mode).0);
}

#[inline(always)]
fn one_by_one<const N: usize, const K: usize>(
    operation: impl Fn([&Float<N>; K], Round) -> Float<N>,
) -> impl Fn([&[Float<N>]; K], &mut [Float<N>], Round) {
    move |xs, results, mode| {
        for (index, result) in results.iter_mut().enumerate() {
            *result = operation(xs.map(|xs| &xs[index]), mode);
        }
    }
}

fn products<const N: usize>([xs, ys]: [&[Float<N>]; 2], results: &mut [Float<N>], mode: Round) {
    let single = |index: usize, [results]: &mut [&mut [Float<N>]; 1]| {
        results[index] = xs[index].mul_round(ys[index], mode).0;
    };
    match core::ptr::eq(xs, ys) {
        true => fill::<Squares, 1, 1, _, _>([xs], [results], mode, no_retry, single),
        false => fill::<Products, 2, 1, _, _>([xs, ys], [results], mode, no_retry, single),
    }
}

fn quotients<const N: usize>([xs, ys]: [&[Float<N>]; 2], results: &mut [Float<N>], mode: Round) {
    fill::<Quotients, 2, 1, _, _>([xs, ys], [results], mode, no_retry, |index, [results]| {
        results[index] = xs[index].div_round(ys[index], mode).0;
    });
}

fn roots<const N: usize>([xs]: [&[Float<N>]; 1], results: &mut [Float<N>], mode: Round) {
    fill::<Roots, 1, 1, _, _>([xs], [results], mode, no_retry, |index, [results]| {
        results[index] = xs[index].sqrt_round(mode).0;
    });
}

/// Replaces each `y` by `a × x + y`, rounded once. The [module](self) has an example.
#[track_caller]
pub fn axpy<const N: usize>(a: Float<N>, xs: &[Float<N>], ys: &mut [Float<N>], mode: Round) {
    check_lengths(&[xs], &[&mut *ys]);
    ys.iter_mut().zip(xs).for_each(|(y, x)| *y = a.mul_add_round(*x, *y, mode).0);
}

/// [`axpy`] on this thread and those of rayon's current pool.
#[cfg(feature = "rayon")]
#[track_caller]
pub fn par_axpy<const N: usize>(a: Float<N>, xs: &[Float<N>], ys: &mut [Float<N>], mode: Round) {
    threads::share([xs], [ys], &|[xs], [ys]| axpy(a, xs, ys, mode));
}

/// Panics unless the two slices of a dot product have one length.
#[track_caller]
pub(crate) fn pair<'a, T>(xs: &'a [T], ys: &'a [T]) -> [&'a [T]; 2] {
    check_lengths::<T, T>(&[xs, ys], &[]);
    [xs, ys]
}

fn total<S: Sharing, const N: usize, const PRODUCTS: bool>(
    xs: [&[Float<N>]; 2],
    mode: Round,
) -> (Float<N>, Ordering) {
    Float::build(mode, |target| sums::round::<S, _>(&Slices::<_, N, PRODUCTS>(xs), target))
}

/// The exact sum, rounded once, and its side. The [module](self) has an example.
pub fn sum<const N: usize>(xs: &[Float<N>], mode: Round) -> (Float<N>, Ordering) {
    total::<Alone, N, false>([xs; 2], mode)
}

/// The exact sum of the products `x × y`, rounded once, and its side. The [module](self) has an
/// example.
#[track_caller]
pub fn dot<const N: usize>(xs: &[Float<N>], ys: &[Float<N>], mode: Round) -> (Float<N>, Ordering) {
    total::<Alone, N, true>(pair(xs, ys), mode)
}

/// [`sum`] on this thread and those of rayon's current pool.
#[cfg(feature = "rayon")]
pub fn par_sum<const N: usize>(xs: &[Float<N>], mode: Round) -> (Float<N>, Ordering) {
    total::<Threads<N>, N, false>([xs; 2], mode)
}

/// [`dot`] on this thread and those of rayon's current pool.
#[cfg(feature = "rayon")]
#[track_caller]
pub fn par_dot<const N: usize>(
    xs: &[Float<N>],
    ys: &[Float<N>],
    mode: Round,
) -> (Float<N>, Ordering) {
    total::<Threads<N>, N, true>(pair(xs, ys), mode)
}

/// [`sum`] of numbers of any precisions. The [module](self) has an example.
pub fn big_sum(xs: &[BigFloat], precision: Precision, mode: Round) -> (BigFloat, Ordering) {
    let terms = Listed::new(xs.len(), |index| Term(xs[index].view(), None));
    BigFloat::build(precision, mode, |to| sums::round::<Alone, _>(&terms, to))
}

/// [`dot`] of numbers of any precisions. The [module](self) has an example.
#[track_caller]
pub fn big_dot(
    xs: &[BigFloat],
    ys: &[BigFloat],
    precision: Precision,
    mode: Round,
) -> (BigFloat, Ordering) {
    let [xs, ys] = pair(xs, ys);
    let terms = Listed::new(xs.len(), |index| Term(xs[index].view(), Some(ys[index].view())));
    BigFloat::build(precision, mode, |to| sums::round::<Alone, _>(&terms, to))
}
