//! The product of two complex matrices, each of whose entries is its [dot product](super::vector::dot).
//!
//! ```
//! use elemfn::complex::{self, Complex};
//! use elemfn::matrix::{Matrix, MatrixMut};
//! use elemfn::{Float, Round};
//!
//! let (zero, i) = (Complex::<Float<2>>::ZERO, Complex::I);
//! let (pauli, mut square) = ([zero, -i, i, zero], [zero; 4]);
//! let a = Matrix::row_major(&pauli, 2, 2);
//! complex::matrix::mul(a, a, MatrixMut::row_major(&mut square, 2, 2), Round::Nearest);
//! assert_eq!(square, [Complex::ONE, zero, zero, Complex::ONE]);
//! ```

use super::Complex;
use crate::matrix::{self, Matrix, MatrixMut};
use crate::{Float, Round};
use alloc::vec;
use alloc::vec::Vec;

type Number<const N: usize> = Complex<Float<N>>;

/// Writes `a × b` to `c`. The [module](self) has an example.
///
/// It needs memory for copies of `a` and `c`, and for about six of `b`.
///
/// # Panics
///
/// Before any work, if the shapes do not fit.
#[track_caller]
pub fn mul<const N: usize>(
    a: Matrix<Number<N>>,
    b: Matrix<Number<N>>,
    c: MatrixMut<Number<N>>,
    mode: Round,
) {
    by_real_product(a, b, c, |a, b, c| matrix::mul(a, b, c, mode));
}

/// [`mul`] on this thread and those of rayon's current pool, with the same results.
///
/// # Panics
///
/// Before any work, if the shapes do not fit.
#[cfg(feature = "rayon")]
#[track_caller]
pub fn par_mul<const N: usize>(
    a: Matrix<Number<N>>,
    b: Matrix<Number<N>>,
    c: MatrixMut<Number<N>>,
    mode: Round,
) {
    by_real_product(a, b, c, |a, b, c| matrix::par_mul(a, b, c, mode));
}

/// An entry of `a` becomes the row `(re, im)`, and one of `b` the columns `(re, -im)` and `(im, re)`.
#[track_caller]
fn by_real_product<const N: usize>(
    a: Matrix<Number<N>>,
    b: Matrix<Number<N>>,
    mut c: MatrixMut<Number<N>>,
    multiply: impl FnOnce(Matrix<Float<N>>, Matrix<Float<N>>, MatrixMut<Float<N>>),
) {
    c.check_product(&a, &b);
    let (m, k, n) = (a.rows(), a.columns(), b.columns());
    if m == 0 || n == 0 {
        return;
    }
    let (mut rows, mut columns, mut parts) = (Vec::new(), Vec::new(), vec![Float::NAN; 2 * m * n]);
    (0..m).for_each(|row| rows.extend(a.row(row).iter().flat_map(|z| [z.re, z.im])));
    for column in (0..n).map(|column| b.transposed().row(column)) {
        columns.extend(column.iter().flat_map(|z| [z.re, -z.im]));
        columns.extend(column.iter().flat_map(|z| [z.im, z.re]));
    }
    multiply(
        Matrix::row_major(&rows, m, 2 * k),
        Matrix::column_major(&columns, 2 * k, 2 * n),
        MatrixMut::row_major(&mut parts, m, 2 * n),
    );
    for (index, &entry) in parts.as_chunks().0.iter().enumerate() {
        c.set(index / n, index % n, Complex::of(entry));
    }
}
