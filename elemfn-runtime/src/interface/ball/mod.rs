//! Balls: a midpoint and a radius that together hold a real number.
//!
//! `sized` and `big` are thin shells over the other files, which work on borrowed balls.

mod arithmetic;
#[cfg(feature = "alloc")]
mod big;
mod ends;
mod image;
mod operators;
mod parse;
mod queries;
mod sized;
mod text;
mod view;

#[cfg(feature = "alloc")]
pub use big::BigBall;
pub(crate) use image::image;
pub use sized::Ball;
