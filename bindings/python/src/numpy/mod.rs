//! `FloatDType` and `ComplexDType`, on NumPy's DType API.
//!
//! `api` binds NumPy, and `memory` reads and writes its arrays. `dtypes`, `hooks`, `casts` and `ufuncs` are
//! what NumPy calls. The mathematics is in `operations`, which is safe code.
#![allow(unsafe_code, reason = "NumPy's interface is C")]

mod api;
mod callback;
mod casts;
mod dtypes;
mod hooks;
mod loops;
mod memory;
mod operations;
mod ufuncs;

use crate::mode_named;
use pyo3::prelude::*;
use pyo3::types::PyType;

/// Adds the two dtypes to NumPy, with their casts and loops, and returns their classes.
#[pyfunction]
fn register_dtypes(py: Python<'_>) -> PyResult<(Bound<'_, PyType>, Bound<'_, PyType>)> {
    if api::load(py)? {
        dtypes::register(py)?;
        ufuncs::extend_numpy(py)?;
    }
    let class = |kind| dtypes::Class::Array(kind).dtype().object(py);
    Ok((class(memory::Kind::Real), class(memory::Kind::Complex)))
}

/// A new ufunc for one of the package's functions, in one rounding mode.
#[pyfunction]
fn new_ufunc<'py>(py: Python<'py>, name: &str, mode: &str) -> PyResult<Bound<'py, PyAny>> {
    register_dtypes(py)?;
    ufuncs::create(py, name, mode_named(mode)?)
}

/// These stay out of `__all__`.
pub(crate) fn add_to(module: &Bound<PyModule>) -> PyResult<()> {
    module.setattr("_register_dtypes", wrap_pyfunction!(register_dtypes, module)?)?;
    module.setattr("_new_ufunc", wrap_pyfunction!(new_ufunc, module)?)
}
