//! The operators and the other methods that all three classes have.

use crate::Float;
use crate::convert::Operand;
use crate::functions::{Arithmetic, Operation};
use elemfn::Round;
use elemfn::catalogue::Function;
use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use std::sync::LazyLock;

pub(super) type Object<'py> = Bound<'py, PyAny>;

/// The result at the wider precision, or `NotImplemented`. One operand is of one of our classes.
pub(super) fn operate<'py>(
    operation: Operation,
    symbol: &str,
    left: &Object<'py>,
    right: &Object<'py>,
) -> PyResult<Object<'py>> {
    let py = left.py();
    let (Some(x), Some(y)) = (Operand::of(left)?, Operand::of(right)?) else {
        return Ok(py.NotImplemented().into_bound(py));
    };
    let precision = x.precision.max(y.precision).expect("one operand is ours");
    operation.apply(py, symbol, vec![x.value, y.value], precision, Round::Nearest)
}

#[inline]
pub(super) fn arithmetic<'py>(
    operation: Arithmetic,
    left: &Object<'py>,
    right: &Object<'py>,
) -> PyResult<Object<'py>> {
    if let (Ok(x), Ok(y)) = (left.cast_exact::<Float>(), right.cast_exact::<Float>()) {
        let (x, y) = (&x.get().0, &y.get().0);
        let precision = x.precision().max(y.precision());
        return Float(operation.binary(x, y, precision)).into_bound_py_any(left.py());
    }
    operate(Operation::Arithmetic(operation), "arithmetic", left, right)
}

pub(super) fn power<'py>(
    base: &Object<'py>,
    exponent: &Object<'py>,
    modulus: &Object<'py>,
) -> PyResult<Object<'py>> {
    static POW: LazyLock<&Function> =
        LazyLock::new(|| Function::named("pow").expect("it is listed"));
    if !modulus.is_none() {
        return Ok(base.py().NotImplemented().into_bound(base.py()));
    }
    operate(Operation::Listed(*POW), "**", base, exponent)
}

/// Makes an `impl` the class's `#[pymethods]`, with the shared ones added. PyO3 takes only one such block.
macro_rules! with_operators {
    (impl $class:ident { $($own:tt)* }) => {
        with_operators!(
            $class { $($own)* }
            Add __add__ __radd__, Sub __sub__ __rsub__, Mul __mul__ __rmul__, Div __truediv__ __rtruediv__
        );
    };
    ($class:ident { $($own:tt)* } $($operation:ident $forward:ident $reflected:ident),*) => {
        #[pymethods]
        impl $class {
            $($own)*

            $(
                fn $forward<'py>(this: &Bound<'py, Self>, other: &Object<'py>) -> PyResult<Object<'py>> {
                    super::operators::arithmetic(crate::functions::Arithmetic::$operation, this, other)
                }

                fn $reflected<'py>(this: &Bound<'py, Self>, other: &Object<'py>) -> PyResult<Object<'py>> {
                    super::operators::arithmetic(crate::functions::Arithmetic::$operation, other, this)
                }
            )*

            fn __pow__<'py>(this: &Bound<'py, Self>, other: &Object<'py>, modulus: &Object<'py>) -> PyResult<Object<'py>> {
                super::operators::power(this, other, modulus)
            }

            fn __rpow__<'py>(this: &Bound<'py, Self>, other: &Object<'py>, modulus: &Object<'py>) -> PyResult<Object<'py>> {
                super::operators::power(other, this, modulus)
            }

            fn __neg__(&self) -> Self {
                Self(-&self.0)
            }

            fn __pos__(this: Bound<'_, Self>) -> Bound<'_, Self> {
                this
            }

            fn __copy__(this: Bound<'_, Self>) -> Bound<'_, Self> {
                this
            }

            #[pyo3(signature = (_memo, /))]
            fn __deepcopy__<'py>(this: Bound<'py, Self>, _memo: &Object<'py>) -> Bound<'py, Self> {
                this
            }
        }
    };
}

pub(super) use with_operators;
