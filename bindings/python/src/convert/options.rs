//! The keywords `bits`, `digits` and `round`.

use elemfn::{Precision, Round};
use pyo3::exceptions::{PyOverflowError, PyTypeError, PyValueError};
use pyo3::prelude::*;
use std::f64::consts::LOG2_10;

/// The most digits that [`Precision::MAX`] holds.
const MAX_DIGITS: u32 = ((Precision::MAX.get() - 1) as f64 / LOG2_10) as u32;

/// The precision that `bits=` or `digits=` names, if either does. Python's `None` names none.
pub fn precision_of(
    bits: Option<&Bound<PyAny>>,
    digits: Option<&Bound<PyAny>>,
) -> PyResult<Option<Precision>> {
    let bits = match (bits.filter(|it| !it.is_none()), digits.filter(|it| !it.is_none())) {
        (None, None) => return Ok(None),
        (Some(_), Some(_)) => return Err(PyValueError::new_err("give bits or digits, not both")),
        (Some(bits), None) => count("bits", bits, Precision::MIN.get(), Precision::MAX.get())?,
        // For so few digits, the product is further from an integer than its rounding error.
        (None, Some(digits)) => {
            (f64::from(count("digits", digits, 1, MAX_DIGITS)?) * LOG2_10).ceil() as u32 + 1
        }
    };
    Ok(Some(Precision::bits(bits).expect("the count is in range")))
}

fn count(name: &str, value: &Bound<PyAny>, least: u32, most: u32) -> PyResult<u32> {
    let range = format_args!("{name} must be from {least} to {most}");
    match value.extract::<i64>() {
        Ok(count) => u32::try_from(count)
            .ok()
            .filter(|count| (least..=most).contains(count))
            .ok_or_else(|| PyValueError::new_err(format!("{range}, not {count}"))),
        Err(error) if error.is_instance_of::<PyOverflowError>(value.py()) => {
            Err(PyValueError::new_err(range.to_string()))
        }
        Err(_) => {
            let found = value.get_type().name()?;
            Err(PyTypeError::new_err(format!("{name} must be an integer, not {found}")))
        }
    }
}

/// The precision, or an error that shows how to give one to the function `name`.
pub fn required(precision: Option<Precision>, name: &str, arity: usize) -> PyResult<Precision> {
    precision.ok_or_else(|| {
        let others = if arity == 0 { "" } else { "..., " };
        PyTypeError::new_err(format!(
            "{name}() needs a precision, and no argument has one: \
             write {name}({others}bits=256) or {name}({others}digits=50)"
        ))
    })
}

/// The mode that `round=` names.
pub fn mode_named(name: &str) -> PyResult<Round> {
    match name {
        "nearest" => Ok(Round::Nearest),
        "zero" => Ok(Round::Zero),
        "down" => Ok(Round::Down),
        "up" => Ok(Round::Up),
        _ => Err(PyValueError::new_err(format!(
            "round must be 'nearest', 'zero', 'down' or 'up', not '{name}'"
        ))),
    }
}
