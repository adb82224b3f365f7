//! A kernel for one value, behind a safe call that picks the back end.

use crate::arch::BACK_ENDS;
use crate::back_end::COUNT;
use crate::catalogue::find;
use crate::raw::Entry;
use crate::{BackEnd, Shape};

/// Kernels exist for the sizes from 1 to this.
pub const MAX_SIZE: usize = 73;

/// One function at one size, on every back end.
///
/// Its inputs and outputs have `size + 2` words: `size + 1` of fraction, low word first, and then
/// an integer word. An output beside 0 may be slightly negative, in two's complement; its integer
/// word, of which only the low 16 bits count, is then -1, and otherwise at most 2.
#[derive(Clone, Copy)]
pub struct Kernel {
    /// For each back end, by its number.
    entries: [Entry; COUNT],
    error: u64,
    shape: Shape,
    size: u8,
}

impl Kernel {
    /// The kernel for a size in `1..=MAX_SIZE`. Call this in a constant: at run time it would keep
    /// every kernel in the program.
    pub const fn new(shape: Shape, size: usize) -> Self {
        const fn entry(back_end: usize, shape: Shape, size: usize) -> Entry {
            find(BACK_ENDS[back_end].kernels, shape, size).expect("a kernel of every size").entry
        }
        assert!(shape.input_words(size) == size + 2, "arithmetic is an `Operator`");
        let (mut entries, mut back_end) = ([entry(0, shape, size); COUNT], COUNT);
        while back_end > 1 {
            back_end -= 1;
            entries[back_end] = entry(back_end, shape, size);
        }
        Self { entries, error: shape.error(size), shape, size: size as u8 }
    }

    /// The size.
    #[inline(always)]
    pub const fn size(&self) -> usize {
        self.size as usize
    }

    /// The proved bound on the error of an output, in units of its lowest word. At most `2^48`.
    #[inline(always)]
    pub const fn error(&self) -> u64 {
        self.error
    }

    /// Computes the outputs.
    ///
    /// # Panics
    /// If a length is wrong or the input is outside the domain.
    #[inline(always)]
    #[allow(unsafe_code)]
    pub fn run(&self, input: &[u64], output: &mut [u64]) {
        let words = self.size() + 2;
        assert!(input.len() == words * self.shape.inputs());
        assert!(output.len() == words || output.len() == words * self.shape.outputs());
        assert!(self.shape.admits(input));
        let (first, second) = input.split_at(words);
        // SAFETY: the lengths and the domain are checked above, and the processor runs this back end.
        unsafe { self.entries[BackEnd::in_use().number()](first, second, output) }
    }
}

/// A product, a quotient or a root at one size, for the back ends on which a kernel beats loops.
///
/// Its inputs have [`Shape::input_words`], and its output is that of a [`Kernel`].
#[derive(Clone, Copy)]
pub struct Operator {
    /// For each back end, by its number.
    entries: [Option<Entry>; COUNT],
    error: u64,
    shape: Shape,
    size: u8,
}

impl Operator {
    /// The kernels for a size in `1..=MAX_SIZE`, if any. Call this in a constant, as [`Kernel::new`].
    pub const fn new(shape: Shape, size: usize) -> Self {
        let (mut entries, mut back_end) = ([None; COUNT], 0);
        while back_end < COUNT {
            if let Some(kernel) = find(BACK_ENDS[back_end].kernels, shape, size) {
                entries[back_end] = Some(kernel.entry);
            }
            back_end += 1;
        }
        Self { entries, error: shape.error(size), shape, size: size as u8 }
    }

    /// Whether any back end has a kernel.
    pub const fn is_shipped(&self) -> bool {
        self.entries[COUNT - 1].is_some()
    }

    /// As [`Kernel::error`].
    #[inline(always)]
    pub const fn error(&self) -> u64 {
        self.error
    }

    /// The call from the inputs to the output, if the back end in use has a kernel. It panics if a
    /// length is wrong or an input is outside the domain.
    #[inline(always)]
    #[allow(unsafe_code, clippy::type_complexity)]
    pub fn in_use(&self) -> Option<impl Fn(&[u64], &[u64], &mut [u64])> {
        let (entry, size) = (self.entries[BackEnd::in_use().number()]?, usize::from(self.size));
        let (words, is_binary) = (self.shape.input_words(size), self.shape.inputs() == 2);
        Some(
            #[inline(always)]
            move |first: &[u64], second: &[u64], output: &mut [u64]| {
                let last = if is_binary { second } else { first };
                assert!(first.len() == words && last.len() == words && output.len() == size + 2);
                assert!(self.shape.admits(last));
                // SAFETY: the lengths and the domain are checked above, and the processor runs this back end.
                unsafe { entry(first, second, output) }
            },
        )
    }
}
