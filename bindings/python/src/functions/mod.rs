//! The operations on numbers of every kind, and the module's functions.

mod ball;
mod call;
mod complex;
mod fraction;
mod list;
mod native;
mod operation;
mod real;

pub use complex::complex_function;
pub use native::add_to;
pub use operation::{Arithmetic, Operation};
