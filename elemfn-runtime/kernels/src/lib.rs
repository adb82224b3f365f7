//! The fixed-point kernels of `elemfn`, printed from proved plans. Not an interface for other crates.
#![no_std]

// Printed code names this crate in the same way wherever it is expanded.
extern crate self as elemfn_kernels;

mod arch;
mod back_end;
mod catalogue;
mod fused;
mod kernel;
mod lanes;
pub mod raw;
mod shape;
mod word;

pub use arch::{TunedRows, accelerated, add_carrying, launch_fused, sub_borrowing};
pub use back_end::BackEnd;
pub use fused::{Fused, FusedJob, FusedKernel};
pub use kernel::{Kernel, MAX_SIZE, Operator};
pub use lanes::{LaneJob, LaneKernel};
pub use shape::Shape;
pub use word::Word;
