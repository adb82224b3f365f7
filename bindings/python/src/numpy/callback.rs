//! What every function that NumPy calls needs: the GIL on demand, and a stop for panics.

use crate::describe_panic;
use pyo3::exceptions::PyRuntimeError;
use pyo3::ffi;
use pyo3::prelude::*;
use std::cell::Cell;
use std::ffi::c_int;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::time::{Duration, Instant};

/// Python's error indicator is set.
pub struct Raised;

/// Does some work with the GIL, and raises its error.
pub fn with_gil<T>(work: impl FnOnce(Python) -> PyResult<T>) -> Result<T, Raised> {
    struct Held(ffi::PyGILState_STATE);

    impl Drop for Held {
        fn drop(&mut self) {
            // SAFETY: this ends the `PyGILState_Ensure` that made it.
            unsafe { ffi::PyGILState_Release(self.0) }
        }
    }

    // PyO3 alone would not do: it cannot know that NumPy released the GIL below one of our own calls.
    // SAFETY: NumPy calls us on threads of a running interpreter.
    let _held = Held(unsafe { ffi::PyGILState_Ensure() });
    Python::attach(|py| {
        work(py).map_err(|error| {
            error.restore(py);
            Raised
        })
    })
}

/// The result of some work, or `failure` with an error raised.
pub fn guard<T>(failure: T, work: impl FnOnce() -> Result<T, Raised>) -> T {
    let outcome = catch_unwind(AssertUnwindSafe(work)).unwrap_or_else(|panic| {
        with_gil(|_| Err(PyRuntimeError::new_err(describe_panic(&*panic))))
    });
    outcome.unwrap_or(failure)
}

/// [`guard`] of work with the GIL.
pub fn guard_gil<T>(failure: T, work: impl FnOnce(Python) -> PyResult<T>) -> T {
    guard(failure, || with_gil(work))
}

/// [`guard`] for a function that gives 0 or -1.
pub fn status(work: impl FnOnce() -> Result<(), Raised>) -> c_int {
    guard(-1, || work().map(|()| 0))
}

/// Lets Ctrl-C in, if this thread has not done so lately.
pub fn poll_signals() -> Result<(), Raised> {
    const PERIOD: Duration = Duration::from_millis(100);
    thread_local!(static DUE: Cell<Option<Instant>> = const { Cell::new(None) });
    let now = Instant::now();
    if DUE.get().is_some_and(|due| now < due) {
        return Ok(());
    }
    DUE.set(Some(now + PERIOD));
    with_gil(|py| py.check_signals())
}
