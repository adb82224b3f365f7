//! The public forms of every function, all from one `list`.
//!
//! The logic is in `forms`. The macros of `row`, `function_type` and `methods` only give it names.

#[macro_use]
mod function_type;
#[macro_use]
mod methods;
#[macro_use]
mod row;

mod bare;
#[cfg(feature = "alloc")]
pub mod catalogue;
pub(super) mod forms;
mod list;
pub(super) mod shortcut;
#[cfg(feature = "alloc")]
pub(super) mod unlisted;

pub use list::*;
