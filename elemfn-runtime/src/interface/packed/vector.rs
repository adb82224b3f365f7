//! The calls of [`vector`](crate::vector) on packed arrays, which may differ in precision.
//!
//! ```
//! use elemfn::packed::{Array, vector};
//! use elemfn::{BigFloat, Precision, Round};
//!
//! let (p, mode) = (Precision::bits(100)?, Round::Nearest);
//! let (xs, mut ys) = (Array::from_round([1, 4, 9], p, mode), Array::zeros(3, p));
//! vector::sqrt(xs.as_slice(), ys.as_mut_slice(), mode);
//! vector::axpy(xs.number(1), xs.as_slice(), ys.as_mut_slice(), mode);
//! assert_eq!(vector::dot(xs.as_slice(), ys.as_slice(), p, mode).0, BigFloat::from(428));
//! # Ok::<(), elemfn::PrecisionError>(())
//! ```
//!
//! # Panics
//!
//! Every call panics, before any work, if its arrays differ in length.

use super::{Array, Slice, SliceMut};
use crate::base::borrowed::Number;
use crate::base::sums::{self, Alone, Listed, Term};
use crate::enclosure::reduce::operations::{Products, Quotients, Roots};
use crate::interface::bulk::packed::{check_lengths, fill, one_by_one};
use crate::{BigFloat, Precision, Round};
use core::cmp::Ordering;

/// Names an elementwise call, which runs in lanes if it has a task.
macro_rules! elementwise {
    ($($about:literal $name:ident($($xs:ident),+) $assign:ident $($task:ident)?;)*) => {$(
        #[doc = concat!($about, " at each position, correctly rounded. The [module](self) has an example.")]
        #[inline]
        #[track_caller]
        pub fn $name($($xs: Slice,)+ results: SliceMut, mode: Round) {
            elementwise!(@fill $($task)? ([$($xs),+], [results], mode, |[$($xs),+], [place]| {
                place.$assign($($xs,)+ mode);
            }));
        }
    )*};
    (@fill $task:ident $arguments:tt) => { fill::<($task,), _, 1> $arguments };
    (@fill ($xs:expr, $results:expr, $mode:expr, $assign:expr)) => { one_by_one($xs, $results, $assign) };
}

elementwise! {
    "`x + y`" add(xs, ys) assign_add;
    "`x - y`" sub(xs, ys) assign_sub;
    "`x × y`" mul(xs, ys) assign_mul Products;
    "`x / y`" div(xs, ys) assign_div Quotients;
    "The square root of `x`" sqrt(xs) assign_sqrt Roots;
    "`x × y + z`" mul_add(xs, ys, zs) assign_mul_add;
}

/// Replaces each `y` by `a × x + y`, rounded once. The [module](self) has an example.
#[inline]
#[track_caller]
pub fn axpy(a: Number, xs: Slice, mut ys: SliceMut, mode: Round) {
    check_lengths(&[xs, ys.as_slice()], &[]);
    let mut old = Array::zeros(1, ys.precision());
    for (index, x) in xs.iter().enumerate() {
        old.words.copy_from_slice(ys.slice(index..index + 1).words);
        ys.write(index, |place| place.assign_mul_add(a, x, old.number(0), mode));
    }
}

/// The exact sum, rounded once, and its side. The [parent module](super) has an example.
#[inline]
pub fn sum(xs: Slice, precision: Precision, mode: Round) -> (BigFloat, Ordering) {
    let terms = Listed::new(xs.len(), |index| Term(xs.into_number(index).0, None));
    BigFloat::build(precision, mode, |target| sums::round::<Alone, _>(&terms, target))
}

/// The exact sum of the products `x × y`, rounded once, and its side. The [module](self) has an
/// example.
#[inline]
#[track_caller]
pub fn dot(xs: Slice, ys: Slice, precision: Precision, mode: Round) -> (BigFloat, Ordering) {
    check_lengths(&[xs, ys], &[]);
    let terms = Listed::new(xs.len(), |index| Term(xs.number(index).0, Some(ys.number(index).0)));
    BigFloat::build(precision, mode, |target| sums::round::<Alone, _>(&terms, target))
}
