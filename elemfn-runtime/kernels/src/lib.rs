//! The fixed-point kernels of `elemfn`, printed from proved plans. Not an interface for other crates.
#![no_std]

// Printed code names this crate in the same way wherever it is expanded.
extern crate self as elemfn_kernels;

mod arch;
mod back_end;
mod catalogue;
mod kernel;
mod lanes;
pub mod raw;
mod word;

pub use arch::TunedRows;
pub use back_end::BackEnd;
pub use kernel::{Kernel, MAX_SIZE, Shape};
pub use lanes::{LaneJob, LaneKernel};
pub use word::Word;
