//! 64-bit ARM: the back end `aarch64`, which every such processor runs.
#![allow(unsafe_code)]

#[path = "../portable/stand_ins.rs"]
mod stand_ins;

use crate::back_end::Listing;
use crate::catalogue::{Index, shipped};
pub use stand_ins::*;

/// Only tests and benchmarks run these, so none is unrolled.
const PORTABLE: &Index = &shipped!(portable64 0);
const AARCH64: &Index = &shipped!(aarch64);

pub const BACK_ENDS: [Listing; 2] = [
    Listing::portable(&[PORTABLE]),
    Listing { name: "aarch64", kernels: &[AARCH64], detect: || true },
];

/// What the printed kernels refer to.
pub mod raw {
    use crate::BackEnd;

    /// Plain Rust.
    pub const PORTABLE: BackEnd = BackEnd::listed(0);
    /// The instructions of ARMv8.0.
    pub const AARCH64: BackEnd = BackEnd::listed(1);

    /// Division by a constant, as assembly calls it.
    ///
    /// # Safety
    /// As for `division::divide`.
    pub unsafe extern "C" fn divide(quotient: *mut u64, dividend: *const u64, shape: &[u64; 7]) {
        // SAFETY: the caller's conditions are the same.
        unsafe { crate::arch::division::divide(quotient, dividend, shape) }
    }
}
