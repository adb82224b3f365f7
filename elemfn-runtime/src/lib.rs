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
mod ecosystem;
mod evaluate;
#[cfg(feature = "alloc")]
mod fallback;
mod float;
mod function;
mod functions;
mod limbs;
mod number;
mod radius;
mod reduce;
mod text;
mod working;

pub use ball::Ball;
#[cfg(feature = "alloc")]
pub use ball::BigBall;
#[cfg(feature = "alloc")]
pub use big_float::BigFloat;
pub use convert::{ExactValue, IntegerError, PrimitiveInteger};
pub use float::Float;
pub use functions::*;
pub use number::{Parts, PartsError, Precision, PrecisionError, Round};
pub use radius::Radius;
pub use reduce::fixed::Fixed;
pub use text::ParseError;
