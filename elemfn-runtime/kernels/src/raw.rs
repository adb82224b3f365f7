//! What printed code refers to. Tests and the tuner print kernels too, so it is public.
#![allow(unsafe_code)]

pub use crate::arch::portable;
pub use crate::arch::raw::*;
pub use elemfn_generated::tables;

use crate::arch::{BACK_ENDS, LANE_KERNELS};
use crate::{BackEnd, Shape};

/// A printed kernel. The numbers have the form that [`crate::Kernel`] describes.
///
/// A kernel for one value takes each input in a slice of its own. A lane kernel takes all in `first`:
/// up to [`Printed::groups`] groups, one after another, in which each word is followed by the same
/// word of the other values.
///
/// # Safety
/// The processor must run the kernel's back end, the slices must hold exactly its inputs and its
/// outputs (or only the first output), and every input must be in its domain.
pub type Entry = unsafe fn(first: &[u64], second: &[u64], output: &mut [u64]);

/// A printed kernel, and how to call it.
#[derive(Clone, Copy)]
pub struct Printed {
    /// Its recipe.
    pub recipe: &'static str,
    /// What it computes.
    pub shape: Shape,
    /// Its size.
    pub size: usize,
    /// The back end whose instructions it needs.
    pub back_end: BackEnd,
    /// The values in a group.
    pub lanes: usize,
    /// The most groups in a call.
    pub groups: usize,
    /// The code.
    pub entry: Entry,
}

impl Printed {
    /// Calls it on inputs that follow each other.
    ///
    /// # Safety
    /// As for an [`Entry`].
    pub unsafe fn call(&self, input: &[u64], output: &mut [u64]) {
        let (first, second) =
            input.split_at(input.len() / if self.lanes == 1 { self.shape.inputs() } else { 1 });
        // SAFETY: the caller keeps the contract.
        unsafe { (self.entry)(first, second, output) }
    }
}

/// The shipped kernels of every back end of the target, for tests.
pub fn shipped() -> impl Iterator<Item = Printed> {
    let own = BACK_ENDS.into_iter().map(|listing| listing.kernels[0]);
    own.chain(LANE_KERNELS).flatten().flatten().flatten().copied()
}

/// One cache line of the frame of an assembly kernel.
#[repr(C, align(64))]
pub struct Line([u8; 64]);

/// The addresses of an assembly kernel's tables, and then its constants.
#[repr(C, align(64))]
pub struct Pool<const TABLES: usize, const BYTES: usize>(pub [*const u8; TABLES], pub [u8; BYTES]);

// SAFETY: a pool is never written, and following one of its pointers is `unsafe` in itself.
unsafe impl<const TABLES: usize, const BYTES: usize> Sync for Pool<TABLES, BYTES> {}

/// Fills the places of a [`Pool`] that hold no address.
pub const NO_TABLE: *const u8 = core::ptr::null();
