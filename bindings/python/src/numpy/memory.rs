//! Numbers in the memory of NumPy's arrays. An item is one packed entry, or two for a complex number.

use elemfn::borrowed::Number;
use elemfn::complex::Complex;
use elemfn::packed::{self, Array, Slice, SliceMut};
use elemfn::{BigFloat, Parts, Precision, Round};
use std::borrow::Cow;
use std::ops::Range;
use std::{ptr, slice};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Kind {
    Real,
    Complex,
}

impl Kind {
    pub const ALL: [Self; 2] = [Self::Real, Self::Complex];

    pub fn parts(self) -> usize {
        self as usize + 1
    }
}

/// What a dtype says.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Format {
    pub kind: Kind,
    pub precision: Precision,
}

impl Format {
    pub fn words(self) -> usize {
        self.kind.parts() * packed::entry_words(self.precision)
    }

    pub fn bytes(self) -> usize {
        8 * self.words()
    }

    pub fn zeros(self, count: usize) -> Array {
        Array::zeros(count * self.kind.parts(), self.precision)
    }

    /// One item of some entries.
    pub fn item(self, entries: Slice<'_>, index: usize) -> Item<'_> {
        match self.kind {
            Kind::Real => [entries.into_number(index), zero()],
            Kind::Complex => [0, 1].map(|part| entries.into_number(2 * index + part)),
        }
    }

    /// The same as numbers that own their words.
    pub fn owned(self, entries: Slice, index: usize) -> Complex<BigFloat> {
        let [re, im] = self.item(entries, index).map(|x| big(x, self.precision));
        Complex::new(re, im)
    }
}

/// A real part and an imaginary one, which is +0 for a real number.
pub type Item<'a> = [Number<'a>; 2];

pub fn zero() -> Number<'static> {
    Number::new(Parts::Zero { negative: false }).expect("zero is a number")
}

/// A number that has at most that precision.
pub fn big(x: Number, precision: Precision) -> BigFloat {
    BigFloat::from_round(x, precision, Round::Nearest).0
}

/// Items of an array, a fixed number of bytes apart. They may be unaligned.
#[derive(Clone, Copy)]
pub struct Strided {
    start: *mut u8,
    stride: isize,
    pub format: Format,
}

// SAFETY: it is only an address. Each use of that is an unsafe call with its own conditions.
unsafe impl Sync for Strided {}

impl Strided {
    pub fn new(start: *mut u8, stride: isize, format: Format) -> Self {
        Self { start, stride, format }
    }

    /// Items side by side.
    pub fn dense(start: *mut u8, format: Format) -> Self {
        Self::new(start, format.bytes() as isize, format)
    }

    pub fn address(self, index: usize) -> *mut u8 {
        self.start.wrapping_offset(self.stride.wrapping_mul(index as isize))
    }

    /// The items from `index` on, with another stride.
    pub fn turn(self, index: usize, stride: isize) -> Self {
        Self { start: self.address(index), stride, ..self }
    }

    pub fn is_fixed(self) -> bool {
        self.stride == 0
    }

    fn is_dense(self, count: usize) -> bool {
        count == 1 || self.stride == self.format.bytes() as isize
    }

    /// Whether the first `count` items lie as a packed array does.
    pub fn is_packed(self, count: usize) -> bool {
        self.start.cast::<u64>().is_aligned() && self.is_dense(count)
    }

    /// Whether the first `count` items of these and of `other` may share a byte.
    pub fn meets(self, other: Self, count: usize) -> bool {
        let [own, other] = [self, other].map(|items| {
            let (first, last) = (items.address(0).addr(), items.address(count - 1).addr());
            first.min(last)..first.max(last) + items.format.bytes()
        });
        own.start < other.end && other.start < own.end
    }

    /// Whether, among the first `count` items, a later one of `input` may be an earlier one of these.
    pub fn feeds(self, input: Self, count: usize) -> bool {
        let in_place = (self.start, self.stride) == (input.start, input.stride) && !self.is_fixed();
        self.meets(input, count) && !in_place
    }

    /// The entries of some items, which are copied unless they lie as a packed array does.
    ///
    /// # Safety
    ///
    /// The items exist, and are not written while the result lives.
    pub unsafe fn load<'a>(self, range: Range<usize>) -> Array<Cow<'a, [u64]>> {
        let (first, words) = (self.address(range.start).cast::<u64>(), self.format.words());
        let words = if self.turn(range.start, self.stride).is_packed(range.len()) {
            // SAFETY: the caller vouches for these words, which are aligned and side by side.
            Cow::Borrowed(unsafe { slice::from_raw_parts(first, range.len() * words) })
        } else {
            let mut copy = vec![0u64; range.len() * words];
            for (index, item) in range.zip(copy.chunks_exact_mut(words)) {
                // SAFETY: the caller vouches for the item, and `item` is as long.
                unsafe { ptr::copy(self.address(index), item.as_mut_ptr().cast(), 8 * words) };
            }
            Cow::Owned(copy)
        };
        Array::from_words(words, self.format.precision)
    }

    /// The entries of some items, in place. It panics unless they lie as a packed array does.
    ///
    /// # Safety
    ///
    /// The items exist and may be written, and nothing else borrows them while the result lives.
    pub unsafe fn borrow_mut<'a>(self, range: Range<usize>) -> SliceMut<'a> {
        let (items, words) = (self.turn(range.start, self.stride), self.format.words());
        assert!(items.is_packed(range.len()));
        // SAFETY: the caller vouches for these words, which are aligned and side by side.
        let words = unsafe { slice::from_raw_parts_mut(items.start.cast(), range.len() * words) };
        Array::from_words(words, self.format.precision)
    }

    /// One item, in place.
    ///
    /// # Safety
    ///
    /// As for [`Self::load`]. It panics if the item is unaligned.
    #[inline]
    pub unsafe fn item<'a>(self, index: usize) -> Item<'a> {
        let first = self.address(index).cast::<u64>();
        assert!(first.is_aligned(), "NumPy aligns the operands of a loop");
        // SAFETY: the caller vouches for these words, which are aligned.
        let words = unsafe { slice::from_raw_parts(first, self.format.words()) };
        self.format.item(Array::from_words(words, self.format.precision), 0)
    }

    /// Writes items from `start` on. It panics unless the entries have this precision.
    ///
    /// # Safety
    ///
    /// Those items exist and may be written, and nothing borrows them.
    pub unsafe fn store(self, start: usize, entries: Slice) {
        assert!(entries.precision() == self.format.precision);
        let (all, words) = (entries.into_words(), self.format.words());
        let run = if self.is_dense(all.len() / words) { all.len().max(1) } else { words };
        for (index, run) in (start..).zip(all.chunks_exact(run)) {
            // SAFETY: the caller vouches for the items that this run covers.
            unsafe { ptr::copy(run.as_ptr().cast(), self.address(index), 8 * run.len()) };
        }
    }

    /// Rounds one item to nearest, and writes it. A real format drops the imaginary part.
    ///
    /// # Safety
    ///
    /// As for [`Self::store`].
    pub unsafe fn set(self, index: usize, item: Item) {
        let parts = &item[..self.format.kind.parts()];
        let entries = Array::from_round(parts, self.format.precision, Round::Nearest);
        // SAFETY: the caller's conditions are the same.
        unsafe { self.store(index, entries.as_slice()) }
    }
}

/// The ranges that a loop over `count` items takes at once.
pub fn chunks(count: usize, length: usize) -> impl Iterator<Item = Range<usize>> {
    (0..count).step_by(length).map(move |start| start..count.min(start + length))
}

/// Enough items to fill the lanes many times, and few enough to stay in the cache.
pub const CHUNK: usize = 256;
