//! Our loops and rules of promotion, added to ufuncs.

use super::api::{self, Casting, Context, DType, Descr, MethodSpec, method};
use super::callback::{guard, guard_gil, status};
use super::dtypes::{Class, format, kind_of, try_format};
use super::loops::{self, Call};
use super::memory::{Kind, Strided, zero};
use super::operations::{Body, Contraction, OTHER_NAMES, Operation, Reduction, SAME_NAMES};
use elemfn::catalogue::Function;
use elemfn::{BigFloat, Round};
use pyo3::exceptions::PyTypeError;
use pyo3::ffi::{self, PyObject};
use pyo3::prelude::*;
use pyo3::types::PyTuple;
use std::collections::BTreeMap;
use std::ffi::{CStr, CString, c_int, c_void};
use std::ptr::{null, null_mut};
use std::slice;
use std::sync::{PoisonError, RwLock};

/// By the address of a ufunc, which is kept alive, and the kind of the inputs.
static OPERATIONS: RwLock<BTreeMap<(usize, Kind), &'static Operation>> =
    RwLock::new(BTreeMap::new());

fn operation(ufunc: *mut PyObject, kind: Kind) -> Option<&'static Operation> {
    OPERATIONS.read().unwrap_or_else(PoisonError::into_inner).get(&(ufunc.addr(), kind)).copied()
}

/// Adds loops to each of NumPy's ufuncs that we have.
pub fn extend_numpy(py: Python) -> PyResult<()> {
    let numpy = py.import("numpy._core._multiarray_umath")?;
    let listed = Function::all().iter().map(|function| match function.name().strip_prefix('a') {
        Some(inverted) => (format!("arc{inverted}"), function.name()),
        None => (function.name().into(), function.name()),
    });
    let same = SAME_NAMES.split_whitespace().map(|name| (name.into(), name));
    let others = OTHER_NAMES.iter().map(|&(theirs, ours)| (theirs.into(), ours));
    for (theirs, ours) in listed.chain(same).chain(others) {
        if let Some(ufunc) = numpy.getattr_opt(theirs)? {
            extend(&ufunc, ours, Round::Nearest)?;
        }
    }
    Ok(())
}

/// A ufunc that has only our loops. It is never freed.
pub fn create<'py>(py: Python<'py>, name: &str, mode: Round) -> PyResult<Bound<'py, PyAny>> {
    let found = Kind::ALL.into_iter().find_map(|kind| Operation::named(name, kind, mode));
    let found =
        found.ok_or_else(|| PyTypeError::new_err(format!("{name} does not take arrays")))?;
    let signature = match found.body {
        Body::Contraction(Contraction::Sum) => c"(n)->()".as_ptr(),
        Body::Contraction(Contraction::Product { rows: false, columns: false, .. }) => {
            c"(n),(n)->()".as_ptr()
        }
        Body::Contraction(_) => return Err(PyTypeError::new_err(format!("use numpy.{name}"))),
        _ => null(),
    };
    let (inputs, outputs, title) =
        (found.inputs as c_int, found.outputs as c_int, CString::new(name)?.into_raw());
    // SAFETY: a ufunc may start with no loops. Its name and signature live for ever.
    let ufunc = unsafe {
        let ufunc = api::new_ufunc(
            null_mut(),
            null_mut(),
            null(),
            0,
            inputs,
            outputs,
            api::NO_IDENTITY,
            title,
            null(),
            0,
            signature,
        );
        Bound::from_owned_ptr_or_err(py, ufunc)?
    };
    extend(&ufunc, name, mode).map(|()| ufunc)
}

fn extend(ufunc: &Bound<PyAny>, name: &str, mode: Round) -> PyResult<()> {
    let (address, mut counts) = (ufunc.clone().into_ptr().addr(), None);
    for kind in Kind::ALL {
        let Some(operation) = Operation::named(name, kind, mode) else { continue };
        let operation = &*Box::leak(Box::new(operation));
        OPERATIONS
            .write()
            .unwrap_or_else(PoisonError::into_inner)
            .insert((address, kind), operation);
        // A bit for each input that is a mere operand. They never all are.
        for operands in 0..(1 << operation.inputs) - 1 {
            let class = |input| {
                if operands >> input & 1 == 1 { Class::Operand(kind) } else { Class::Array(kind) }
            };
            add_loop(ufunc, operation, (0..operation.inputs).map(|input| class(input).dtype()))?;
        }
        counts = Some((operation.inputs, operation.outputs));
    }
    match counts {
        Some((inputs @ 2.., outputs)) => add_promoters(ufunc, inputs, outputs),
        _ => Ok(()),
    }
}

fn output_class(operation: &Operation) -> DType {
    operation.gives.map_or(DType::boolean(), |kind| Class::Array(kind).dtype())
}

fn add_loop(
    ufunc: &Bound<PyAny>,
    operation: &Operation,
    inputs: impl Iterator<Item = DType>,
) -> PyResult<()> {
    let mut dtypes: Vec<_> =
        inputs.chain([output_class(operation); 2].into_iter().take(operation.outputs)).collect();
    let resolve =
        match (operation.inputs, operation.outputs, matches!(operation.body, Body::Map(_))) {
            (1, 1, _) => resolve::<1, 1, false> as *mut c_void,
            (1, _, _) => resolve::<1, 2, false> as _,
            (2, 1, false) => resolve::<2, 1, false> as _,
            (2, 1, true) => resolve::<2, 1, true> as _,
            (2, _, _) => resolve::<2, 2, false> as _,
            _ => resolve::<3, 1, false> as _,
        };
    let mut slots = api::slots([
        (method::RESOLVE_DESCRIPTORS, resolve),
        (method::STRIDED_LOOP, run as _),
        (method::REDUCTION_INITIAL, reduction_initial as _),
    ]);
    let mut spec = MethodSpec {
        name: c"elemfn_loop".as_ptr(),
        inputs: operation.inputs as c_int,
        outputs: operation.outputs as c_int,
        casting: Casting::None,
        flags: method::NO_FLOATING_POINT_ERRORS
            | operation.reduction.map_or(0, |_| method::REORDERABLE),
        dtypes: dtypes.as_mut_ptr(),
        slots: slots.as_mut_ptr(),
    };
    // SAFETY: NumPy checks the ufunc and its counts, and copies what it keeps of the tables.
    api::check(ufunc.py(), unsafe { api::add_loop(ufunc.as_ptr(), &mut spec) })
}

/// Sends to [`promote`] each mixture of numbers and objects that has one of our dtypes, and no loop.
fn add_promoters(ufunc: &Bound<PyAny>, inputs: usize, outputs: usize) -> PyResult<()> {
    const NAME: &CStr = c"numpy._ufunc_promoter";
    let py = ufunc.py();
    // SAFETY: the function and the name live for ever.
    let promoter = unsafe {
        Bound::from_owned_ptr_or_err(py, ffi::PyCapsule_New(promote as _, NAME.as_ptr(), None))?
    };
    let ours = Kind::ALL.map(|kind| Class::Array(kind).dtype());
    let mut choices = [ours, [DType::boolean(), DType::objects()]].concat();
    // NumPy cannot rank two abstract classes, and numpy-quaddtype has rules for any two dtypes. So
    // pairs name each class of numbers. Triples would be too many.
    if inputs == 2 {
        let classes = DType::native().chain(DType::foreign()).chain(DType::literals());
        let is_number = |dtype: &DType| DType::families().iter().any(|&it| dtype.is_within(it));
        choices.extend(classes.filter(is_number));
    } else {
        choices.extend(DType::families());
    }
    for number in 0..choices.len().pow(inputs as u32) {
        let dtypes: Vec<_> = (0..inputs as u32)
            .map(|input| choices[number / choices.len().pow(input) % choices.len()])
            .collect();
        if dtypes.iter().any(|dtype| ours.contains(dtype))
            && dtypes.iter().any(|&dtype| dtype != dtypes[0])
        {
            let pattern =
                (0..inputs + outputs).map(|index| dtypes.get(index).map(|dtype| dtype.object(py)));
            let pattern = PyTuple::new(py, pattern)?;
            // SAFETY: the three objects are live, and NumPy checks them.
            api::check(py, unsafe {
                api::add_promoter(ufunc.as_ptr(), pattern.as_ptr(), promoter.as_ptr())
            })?;
        }
    }
    Ok(())
}

/// Integers and Python's numbers become operands, and other numbers arrays. Objects stay objects.
unsafe extern "C" fn promote(
    ufunc: *mut PyObject,
    given: *const DType,
    fixed: *const DType,
    chosen: *mut DType,
) -> c_int {
    guard_gil(-1, |py| {
        let any = operation(ufunc, Kind::Real).expect("each ufunc has real loops");
        let count = any.inputs + any.outputs;
        // SAFETY: NumPy passes a class for each operand. Those that the caller did not fix may be null.
        let (given, fixed) = unsafe {
            (slice::from_raw_parts(given, any.inputs), slice::from_raw_parts(fixed, count))
        };
        // A `dtype=` of the call fixes the outputs, and then the inputs follow.
        let wanted =
            Some(fixed[any.inputs]).filter(|&dtype| dtype != DType::NULL && any.gives.is_some());
        let foreign = wanted.filter(|&dtype| Class::of(dtype).is_none());
        let foreign = foreign.or(given.iter().copied().find(|&dtype| dtype == DType::objects()));
        let kind =
            given.iter().copied().chain(wanted).filter_map(kind_of).max().unwrap_or(Kind::Real);
        for (index, &fixed) in fixed.iter().enumerate() {
            let is_exact = |dtype: DType| {
                dtype == DType::boolean()
                    || dtype.is_within(DType::families()[0])
                    || DType::literals().contains(&dtype)
            };
            let dtype = match (given.get(index), foreign) {
                _ if fixed != DType::NULL => fixed,
                (None, _) if any.gives.is_none() => DType::boolean(),
                (_, Some(foreign)) => foreign,
                (Some(&dtype), _) if is_exact(dtype) => Class::Operand(kind).dtype(),
                _ => Class::Array(kind).dtype(),
            };
            // SAFETY: NumPy passes a place for each operand, and takes over the references.
            unsafe { chosen.add(index).write(dtype.owned(py)) };
        }
        Ok(0)
    })
}

/// The results have the precision of `out=`, or else that of the widest input that is no mere operand.
///
/// With `WIDEN`, narrower inputs are first cast to that precision, which is exact. Lanes and NumPy's
/// accumulations need operands that are alike.
unsafe extern "C" fn resolve<const INPUTS: usize, const OUTPUTS: usize, const WIDEN: bool>(
    _: *mut c_void,
    classes: *const DType,
    given: *const *mut Descr,
    chosen: *mut *mut Descr,
    _: *mut isize,
) -> Casting {
    // SAFETY: for each operand NumPy passes a class, a dtype of that class or null for an output, and a place.
    guard_gil(Casting::Failed, |py| unsafe {
        let (classes, given) = (
            slice::from_raw_parts(classes, INPUTS + OUTPUTS),
            slice::from_raw_parts(given, INPUTS + OUTPUTS),
        );
        let precision = |index: usize| {
            (!given[index].is_null()).then(|| try_format(given[index]))?.map(|it| it.precision)
        };
        let arrays =
            (0..INPUTS).filter(|&index| matches!(Class::of(classes[index]), Some(Class::Array(_))));
        let widest = arrays.filter_map(precision).max().expect("each loop has an array");
        let wanted = |index: usize| match precision(index) {
            Some(own) if WIDEN && index < INPUTS => own.max(precision(INPUTS).unwrap_or(widest)),
            own => own.unwrap_or(widest),
        };
        let choose = |index: usize| match Class::of(classes[index]) {
            None => Bound::from_owned_ptr_or_err(py, api::default_descr(classes[index]).cast()),
            Some(_) if precision(index) == Some(wanted(index)) => {
                Ok(Bound::from_borrowed_ptr(py, given[index].cast()))
            }
            Some(class) => Ok(Bound::from_owned_ptr(py, class.descr(py, wanted(index))?.cast())),
        };
        let descrs = (0..classes.len()).map(choose).collect::<PyResult<Vec<_>>>()?;
        descrs
            .into_iter()
            .enumerate()
            .for_each(|(index, descr)| chosen.add(index).write(descr.into_ptr().cast()));
        Ok(Casting::None)
    })
}

/// # Safety
///
/// NumPy passed the context to one of our loops.
unsafe fn operation_of(context: &Context) -> &'static Operation {
    // SAFETY: a context has a dtype for each operand.
    let kind = unsafe { format(*context.descrs) }.kind;
    operation(context.caller, kind).expect("a loop is called by its own ufunc")
}

unsafe extern "C" fn run(
    context: &Context,
    data: *const *mut u8,
    lengths: *const isize,
    strides: *const isize,
    _: *mut c_void,
) -> c_int {
    // SAFETY: NumPy passes a dtype, an address and a stride for each operand, and then any core strides.
    status(|| unsafe {
        let operation = operation_of(context);
        let (first_output, count) = (operation.inputs, operation.inputs + operation.outputs);
        let operand = |index: usize| {
            Some(Strided::new(
                *data.add(index),
                *strides.add(index),
                try_format(*context.descrs.add(index))?,
            ))
        };
        let operands: Vec<_> = (0..count).filter_map(operand).collect();
        let booleans = (*data.add(first_output), *strides.add(first_output));
        loops::run(
            operation,
            Call { operands: &operands, booleans, lengths, core_strides: strides.add(count) },
        )
    })
}

/// Writes the value that a reduction starts from, and tells whether there is one.
unsafe extern "C" fn reduction_initial(
    context: &Context,
    _is_empty: u8,
    initial: *mut u8,
) -> c_int {
    // SAFETY: NumPy passes room for one item of the first operand.
    guard(-1, || unsafe {
        let start = match operation_of(context).reduction {
            Some(Reduction::Sum) => BigFloat::from(0),
            Some(Reduction::Product) => BigFloat::from(1),
            _ => return Ok(0),
        };
        Strided::dense(initial, format(*context.descrs)).set(0, [(&start).into(), zero()]);
        Ok(1)
    })
}
