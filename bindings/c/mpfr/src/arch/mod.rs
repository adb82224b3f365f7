//! How a function learns who called it, and passes a call on.
//!
//! `export_with_caller!($name => $call, arguments)` exports `$name`, which calls `$call` with its return
//! address as one more argument. The others, whose names are given, all pass in integer registers.
//!
//! It reaches a successor by a jump. MPFR's function may jump back into this library, and must then
//! bring the first caller's return address.

#[macro_use]
#[cfg_attr(target_arch = "aarch64", path = "aarch64.rs")]
#[cfg_attr(target_arch = "x86_64", path = "x86_64.rs")]
mod native;

pub use native::ADDRESS_SLOTS;

/// What became of a call. It returns in two registers.
#[repr(C)]
pub struct Outcome {
    pub ternary: std::ffi::c_int,
    /// Unless this is 0, the call is still to be made, by the function at this address.
    pub successor: usize,
}
