//! The fixed-point kernels.
#![no_std]
