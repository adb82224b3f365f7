//! 64-bit ARM: the back end `aarch64`, which every such processor runs.
#![allow(unsafe_code)]

#[path = "../portable/stand_ins.rs"]
mod stand_ins;

use crate::back_end::Listing;
use crate::catalogue::shipped;
pub use stand_ins::*;

shipped! { AARCH64 = aarch64; }

/// As there is no other, a call goes straight to its kernel.
pub const BACK_ENDS: [Listing; 1] = [Listing::baseline("aarch64", &[AARCH64])];

/// What the printed kernels refer to.
pub mod raw {
    use crate::BackEnd;

    /// The instructions of ARMv8.0.
    pub const AARCH64: BackEnd = BackEnd::listed(0);
    /// Plain Rust needs no others.
    pub const PORTABLE: BackEnd = AARCH64;

    /// Division by a constant, as assembly calls it.
    ///
    /// # Safety
    /// As for `division::divide`.
    pub unsafe extern "C" fn divide(quotient: *mut u64, dividend: *const u64, shape: &[u64; 7]) {
        // SAFETY: the caller's conditions are the same.
        unsafe { crate::arch::division::divide(quotient, dividend, shape) }
    }
}
