//! What can be computed, and the choice between real, complex and ball arithmetic.

use super::{ball, complex, real};
use crate::convert::Value;
use crate::exact::Real;
use crate::interrupt::{Size, interruptibly};
use crate::{Ball, BigComplex, Complex, Float};
use elemfn::catalogue::Function;
use elemfn::{BigBall, BigFloat, Precision, Round};
use pyo3::IntoPyObjectExt;
use pyo3::exceptions::{PyTypeError, PyValueError};
use pyo3::prelude::*;
use std::cmp::Ordering;

/// The four operations.
#[derive(Clone, Copy)]
pub enum Arithmetic {
    Add,
    Sub,
    Mul,
    Div,
}

impl Arithmetic {
    #[inline]
    pub fn binary(self, x: &BigFloat, y: &BigFloat, precision: Precision) -> BigFloat {
        let operation = match self {
            Self::Add => BigFloat::add,
            Self::Sub => BigFloat::sub,
            Self::Mul => BigFloat::mul,
            Self::Div => BigFloat::div,
        };
        operation(x, y, precision, Round::Nearest).0
    }

    pub(super) fn real(self, x: &Real, y: &Real, precision: Precision, mode: Round) -> BigFloat {
        let operation = match self {
            Self::Add => Real::add,
            Self::Sub => Real::sub,
            Self::Mul => Real::mul,
            Self::Div => Real::div,
        };
        operation(x, y, precision, mode)
    }
}

/// What a function or an operator computes.
#[derive(Clone, Copy)]
pub enum Operation {
    Arithmetic(Arithmetic),
    FloorDiv,
    Modulo,
    /// The sum of the products of the first and second argument, the third and fourth, and so on.
    Dot,
    Listed(&'static Function),
    Constant(fn(Precision, Round) -> (BigFloat, Ordering)),
    Phase,
    Polar,
    Rect,
}

/// What an operation gives.
pub(super) enum Outcome {
    Real(BigFloat),
    Complex(BigComplex),
    Ball(BigBall),
    Pair(Box<[Outcome; 2]>),
}

impl Outcome {
    /// One result, or a pair.
    pub(super) fn of(results: impl IntoIterator<Item = Self>) -> Self {
        let mut results = results.into_iter();
        let first = results.next().expect("a function has a result");
        match results.next() {
            Some(second) => Self::Pair(Box::new([first, second])),
            None => first,
        }
    }

    fn into_object(self, py: Python<'_>) -> PyResult<Bound<'_, PyAny>> {
        match self {
            Self::Real(x) => Float(x).into_bound_py_any(py),
            Self::Complex(z) => Complex(z).into_bound_py_any(py),
            Self::Ball(ball) => Ball(ball).into_bound_py_any(py),
            Self::Pair(pair) => {
                let [first, second] = *pair;
                (first.into_object(py)?, second.into_object(py)?).into_bound_py_any(py)
            }
        }
    }
}

/// Why an operation has no result.
pub(super) enum Refusal {
    /// It does not take arguments of this kind.
    Kind(&'static str),
    /// No working precision decides the rounding.
    Undecided,
}

impl Operation {
    /// Computes the result. `name` is for messages.
    pub fn apply<'py>(
        self,
        py: Python<'py>,
        name: &str,
        values: Vec<Value>,
        precision: Precision,
        mode: Round,
    ) -> PyResult<Bound<'py, PyAny>> {
        let longest = values.iter().map(Value::size).fold(precision.into(), Size::max);
        let has_fraction = values.iter().any(|it| matches!(it, Value::Real(Real::Ratio(_))));
        let size = match self {
            // The library's arithmetic is quick at any precision and exponent.
            Self::Arithmetic(_) if !has_fraction => Size(0),
            Self::Dot => longest.max(Size(values.len() as u64)),
            _ => longest,
        };
        match interruptibly(py, size, move || self.compute(&values, precision, mode))? {
            Ok(outcome) => outcome.into_object(py),
            Err(Refusal::Kind(kind)) => {
                Err(PyTypeError::new_err(format!("{name} does not take {kind}")))
            }
            Err(Refusal::Undecided) => Err(PyValueError::new_err(format!(
                "{name} of this exact argument needs more than {} of working precision: \
                 round the argument to a Float first",
                Precision::MAX
            ))),
        }
    }

    fn compute(
        self,
        values: &[Value],
        precision: Precision,
        mode: Round,
    ) -> Result<Outcome, Refusal> {
        let real = |value: &Value| if let Value::Real(x) = value { Some(x.clone()) } else { None };
        if let Some(xs) = values.iter().map(real).collect::<Option<Vec<_>>>() {
            real::compute(self, &xs, precision, mode)
        } else if let Some(zs) = values.iter().map(Value::parts).collect::<Option<Vec<_>>>() {
            complex::compute(self, &zs, precision, mode)
        } else {
            ball::compute(self, values, precision, mode)
        }
    }
}
