//! Functions of exact arguments: what analysis settles, and Ziv's loop for the rest.
//!
//! Nothing here is generic over the size of a number, so it is compiled once.

pub(crate) mod definitions;
mod known;
mod level;
mod primitive;
mod ziv;

pub(crate) use ziv::eval;
#[cfg(feature = "alloc")]
pub(crate) use ziv::round;
