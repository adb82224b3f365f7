//! Our numbers as those of mpmath and gmpy2.

use super::digits::hex;
use super::operators::Object;
use crate::convert::loaded;
use crate::exact::Ratio;
use elemfn::BigFloat;
use num_bigint::BigUint;
use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;

/// mpmath's sign, odd significand, exponent and count of bits.
pub(super) type Mpf<'py> = (u8, Object<'py>, i64, i64);

pub(super) fn to_mpmath<'py>(py: Python<'py>, x: &BigFloat) -> PyResult<Mpf<'py>> {
    let negative = x.is_sign_negative() && !x.is_zero() && !x.is_nan();
    let (size, scale, bits) = match Ratio::of(x) {
        Some(Ratio { numerator, scale, .. }) => {
            (numerator.magnitude().clone(), scale, numerator.bits() as i64)
        }
        // These are its constants `fnan`, `fninf` and `finf`.
        None if x.is_nan() => (BigUint::ZERO, -123, -1),
        None if negative => (BigUint::ZERO, -789, -3),
        None => (BigUint::ZERO, -456, -2),
    };
    // It insists on its own type of integer, which is gmpy2's if that is installed.
    let size = match loaded(py, "mpmath.libmp", "MPZ")? {
        Some(integer) => integer.call1((size,))?,
        None => size.into_bound_py_any(py)?,
    };
    Ok((negative.into(), size, scale, bits))
}

pub(super) fn to_gmpy2<'py>(py: Python<'py>, x: &BigFloat) -> PyResult<Object<'py>> {
    py.import("gmpy2")?.call_method1("mpfr", (hex(x), x.precision().get(), 16))
}
