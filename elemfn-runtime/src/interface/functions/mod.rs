//! The public forms of every function, all from one `list`.
//!
//! The logic is in `forms`. The macros of `row`, `function_type`, `methods` and `binary128` only give it names.

#[macro_use]
mod function_type;
#[macro_use]
pub(super) mod binary128;
#[macro_use]
mod methods;
#[macro_use]
mod row;

mod bare;
#[cfg(feature = "alloc")]
pub mod catalogue;
pub(super) mod forms;
mod list;
#[cfg(feature = "alloc")]
mod packed;
pub(super) mod shortcut;
#[cfg(feature = "alloc")]
pub(super) mod unlisted;

pub(super) use list::on_binary128;
pub use list::*;
