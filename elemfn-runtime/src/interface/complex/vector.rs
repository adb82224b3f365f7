//! Arithmetic on complex slices: elementwise, and sums and dot products that round only once.
//!
//! Each part of a sum is the exact sum of its real terms, rounded as by [`vector::dot`](crate::vector::dot).
//!
//! ```
//! use elemfn::complex::{Complex, vector};
//! use elemfn::{Float, Round::Nearest};
//!
//! let zs = [(1, 2), (3, 4)].map(|(re, im)| Complex::new(re, im).map(Float::<2>::from));
//! let mut squares = zs;
//! vector::mul(&zs, &zs, &mut squares, Nearest);
//! assert_eq!(vector::sum(&squares, Nearest), vector::dot(&zs, &zs, Nearest));
//! assert_eq!(vector::conj_dot(&zs, &zs, Nearest).0, Float::from(30).into());
//! ```
//!
//! With the feature `rayon`, each call has a twin such as `par_dot`, which gives the same results on
//! several threads.
//!
//! # Panics
//!
//! Every call panics, before any work, if its slices differ in length.

use super::{Complex, Sides};
use crate::base::sums::{self, Alone, Sharing, Term, Terms};
use crate::interface::bulk::check_lengths;
#[cfg(feature = "rayon")]
use crate::interface::bulk::threads::{self, Threads};
use crate::vector::pair;
use crate::{Float, Round};

type Number<const N: usize> = Complex<Float<N>>;

/// Names an elementwise call and its parallel twin.
macro_rules! elementwise {
    ($($about:literal $name:ident $parallel:ident $round:ident;)*) => {$(
        #[doc = concat!($about, " at each position, correctly rounded. The [module](self) has an example.")]
        #[track_caller]
        pub fn $name<const N: usize>(zs: &[Number<N>], ws: &[Number<N>], results: &mut [Number<N>], mode: Round) {
            check_lengths(&[zs, ws], &[&mut *results]);
            results.iter_mut().zip(zs.iter().zip(ws)).for_each(|(result, (z, w))| *result = z.$round(*w, mode).0);
        }

        #[doc = concat!("[`", stringify!($name), "`] on this thread and those of rayon's current pool.")]
        #[cfg(feature = "rayon")]
        #[track_caller]
        pub fn $parallel<const N: usize>(zs: &[Number<N>], ws: &[Number<N>], results: &mut [Number<N>], mode: Round) {
            threads::share([zs, ws], [results], &|[zs, ws], [results]| $name(zs, ws, results, mode));
        }
    )*};
}

elementwise! {
    "`z + w`" add par_add add_round;
    "`z - w`" sub par_sub sub_round;
    "`z × w`" mul par_mul mul_round;
    "`z / w`" div par_div div_round;
}

/// The real terms of one part of a sum, or of a dot product if there is a second slice.
struct RealTerms<'a, const N: usize> {
    zs: &'a [Number<N>],
    ws: Option<&'a [Number<N>]>,
    is_conjugate: bool,
    part: usize,
}

impl<const N: usize> Terms for RealTerms<'_, N> {
    const WORDS: Option<usize> = Some(N);

    #[inline(always)]
    fn count(&self) -> usize {
        self.zs.len() << usize::from(self.ws.is_some())
    }

    #[inline(always)]
    fn term(&self, index: usize) -> Term<'_> {
        let Some(ws) = self.ws else { return Term(self.zs[index].parts()[self.part].view(), None) };
        let (own, z, w) = (index % 2, self.zs[index / 2].parts(), ws[index / 2].parts());
        let is_negated = own == 1 && (self.part == 0) != self.is_conjugate;
        let factor = z[own].view();
        Term(if is_negated { factor.negated() } else { factor }, Some(w[own ^ self.part].view()))
    }
}

fn total<S: Sharing, const N: usize>(
    zs: &[Number<N>],
    ws: Option<&[Number<N>]>,
    is_conjugate: bool,
    mode: Round,
) -> (Number<N>, Sides) {
    let part = |part| {
        Float::build(mode, |to| sums::round::<S, _>(&RealTerms { zs, ws, is_conjugate, part }, to))
    };
    Complex::with_sides([0, 1].map(part))
}

/// Names a sum and its parallel twin.
macro_rules! totals {
    ($($about:literal $name:ident $parallel:ident($($ws:ident)?) $is_conjugate:literal;)*) => {$(
        #[doc = concat!("The exact sum of ", $about, ", rounded once, and the sides of its parts. The [module](self) has an example.")]
        #[track_caller]
        pub fn $name<const N: usize>(zs: &[Number<N>], $($ws: &[Number<N>],)? mode: Round) -> (Number<N>, Sides) {
            total::<Alone, N>(zs, None$(.or(Some(pair(zs, $ws)[1])))?, $is_conjugate, mode)
        }

        #[doc = concat!("[`", stringify!($name), "`] on this thread and those of rayon's current pool.")]
        #[cfg(feature = "rayon")]
        #[track_caller]
        pub fn $parallel<const N: usize>(zs: &[Number<N>], $($ws: &[Number<N>],)? mode: Round) -> (Number<N>, Sides) {
            total::<Threads<N>, N>(zs, None$(.or(Some(pair(zs, $ws)[1])))?, $is_conjugate, mode)
        }
    )*};
}

totals! {
    "the numbers" sum par_sum() false;
    "the products `z × w`" dot par_dot(ws) false;
    "the products `conj(z) × w`" conj_dot par_conj_dot(ws) true;
}
