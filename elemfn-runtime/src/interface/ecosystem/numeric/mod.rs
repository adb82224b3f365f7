//! The traits of `num-traits`.

mod algebra;
mod cast;
mod float;
