//! The last layer: what users call. These are thin shells over the layers below.

pub(crate) mod ball;
#[cfg(feature = "cli")]
pub(crate) mod command;
mod ecosystem;
pub(crate) mod functions;
