//! The second layer: approximations with a bound on their error.
//!
//! `reduce` gets the five `basic` functions from the kernels. `working` joins them with arithmetic, as
//! the balls that formulas compute with, and has the fallback for any other precision.

pub(crate) mod basic;
pub(crate) mod reduce;
pub(crate) mod working;
