//! The fixed-point kernels of `elemfn`, printed from proved plans. Not an interface for other crates.
#![no_std]

// Printed code names this crate in the same way wherever it is expanded.
extern crate self as elemfn_kernels;

mod catalogue;
pub mod cpu;
mod kernel;
mod lanes;
pub mod raw;
#[cfg(all(target_arch = "x86_64", target_pointer_width = "64"))]
pub mod rows;
mod word;

pub use kernel::{Kernel, MAX_SIZE, Shape};
pub use lanes::{LaneJob, LaneKernel};
pub use word::Word;
