//! The values that operators and functions take, exactly.

use crate::exact::{Ratio, Real};
use crate::interrupt::Size;
use crate::{Ball, BigComplex, Complex, Float};
use elemfn::{BigBall, BigFloat, Precision};
use num_bigint::{BigInt, BigUint};
use num_traits::Zero;
use pyo3::exceptions::{PyValueError, PyZeroDivisionError};
use pyo3::prelude::*;
use pyo3::sync::PyOnceLock;
use pyo3::types::{PyComplex, PyDict, PyFloat, PyInt};

/// A number of any kind.
#[derive(Clone)]
pub enum Value {
    Real(Real),
    Complex(BigComplex),
    Ball(BigBall),
}

impl Value {
    pub fn size(&self) -> Size {
        match self {
            Self::Real(x) => x.size(),
            Self::Complex(z) => Size::of(&z.re).max(Size::of(&z.im)),
            Self::Ball(ball) => Size::of(ball.midpoint()),
        }
    }

    /// The real part, and the imaginary part if there is one. A ball has neither.
    pub fn parts(&self) -> Option<(Real, Option<Real>)> {
        match self {
            Self::Real(x) => Some((x.clone(), None)),
            Self::Complex(z) => {
                Some((Real::Binary(z.re.clone()), Some(Real::Binary(z.im.clone()))))
            }
            Self::Ball(_) => None,
        }
    }
}

/// An argument's value, and its precision if it is of one of our classes.
pub struct Operand {
    pub value: Value,
    pub precision: Option<Precision>,
}

impl Operand {
    /// `None` for a type that is no operand.
    pub fn of(object: &Bound<PyAny>) -> PyResult<Option<Self>> {
        let (value, precision) = if let Ok(x) = object.cast_exact::<Float>() {
            (Value::Real(Real::Binary(x.get().0.clone())), Some(x.get().0.precision()))
        } else if let Ok(z) = object.cast_exact::<Complex>() {
            (Value::Complex(z.get().0.clone()), Some(z.get().0.re.precision()))
        } else if let Ok(ball) = object.cast_exact::<Ball>() {
            (Value::Ball(ball.get().0.clone()), Some(ball.get().0.midpoint().precision()))
        } else if let Some(value) = plain_value(object)? {
            (value, None)
        } else {
            return Ok(None);
        };
        Ok(Some(Self { value, precision }))
    }
}

/// The value of one of Python's or NumPy's numbers.
fn plain_value(object: &Bound<PyAny>) -> PyResult<Option<Value>> {
    let real = if object.is_instance_of::<PyInt>() {
        integer(object)?
    } else if let Ok(x) = object.cast::<PyFloat>() {
        Real::Binary(x.value().into())
    } else if let Ok(z) = object.cast::<PyComplex>() {
        return Ok(Some(Value::Complex(BigComplex::new(z.real().into(), z.imag().into()))));
    } else if is_instance_of(object, "numpy", "ndarray")? {
        return Ok(None);
    } else if object.hasattr("__index__")? {
        integer(object)?
    } else if is_instance_of(object, "numbers", "Rational")? {
        fraction(
            object.getattr("numerator")?.extract()?,
            object.getattr("denominator")?.extract()?,
        )?
    } else if is_instance_of(object, "numpy", "floating")? {
        by_integer_ratio(object)?
    } else if is_instance_of(object, "numpy", "bool_")? {
        Real::Binary(u8::from(object.is_truthy()?).into())
    } else if is_instance_of(object, "numpy", "complexfloating")? {
        let part = |name| PyResult::Ok(by_integer_ratio(&object.getattr(name)?)?.stand_in());
        return Ok(Some(Value::Complex(BigComplex::new(part("real")?, part("imag")?))));
    } else {
        return Ok(None);
    };
    Ok(Some(Value::Real(real)))
}

fn integer(object: &Bound<PyAny>) -> PyResult<Real> {
    match object.extract::<i64>() {
        Ok(small) => Ok(Real::Binary(small.into())),
        Err(_) => Ok(Ratio::scaled(object.extract::<BigInt>()?, 0).into()),
    }
}

fn fraction(numerator: BigInt, denominator: BigUint) -> PyResult<Real> {
    if denominator.is_zero() {
        return Err(PyZeroDivisionError::new_err("a fraction has the denominator 0"));
    }
    Ok(Ratio::new(numerator, denominator, 0).into())
}

/// The value of an object with `as_integer_ratio`. Infinities, NaN and -0 have no ratio, so they
/// go through `float`.
pub(super) fn by_integer_ratio(object: &Bound<PyAny>) -> PyResult<Real> {
    let rough = object.extract::<f64>().ok();
    match (object.call_method0("as_integer_ratio"), rough) {
        (Ok(pair), _) => {
            let (numerator, denominator): (BigInt, _) = pair.extract()?;
            match rough {
                Some(zero) if numerator.is_zero() => Ok(Real::Binary(zero.into())),
                _ => fraction(numerator, denominator),
            }
        }
        (Err(_), Some(special)) if !special.is_finite() => Ok(Real::Binary(special.into())),
        (Err(error), _) => Err(error),
    }
}

/// An `int`, a `float` or a `Float`, exactly. `None` for other types.
pub fn exact_real(value: &Bound<PyAny>) -> PyResult<Option<BigFloat>> {
    if let Ok(x) = value.cast_exact::<Float>() {
        Ok(Some(x.get().0.clone()))
    } else if let Ok(x) = value.cast::<PyFloat>() {
        Ok(Some(x.value().into()))
    } else if !value.is_instance_of::<PyInt>() {
        Ok(None)
    } else if let Real::Binary(x) = integer(value)? {
        Ok(Some(x))
    } else {
        Err(PyValueError::new_err(format!("the integer has more than {}", Precision::MAX)))
    }
}

/// Whether `object` is of that class. A module that is not loaded has no instances.
pub fn is_instance_of(object: &Bound<PyAny>, module: &str, class: &str) -> PyResult<bool> {
    loaded(object.py(), module, class)?.map_or(Ok(false), |class| object.is_instance(&class))
}

/// An attribute of a module, if the program has imported that module.
pub fn loaded<'py>(
    py: Python<'py>,
    module: &str,
    name: &str,
) -> PyResult<Option<Bound<'py, PyAny>>> {
    modules(py)?.get_item(module)?.map_or(Ok(None), |module| module.getattr_opt(name))
}

/// `sys.modules`. The first call must come before the interpreter shuts down, as imports then fail.
pub fn modules(py: Python<'_>) -> PyResult<&Bound<'_, PyDict>> {
    static MODULES: PyOnceLock<Py<PyDict>> = PyOnceLock::new();
    MODULES.import(py, "sys", "modules")
}
