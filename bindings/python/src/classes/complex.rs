//! The class `Complex`.

use super::operators::{Object, with_operators};
use super::{compare, digits, foreign};
use crate::convert::{carried_precision, mode_named, precision_of, required, to_complex, to_real};
use crate::{BigComplex, Float};
use elemfn::Round;
use pyo3::prelude::*;
use pyo3::pyclass::CompareOp;
use pyo3::types::{PyComplex, PyType};

/// An immutable complex number, whose two parts have one precision and are each correctly rounded.
///
/// It takes two parts, as `Float` takes one, or a single number or text such as '1.5-2j'.
#[pyclass(module = "elemfn", frozen)]
pub struct Complex(pub BigComplex);

with_operators!(
    impl Complex {
        #[new]
        #[pyo3(signature = (real, imag=None, /, bits=None, *, digits=None, round="nearest"))]
        fn new(
            real: &Object,
            imag: Option<&Object>,
            bits: Option<&Object>,
            digits: Option<&Object>,
            round: &str,
        ) -> PyResult<Self> {
            let precision = match precision_of(bits, digits)? {
                Some(named) => named,
                None => {
                    let of_imag = imag.map_or(Ok(None), carried_precision)?;
                    required(carried_precision(real)?.max(of_imag), "Complex", 1)?
                }
            };
            let mode = mode_named(round)?;
            let part = |value| to_real(value, precision, mode);
            Ok(Self(match imag {
                Some(imag) => BigComplex::new(part(real)?, part(imag)?),
                None => to_complex(real, precision, mode)?,
            }))
        }

        /// The precision of each part.
        #[getter]
        fn bits(&self) -> u32 {
            self.0.re.precision().get()
        }

        /// The real part.
        #[getter]
        fn real(&self) -> Float {
            Float(self.0.re.clone())
        }

        /// The imaginary part.
        #[getter]
        fn imag(&self) -> Float {
            Float(self.0.im.clone())
        }

        /// The number with the sign of the imaginary part changed.
        fn conjugate(&self) -> Self {
            Self(self.0.conj())
        }

        /// Whether a part is NaN.
        fn is_nan(&self) -> bool {
            self.0.is_nan()
        }

        /// Whether a part is infinite.
        fn is_infinite(&self) -> bool {
            self.0.is_infinite()
        }

        /// Whether both parts are finite.
        fn is_finite(&self) -> bool {
            self.0.is_finite()
        }

        fn __abs__(&self) -> Float {
            Float(self.0.abs(self.0.re.precision(), Round::Nearest).0)
        }

        fn __bool__(&self) -> bool {
            !self.0.is_zero()
        }

        fn __complex__<'py>(&self, py: Python<'py>) -> Bound<'py, PyComplex> {
            PyComplex::from_doubles(py, self.0.re.to_f64(), self.0.im.to_f64())
        }

        fn __richcmp__<'py>(&self, other: &Object<'py>, op: CompareOp) -> PyResult<Object<'py>> {
            compare::compare(&self.0.re, Some(&self.0.im), other, op)
        }

        fn __hash__(this: &Bound<Self>) -> isize {
            /// `sys.hash_info.imag`.
            const IMAGINARY: isize = 1_000_003;
            let BigComplex { re, im } = &this.get().0;
            compare::hash(re, this).wrapping_add(IMAGINARY.wrapping_mul(compare::hash(im, this)))
        }

        fn __str__(&self, py: Python) -> PyResult<String> {
            let (re, im) = (digits::shortest(py, &self.0.re)?, digits::shortest(py, &self.0.im)?);
            Ok(format!("({re}{}{im}j)", if im.starts_with('-') { "" } else { "+" }))
        }

        fn __repr__(&self, py: Python) -> PyResult<String> {
            let (re, im) = (digits::shortest(py, &self.0.re)?, digits::shortest(py, &self.0.im)?);
            Ok(format!("Complex('{re}', '{im}', bits={})", self.bits()))
        }

        #[pyo3(signature = (spec, /))]
        fn __format__<'py>(this: &Bound<'py, Self>, spec: &str) -> PyResult<Object<'py>> {
            this.py().import("elemfn._format")?.call_method1("format_complex", (this, spec))
        }

        /// Pickles hold this call, so it must keep its meaning.
        fn __reduce__<'py>(&self, py: Python<'py>) -> (Bound<'py, PyType>, (String, String, u32)) {
            (py.get_type::<Self>(), (digits::hex(&self.0.re), digits::hex(&self.0.im), self.bits()))
        }

        /// The exact value, for mpmath.
        #[getter]
        fn _mpc_<'py>(&self, py: Python<'py>) -> PyResult<(foreign::Mpf<'py>, foreign::Mpf<'py>)> {
            Ok((foreign::to_mpmath(py, &self.0.re)?, foreign::to_mpmath(py, &self.0.im)?))
        }

        /// The same number and precision, for gmpy2.
        fn __mpc__<'py>(&self, py: Python<'py>) -> PyResult<Object<'py>> {
            let (re, im) = (foreign::to_gmpy2(py, &self.0.re)?, foreign::to_gmpy2(py, &self.0.im)?);
            py.import("gmpy2")?.call_method1("mpc", (re, im, self.bits()))
        }
    }
);
