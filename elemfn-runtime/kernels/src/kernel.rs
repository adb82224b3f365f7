//! A kernel for one value, behind a safe call that picks the back end.

use crate::arch::BACK_ENDS;
use crate::back_end::COUNT;
use crate::catalogue::find;
use crate::raw::Entry;
use crate::{BackEnd, Word};

/// Kernels exist for the sizes from 1 to this.
pub const MAX_SIZE: usize = 73;

/// What a kernel computes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    /// `exp(x)` for `0 <= x < 1`.
    Exp,
    /// `log(1 + x)` for `0 <= x < 1`.
    Log,
    /// `sin(x)`, and `cos(x)` if there is room for a second output, for `0 <= x < 403/256`.
    SinCos,
    /// `atan(b / a)` for `0 <= b < 1 <= a < 2`. The inputs are `b`, then `a`.
    Atan,
}

impl Shape {
    /// How many numbers go in.
    pub const fn inputs(self) -> usize {
        if matches!(self, Self::Atan) { 2 } else { 1 }
    }

    /// How many numbers may come out.
    pub const fn outputs(self) -> usize {
        if matches!(self, Self::SinCos) { 2 } else { 1 }
    }

    /// Whether the last input, given by its integer word and the word below, is in the domain.
    /// The integer word of an input below 1 is never read.
    #[inline(always)]
    pub(crate) fn admits<W: Word>(self, integer: W, top: W) -> W::Mask {
        let small = integer.below(W::splat(2));
        match self {
            Self::Exp | Self::Log => W::ZERO.below(W::splat(1)),
            Self::SinCos => small & (integer << 8 | top >> 56).below(W::splat(403)),
            Self::Atan => small & W::ZERO.below(integer),
        }
    }
}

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
            find(BACK_ENDS[back_end].kernels, shape, size).expect("every size is portable").entry
        }
        let (mut entries, mut back_end) = ([entry(0, shape, size); COUNT], COUNT);
        while back_end > 1 {
            back_end -= 1;
            entries[back_end] = entry(back_end, shape, size);
        }
        let error = elemfn_generated::kernels::ERROR_UNITS[shape as usize][size - 1];
        Self { entries, error, shape, size: size as u8 }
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
        assert!(self.shape.admits(input[input.len() - 1], input[input.len() - 2]));
        // SAFETY: the lengths and the domain are checked above, and the processor runs this back end.
        unsafe { self.entries[BackEnd::in_use().number()](input, output) }
    }
}
