//! Arithmetic that takes fractions and long integers exactly, and rounds once. None of it needs the GIL.

mod division;
mod ratio;
mod real;
mod sum;

pub use division::{floor_div, modulo};
pub use ratio::Ratio;
pub use real::Real;
pub use sum::dot;
