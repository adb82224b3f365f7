//! The parts of NumPy's C interface that the dtypes need.
//!
//! The layouts, constants and table indices are those of `dtype_api.h`, `ndarraytypes.h`,
//! `__multiarray_api.h`, `__ufunc_api.h` and `_public_dtype_api_table.h`, for NumPy's ABI 2.

use pyo3::exceptions::PyImportError;
use pyo3::ffi::{self, Py_hash_t, PyObject, PyType_Slot, PyTypeObject};
use pyo3::prelude::*;
use pyo3::types::PyType;
use std::ffi::{c_char, c_int, c_uint, c_void};
use std::ptr::null_mut;
use std::sync::OnceLock;

const ABI_VERSION: c_uint = 0x0200_0000;
const API_OF_2_3: c_uint = 0x14;

/// `PyArray_Descr`.
#[repr(C)]
pub struct Descr {
    head: PyObject,
    scalar_type: *mut PyTypeObject,
    pub kind: u8,
    pub code: u8,
    byte_order: u8,
    former_flags: u8,
    pub type_number: c_int,
    flags: u64,
    pub size: isize,
    pub alignment: isize,
    metadata: *mut PyObject,
    hash: Py_hash_t,
    reserved: [*mut c_void; 2],
}

/// The start of `PyArrayObject_fields`.
#[repr(C)]
pub struct Array {
    head: PyObject,
    data: *mut u8,
    axes: c_int,
    shape: *mut isize,
    strides: *mut isize,
    base: *mut PyObject,
    pub descr: *mut Descr,
}

/// The start of `PyArrayMethod_Context`.
#[repr(C)]
pub struct Context {
    /// The ufunc, or null in a cast.
    pub caller: *mut PyObject,
    method: *mut c_void,
    pub descrs: *const *mut Descr,
}

/// `PyArrayMethod_Spec`.
#[repr(C)]
pub struct MethodSpec {
    pub name: *const c_char,
    pub inputs: c_int,
    pub outputs: c_int,
    pub casting: Casting,
    pub flags: c_int,
    pub dtypes: *mut DType,
    pub slots: *mut PyType_Slot,
}

/// `PyArrayDTypeMeta_Spec`.
#[repr(C)]
pub struct DTypeSpec {
    pub scalar_type: *mut PyTypeObject,
    pub flags: c_int,
    pub casts: *mut *mut MethodSpec,
    pub slots: *mut PyType_Slot,
    pub base: *mut PyTypeObject,
}

/// `NPY_CASTING`, or -1 for an error.
#[derive(Clone, Copy)]
#[repr(C)]
pub enum Casting {
    Failed = -1,
    None = 0,
    Safe = 2,
    SameKind = 3,
    Unsafe = 4,
}

/// The flags and the slots of a `PyArrayMethod_Spec`.
pub mod method {
    use std::ffi::c_int;

    pub const NEEDS_GIL: c_int = 1;
    pub const NO_FLOATING_POINT_ERRORS: c_int = 2;
    pub const TAKES_UNALIGNED: c_int = 4;
    pub const REORDERABLE: c_int = 8;

    pub const RESOLVE_DESCRIPTORS: c_int = 2;
    pub const REDUCTION_INITIAL: c_int = 4;
    pub const STRIDED_LOOP: c_int = 5;
    pub const UNALIGNED_STRIDED_LOOP: c_int = 7;
}

/// Those of a `PyArrayDTypeMeta_Spec`.
pub mod dtype {
    use std::ffi::c_int;

    pub const PARAMETRIC: c_int = 4;
    pub const NUMERIC: c_int = 8;

    pub const DISCOVER: c_int = 1;
    pub const DEFAULT_DESCR: c_int = 3;
    pub const COMMON_DTYPE: c_int = 4;
    pub const COMMON_INSTANCE: c_int = 5;
    pub const ENSURE_CANONICAL: c_int = 6;
    pub const SET_ITEM: c_int = 7;
    pub const GET_ITEM: c_int = 8;
}

/// `PyArray_ArrFuncs`. Its entries are set directly: some have no slot, and the numbers of the
/// others changed between NumPy 2.3 and 2.4.
#[repr(C)]
pub struct Hooks {
    casts: [*mut c_void; 21],
    get_item: *mut c_void,
    set_item: *mut c_void,
    pub copy_swap_many: *mut c_void,
    pub copy_swap: *mut c_void,
    pub compare: *mut c_void,
    pub arg_max: *mut c_void,
    dot: *mut c_void,
    scan: *mut c_void,
    from_text: *mut c_void,
    pub is_nonzero: *mut c_void,
    pub fill: *mut c_void,
    others: [*mut c_void; 14],
    pub arg_min: *mut c_void,
}

/// A class of dtypes, or null. Classes live for ever.
#[derive(Clone, Copy, PartialEq, Eq)]
#[repr(transparent)]
pub struct DType(pub *mut PyTypeObject);

impl DType {
    pub const NULL: Self = Self(null_mut());

    /// Takes an index into `_public_dtype_api_table.h`.
    fn built_in(index: usize) -> Self {
        Self(array_entry(320 + index).cast())
    }

    pub fn meta() -> Self {
        Self::built_in(0)
    }

    /// `np.dtype`.
    pub fn base() -> Self {
        Self(array_entry(3).cast())
    }

    pub fn boolean() -> Self {
        Self::built_in(1)
    }

    pub fn objects() -> Self {
        Self::built_in(33)
    }

    /// The abstract classes of integers, of floats and of complex numbers.
    pub fn families() -> [Self; 3] {
        [46, 47, 48].map(Self::built_in)
    }

    /// The classes that stand for Python's `int`, `float` and `complex`.
    pub fn literals() -> [Self; 3] {
        [35, 36, 37].map(Self::built_in)
    }

    /// Booleans, integers, and floats and complex numbers of single and double precision.
    pub fn native() -> impl Iterator<Item = Self> {
        (1..=11).chain([23, 24, 26, 27]).map(Self::built_in)
    }

    /// Half and extended precision, and the three kinds of string.
    pub fn foreign() -> impl Iterator<Item = Self> {
        [22, 25, 28, 29, 30, 39].into_iter().map(Self::built_in)
    }

    pub fn is_within(self, family: Self) -> bool {
        // SAFETY: each is a live type, and the call only reads their bases.
        self != Self::NULL && unsafe { ffi::PyType_IsSubtype(self.0, family.0) } != 0
    }

    pub fn object(self, py: Python<'_>) -> Bound<'_, PyType> {
        assert!(self != Self::NULL);
        // SAFETY: it is a live type.
        unsafe { PyType::from_borrowed_type_ptr(py, self.0) }
    }

    /// A new reference, for NumPy to own. Null stays null.
    pub fn owned(self, py: Python) -> Self {
        if self == Self::NULL { self } else { Self(self.object(py).into_ptr().cast()) }
    }
}

/// The addresses of the tables for arrays and for ufuncs.
static TABLES: OnceLock<[usize; 2]> = OnceLock::new();

fn entry(table: usize, index: usize) -> *mut c_void {
    let table = TABLES.get().expect("NumPy is loaded first")[table] as *const *mut c_void;
    // SAFETY: the tables are static, and callers use only indices that this version has.
    unsafe { *table.add(index) }
}

fn array_entry(index: usize) -> *mut c_void {
    entry(0, index)
}

/// Finds NumPy's tables. Tells whether this was the first time.
pub fn load(py: Python) -> PyResult<bool> {
    let module = py.import("numpy._core._multiarray_umath")?;
    let table = |name: &str| {
        let capsule = module.getattr(name)?;
        // SAFETY: the call checks that this is a capsule, and sets an error if not.
        match unsafe { ffi::PyCapsule_GetPointer(capsule.as_ptr(), std::ptr::null()) } {
            table if table.is_null() => Err(PyErr::fetch(py)),
            table => Ok(table as usize),
        }
    };
    let tables = [table("_ARRAY_API")?, table("_UFUNC_API")?];
    // SAFETY: in every NumPy, entries 0 and 211 are functions that give its two versions.
    let version =
        |index| unsafe { (*(tables[0] as *const extern "C" fn() -> c_uint).add(index))() };
    if version(0) != ABI_VERSION || version(211) < API_OF_2_3 {
        return Err(PyImportError::new_err("elemfn's dtypes need NumPy 2.3 or a later 2.x"));
    }
    if cfg!(target_endian = "big") {
        return Err(PyImportError::new_err("elemfn's dtypes need a little-endian processor"));
    }
    Ok(TABLES.set(tables).is_ok())
}

macro_rules! functions {
    ($($(#[$about:meta])* $table:literal $index:literal $name:ident($($argument:ident: $type:ty),*) -> $result:ty;)*) => {$(
        $(#[$about])*
        ///
        /// # Safety
        ///
        /// As NumPy documents. The caller holds the GIL.
        #[allow(clippy::too_many_arguments, reason = "NumPy's signature")]
        pub unsafe fn $name($($argument: $type),*) -> $result {
            // SAFETY: that entry of NumPy's table has this signature.
            unsafe {
                let function: unsafe extern "C" fn($($type),*) -> $result = std::mem::transmute(entry($table, $index));
                function($($argument),*)
            }
        }
    )*};
}

functions! {
    /// `PyArray_NewFromDescr`, which takes over the reference to `descr`.
    0 94 new_array(class: *mut PyTypeObject, descr: *mut Descr, axes: c_int, shape: *const isize,
        strides: *const isize, data: *mut u8, flags: c_int, parent: *mut PyObject) -> *mut PyObject;
    /// `PyArray_GetDefaultDescr`.
    0 361 default_descr(dtype: DType) -> *mut Descr;
    /// `PyArrayInitDTypeMeta_FromSpec`.
    0 362 init_dtype(dtype: DType, spec: *mut DTypeSpec) -> c_int;
    /// `PyDataType_GetArrFuncs`.
    0 365 hooks_of(descr: *const Descr) -> *mut Hooks;
    /// `PyUFunc_FromFuncAndDataAndSignature`, which keeps the pointers to its texts.
    1 31 new_ufunc(loops: *mut c_void, data: *mut c_void, types: *const c_char, count: c_int, inputs: c_int,
        outputs: c_int, identity: c_int, name: *const c_char, about: *const c_char, unused: c_int,
        signature: *const c_char) -> *mut PyObject;
    /// `PyUFunc_AddLoopFromSpec`.
    1 43 add_loop(ufunc: *mut PyObject, spec: *mut MethodSpec) -> c_int;
    /// `PyUFunc_AddPromoter`.
    1 44 add_promoter(ufunc: *mut PyObject, dtypes: *mut PyObject, promoter: *mut PyObject) -> c_int;
}

/// `np.ndarray`.
pub fn array_class() -> *mut PyTypeObject {
    array_entry(2).cast()
}

pub const WRITEABLE: c_int = 0x400;

/// `PyUFunc_None`.
pub const NO_IDENTITY: c_int = -1;

/// A table of slots, with its terminator.
pub fn slots(entries: impl IntoIterator<Item = (c_int, *mut c_void)>) -> Vec<PyType_Slot> {
    let entries = entries.into_iter().chain([(0, null_mut())]);
    entries.map(|(slot, pfunc)| PyType_Slot { slot, pfunc }).collect()
}

/// The error that a negative status stands for.
pub fn check(py: Python, status: c_int) -> PyResult<()> {
    if status < 0 { Err(PyErr::fetch(py)) } else { Ok(()) }
}
