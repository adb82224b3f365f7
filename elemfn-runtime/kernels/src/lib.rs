//! The fixed-point kernels.
#![no_std]

pub mod cpu;
#[cfg(all(target_arch = "x86_64", target_pointer_width = "64"))]
pub mod rows;
