//! The values of functions: what analysis settles, and Ziv's loop for the rest.
//!
//! Nothing here is generic over the size of a number, so it is compiled once.

pub(crate) mod definitions;
mod known;
mod ziv;

#[cfg(feature = "alloc")]
pub(crate) use ziv::round;
pub(crate) use ziv::{eval, try_on_balls};
