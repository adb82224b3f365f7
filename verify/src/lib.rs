//! Proves plans and tables in exact arithmetic, without MPFR or floating point.
#![deny(clippy::float_arithmetic)]

pub mod data;
mod real;
mod rejection;
pub mod taylor;

pub use rejection::Rejection;
