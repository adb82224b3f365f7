//! From Python's values to the library's.

mod operand;
mod options;
mod source;

pub use operand::{Operand, Value, exact_real, is_instance_of, loaded, modules};
pub use options::{mode_named, precision_of, required};
pub use source::{Source, carried_precision, to_ball, to_complex, to_real};
