//! The first layer: numbers, and all that is done to them exactly or with one rounding. Nothing
//! here approximates a function.
//!
//! `float`, `big_float` and `binary128` own their words. The other modules work on borrowed ones, and so serve all.

pub(crate) mod arithmetic;
#[cfg(feature = "alloc")]
pub(crate) mod big_float;
pub(crate) mod binary128;
#[cfg(feature = "alloc")]
pub mod borrowed;
pub(crate) mod convert;
pub(crate) mod float;
pub(crate) mod limbs;
pub(crate) mod number;
#[cfg(feature = "alloc")]
pub(crate) mod packed;
pub(crate) mod radius;
#[cfg(feature = "alloc")]
pub(crate) mod sums;
pub(crate) mod text;
