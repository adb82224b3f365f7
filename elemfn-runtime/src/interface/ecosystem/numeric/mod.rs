//! The traits of `num-traits`.

mod algebra;
mod cast;
mod complex;
mod float;
