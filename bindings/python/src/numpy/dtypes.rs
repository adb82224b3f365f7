//! The classes of dtypes, their instances, and how they promote.

use super::api::{self, DType, DTypeSpec, Descr, dtype};
use super::callback::guard_gil;
use super::memory::{Format, Kind, Strided};
use super::{casts, hooks};
use crate::{Complex, Float, exact_real, precision_of, to_complex, to_real};
use elemfn::{Parts, Precision, Round};
use pyo3::exceptions::{PyTypeError, PyValueError};
use pyo3::ffi::{self, PyGetSetDef, PyMethodDef, PyMethodDefPointer, PyObject, PyTypeObject};
use pyo3::prelude::*;
use pyo3::types::{PyComplex, PyDict, PyTuple, PyType};
use pyo3::{IntoPyObjectExt, PyTypeInfo};
use std::ffi::{CStr, c_int, c_void};
use std::ptr::null_mut;
use std::sync::atomic::{AtomicPtr, Ordering::Relaxed};

const MOST_BITS: u32 = 4608;
/// Past all of NumPy's own numbers. It would give us -1, with which `np.einsum` indexes a table.
const TYPE_NUMBER: c_int = 0x454c;
/// A letter that NumPy does not know. It would leave 0, which `np.vectorize` reads as `bool`.
const TYPE_CODE: u8 = b'r';
const DOUBLE: Precision = match Precision::bits(f64::MANTISSA_DIGITS) {
    Ok(precision) => precision,
    Err(_) => unreachable!(),
};

/// One of our classes of dtypes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Class {
    /// `FloatDType` or `ComplexDType`.
    Array(Kind),
    /// Holds an integer or a Python number exactly, inside a ufunc. It does not widen the result.
    Operand(Kind),
}

static CLASSES: [AtomicPtr<PyTypeObject>; 4] = [const { AtomicPtr::new(null_mut()) }; 4];

impl Class {
    pub const ALL: [Self; 4] = [
        Self::Array(Kind::Real),
        Self::Array(Kind::Complex),
        Self::Operand(Kind::Real),
        Self::Operand(Kind::Complex),
    ];

    fn index(self) -> usize {
        self.kind() as usize + if matches!(self, Self::Array(_)) { 0 } else { 2 }
    }

    pub fn kind(self) -> Kind {
        let (Self::Array(kind) | Self::Operand(kind)) = self;
        kind
    }

    pub fn with_kind(self, kind: Kind) -> Self {
        if matches!(self, Self::Array(_)) { Self::Array(kind) } else { Self::Operand(kind) }
    }

    pub fn dtype(self) -> DType {
        DType(CLASSES[self.index()].load(Relaxed))
    }

    pub fn of(dtype: DType) -> Option<Self> {
        Self::ALL.into_iter().find(|class| class.dtype() == dtype && dtype != DType::NULL)
    }

    fn path(self) -> &'static CStr {
        [
            c"elemfn.FloatDType",
            c"elemfn.ComplexDType",
            c"elemfn._RealOperand",
            c"elemfn._ComplexOperand",
        ][self.index()]
    }

    fn name(self) -> &'static str {
        &self.path().to_str().expect("the names are ASCII")["elemfn.".len()..]
    }

    /// A new reference to the dtype of a precision.
    pub fn descr(self, py: Python, precision: Precision) -> PyResult<*mut Descr> {
        if precision.get() > MOST_BITS {
            return Err(PyValueError::new_err(format!(
                "an array holds numbers of 2 to {MOST_BITS} bits, not {precision}; use dtype=object for more"
            )));
        }
        let format = Format { kind: self.kind(), precision };
        // SAFETY: NumPy's constructor allocates an instance of our class, which is an `Instance`.
        unsafe {
            let new = (*DType::base().0).tp_new.expect("np.dtype has a constructor");
            let instance = new(self.dtype().0, null_mut(), null_mut()).cast::<Instance>();
            if instance.is_null() {
                return Err(PyErr::fetch(py));
            }
            (&raw mut (*instance).format).write(format);
            (*instance).descr.type_number = TYPE_NUMBER;
            (*instance).descr.code = TYPE_CODE;
            (*instance).descr.size = format.bytes() as isize;
            (*instance).descr.alignment = align_of::<u64>() as isize;
            Ok(instance.cast())
        }
    }

    pub fn needs_precision(self) -> PyErr {
        let name = self.name();
        PyTypeError::new_err(format!("{name} needs a precision here, as in elemfn.{name}(256)"))
    }
}

#[repr(C)]
struct Instance {
    descr: Descr,
    format: Format,
}

/// The class of a dtype.
///
/// # Safety
///
/// `descr` is a live dtype.
pub unsafe fn class_of(descr: *const Descr) -> DType {
    // SAFETY: a dtype is a Python object.
    DType(unsafe { ffi::Py_TYPE(descr.cast_mut().cast()) })
}

/// What a dtype says, if it is one of ours. This needs no GIL.
///
/// # Safety
///
/// `descr` is a live dtype.
pub unsafe fn try_format(descr: *const Descr) -> Option<Format> {
    // SAFETY: only `Class::descr` makes instances of our classes.
    unsafe { Class::of(class_of(descr)).map(|_| (*descr.cast::<Instance>()).format) }
}

/// The same for a dtype that must be ours.
///
/// # Safety
///
/// `descr` is a live dtype.
pub unsafe fn format(descr: *const Descr) -> Format {
    // SAFETY: the caller's condition is the same.
    unsafe { try_format(descr) }.expect("NumPy passes the dtype that was registered")
}

/// The kind of the numbers in any class of dtypes that holds numbers.
pub fn kind_of(dtype: DType) -> Option<Kind> {
    let [integers, floats, complexes] = DType::families().map(|family| dtype.is_within(family));
    let is_real = integers || floats || dtype == DType::boolean();
    Class::of(dtype)
        .map(Class::kind)
        .or(is_real.then_some(Kind::Real))
        .or(complexes.then_some(Kind::Complex))
}

/// Makes the four classes known to NumPy.
pub fn register(py: Python) -> PyResult<()> {
    for class in Class::ALL {
        CLASSES[class.index()].store(new_class(py, class)?, Relaxed);
        let scalar_type = match class {
            Class::Array(Kind::Real) => Float::type_object(py).into_any(),
            Class::Array(Kind::Complex) => Complex::type_object(py).into_any(),
            // NumPy wants a type of scalars for each class, and no two the same.
            Class::Operand(_) => PyType::type_object(py).call1(("Operand", (), PyDict::new(py)))?,
        };
        let mut slots = api::slots([
            (dtype::DISCOVER, discover as *mut c_void),
            (dtype::DEFAULT_DESCR, default_descr as _),
            (dtype::COMMON_DTYPE, common_dtype as _),
            (dtype::COMMON_INSTANCE, common_instance as _),
            (dtype::ENSURE_CANONICAL, ensure_canonical as _),
            (dtype::SET_ITEM, set_item as _),
            (dtype::GET_ITEM, get_item as _),
        ]);
        casts::with_specs(class, |casts| {
            let mut spec = DTypeSpec {
                scalar_type: scalar_type.as_ptr().cast(),
                flags: dtype::PARAMETRIC | dtype::NUMERIC,
                casts,
                slots: slots.as_mut_ptr(),
                base: null_mut(),
            };
            // SAFETY: the class is ready, and NumPy copies what it keeps of the tables.
            api::check(py, unsafe { api::init_dtype(class.dtype(), &mut spec) })
        })?;
        let sample = class.descr(py, Precision::MIN)?;
        // SAFETY: the table belongs to our class, which nothing uses yet. `sample` is ours to release.
        unsafe {
            hooks::install(&mut *api::hooks_of(sample));
            ffi::Py_DECREF(sample.cast());
        }
    }
    Ok(())
}

/// A static subclass of `np.dtype`, with NumPy's metaclass.
fn new_class(py: Python, class: Class) -> PyResult<*mut PyTypeObject> {
    let reduce = PyMethodDef {
        ml_name: c"__reduce__".as_ptr(),
        ml_meth: PyMethodDefPointer { PyCFunction: reduce },
        ml_flags: ffi::METH_NOARGS,
        ml_doc: c"The class and the bits, for pickle and copy.".as_ptr(),
    };
    let bits = PyGetSetDef {
        name: c"bits".as_ptr(),
        get: Some(bits),
        doc: c"The precision of each number, or of each of its parts.".as_ptr(),
        ..PyGetSetDef::default()
    };
    // SAFETY: the metaclass says how large its instances are. The memory starts as zeros, as that of a
    // static type does, and it and the tables are never freed.
    unsafe {
        let words = ((*DType::meta().0).tp_basicsize as usize).div_ceil(size_of::<usize>());
        let new = vec![0usize; words].leak().as_mut_ptr().cast::<PyTypeObject>();
        new.cast::<PyObject>()
            .write(PyObject { ob_type: DType::meta().0, ..ffi::PyObject_HEAD_INIT });
        (*new).tp_name = class.path().as_ptr();
        (*new).tp_doc =
            c"The dtype of correctly rounded numbers of 2 to 4,608 bits. Give bits, or digits=."
                .as_ptr();
        (*new).tp_basicsize = size_of::<Instance>() as isize;
        (*new).tp_base = DType::base().0;
        (*new).tp_new = Some(construct);
        (*new).tp_repr = Some(describe);
        (*new).tp_str = Some(describe);
        (*new).tp_methods = vec![reduce, PyMethodDef::zeroed()].leak().as_mut_ptr();
        (*new).tp_getset = vec![bits, PyGetSetDef::default()].leak().as_mut_ptr();
        api::check(py, ffi::PyType_Ready(new)).map(|()| new)
    }
}

fn own(dtype: DType) -> Class {
    Class::of(dtype).expect("NumPy passes the class that was registered")
}

unsafe extern "C" fn construct(
    class: *mut PyTypeObject,
    arguments: *mut PyObject,
    keywords: *mut PyObject,
) -> *mut PyObject {
    guard_gil(null_mut(), |py| {
        let (class, mut bits, mut digits) = (own(DType(class)), null_mut(), null_mut());
        let names = [c"bits".as_ptr(), c"digits".as_ptr(), std::ptr::null()];
        // SAFETY: Python passes a tuple and perhaps a dict, which keep the two objects alive.
        let [bits, digits] = unsafe {
            let (layout, names) = (c"|O$O".as_ptr(), names.as_ptr() as _);
            if ffi::PyArg_ParseTupleAndKeywords(
                arguments,
                keywords,
                layout,
                names,
                &raw mut bits,
                &raw mut digits,
            ) == 0
            {
                return Err(PyErr::fetch(py));
            }
            [bits, digits].map(|given| Bound::from_borrowed_ptr_or_opt(py, given))
        };
        let precision = precision_of(bits.as_ref(), digits.as_ref())?;
        Ok(class.descr(py, precision.ok_or_else(|| class.needs_precision())?)?.cast())
    })
}

/// An object that is made from the class and the bits of one of our dtypes.
///
/// # Safety
///
/// `descr` is a live dtype.
unsafe fn attribute(
    descr: *mut PyObject,
    make: impl FnOnce(Python<'_>, Class, u32) -> PyResult<Bound<'_, PyAny>>,
) -> *mut PyObject {
    guard_gil(null_mut(), |py| {
        // SAFETY: the caller's condition is the same.
        let (class, format) = unsafe { (own(class_of(descr.cast())), format(descr.cast())) };
        Ok(make(py, class, format.precision.get())?.into_ptr())
    })
}

unsafe extern "C" fn describe(descr: *mut PyObject) -> *mut PyObject {
    // SAFETY: Python passes an instance.
    unsafe {
        attribute(descr, |py, class, bits| {
            format!("{}({bits})", class.name()).into_bound_py_any(py)
        })
    }
}

unsafe extern "C" fn bits(descr: *mut PyObject, _: *mut c_void) -> *mut PyObject {
    // SAFETY: Python passes an instance.
    unsafe { attribute(descr, |py, _, bits| bits.into_bound_py_any(py)) }
}

unsafe extern "C" fn reduce(descr: *mut PyObject, _: *mut PyObject) -> *mut PyObject {
    // SAFETY: Python passes an instance.
    unsafe {
        attribute(descr, |py, class, bits| {
            (class.dtype().object(py), PyTuple::new(py, [bits])?).into_bound_py_any(py)
        })
    }
}

/// The precision of a number, or the least that holds an `int`.
fn own_precision(value: &Bound<PyAny>) -> PyResult<Option<Precision>> {
    if let Ok(x) = value.cast::<Float>() {
        return Ok(Some(x.get().0.precision()));
    }
    if let Ok(z) = value.cast::<Complex>() {
        return Ok(Some(z.get().0.re.precision()));
    }
    if value.is_instance_of::<PyComplex>() {
        return Ok(Some(DOUBLE));
    }
    Ok(exact_real(value)?.map(|x| match x.to_parts() {
        Parts::Normal { significand, .. } if x.precision().get() > 64 => {
            let low = significand.iter().position(|&word| word != 0).unwrap_or(0);
            Precision::bits(64 * (significand.len() - low) as u32).unwrap_or(x.precision())
        }
        _ => x.precision(),
    }))
}

unsafe extern "C" fn discover(class: DType, value: *mut PyObject) -> *mut Descr {
    guard_gil(null_mut(), |py| {
        // SAFETY: NumPy passes a live object.
        let (class, value) = (own(class), unsafe { Bound::from_borrowed_ptr(py, value) });
        class.descr(py, own_precision(&value)?.ok_or_else(|| class.needs_precision())?)
    })
}

/// That of a double. It cannot be an error: `np.where` asks for it, and does not check the result.
extern "C" fn default_descr(class: DType) -> *mut Descr {
    guard_gil(null_mut(), |py| own(class).descr(py, DOUBLE))
}

extern "C" fn common_dtype(class: DType, other: DType) -> *mut PyObject {
    guard_gil(null_mut(), |py| {
        let class = own(class);
        Ok(match kind_of(other) {
            Some(kind) => class.with_kind(kind.max(class.kind())).dtype().object(py).into_ptr(),
            None => py.NotImplemented().into_ptr(),
        })
    })
}

unsafe extern "C" fn common_instance(a: *mut Descr, b: *mut Descr) -> *mut Descr {
    // SAFETY: NumPy passes two live dtypes of one class.
    guard_gil(null_mut(), |_| unsafe {
        Ok(ensure_canonical(if format(a).precision >= format(b).precision { a } else { b }))
    })
}

unsafe extern "C" fn ensure_canonical(descr: *mut Descr) -> *mut Descr {
    // SAFETY: NumPy passes a live dtype, and holds the GIL.
    unsafe { ffi::Py_NewRef(descr.cast()).cast() }
}

unsafe extern "C" fn set_item(descr: *mut Descr, value: *mut PyObject, item: *mut u8) -> c_int {
    guard_gil(-1, |py| {
        // SAFETY: NumPy passes a live dtype and object.
        let (format, value) = unsafe { (format(descr), Bound::from_borrowed_ptr(py, value)) };
        let z = match format.kind {
            Kind::Real => to_real(&value, format.precision, Round::Nearest)?.into(),
            Kind::Complex => to_complex(&value, format.precision, Round::Nearest)?,
        };
        // SAFETY: NumPy passes room for one item.
        unsafe { Strided::dense(item, format).set(0, [(&z.re).into(), (&z.im).into()]) };
        Ok(0)
    })
}

unsafe extern "C" fn get_item(descr: *mut Descr, item: *mut u8) -> *mut PyObject {
    guard_gil(null_mut(), |py| {
        // SAFETY: NumPy passes a live dtype, and one of its items.
        let (format, entries) =
            unsafe { (format(descr), Strided::dense(item, format(descr)).load(0..1)) };
        let z = format.owned(entries.as_slice(), 0);
        let scalar = match format.kind {
            Kind::Real => Float(z.re).into_py_any(py),
            Kind::Complex => Complex(z).into_py_any(py),
        };
        Ok(scalar?.into_ptr())
    })
}
