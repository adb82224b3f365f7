//! Numbers as text: `read` parses and `write` prints. Both rest on `exact` where they may allocate.

#[cfg(feature = "alloc")]
pub(crate) mod exact;
pub(crate) mod read;
pub(crate) mod write;

pub use read::ParseError;
