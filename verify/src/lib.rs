//! Proves plans and tables in exact arithmetic, without MPFR or floating point.
#![deny(clippy::float_arithmetic)]

pub mod data;
pub mod plan;
mod real;
mod rejection;
#[cfg(any(test, feature = "shipped"))]
pub mod shipped;
pub mod taylor;

pub use rejection::Rejection;
