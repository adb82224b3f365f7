//! The second layer: approximations with a bound on their error.
//!
//! `reduce` gets the five `basic` functions from the kernels. `working` joins them with arithmetic, as
//! the balls that formulas compute with, and has the fallback for any other precision.
//! A `formula` can also run on `rough` numbers, which are quicker than balls but may give up.

pub(crate) mod basic;
pub(crate) mod formula;
pub(crate) mod reduce;
pub(crate) mod rough;
pub(crate) mod working;
