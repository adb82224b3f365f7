//! The product of two matrices, each of whose entries is its dot product rounded once.
//!
//! The result is that of [`vector::dot`](super::vector::dot) on each row and column. So it does not
//! depend on the storage, the processor or the threads. A view needs no copy of the caller's entries.
//!
//! ```
//! use elemfn::matrix::{self, Matrix, MatrixMut};
//! use elemfn::{Float, Round};
//!
//! let entries = [1, 2, 3, 4, 5, 6].map(Float::<2>::from);
//! let a = Matrix::row_major(&entries, 2, 3);
//! assert_eq!((a.rows(), a.columns()), (2, 3));
//!
//! let mut c = [Float::NAN; 4];
//! matrix::mul(a, a.transposed(), MatrixMut::column_major(&mut c, 2, 2), Round::Nearest);
//! assert_eq!(c, [14, 32, 32, 77].map(Float::from));
//!
//! // The column (1, 3, 5) upside down, and every other place for the result.
//! let column = Matrix::strided(&entries, 3, 1, 2, 1).reversed_rows();
//! matrix::mul(a, column, MatrixMut::strided(&mut c, 2, 1, 2, 1), Round::Nearest);
//! assert_eq!((c[0], c[2]), (Float::from(14), Float::from(41)));
//! ```

pub use super::views::{Matrix, MatrixMut};

use super::product::Product;
use crate::{Float, Round};

/// Writes `a × b` to `c`. The [module](self) has an example.
///
/// It needs memory for about twice `b`, and a few rows of `a`.
///
/// # Panics
///
/// Before any work, if the shapes do not fit.
#[track_caller]
pub fn mul<const N: usize>(
    a: Matrix<Float<N>>,
    b: Matrix<Float<N>>,
    mut c: MatrixMut<Float<N>>,
    mode: Round,
) {
    let product = Product::new(a, b, &c, mode);
    (0..product.bands()).for_each(|band| product.store(band, &product.band(band), &mut c));
}

/// [`mul`] on this thread and those of rayon's current pool, with the same results.
///
/// # Panics
///
/// Before any work, if the shapes do not fit.
#[cfg(feature = "rayon")]
#[track_caller]
pub fn par_mul<const N: usize>(
    a: Matrix<Float<N>>,
    b: Matrix<Float<N>>,
    c: MatrixMut<Float<N>>,
    mode: Round,
) {
    use std::sync::{Mutex, PoisonError};
    let (product, c) = (Product::new(a, b, &c, mode), Mutex::new(c));
    let terms = a.rows().saturating_mul(a.columns()).saturating_mul(b.columns());
    crate::interface::bulk::threads::each(product.bands(), N, terms, &|band| {
        let entries = product.band(band);
        product.store(band, &entries, &mut c.lock().unwrap_or_else(PoisonError::into_inner));
    });
}
