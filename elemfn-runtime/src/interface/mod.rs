//! The last layer: what users call. These are thin shells over the layers below.

pub(crate) mod ball;
mod bulk;
#[cfg(feature = "cli")]
pub(crate) mod command;
#[cfg(feature = "alloc")]
pub mod complex;
mod ecosystem;
pub(crate) mod functions;
pub mod ieee;
#[cfg(feature = "alloc")]
pub(crate) mod linear;
#[cfg(feature = "alloc")]
pub mod packed;
