//! Real numbers, enclosed between multiples of a power of two.

mod interval;
pub mod series;

pub use interval::{Interval, floor_scaled};
