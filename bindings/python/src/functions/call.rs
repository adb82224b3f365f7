//! A call of one of the module's functions, from its Python arguments.

use super::list::{Entry, Shape};
use super::operation::Operation;
use crate::Float;
use crate::convert::{Operand, Value, is_instance_of, mode_named, precision_of, required};
use crate::exact::Real;
use crate::interrupt::Size;
use elemfn::borrowed::{Number, Place};
use elemfn::catalogue::Function;
use elemfn::{BigFloat, Precision, Round};
use pyo3::exceptions::{PyTypeError, PyValueError};
use pyo3::prelude::*;
use pyo3::types::PyTuple;

/// The keyword arguments of a call.
#[derive(Default)]
pub(super) struct Keywords<'py> {
    bits: Option<Bound<'py, PyAny>>,
    digits: Option<Bound<'py, PyAny>>,
    round: Option<Bound<'py, PyAny>>,
}

impl<'py> Keywords<'py> {
    pub fn set(&mut self, function: &str, key: &str, value: Bound<'py, PyAny>) -> PyResult<()> {
        *match key {
            "bits" => &mut self.bits,
            "digits" => &mut self.digits,
            "round" => &mut self.round,
            _ => {
                let message = format!("{function}() got an unexpected keyword argument '{key}'");
                return Err(PyTypeError::new_err(message));
            }
        } = Some(value);
        Ok(())
    }
}

impl Entry {
    /// The result of the commonest call, which has one `Float` and no keyword, if it is short.
    #[inline]
    pub fn call_short(&self, argument: &Bound<PyAny>) -> Option<BigFloat> {
        let Operation::Listed(function) = self.operation else { return None };
        let x = &argument.cast_exact::<Float>().ok()?.get().0;
        match x.precision().words() {
            _ if !Size::of(x).is_short() => None,
            ..=4 => round_on_stack::<4>(function, x),
            5..=72 => round_on_stack::<72>(function, x),
            _ => None,
        }
    }

    pub fn call<'py>(
        &self,
        py: Python<'py>,
        arguments: &[Bound<'py, PyAny>],
        keywords: Keywords<'py>,
    ) -> PyResult<Bound<'py, PyAny>> {
        let (name, arity, found) = (self.name, self.parameters.len(), arguments.len());
        if found != arity {
            let plural = if arity == 1 { "" } else { "s" };
            let message =
                format!("{name}() takes {arity} positional argument{plural}, not {found}");
            return Err(PyTypeError::new_err(message));
        }
        let named = precision_of(keywords.bits.as_ref(), keywords.digits.as_ref())?;
        let mode_name = keywords.round.as_ref().map_or(Ok("nearest"), |it| it.extract())?;
        let mode = mode_named(mode_name)?;
        for argument in arguments.iter().filter(|it| !it.is_exact_instance_of::<Float>()) {
            if is_instance_of(argument, "numpy", "ndarray")? {
                let call =
                    (name, PyTuple::new(py, arguments)?, named.map(Precision::get), mode_name);
                return py.import("elemfn._arrays")?.call_method1("call", call);
            }
        }
        let operands = self.operands(arguments)?;
        let widest = operands.iter().filter_map(|operand| operand.precision).max();
        let precision = required(named.or(widest), name, arity)?;
        let values = operands.into_iter().map(|operand| operand.value).collect();
        self.operation.apply(py, name, values, precision, mode)
    }

    fn operands(&self, arguments: &[Bound<PyAny>]) -> PyResult<Vec<Operand>> {
        let one = || Operand { value: Value::Real(Real::one()), precision: None };
        let numbers = arguments.iter().map(|argument| self.operand(argument));
        let (xs, ys) = match (self.shape, arguments) {
            (Shape::Numbers, _) => return numbers.collect(),
            (Shape::MultiplyAdd, _) => return numbers.chain([Ok(one())]).collect(),
            (Shape::Iterables, [xs, ys]) => (self.items(xs)?, self.items(ys)?),
            (Shape::Iterables, _) => {
                return Ok(self
                    .items(&arguments[0])?
                    .into_iter()
                    .flat_map(|x| [x, one()])
                    .collect());
            }
        };
        if xs.len() != ys.len() {
            let message = format!("{}() got {} and {} numbers", self.name, xs.len(), ys.len());
            return Err(PyValueError::new_err(message));
        }
        Ok(xs.into_iter().zip(ys).flat_map(<[_; 2]>::from).collect())
    }

    fn items(&self, iterable: &Bound<PyAny>) -> PyResult<Vec<Operand>> {
        let next = |item: PyResult<Bound<PyAny>>| {
            iterable.py().check_signals()?;
            self.operand(&item?)
        };
        iterable.try_iter()?.map(next).collect()
    }

    fn operand(&self, object: &Bound<PyAny>) -> PyResult<Operand> {
        match Operand::of(object)? {
            Some(operand) => Ok(operand),
            None => Err(PyTypeError::new_err(format!(
                "{}() does not take {}: convert it with Float(..., bits=256) first",
                self.name,
                object.get_type().name()?
            ))),
        }
    }
}

/// `None` unless the function has one argument and one result.
#[inline]
fn round_on_stack<const WORDS: usize>(function: &Function, x: &BigFloat) -> Option<BigFloat> {
    let (precision, mut words) = (x.precision(), [0; WORDS]);
    let mut places = [Place::new(&mut words[..precision.words()], precision)];
    function.round_into(&[Number::from(x)], &mut places, Round::Nearest).ok()?;
    Some(BigFloat::from_round(places[0].number(), precision, Round::Nearest).0)
}
