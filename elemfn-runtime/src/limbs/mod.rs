//! Unsigned integers as slices of 64-bit words, low word first. Nothing here allocates.

mod linear;
mod shift;

pub(crate) use linear::*;
pub(crate) use shift::*;
