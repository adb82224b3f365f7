//! The values that constructors take: the operands, and also text and other libraries' numbers.

use super::operand::by_integer_ratio;
use super::{Operand, Value, is_instance_of};
use crate::exact::{Ratio, Real};
use crate::interrupt::{Size, interruptibly};
use crate::{Ball, BigComplex, Complex, Float};
use elemfn::{BigBall, BigFloat, ParseError, Precision, Round};
use num_bigint::BigInt;
use num_traits::{Signed, ToPrimitive, Zero};
use pyo3::exceptions::{PyTypeError, PyValueError};
use pyo3::prelude::*;
use pyo3::types::PyString;
use std::cmp::Ordering;

/// A real number that is not yet rounded.
pub enum Source {
    Text(String),
    Exact(Real),
}

impl Source {
    /// The value of a real number or of text. `None` for other types.
    pub fn of(object: &Bound<PyAny>) -> PyResult<Option<Self>> {
        if let Ok(text) = object.cast::<PyString>() {
            return Ok(Some(Self::Text(text.to_str()?.trim().into())));
        }
        let real = match Operand::of(object)? {
            Some(Operand { value: Value::Real(x), .. }) => x,
            Some(_) => return Ok(None),
            None if is_instance_of(object, "decimal", "Decimal")? => {
                // Its NaN may signal, or have a payload.
                let is_nan = object.call_method0("is_nan")?.is_truthy()?;
                return Ok(Some(Self::Text(if is_nan {
                    "nan".into()
                } else {
                    object.to_string()
                })));
            }
            None if is_instance_of(object, "gmpy2", "mpfr")? => of_gmpy2(object)?,
            None if object.hasattr("_mpf_")? => of_mpmath(object)?,
            None if object.hasattr("as_integer_ratio")? => by_integer_ratio(object)?,
            None => return Ok(None),
        };
        Ok(Some(Self::Exact(real)))
    }

    fn required(object: &Bound<PyAny>) -> PyResult<Self> {
        match Self::of(object)? {
            Some(source) => Ok(source),
            None => {
                let found = object.get_type().name()?;
                Err(PyTypeError::new_err(format!("expected a real number or text, not {found}")))
            }
        }
    }

    /// The rounded value and its side.
    pub fn round(
        self,
        py: Python,
        precision: Precision,
        mode: Round,
    ) -> PyResult<(BigFloat, Ordering)> {
        match self {
            Self::Text(text) => parse(py, text, precision, move |text| {
                BigFloat::parse_with_side(text, precision, mode)
            }),
            Self::Exact(x @ Real::Binary(_)) => Ok(x.round(precision, mode)),
            Self::Exact(x) => interruptibly(py, x.size(), move || x.round(precision, mode)),
        }
    }
}

fn parse<T: Send + 'static>(
    py: Python,
    text: String,
    precision: Precision,
    read: impl FnOnce(&str) -> Result<T, ParseError> + Send + 'static,
) -> PyResult<T> {
    /// How much of bad text a message shows.
    const SHOWN: usize = 60;
    interruptibly(py, Size(text.len() as u64).max(precision.into()), move || {
        read(&text).map_err(|cause| {
            let more = if text.chars().nth(SHOWN).is_some() { "..." } else { "" };
            format!("cannot read '{text:.SHOWN$}{more}': {cause}")
        })
    })?
    .map_err(PyValueError::new_err)
}

fn of_gmpy2(object: &Bound<PyAny>) -> PyResult<Real> {
    if !object.call_method0("is_regular")?.is_truthy()? {
        return Ok(Real::Binary(object.extract::<f64>()?.into()));
    }
    let (integer, scale) = object.call_method0("as_mantissa_exp")?.extract()?;
    Ok(scaled(integer, &scale))
}

/// mpmath marks its special values with a significand of zero and an exponent that is not.
fn of_mpmath(object: &Bound<PyAny>) -> PyResult<Real> {
    let (sign, size, scale, _): (u8, BigInt, BigInt, Bound<PyAny>) =
        object.getattr("_mpf_")?.extract()?;
    if size.is_zero() && !scale.is_zero() {
        return Ok(Real::Binary(object.extract::<f64>()?.into()));
    }
    Ok(scaled(if sign == 0 { size } else { -size }, &scale))
}

/// `integer × 2^scale`, or a number that overflows or underflows as that does.
fn scaled(integer: BigInt, scale: &BigInt) -> Real {
    const FAR: i64 = 1 << 60;
    let scale = scale.to_i64().unwrap_or(if scale.is_negative() { -FAR } else { FAR });
    Ratio::scaled(integer, scale.clamp(-FAR, FAR)).into()
}

/// The precision of a number that has its own: one of ours, or of gmpy2's.
pub fn carried_precision(object: &Bound<PyAny>) -> PyResult<Option<Precision>> {
    if let Ok(x) = object.cast_exact::<Float>() {
        Ok(Some(x.get().0.precision()))
    } else if let Ok(z) = object.cast_exact::<Complex>() {
        Ok(Some(z.get().0.re.precision()))
    } else if let Ok(ball) = object.cast_exact::<Ball>() {
        Ok(Some(ball.get().0.midpoint().precision()))
    } else if is_instance_of(object, "gmpy2", "mpfr")? {
        super::precision_of(Some(&object.getattr("precision")?), None)
    } else if is_instance_of(object, "gmpy2", "mpc")? {
        let part = |name| carried_precision(&object.getattr(name)?);
        Ok(part("real")?.max(part("imag")?))
    } else {
        Ok(None)
    }
}

/// What `Float(value)` is.
pub fn to_real(value: &Bound<PyAny>, precision: Precision, mode: Round) -> PyResult<BigFloat> {
    Ok(Source::required(value)?.round(value.py(), precision, mode)?.0)
}

/// What `Complex(value)` is.
pub fn to_complex(value: &Bound<PyAny>, precision: Precision, mode: Round) -> PyResult<BigComplex> {
    let round = |x: BigFloat| BigFloat::from_round(x, precision, mode).0;
    if let Ok(z) = value.cast_exact::<Complex>() {
        return Ok(z.get().0.clone().map(round));
    }
    match Source::of(value)? {
        Some(Source::Text(text)) => {
            parse(value.py(), text, precision, move |text| BigComplex::parse(text, precision, mode))
        }
        Some(real) => {
            Ok(BigComplex::new(real.round(value.py(), precision, mode)?.0, round(0.into())))
        }
        None if is_instance_of(value, "numbers", "Complex")? || value.hasattr("_mpc_")? => {
            let part = |name| to_real(&value.getattr(name)?, precision, mode);
            Ok(BigComplex::new(part("real")?, part("imag")?))
        }
        None => {
            let found = value.get_type().name()?;
            Err(PyTypeError::new_err(format!("expected a number or text, not {found}")))
        }
    }
}

/// What `Ball(value)` is.
pub fn to_ball(value: &Bound<PyAny>, precision: Precision) -> PyResult<BigBall> {
    if let Ok(ball) = value.cast_exact::<Ball>() {
        return Ok(ball.get().0.with_precision(precision));
    }
    match Source::required(value)? {
        Source::Text(text) => {
            parse(value.py(), text, precision, move |text| BigBall::parse(text, precision))
        }
        Source::Exact(x) => interruptibly(value.py(), x.size(), move || {
            x.enclose(precision).with_precision(precision)
        }),
    }
}
