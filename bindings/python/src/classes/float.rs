//! The class `Float`.

use super::operators::{Object, operate, with_operators};
use super::{compare, digits, foreign};
use crate::convert::{carried_precision, mode_named, precision_of, required, to_real};
use crate::exact::Ratio;
use crate::functions::Operation;
use elemfn::{BigFloat, Round};
use pyo3::IntoPyObjectExt;
use pyo3::exceptions::{PyOverflowError, PyValueError};
use pyo3::prelude::*;
use pyo3::pyclass::CompareOp;
use pyo3::types::{PyComplex, PyType};

/// An immutable binary floating-point number that carries its own precision.
///
/// `value` is decimal or hex text, or a real number of Python, NumPy, mpmath or gmpy2. Its exact
/// value is rounded once, to `bits` or `digits`. A `Float` or an `mpfr` needs neither.
///
/// Operators round to nearest at the widest precision among the `Float` operands. An `int`, a `float`
/// or a `Fraction` is exact, and does not widen the result.
#[pyclass(module = "elemfn", frozen)]
pub struct Float(pub BigFloat);

with_operators!(
    impl Float {
        #[new]
        #[pyo3(signature = (value, /, bits=None, *, digits=None, round="nearest"))]
        fn new(
            value: &Object,
            bits: Option<&Object>,
            digits: Option<&Object>,
            round: &str,
        ) -> PyResult<Self> {
            let precision = match precision_of(bits, digits)? {
                Some(named) => named,
                None => required(carried_precision(value)?, "Float", 1)?,
            };
            to_real(value, precision, mode_named(round)?).map(Self)
        }

        /// The precision.
        #[getter]
        fn bits(&self) -> u32 {
            self.0.precision().get()
        }

        /// The number itself.
        #[getter]
        fn real(this: Bound<'_, Self>) -> Bound<'_, Self> {
            this
        }

        /// Zero.
        #[getter]
        fn imag(&self) -> Self {
            Self(BigFloat::from_round(0, self.0.precision(), Round::Nearest).0)
        }

        /// The number itself.
        fn conjugate(this: Bound<'_, Self>) -> Bound<'_, Self> {
            this
        }

        /// Whether this is NaN.
        fn is_nan(&self) -> bool {
            self.0.is_nan()
        }

        /// Whether this is an infinity.
        fn is_infinite(&self) -> bool {
            self.0.is_infinite()
        }

        /// Whether this is neither an infinity nor NaN.
        fn is_finite(&self) -> bool {
            self.0.is_finite()
        }

        /// Whether this is a finite integer.
        fn is_integer(&self) -> bool {
            self.0.is_integer()
        }

        /// Whether the sign is minus, as it is for -0.
        fn is_signed(&self) -> bool {
            self.0.is_sign_negative()
        }

        /// The least number of this precision above this one.
        fn next_up(&self) -> Self {
            Self(self.0.next_up())
        }

        /// The greatest number of this precision below this one.
        fn next_down(&self) -> Self {
            Self(self.0.next_down())
        }

        /// The exact value in hex, which `Float` reads back.
        fn hex(&self) -> String {
            digits::hex(&self.0)
        }

        /// The exact value as a numerator and a positive denominator, in lowest terms.
        fn as_integer_ratio<'py>(&self, py: Python<'py>) -> PyResult<(Object<'py>, Object<'py>)> {
            integer_ratio(py, &self.0)
        }

        fn __abs__(&self) -> Self {
            Self(self.0.abs())
        }

        fn __bool__(&self) -> bool {
            !self.0.is_zero()
        }

        fn __float__(&self) -> f64 {
            self.0.to_f64()
        }

        fn __complex__<'py>(&self, py: Python<'py>) -> Bound<'py, PyComplex> {
            PyComplex::from_doubles(py, self.0.to_f64(), 0.0)
        }

        fn __int__<'py>(&self, py: Python<'py>) -> PyResult<Object<'py>> {
            self.__trunc__(py)
        }

        fn __trunc__<'py>(&self, py: Python<'py>) -> PyResult<Object<'py>> {
            Ok(integer_ratio(py, &self.0.trunc())?.0)
        }

        fn __floor__<'py>(&self, py: Python<'py>) -> PyResult<Object<'py>> {
            Ok(integer_ratio(py, &self.0.floor())?.0)
        }

        fn __ceil__<'py>(&self, py: Python<'py>) -> PyResult<Object<'py>> {
            Ok(integer_ratio(py, &self.0.ceil())?.0)
        }

        #[pyo3(signature = (ndigits=None, /))]
        fn __round__<'py>(&self, py: Python<'py>, ndigits: Option<i64>) -> PyResult<Object<'py>> {
            match ndigits {
                Some(places) => {
                    Self(digits::round_to_places(py, &self.0, places)?).into_bound_py_any(py)
                }
                None => Ok(integer_ratio(py, &self.0.round_ties_even())?.0),
            }
        }

        fn __floordiv__<'py>(this: &Bound<'py, Self>, other: &Object<'py>) -> PyResult<Object<'py>> {
            operate(Operation::FloorDiv, "//", this, other)
        }

        fn __rfloordiv__<'py>(this: &Bound<'py, Self>, other: &Object<'py>) -> PyResult<Object<'py>> {
            operate(Operation::FloorDiv, "//", other, this)
        }

        fn __mod__<'py>(this: &Bound<'py, Self>, other: &Object<'py>) -> PyResult<Object<'py>> {
            operate(Operation::Modulo, "%", this, other)
        }

        fn __rmod__<'py>(this: &Bound<'py, Self>, other: &Object<'py>) -> PyResult<Object<'py>> {
            operate(Operation::Modulo, "%", other, this)
        }

        fn __divmod__<'py>(this: &Bound<'py, Self>, other: &Object<'py>) -> PyResult<Object<'py>> {
            divmod(this, other)
        }

        fn __rdivmod__<'py>(this: &Bound<'py, Self>, other: &Object<'py>) -> PyResult<Object<'py>> {
            divmod(other, this)
        }

        fn __richcmp__<'py>(&self, other: &Object<'py>, op: CompareOp) -> PyResult<Object<'py>> {
            compare::compare(&self.0, None, other, op)
        }

        fn __hash__(this: &Bound<Self>) -> isize {
            compare::hash(&this.get().0, this)
        }

        fn __str__(&self, py: Python) -> PyResult<String> {
            digits::shortest(py, &self.0)
        }

        fn __repr__(&self, py: Python) -> PyResult<String> {
            Ok(format!("Float('{}', bits={})", self.__str__(py)?, self.bits()))
        }

        #[pyo3(signature = (spec, /))]
        fn __format__<'py>(this: &Bound<'py, Self>, spec: &str) -> PyResult<Object<'py>> {
            this.py().import("elemfn._format")?.call_method1("format_float", (this, spec))
        }

        /// Pickles hold this call, so it must keep its meaning.
        fn __reduce__<'py>(&self, py: Python<'py>) -> (Bound<'py, PyType>, (String, u32)) {
            (py.get_type::<Self>(), (self.hex(), self.bits()))
        }

        fn _fixed_digits(&self, py: Python, places: i64) -> PyResult<String> {
            digits::fixed(py, &self.0, places)
        }

        fn _significant_digits(&self, py: Python, count: u32) -> PyResult<(String, i64)> {
            digits::significant(py, &self.0, count)
        }

        /// The exact value, for mpmath.
        #[getter]
        fn _mpf_<'py>(&self, py: Python<'py>) -> PyResult<foreign::Mpf<'py>> {
            foreign::to_mpmath(py, &self.0)
        }

        /// The same number and precision, for gmpy2.
        fn __mpfr__<'py>(&self, py: Python<'py>) -> PyResult<Object<'py>> {
            foreign::to_gmpy2(py, &self.0)
        }
    }
);

fn integer_ratio<'py>(py: Python<'py>, x: &BigFloat) -> PyResult<(Object<'py>, Object<'py>)> {
    let Some(Ratio { numerator, scale, .. }) = Ratio::of(x) else {
        return Err(if x.is_nan() {
            PyValueError::new_err("cannot convert NaN to an integer")
        } else {
            PyOverflowError::new_err("cannot convert an infinity to an integer")
        });
    };
    // Python shifts, so that running out of memory is an exception.
    let numerator = numerator.into_bound_py_any(py)?.lshift(scale.max(0))?;
    Ok((numerator, 1.into_bound_py_any(py)?.lshift((-scale).max(0))?))
}

fn divmod<'py>(x: &Object<'py>, y: &Object<'py>) -> PyResult<Object<'py>> {
    let quotient = operate(Operation::FloorDiv, "divmod", x, y)?;
    if quotient.is(x.py().NotImplemented()) {
        return Ok(quotient);
    }
    (quotient, operate(Operation::Modulo, "divmod", x, y)?).into_bound_py_any(x.py())
}
