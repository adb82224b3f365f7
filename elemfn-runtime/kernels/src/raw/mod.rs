//! What printed code refers to. Tests and the tuner print kernels too, so it is public.
#![allow(unsafe_code)]

pub mod portable;

pub use elemfn_generated::tables;

use crate::Shape;
use crate::cpu::Level;

/// A printed kernel. The numbers have the form that [`crate::Kernel`] describes.
///
/// A lane kernel takes up to [`Printed::groups`] groups, one after another. In a group each word is
/// followed by the same word of the other values.
///
/// # Safety
/// The processor must have the kernel's level, the slices must hold exactly its inputs and its
/// outputs (or only the first output), and every input must be in its domain.
pub type Entry = unsafe fn(input: &[u64], output: &mut [u64]);

/// A printed kernel, and how to call it.
#[derive(Clone, Copy)]
pub struct Printed {
    /// Its recipe.
    pub recipe: &'static str,
    /// What it computes.
    pub shape: Shape,
    /// Its size.
    pub size: usize,
    /// The instructions that it needs.
    pub level: Level,
    /// The values in a group.
    pub lanes: usize,
    /// The most groups in a call.
    pub groups: usize,
    /// The code.
    pub entry: Entry,
}

/// The shipped kernels of every back end that the target can run, for tests.
pub fn shipped() -> impl Iterator<Item = Printed> {
    use crate::catalogue::{ADX, AVX2, IFMA, LANES, PORTABLE};
    [PORTABLE, ADX, AVX2, IFMA, LANES].into_iter().flatten().flatten().flatten().copied()
}

/// One cache line of the frame of an assembly kernel.
#[repr(C, align(64))]
pub struct Line([u8; 64]);

/// The addresses of an assembly kernel's tables, and then its constants.
#[repr(C, align(64))]
pub struct Pool<const TABLES: usize, const BYTES: usize>(pub [*const u8; TABLES], pub [u8; BYTES]);

// SAFETY: a pool is never written, and following one of its pointers is `unsafe` in itself.
unsafe impl<const TABLES: usize, const BYTES: usize> Sync for Pool<TABLES, BYTES> {}

/// Division by a constant, for assembly kernels. `shape` holds the window of the quotient, the
/// window of the dividend, and the arguments of [`portable::Division::new`].
///
/// # Safety
/// The pointers must lead to separate runs of limbs of those windows.
#[cfg(target_arch = "x86_64")]
pub unsafe extern "sysv64" fn divide(quotient: *mut u64, dividend: *const u64, shape: &[u64; 7]) {
    let &[low, high, from, to, shift, divisor, inverse] = shape;
    let mut division = portable::Division::new(shift as u32, divisor, inverse);
    let [low, high, from, to] = [low, high, from, to].map(|position| position as isize);
    for position in (low..high.max(to)).rev() {
        // SAFETY: the position is in the dividend's window.
        let limb =
            (from..to).contains(&position).then(|| unsafe { *dividend.offset(position - from) });
        let next = division.next(limb.unwrap_or(0));
        if position < high {
            // SAFETY: the position is in the quotient's window.
            unsafe { quotient.offset(position - low).write(next) };
        }
    }
}
