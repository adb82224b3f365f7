//! Arithmetic on whole slices and matrices.

mod balls;
pub mod matrix;
mod product;
pub mod vector;
pub(super) mod views;
