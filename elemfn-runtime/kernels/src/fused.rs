//! Vectors that multiply and add in one step, for work whose steps are not one kernel.

use crate::arch::LANE_KERNELS;
use crate::catalogue::find;
use crate::raw::Printed;
use crate::{Shape, Word};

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
    /// Runs a kernel on one group of values. It panics as that of a [`crate::LaneJob`] does, or if the
    /// kernel is not shipped.
    fn run(kernel: &FusedKernel, input: &[Self], output: &mut [Self]);
    /// Does the work in a call of its own, with the instructions of these vectors. It must be inlined.
    fn outlined<R>(work: impl FnOnce() -> R) -> R;
}

/// The lane kernel of one shape and size for [`Fused`] vectors, if it is shipped.
#[derive(Clone, Copy)]
pub struct FusedKernel(pub(crate) Option<Printed>);

impl FusedKernel {
    /// No kernel.
    pub const NONE: Self = Self(None);

    /// Call this in a constant, as [`crate::Kernel::new`].
    pub const fn new(shape: Shape, size: usize) -> Self {
        match find(&LANE_KERNELS, shape, size) {
            Some(kernel) if kernel.lanes == 8 => Self(Some(kernel)),
            _ => Self::NONE,
        }
    }

    /// Whether there is such a kernel.
    pub const fn is_shipped(&self) -> bool {
        self.0.is_some()
    }
}

/// Work that is written for any [`Fused`] vector. [`launch_fused`](crate::launch_fused) runs it.
pub trait FusedJob {
    /// Does the work. It must be inlined, to be compiled for the instructions of its vectors.
    fn run<W: Fused>(self);
}
