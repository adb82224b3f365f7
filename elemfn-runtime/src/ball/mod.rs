//! Balls: a midpoint and a radius that together hold a real number.

#[cfg(feature = "alloc")]
mod big;
mod fixed;
mod text;
mod view;

#[cfg(feature = "alloc")]
pub use big::BigBall;
pub use fixed::Ball;
