//! Stack room for the inputs or the outputs of one call of a kernel.

use core::mem::MaybeUninit;
use elemfn_kernels::{LaneKernel, Word};

/// Only the words that are asked for are touched.
pub(super) struct Room<W>([MaybeUninit<W>; LaneKernel::MOST_WORDS]);

impl<W: Word> Room<W> {
    #[inline(always)]
    pub(super) fn new() -> Self {
        Self([const { MaybeUninit::uninit() }; LaneKernel::MOST_WORDS])
    }

    /// That many zero words.
    #[inline(always)]
    pub(super) fn zeros(&mut self, length: usize) -> &mut [W] {
        self.0[..length].write_copy_of_slice(&W::ZEROS[..length])
    }
}
