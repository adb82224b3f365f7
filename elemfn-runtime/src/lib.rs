//! Fast, correctly rounded elementary functions in pure Rust.
#![no_std]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

mod arithmetic;
mod ball;
#[cfg(feature = "alloc")]
mod big_float;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod command_support;
mod convert;
mod enclosure;
mod evaluate;
#[cfg(feature = "alloc")]
mod fallback;
mod float;
mod function;
mod functions;
mod limbs;
mod number;
mod text;

pub use ball::Ball;
#[cfg(feature = "alloc")]
pub use ball::BigBall;
#[cfg(feature = "alloc")]
pub use big_float::BigFloat;
pub use convert::{ExactValue, IntegerError, PrimitiveInteger};
pub use enclosure::Radius;
pub use float::Float;
pub use functions::*;
pub use number::{Parts, PartsError, Precision, PrecisionError, Round};
pub use text::ParseError;
