//! Fast, correctly rounded elementary functions in pure Rust.
#![no_std]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

#[cfg(feature = "alloc")]
mod big_float;
mod float;
mod limbs;
mod number;
mod text;

#[cfg(feature = "alloc")]
pub use big_float::BigFloat;
pub use float::Float;
pub use number::{Parts, PartsError, Precision, PrecisionError, Round};
pub use text::ParseError;
