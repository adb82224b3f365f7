//! What every number type shares: its header, a borrowed view, and rounding.

mod methods;
mod operators;
mod parts;
mod precision;
mod range;
mod round;
mod sized;
mod target;
mod view;

pub(crate) use methods::classification_methods;
pub(crate) use operators::operator;
pub use parts::{Parts, PartsError};
pub use precision::{Precision, PrecisionError};
pub(crate) use range::ExponentRange;
pub use round::Round;
pub(crate) use sized::{HasWords, gather_words};
pub(crate) use target::{Rounded, Target, Unrounded, side};
pub(crate) use view::{Class, Header, View};
