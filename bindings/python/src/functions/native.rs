//! The module's functions as built-in functions of CPython.
//!
//! PyO3 gives a function that is made at run time its arguments in a tuple, which takes about as long
//! as a short `exp`. These take them by vectorcall. Each one's `self` is a module of its own, whose
//! state points to its [`Entry`]: CPython pickles a function of a module by its name.
#![allow(unsafe_code)]

use super::call::Keywords;
use super::list::{Entry, entries};
use crate::{Float, describe_panic};
use pyo3::exceptions::PySystemError;
use pyo3::prelude::*;
use pyo3::types::{PyString, PyTuple};
use pyo3::{Borrowed, ffi};
use std::ffi::{CString, c_char};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::ptr::{null, null_mut};

/// Adds every function, also under its aliases.
pub fn add_to(module: &Bound<PyModule>) -> PyResult<()> {
    for entry in entries() {
        let entry = &*Box::leak(Box::new(entry));
        let function = function_of(module.py(), entry)?;
        for name in [&entry.name].into_iter().chain(entry.aliases) {
            module.add(name, &function)?;
        }
    }
    Ok(())
}

fn function_of<'py>(py: Python<'py>, entry: &'static Entry) -> PyResult<Bound<'py, PyAny>> {
    let leak = |text: &str| PyResult::<*const c_char>::Ok(CString::new(text)?.into_raw());
    let holder = Box::into_raw(Box::new(ffi::PyModuleDef {
        m_base: ffi::PyModuleDef_HEAD_INIT,
        m_name: c"elemfn".as_ptr(),
        m_doc: null(),
        m_size: size_of::<&Entry>() as ffi::Py_ssize_t,
        m_methods: null_mut(),
        m_slots: null_mut(),
        m_traverse: None,
        m_clear: None,
        m_free: None,
    }));
    let method = Box::into_raw(Box::new(ffi::PyMethodDef {
        ml_name: leak(entry.name)?,
        ml_meth: ffi::PyMethodDefPointer { PyCFunctionFastWithKeywords: vectorcall },
        ml_flags: ffi::METH_FASTCALL | ffi::METH_KEYWORDS,
        ml_doc: leak(&entry.documentation())?,
    }));
    let package = PyString::new(py, "elemfn");
    // SAFETY: the thread is attached, and the definitions and their strings are never freed. The new
    // module's state is an allocation with room for one reference. Both calls return new references.
    unsafe {
        let holder = Bound::from_owned_ptr_or_err(py, ffi::PyModule_Create(holder))?;
        ffi::PyModule_GetState(holder.as_ptr()).cast::<&Entry>().write(entry);
        let function = ffi::PyCFunction_NewEx(method, holder.as_ptr(), package.as_ptr());
        Bound::from_owned_ptr_or_err(py, function)
    }
}

/// # Safety
///
/// Only CPython may call this, as the body of a function from [`function_of`].
unsafe extern "C" fn vectorcall(
    holder: *mut ffi::PyObject,
    arguments: *const *mut ffi::PyObject,
    count: ffi::Py_ssize_t,
    names: *mut ffi::PyObject,
) -> *mut ffi::PyObject {
    // SAFETY: CPython calls with the thread attached, and `function_of` wrote the holder's state.
    let (py, entry) = unsafe {
        (Python::assume_attached(), ffi::PyModule_GetState(holder).cast::<&Entry>().read())
    };
    // SAFETY: there are `count` positional arguments and then one for each name. All of them outlive
    // this call, and the indices below are in that range.
    let argument = |index: usize| unsafe { Borrowed::from_ptr(py, arguments.add(index).read()) };
    let count = count as usize;
    let call = || {
        if count == 1
            && names.is_null()
            && let Some(result) = entry.call_short(&argument(0))
        {
            return Ok(Bound::new(py, Float(result))?.into_ptr());
        }
        attached(py, || {
            let mut keywords = Keywords::default();
            // SAFETY: `names` is null, or an object that outlives this call.
            if let Some(names) = unsafe { Borrowed::from_ptr_or_opt(py, names) } {
                for (index, key) in names.cast::<PyTuple>()?.iter().enumerate() {
                    keywords.set(entry.name, key.extract()?, argument(count + index).to_owned())?;
                }
            }
            let positional: Vec<_> = (0..count).map(|index| argument(index).to_owned()).collect();
            entry.call(py, &positional, keywords).map(Bound::into_ptr)
        })
    };
    let result = catch_unwind(AssertUnwindSafe(call))
        .unwrap_or_else(|it| Err(PySystemError::new_err(describe_panic(&*it))));
    result.unwrap_or_else(|error| {
        attached(py, || error.restore(py));
        null_mut()
    })
}

/// Tells PyO3 that the thread is attached, so that it frees objects at once. `Python::attach` would
/// panic in a finalizer that runs while the interpreter shuts down.
fn attached<T>(_proof: Python, body: impl FnOnce() -> T) -> T {
    // SAFETY: the token shows that the thread is already attached.
    unsafe { Python::attach_unchecked(|_| body()) }
}
