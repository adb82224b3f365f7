//! The three classes of numbers.

mod ball;
mod compare;
mod complex;
mod digits;
mod float;
mod foreign;
mod operators;

pub use ball::Ball;
pub use complex::Complex;
pub use float::Float;
