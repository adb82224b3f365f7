//! Decimal digits, correctly rounded with ties to even. `_format.py` lays them out.

use crate::exact::Ratio;
use crate::interrupt::{Size, interruptibly};
use elemfn::{BigFloat, Round};
use num_bigint::BigInt;
use pyo3::exceptions::PyOverflowError;
use pyo3::prelude::*;
use std::f64::consts::{LOG2_10, LOG10_2};

/// The most digits on either side of the point.
const MAX_PLACES: u64 = 1_000_000;

/// The shortest text that reads back, in the notation of Python's `float`.
pub(super) fn shortest(py: Python, x: &BigFloat) -> PyResult<String> {
    let x = x.clone();
    let text = interruptibly(py, x.precision().into(), move || format!("{x:?}"))?;
    Ok(match split_exponent(&text) {
        Some((digits, exponent)) => format!("{digits}e{exponent:+03}"),
        None => text.to_lowercase(),
    })
}

fn split_exponent(text: &str) -> Option<(&str, i64)> {
    let (digits, exponent) = text.split_once('e')?;
    Some((digits, exponent.parse().ok()?))
}

/// Exact text, which pickles hold.
pub(super) fn hex(x: &BigFloat) -> String {
    format!("{x:x}").to_lowercase()
}

/// The digits of `|x| × 10^places`, rounded to an integer.
pub(super) fn fixed(py: Python, x: &BigFloat, places: i64) -> PyResult<String> {
    at_place(py, x, places, |integer| integer.magnitude().to_string())
}

/// The first `count` digits of `|x|`, and the power of ten of the first.
pub(super) fn significant(py: Python, x: &BigFloat, count: u32) -> PyResult<(String, i64)> {
    let size = x.abs();
    if let Ok(places) = u16::try_from(count.saturating_sub(1)) {
        let cost = Size(count.into()).max(x.precision().into());
        let text = interruptibly(py, cost, move || format!("{size:.*e}", places.into()))?;
        let (digits, exponent) = split_exponent(&text).unwrap_or((&text, 0));
        return Ok((digits.replace('.', ""), exponent));
    }
    // Rust's formats stop at 65,535 places. The guess is not above the true power of ten.
    let mut exponent = x.exponent().map_or(0, |e| (f64::from(e - 1) * LOG10_2).floor() as i64 - 1);
    loop {
        let digits = fixed(py, x, i64::from(count) - 1 - exponent)?;
        if digits.len() <= count as usize {
            return Ok(("0".repeat(count as usize - digits.len()) + &digits, exponent));
        }
        exponent += 1;
    }
}

/// The number nearest to the multiple of `10^-places` that is nearest to `x`.
pub(super) fn round_to_places(py: Python, x: &BigFloat, places: i64) -> PyResult<BigFloat> {
    let Some(exponent) = x.exponent() else { return Ok(x.clone()) };
    let precision = x.precision();
    // |x| is below 2^above steps of 10^-places, and at least half of that.
    let above = f64::from(exponent) + places as f64 * LOG2_10;
    let rounded = if above > f64::from(precision.get() + 4) || places >= 0 && x.is_integer() {
        return Ok(x.clone());
    } else if above < -2.0 {
        BigFloat::from_round(0, precision, Round::Nearest).0
    } else {
        at_place(py, x, places, move |steps| {
            let value = Ratio::scaled(steps, 0).times(&Ratio::power_of_ten(-places));
            value.round(precision, Round::Nearest).0
        })?
    };
    Ok(rounded.copysign(x))
}

/// Passes `x × 10^places`, rounded to an integer, to `finish`.
fn at_place<T: Send + 'static>(
    py: Python,
    x: &BigFloat,
    places: i64,
    finish: impl FnOnce(BigInt) -> T + Send + 'static,
) -> PyResult<T> {
    let whole_digits = (f64::from(x.exponent().unwrap_or(0).max(0)) * LOG10_2) as u64;
    let longest = whole_digits.max(places.unsigned_abs());
    let Some(value) = Ratio::of(x).filter(|_| longest <= MAX_PLACES) else {
        let message = format!("that takes more than {MAX_PLACES} digits on one side of the point");
        return Err(PyOverflowError::new_err(message));
    };
    interruptibly(py, Size(4 * longest).max(x.precision().into()), move || {
        finish(value.times(&Ratio::power_of_ten(places)).nearest_integer())
    })
}
