//! What NumPy asks of a dtype outside ufuncs: order, truth, ranges and copies.

use super::api::{Array, Hooks};
use super::callback::{guard, status};
use super::dtypes::format;
use super::memory::{CHUNK, Format, Item, Strided, chunks, zero};
use super::operations::is_nan;
use elemfn::{BigFloat, Round};
use std::cmp::Ordering;
use std::ffi::c_int;

pub fn install(hooks: &mut Hooks) {
    hooks.copy_swap_many = copy_swap_many as _;
    hooks.copy_swap = copy_swap as _;
    hooks.compare = compare as _;
    hooks.arg_max = find_extreme::<true> as _;
    hooks.arg_min = find_extreme::<false> as _;
    hooks.is_nonzero = is_nonzero as _;
    hooks.fill = fill as _;
}

/// # Safety
///
/// `array` is a live array. NumPy passes one to every hook of a dtype whose size varies.
unsafe fn format_of(array: *const Array) -> Format {
    // SAFETY: an array keeps its dtype alive.
    unsafe { format((*array).descr) }
}

/// A null `source` leaves the items in place.
unsafe extern "C" fn copy_swap_many(
    target: *mut u8,
    target_stride: isize,
    source: *const u8,
    source_stride: isize,
    count: isize,
    swap: c_int,
    array: *const Array,
) {
    // SAFETY: NumPy passes `count` items at each of the two strides.
    guard((), || unsafe {
        let bytes = format_of(array).bytes();
        for index in 0..count {
            let item = target.offset(index * target_stride);
            if !source.is_null() {
                item.copy_from(source.offset(index * source_stride), bytes);
            }
            if swap != 0 {
                std::slice::from_raw_parts_mut(item, bytes).chunks_mut(8).for_each(<[u8]>::reverse);
            }
        }
        Ok(())
    });
}

unsafe extern "C" fn copy_swap(
    target: *mut u8,
    source: *const u8,
    swap: c_int,
    array: *const Array,
) {
    // SAFETY: NumPy passes one item.
    unsafe { copy_swap_many(target, 0, source, 0, 1, swap, array) }
}

/// NumPy's order for sorting: by the real part and then the imaginary one, with NaN last.
fn sort_order(a: Item, b: Item) -> Ordering {
    let gaps = |item: Item| item.map(|x| is_nan([x, zero()]));
    let by_part = |part: usize| a[part].partial_cmp(&b[part]).unwrap_or(Ordering::Equal);
    gaps(a).cmp(&gaps(b)).then_with(|| by_part(0)).then_with(|| by_part(1))
}

unsafe extern "C" fn compare(a: *mut u8, b: *mut u8, array: *const Array) -> c_int {
    // SAFETY: NumPy passes two items.
    guard(0, || unsafe {
        let format = format_of(array);
        let [a, b] = [a, b].map(|item| Strided::dense(item, format).load(0..1));
        Ok(sort_order(format.item(a.as_slice(), 0), format.item(b.as_slice(), 0)) as c_int)
    })
}

/// The first NaN, or else the first of the greatest or least items.
unsafe extern "C" fn find_extreme<const GREATEST: bool>(
    items: *mut u8,
    count: isize,
    found: *mut isize,
    array: *const Array,
) -> c_int {
    // SAFETY: NumPy passes `count` items side by side, which is at least one, and a place for the index.
    status(|| unsafe {
        let format = format_of(array);
        let entries = Strided::dense(items, format).load(0..count as usize);
        let (item, mut best) = (|index| format.item(entries.as_slice(), index), 0);
        for index in 1..count as usize {
            let (old, new) = (item(best), item(index));
            if is_nan(old) {
                break;
            }
            if is_nan(new) || if GREATEST { new > old } else { new < old } {
                best = index;
            }
        }
        *found = best as isize;
        Ok(())
    })
}

unsafe extern "C" fn is_nonzero(item: *mut u8, array: *const Array) -> bool {
    // SAFETY: NumPy passes one item.
    guard(false, || unsafe {
        let format = format_of(array);
        Ok(format.item(Strided::dense(item, format).load(0..1).as_slice(), 0) != [zero(); 2])
    })
}

/// Continues the progression of the first two items, for `np.arange`. Each is rounded once.
unsafe extern "C" fn fill(items: *mut u8, count: isize, array: *const Array) -> c_int {
    // SAFETY: NumPy passes `count` items side by side, which is at least two.
    status(|| unsafe {
        let (format, parts) = (format_of(array), format_of(array).kind.parts());
        let items = Strided::dense(items, format);
        let words = items.load(0..2).into_words().into_owned();
        let start = elemfn::packed::Array::from_words(words, format.precision);
        for range in chunks(count as usize, CHUNK) {
            let mut entries = format.zeros(range.len());
            for entry in 0..entries.len() {
                let index = (range.start + entry / parts) as i64;
                let weights = [1 - index, index].map(BigFloat::from);
                let term =
                    |k: usize| [(&weights[k]).into(), start.number(k * parts + entry % parts)];
                entries.write(entry, |place| match index {
                    0 | 1 => place.assign(start.number(entry), Round::Nearest),
                    _ => place.assign_dot(2, term, Round::Nearest),
                });
            }
            items.store(range.start, entries.as_slice());
        }
        Ok(())
    })
}
