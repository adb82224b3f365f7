//! The fixed-point kernels.
#![no_std]

pub mod cpu;
