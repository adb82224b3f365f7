//! Conversions between borrowed numbers and the primitive types.

mod exact;
mod ieee;
mod integer;
mod methods;

pub use exact::ExactValue;
pub(crate) use exact::Load;
pub(crate) use ieee::Interchange;
pub use integer::{IntegerError, PrimitiveInteger};
pub(crate) use integer::{for_each_integer, to_exact_integer, to_integer};
pub(crate) use methods::export_methods;
