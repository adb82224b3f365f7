//! Balls: a midpoint and a radius that together hold a real number.
//!
//! `fixed` and `big` are thin shells over the other files, which work on borrowed balls.

mod arithmetic;
#[cfg(feature = "alloc")]
mod big;
mod ends;
mod fixed;
mod image;
mod operators;
mod parse;
mod queries;
mod text;
mod view;

#[cfg(feature = "alloc")]
pub use big::BigBall;
pub use fixed::Ball;
pub(crate) use image::image;
