//! The class `Ball`.

use super::operators::{Object, with_operators};
use crate::Float;
use crate::convert::{Operand, Value, carried_precision, mode_named, precision_of, required};
use crate::convert::{to_ball, to_real};
use crate::exact::{Ratio, Real, dot};
use crate::interrupt::{Size, interruptibly};
use elemfn::{BigBall, BigFloat, Precision, Radius, Round};
use num_traits::{Signed, ToPrimitive};
use pyo3::exceptions::{PyTypeError, PyValueError};
use pyo3::prelude::*;
use pyo3::types::PyType;

/// An immutable interval, as a midpoint and a radius, that holds a real number.
///
/// It holds all of `value`, which is what `Float` takes, a `Ball`, or text such as '[1.5 +/- 1e-9]'.
/// `radius` widens it. The result of an operator or a function holds the true value at every point.
///
/// A ball has no order, and `==` is identity. Ask `x in ball` or `ball.overlaps(other)`.
#[pyclass(module = "elemfn", frozen, immutable_type)]
pub struct Ball(pub BigBall);

with_operators!(
    impl Ball {
        #[new]
        #[pyo3(signature = (value, /, bits=None, *, digits=None, radius=None))]
        fn new(
            value: &Object,
            bits: Option<&Object>,
            digits: Option<&Object>,
            radius: Option<&Object>,
        ) -> PyResult<Self> {
            let precision = match precision_of(bits, digits)? {
                Some(named) => named,
                None => required(carried_precision(value)?, "Ball", 1)?,
            };
            let ball = to_ball(value, precision)?;
            Ok(Self(match radius {
                Some(more) => BigBall::new(ball.midpoint().clone(), ball.radius() + to_radius(more)?),
                None => ball,
            }))
        }

        /// The precision of the midpoint.
        #[getter]
        fn bits(&self) -> u32 {
            self.precision().get()
        }

        /// The centre.
        #[getter]
        fn midpoint(&self) -> Float {
            Float(self.0.midpoint().clone())
        }

        /// How far a point may lie from the centre, as a number of 32 bits.
        #[getter]
        fn radius(&self) -> Float {
            Float(match self.0.radius().to_scaled() {
                Some((size, scale)) => {
                    BigFloat::from_scaled(false, &[size], scale, RADIUS_PRECISION, Round::Up).0
                }
                None => BigFloat::from_round(f64::INFINITY, RADIUS_PRECISION, Round::Up).0,
            })
        }

        /// The greatest number of this precision at or below all points.
        #[getter]
        fn lower(&self) -> Float {
            Float(self.0.lower(self.precision()))
        }

        /// The least number of this precision at or above all points.
        #[getter]
        fn upper(&self) -> Float {
            Float(self.0.upper(self.precision()))
        }

        /// Whether the radius is zero.
        fn is_exact(&self) -> bool {
            self.0.is_exact()
        }

        /// Whether the midpoint and the radius are both finite.
        fn is_finite(&self) -> bool {
            self.0.is_finite()
        }

        /// Whether nothing is known, as after a pole or a point outside a function's domain.
        fn is_indeterminate(&self) -> bool {
            self.0.is_indeterminate()
        }

        /// Whether the two balls share a point.
        #[pyo3(signature = (other, /))]
        fn overlaps(&self, other: &Self) -> bool {
            self.0.overlaps(&other.0)
        }

        /// A ball that holds both balls.
        #[pyo3(signature = (other, /))]
        fn hull(&self, other: &Self) -> Self {
            Self(self.0.hull(&other.0, self.precision().max(other.precision())))
        }

        /// A ball that holds the points that both share, or None if there are none.
        #[pyo3(signature = (other, /))]
        fn intersection(&self, other: &Self) -> Option<Self> {
            self.0.intersection(&other.0, self.precision().max(other.precision())).map(Self)
        }

        /// The correctly rounded value, or None if the ball is too wide to decide it.
        #[pyo3(signature = (bits=None, *, digits=None, round="nearest"))]
        fn to_float(
            &self,
            bits: Option<&Object>,
            digits: Option<&Object>,
            round: &str,
        ) -> PyResult<Option<Float>> {
            let precision = required(precision_of(bits, digits)?, "to_float", 0)?;
            Ok(self.0.round(precision, mode_named(round)?).map(|(x, _)| Float(x)))
        }

        fn __contains__(&self, other: &Object) -> PyResult<bool> {
            match Operand::of(other)?.map(|operand| operand.value) {
                Some(Value::Ball(ball)) => Ok(self.0.contains_ball(&ball)),
                Some(Value::Real(Real::Binary(x))) => Ok(self.0.contains(&x)),
                Some(Value::Real(x)) => Ok(self.contains_fraction(&x)),
                _ => Err(PyTypeError::new_err("a Ball holds only real numbers and balls")),
            }
        }

        fn __abs__(&self) -> Self {
            Self(self.0.abs())
        }

        fn __str__(&self, py: Python) -> PyResult<String> {
            let ball = self.0.clone();
            interruptibly(py, self.precision().into(), move || format!("{ball:?}"))
        }

        fn __repr__(&self) -> String {
            format!("Ball('{:x}', bits={})", self.0, self.bits())
        }

        #[pyo3(signature = (spec, /))]
        fn __format__<'py>(this: &Bound<'py, Self>, spec: &str) -> PyResult<Object<'py>> {
            this.py().import("elemfn._format")?.call_method1("format_ball", (this, spec))
        }

        /// Pickles hold this call, so it must keep its meaning.
        fn __reduce__<'py>(&self, py: Python<'py>) -> (Bound<'py, PyType>, (String, u32)) {
            (py.get_type::<Self>(), (format!("{:x}", self.0), self.bits()))
        }

        fn _with_places(&self, py: Python, places: u16, scientific: bool) -> PyResult<String> {
            let (ball, places) = (self.0.clone(), usize::from(places));
            interruptibly(py, Size::of(ball.midpoint()).max(Size(places as u64)), move || {
                if scientific { format!("{ball:.places$e}") } else { format!("{ball:.places$}") }
            })
        }
    }
);

/// The precision that holds a [`Radius`] exactly.
const RADIUS_PRECISION: Precision = match Precision::bits(32) {
    Ok(precision) => precision,
    Err(_) => unreachable!(),
};

impl Ball {
    fn precision(&self) -> Precision {
        self.0.midpoint().precision()
    }

    fn contains_fraction(&self, x: &Real) -> bool {
        let Some((size, scale)) = self.0.radius().to_scaled().filter(|_| self.0.is_finite()) else {
            return self.0.contains(&x.stand_in());
        };
        let (midpoint, radius) =
            (Real::Binary(self.0.midpoint().clone()), Real::from(Ratio::scaled(size, scale)));
        // Rounding down keeps a sum below zero exactly if it was.
        [[x.clone(), -midpoint.clone()], [-x.clone(), midpoint]].into_iter().all(|[a, b]| {
            let terms = [a, b, radius.clone()].map(|term| [term, Real::one()]);
            dot(&terms, Precision::MIN, Round::Down) >= BigFloat::from(0)
        })
    }
}

/// A radius that is not below `value`.
fn to_radius(value: &Object) -> PyResult<Radius> {
    let bound = to_real(value, RADIUS_PRECISION, Round::Up)?;
    match Ratio::of(&bound) {
        Some(Ratio { numerator, scale, .. }) if !numerator.is_negative() => {
            Ok(Radius::from_scaled(numerator.to_u64().expect("it has 32 bits"), scale))
        }
        None if bound == f64::INFINITY.into() => Ok(Radius::INFINITE),
        _ => Err(PyValueError::new_err("a radius must not be negative or NaN")),
    }
}
