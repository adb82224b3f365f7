//! Our numbers as those of mpmath and gmpy2.

use super::digits::hex;
use super::operators::Object;
use crate::exact::Ratio;
use elemfn::BigFloat;
use num_bigint::BigUint;
use pyo3::prelude::*;

/// mpmath's sign, odd significand, exponent and count of bits.
pub(super) type Mpf = (u8, BigUint, i64, i64);

pub(super) fn to_mpmath(x: &BigFloat) -> Mpf {
    let sign = u8::from(x.is_sign_negative() && !x.is_zero());
    match Ratio::of(x) {
        Some(Ratio { numerator, scale, .. }) => {
            let bits = numerator.bits() as i64;
            (sign, numerator.into_parts().1, scale, bits)
        }
        // These are its constants `fnan`, `finf` and `fninf`.
        None if x.is_nan() => (0, BigUint::ZERO, -123, -1),
        None if sign == 0 => (0, BigUint::ZERO, -456, -2),
        None => (1, BigUint::ZERO, -789, -3),
    }
}

pub(super) fn to_gmpy2<'py>(py: Python<'py>, x: &BigFloat) -> PyResult<Object<'py>> {
    py.import("gmpy2")?.call_method1("mpfr", (hex(x), x.precision().get(), 16))
}
