//! Comparisons and hashes that agree with those of Python's own numbers.

use super::operators::Object;
use crate::convert::{Operand, Source, Value, is_instance_of};
use crate::exact::Ratio;
use elemfn::{BigFloat, Round};
use num_traits::ToPrimitive;
use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use pyo3::pyclass::CompareOp;
use std::cmp::Ordering;

/// Compares `re + im × i` with another number. Only real numbers, with no `im`, have an order.
pub(super) fn compare<'py>(
    re: &BigFloat,
    im: Option<&BigFloat>,
    other: &Object<'py>,
    relation: CompareOp,
) -> PyResult<Object<'py>> {
    let py = other.py();
    let is_equality = matches!(relation, CompareOp::Eq | CompareOp::Ne);
    let zero = BigFloat::from(0_u8);
    let on_axis = |order: Option<Ordering>| order.filter(|_| im.is_none_or(BigFloat::is_zero));
    let order = match Operand::of(other)?.map(|operand| operand.value) {
        _ if im.is_some() && !is_equality => None,
        Some(Value::Complex(z)) if is_equality => {
            Some((*re == z.re && *im.unwrap_or(&zero) == z.im).then_some(Ordering::Equal))
        }
        Some(Value::Real(y)) => Some(on_axis(match y.binary() {
            Some(y) => re.partial_cmp(y),
            None => order(py, re, Source::Exact(y))?,
        })),
        None if is_instance_of(other, "decimal", "Decimal")? => {
            Source::of(other)?.map(|y| order(py, re, y)).transpose()?.map(on_axis)
        }
        _ => None,
    };
    match order {
        None => Ok(py.NotImplemented().into_bound(py)),
        Some(Some(order)) => relation.matches(order).into_bound_py_any(py),
        Some(None) => matches!(relation, CompareOp::Ne).into_bound_py_any(py),
    }
}

/// No number of the precision of `x` lies between `y` and its rounding, so only a tie needs the side.
pub(super) fn order(py: Python, x: &BigFloat, y: Source) -> PyResult<Option<Ordering>> {
    let (rounded, side) = y.round(py, x.precision(), Round::Zero)?;
    Ok(x.partial_cmp(&rounded).map(|order| order.then(side)))
}

/// The value modulo the Mersenne prime `sys.hash_info.modulus`. NaN hashes as its `owner`'s identity.
pub(super) fn hash(x: &BigFloat, owner: &Object) -> isize {
    const PRIME_BITS: i64 = if isize::BITS == 64 { 61 } else { 31 };
    const PRIME: u128 = (1 << PRIME_BITS) - 1;
    const INFINITY: isize = 314_159;
    let size = match Ratio::of(x) {
        Some(Ratio { numerator, scale, .. }) => {
            let residue = (numerator.magnitude() % PRIME).to_u128().expect("it is below the prime");
            ((residue << scale.rem_euclid(PRIME_BITS)) % PRIME) as isize
        }
        None if x.is_nan() => (owner.as_ptr().addr() >> 4) as isize,
        None => INFINITY,
    };
    // CPython keeps -1 for errors.
    match if x.is_sign_negative() { -size } else { size } {
        -1 => -2,
        hash => hash,
    }
}
