//! What kernels compute, and on which inputs.

use crate::Word;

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
    /// `a b` for `a` and `b` in `[1/2, 1)`.
    Product,
    /// `a²` for `a` in `[1/2, 1)`.
    Square,
    /// `a / 2b` for `a` and `b` in `[1/2, 1)`.
    Quotient,
    /// `sqrt(x)` for `1/4 <= x < 1`.
    Root,
}

impl Shape {
    /// How many numbers go in.
    pub const fn inputs(self) -> usize {
        if matches!(self, Self::Atan | Self::Product | Self::Quotient) { 2 } else { 1 }
    }

    /// How many numbers may come out.
    pub const fn outputs(self) -> usize {
        if matches!(self, Self::SinCos) { 2 } else { 1 }
    }

    /// The words of each input at a size. Those of arithmetic are all fraction, and those of a
    /// function end with an integer word.
    pub const fn input_words(self, size: usize) -> usize {
        match self {
            Self::Product | Self::Square | Self::Quotient => size,
            Self::Root => size + 1,
            _ => size + 2,
        }
    }

    /// The proved bound on the error of an output of any kernel of a size, in units of its lowest word.
    /// It is at most `2^48`. Call this in a constant.
    pub const fn error(self, size: usize) -> u64 {
        elemfn_generated::kernels::ERROR_UNITS[self as usize][size - 1]
    }

    /// Whether the last input is in the domain. Only that one picks rows of tables, so any other
    /// can spoil nothing but the result. The integer word of an input below 1 is never read.
    #[inline(always)]
    pub(crate) fn admits<W: Word>(self, input: &[W]) -> W::Mask {
        let last = input[input.len() - 1];
        let small = last.below(W::splat(2));
        match self {
            Self::Exp | Self::Log | Self::Product | Self::Square => W::ZERO.below(W::splat(1)),
            Self::SinCos => small & (last << 8 | input[input.len() - 2] >> 56).below(W::splat(403)),
            Self::Atan => small & W::ZERO.below(last),
            Self::Quotient => W::splat(u64::MAX >> 1).below(last),
            Self::Root => W::splat(u64::MAX >> 2).below(last),
        }
    }
}
