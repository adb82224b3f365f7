//! The native module of the Python package `elemfn`.
//!
//! `convert` reads Python's values, `exact` computes with those that are no binary number,
//! `functions` has the operations and the module's functions, and `classes` has the three types.

mod classes;
mod convert;
mod exact;
mod functions;
mod interrupt;
mod numpy;

use pyo3::prelude::*;
use std::any::Any;

pub use classes::{Ball, Complex, Float};
pub use convert::{exact_real, mode_named, precision_of, to_complex, to_real};
pub use exact::{floor_div, modulo};
pub use functions::complex_function;

/// The library's complex number of run-time precision.
pub type BigComplex = elemfn::complex::Complex<elemfn::BigFloat>;

/// The message of the exception that a caught panic becomes.
#[cold]
fn describe_panic(payload: &dyn Any) -> String {
    let text = payload.downcast_ref::<String>().map(String::as_str);
    let cause = text.or(payload.downcast_ref::<&str>().copied()).unwrap_or("a panic");
    format!("a fault in elemfn: {cause}")
}

#[pymodule]
fn _native(module: &Bound<PyModule>) -> PyResult<()> {
    convert::modules(module.py())?;
    module.add_class::<Float>()?;
    module.add_class::<Complex>()?;
    module.add_class::<Ball>()?;
    module.setattr("__version__", env!("CARGO_PKG_VERSION"))?;
    numpy::add_to(module)?;
    functions::add_to(module)
}
