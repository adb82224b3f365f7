//! The product of [`matrix`](crate::matrix) on packed arrays, which may differ in precision.
//!
//! ```
//! use elemfn::packed::matrix::{self, Matrix, MatrixMut};
//! use elemfn::{Precision, Round, packed::Array};
//!
//! let (p, mode) = (Precision::bits(100)?, Round::Nearest);
//! let (entries, mut c) = (Array::from_round(1..=6, p, mode), Array::zeros(4, p));
//! let a = Matrix::row_major(entries.as_slice(), 2, 3);
//! matrix::mul(a, a.transposed(), MatrixMut::row_major(c.as_mut_slice(), 2, 2), mode);
//! assert!(c.iter().eq(Array::from_round([14, 32, 32, 77], p, mode).iter()));
//! # Ok::<(), elemfn::PrecisionError>(())
//! ```

use super::{Slice, SliceMut};
use crate::Round;
use crate::interface::linear::views::{Layout, view};

/// A matrix that borrows its entries. Its methods are those of [`crate::matrix::Matrix`].
#[derive(Clone, Copy, Debug)]
pub struct Matrix<'a> {
    entries: Slice<'a>,
    layout: Layout,
}

/// A matrix whose borrowed entries are to be written.
#[derive(Debug)]
pub struct MatrixMut<'a> {
    entries: SliceMut<'a>,
    layout: Layout,
}

view!(Matrix<'a>, Slice<'a>);
view!(mut MatrixMut<'a>, SliceMut<'a>);

/// Writes `a × b` to `c`, with each entry rounded once. The [module](self) has an example.
///
/// # Panics
///
/// Before any work, if the shapes do not fit.
#[inline]
#[track_caller]
pub fn mul(a: Matrix, b: Matrix, mut c: MatrixMut, mode: Round) {
    c.layout.check_product(&a.layout, &b.layout);
    for row in 0..if c.columns() == 0 { 0 } else { c.rows() } {
        for column in 0..c.columns() {
            let pair = |term| {
                let (x, y) = (a.layout.index(row, term), b.layout.index(term, column));
                [a.entries.number(x), b.entries.number(y)]
            };
            let index = c.layout.index(row, column);
            c.entries.write(index, |place| place.assign_dot(a.columns(), pair, mode));
        }
    }
}
