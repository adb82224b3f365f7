//! What every number type shares: its header, a borrowed view, and rounding.

mod parts;
mod precision;
mod round;
mod target;
mod view;

pub use parts::{Parts, PartsError};
pub use precision::{Precision, PrecisionError};
pub use round::Round;
pub(crate) use target::{Rounded, Target, Unrounded};
pub(crate) use view::{Class, Header, View};
