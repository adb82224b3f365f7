//! Conversions between our complex numbers and those of `num-complex`. They only move the parts.

use crate::complex::Complex;

impl<T> From<num_complex::Complex<T>> for Complex<T> {
    #[inline]
    fn from(z: num_complex::Complex<T>) -> Self {
        Self::new(z.re, z.im)
    }
}

impl<T> From<Complex<T>> for num_complex::Complex<T> {
    #[inline]
    fn from(z: Complex<T>) -> Self {
        Self::new(z.re, z.im)
    }
}
