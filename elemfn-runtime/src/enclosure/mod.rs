//! The second layer: approximations with a bound on their error.
//!
//! `reduce` gets the five `basic` functions from the kernels, and `fallback` gets them at any
//! precision. `working` joins both with arithmetic, as the balls that formulas compute with.

pub(crate) mod basic;
#[cfg(feature = "alloc")]
pub(crate) mod fallback;
pub(crate) mod reduce;
pub(crate) mod working;
