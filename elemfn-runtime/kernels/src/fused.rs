//! Vectors that multiply and add in one step, for sums whose length is known only at run time.

use crate::Word;

/// Eight words side by side, whose low 52 bits can be multiplied.
pub trait Fused: Word<Array = [u64; 8]> {
    /// One word for each lane.
    fn from_array(words: [u64; 8]) -> Self;
    /// `self` plus the low 52 bits of the product.
    fn plus_low(self, a: Self, b: Self) -> Self;
    /// `self` plus the high 52 bits of the product.
    fn plus_high(self, a: Self, b: Self) -> Self;
    /// The low word of `(above, self) >> count`, for `count < 64`.
    fn funnel_right(self, above: Self, count: Self) -> Self;
}

/// Work that is written for any [`Fused`] vector. [`launch_fused`](crate::launch_fused) runs it.
pub trait FusedJob {
    /// Does the work. It must be inlined, to be compiled for the instructions of its vectors.
    fn run<W: Fused>(self);
}
