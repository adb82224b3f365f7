//! Casts between our dtypes and NumPy's. Each rounds once, to nearest.
//!
//! NumPy itself casts to and from objects. `_casts.py` has strings, and half and extended precision.

use super::api::{self, Casting, Context, DType, Descr, MethodSpec, method};
use super::callback::{Raised, guard_gil, status, with_gil};
use super::dtypes::{Class, class_of, kind_of, try_format};
use super::memory::{CHUNK, Format, Kind, Strided, big, chunks, zero};
use elemfn::borrowed::Number;
use elemfn::{BigFloat, Precision, Round};
use pyo3::exceptions::PyValueError;
use pyo3::ffi;
use pyo3::prelude::*;
use std::ffi::{c_int, c_void};
use std::ptr::null_mut;

/// Calls `register` with the casts of a class: to and from itself, NumPy's, and ours before it.
pub fn with_specs<T>(class: Class, register: impl FnOnce(*mut *mut MethodSpec) -> T) -> T {
    let earlier = Class::ALL.into_iter().take_while(|&other| other != class).map(Class::dtype);
    let others = earlier.chain(DType::native()).chain(DType::foreign());
    // NumPy puts the class in the place of null.
    let pairs = others.flat_map(|other| [[other, DType::NULL], [DType::NULL, other]]);
    let mut pairs: Vec<_> = pairs.chain([[DType::NULL; 2]]).collect();
    let mut slots = api::slots([
        (method::RESOLVE_DESCRIPTORS, resolve as *mut c_void),
        (method::STRIDED_LOOP, run as _),
        (method::UNALIGNED_STRIDED_LOOP, run as _),
    ]);
    let slots = slots.as_mut_ptr();
    let spec = |pair: &mut [DType; 2]| MethodSpec {
        name: c"elemfn_cast".as_ptr(),
        inputs: 1,
        outputs: 1,
        casting: Casting::Unsafe,
        flags: method::NO_FLOATING_POINT_ERRORS
            | method::TAKES_UNALIGNED
            | if can_raise(class, *pair) { method::NEEDS_GIL } else { 0 },
        dtypes: pair.as_mut_ptr(),
        slots,
    };
    let mut specs: Vec<_> = pairs.iter_mut().map(spec).collect();
    let mut list: Vec<_> = specs.iter_mut().map(std::ptr::from_mut).chain([null_mut()]).collect();
    register(list.as_mut_ptr())
}

/// Whether a cast may fail or warn. If one that runs without the GIL did, NumPy would crash as it clears
/// its buffers. For the same reason no cast looks for Ctrl-C.
fn can_raise(class: Class, pair: [DType; 2]) -> bool {
    let [from, to] = pair.map(|dtype| if dtype == DType::NULL { class.dtype() } else { dtype });
    let [integers, ..] = DType::families();
    is_foreign(from) || is_foreign(to) || to.is_within(integers) || kind_of(from) > kind_of(to)
}

fn is_foreign(dtype: DType) -> bool {
    DType::foreign().any(|foreign| foreign == dtype)
}

fn helpers(py: Python<'_>) -> PyResult<Bound<'_, PyModule>> {
    py.import("elemfn._casts")
}

/// The precision that holds every number of a dtype. Strings have none.
///
/// # Safety
///
/// `descr` is a live dtype.
unsafe fn exact_precision(py: Python, descr: *mut Descr) -> PyResult<Option<Precision>> {
    // SAFETY: the caller's condition is the same.
    let (format, class, kind, size) =
        unsafe { (try_format(descr), class_of(descr), (*descr).kind, (*descr).size as u32) };
    let bits = match (format, kind, size) {
        (Some(format), ..) => return Ok(Some(format.precision)),
        _ if kind_of(class).is_none() => return Ok(None),
        (_, b'b', _) => 2,
        (_, b'i' | b'u', _) => 8 * size,
        (_, b'f', 4) | (_, b'c', 8) => f32::MANTISSA_DIGITS,
        (_, b'f', 8) | (_, b'c', 16) => f64::MANTISSA_DIGITS,
        _ => helpers(py)?.call_method1("significand_bits", (class.object(py),))?.extract()?,
    };
    Ok(Precision::bits(bits).ok())
}

unsafe extern "C" fn resolve(
    _: *mut c_void,
    classes: &[DType; 2],
    given: &[*mut Descr; 2],
    chosen: *mut [*mut Descr; 2],
    view_offset: *mut isize,
) -> Casting {
    // SAFETY: NumPy passes a live source dtype, a target that is live or null, and places for the results.
    guard_gil(Casting::Failed, |py| unsafe {
        let held = exact_precision(py, given[0])?;
        let choose = |side: usize| {
            let (class, source, given) = (classes[side], given[0], given[side]);
            match Class::of(class) {
                // A native number is in the processor's order of bytes.
                None if !is_foreign(class) => {
                    Bound::from_owned_ptr_or_err(py, api::default_descr(class).cast())
                }
                _ if !given.is_null() => Ok(Bound::from_borrowed_ptr(py, given.cast())),
                Some(class) => {
                    let descr = class.descr(py, held.ok_or_else(|| class.needs_precision())?)?;
                    Ok(Bound::from_owned_ptr(py, descr.cast()))
                }
                None => {
                    let source = Bound::from_borrowed_ptr(py, source.cast());
                    helpers(py)?.call_method1("default_target", (class.object(py), source))
                }
            }
        };
        let descrs = [choose(0)?, choose(1)?].map(|descr| descr.into_ptr().cast::<Descr>());
        chosen.write(descrs);
        let ([from, to], formats) = (classes.map(kind_of), descrs.map(|descr| try_format(descr)));
        Ok(match formats[1] {
            _ if classes[0] == classes[1] && formats[0] == formats[1] => {
                view_offset.write(0);
                Casting::None
            }
            _ if from.is_none() || from > to && to.is_some() => Casting::Unsafe,
            Some(format) if held <= Some(format.precision) => Casting::Safe,
            // Under any laxer rule, `np.linalg` would compute in doubles and not say so.
            None if to.is_some() => Casting::Unsafe,
            _ => Casting::SameKind,
        })
    })
}

/// One of NumPy's own types of number, or that of a complex number's parts.
#[derive(Clone, Copy)]
struct Native {
    kind: u8,
    size: usize,
    parts: usize,
}

impl Native {
    fn of(descr: &Descr) -> Self {
        match (descr.kind, descr.size as usize) {
            (b'c', size) => Self { kind: b'f', size: size / 2, parts: 2 },
            (kind, size) => Self { kind, size, parts: 1 },
        }
    }

    /// Takes the number's bytes, as the low ones of a word.
    fn decode(self, bytes: u64) -> BigFloat {
        let above = 64 - 8 * self.size;
        match (self.kind, self.size) {
            (b'b', _) => u8::from(bytes != 0).into(),
            (b'u', _) => bytes.into(),
            (b'i', _) => ((bytes << above) as i64 >> above).into(),
            (_, 4) => f32::from_bits(bytes as u32).into(),
            _ => f64::from_bits(bytes).into(),
        }
    }

    /// An integer is truncated, and must fit.
    fn encode(self, x: &BigFloat) -> Result<u64, Raised> {
        let bits = 8 * self.size as u32;
        let range = match (self.kind, self.size) {
            (b'u', _) => 0..1 << bits,
            (b'i', _) => -1 << (bits - 1)..1 << (bits - 1),
            (_, 4) => return Ok(x.to_f32().to_bits().into()),
            _ => return Ok(x.to_f64().to_bits()),
        };
        match x.to_int_round::<i128>(Round::Zero) {
            Ok((integer, _)) if range.contains(&integer) => Ok(integer as u64),
            _ => {
                let name = if self.kind == b'u' { "uint" } else { "int" };
                with_gil(|_| {
                    Err(PyValueError::new_err(format!("{x:.6e} does not fit {name}{bits}")))
                })
            }
        }
    }
}

/// The items of one side of a cast.
#[derive(Clone, Copy)]
struct Side {
    descr: *mut Descr,
    start: *mut u8,
    stride: isize,
}

impl Side {
    fn part(self, native: Native, index: usize, part: usize) -> *mut u8 {
        self.start.wrapping_offset(index as isize * self.stride).wrapping_add(part * native.size)
    }

    fn ours(self, format: Format) -> Strided {
        Strided::new(self.start, self.stride, format)
    }

    /// # Safety
    ///
    /// There are `count` items, which outlive the view.
    unsafe fn view(self, py: Python<'_>, count: isize, flags: c_int) -> PyResult<Bound<'_, PyAny>> {
        // SAFETY: the array takes a new reference to the dtype, and borrows the items.
        unsafe {
            let descr = ffi::Py_NewRef(self.descr.cast()).cast();
            let view = api::new_array(
                api::array_class(),
                descr,
                1,
                &count,
                &self.stride,
                self.start,
                flags,
                null_mut(),
            );
            Bound::from_owned_ptr_or_err(py, view)
        }
    }
}

unsafe extern "C" fn run(
    context: &Context,
    data: &[*mut u8; 2],
    &count: &isize,
    strides: &[isize; 2],
    _: *mut c_void,
) -> c_int {
    // SAFETY: NumPy passes the two dtypes that `resolve` chose, and `count` items of each.
    status(|| unsafe {
        let [from, to] = [0, 1].map(|side| Side {
            descr: *context.descrs.add(side),
            start: data[side],
            stride: strides[side],
        });
        if is_foreign(class_of(from.descr)) || is_foreign(class_of(to.descr)) {
            return with_gil(|py| {
                let views = (from.view(py, count, 0)?, to.view(py, count, api::WRITEABLE)?);
                helpers(py)?.call_method1("cast", views).map(drop)
            });
        }
        let (count, mut dropped) = (count as usize, false);
        let formats = (try_format(from.descr), try_format(to.descr));
        if let (Some(format), true) = (formats.0, formats.0 == formats.1) {
            // In order, as NumPy relies on that where the two sides overlap.
            let [from, to] = [from, to].map(|side| side.ours(format));
            (0..count)
                .for_each(|index| to.address(index).copy_from(from.address(index), format.bytes()));
            return Ok(());
        }
        for range in chunks(count, CHUNK) {
            match formats {
                (Some(source), Some(target)) => {
                    let (old, mut new) =
                        (from.ours(source).load(range.clone()), target.zeros(range.len()));
                    for index in 0..range.len() {
                        dropped |= put(&mut new, target, index, source.item(old.as_slice(), index));
                    }
                    drop(old);
                    to.ours(target).store(range.start, new.as_slice());
                }
                (None, Some(target)) => {
                    let (native, mut new) = (Native::of(&*from.descr), target.zeros(range.len()));
                    for index in range.clone() {
                        let [re, im] = [0, 1].map(|part| {
                            let mut bytes = [0; 8];
                            if part < native.parts {
                                from.part(native, index, part)
                                    .copy_to(bytes.as_mut_ptr(), native.size);
                            }
                            native.decode(u64::from_le_bytes(bytes))
                        });
                        dropped |= put(
                            &mut new,
                            target,
                            index - range.start,
                            [(&re).into(), (&im).into()],
                        );
                    }
                    to.ours(target).store(range.start, new.as_slice());
                }
                (source, None) => {
                    let (source, native) =
                        (source.expect("one side is ours"), Native::of(&*to.descr));
                    let (old, mut words) = (from.ours(source).load(range.clone()), Vec::new());
                    for item in (0..range.len()).map(|index| source.item(old.as_slice(), index)) {
                        if native.kind == b'b' {
                            words.push(u64::from(item != [zero(); 2]));
                            continue;
                        }
                        dropped |= native.parts == 1 && item[1] != zero();
                        for &x in &item[..native.parts] {
                            words.push(native.encode(&big(x, source.precision))?);
                        }
                    }
                    drop(old);
                    for (entry, word) in words.into_iter().enumerate() {
                        let place = to.part(
                            native,
                            range.start + entry / native.parts,
                            entry % native.parts,
                        );
                        place.copy_from(word.to_le_bytes().as_ptr(), native.size);
                    }
                }
            }
        }
        if dropped {
            with_gil(|py| helpers(py)?.call_method0("warn_of_lost_part").map(drop))
        } else {
            Ok(())
        }
    })
}

/// Rounds an item into its entries. Tells whether that loses an imaginary part.
fn put(
    entries: &mut elemfn::packed::Array,
    format: Format,
    index: usize,
    item: [Number; 2],
) -> bool {
    let parts = format.kind.parts();
    (0..parts).for_each(|part| _ = entries.set(index * parts + part, item[part], Round::Nearest));
    format.kind == Kind::Real && item[1] != zero()
}
