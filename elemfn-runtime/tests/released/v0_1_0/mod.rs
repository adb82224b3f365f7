//! Release 0.1.0, which is commit 0c142bd. That commit wrote the results in `data/`.

#![allow(deprecated, reason = "a released item must go on working after it is deprecated")]

mod features;
mod interface;

#[cfg(feature = "alloc")]
#[macro_use]
mod function_list;

#[cfg(feature = "alloc")]
mod balls;
#[cfg(feature = "cli")]
mod command;
#[cfg(feature = "alloc")]
mod kernels;
#[cfg(feature = "alloc")]
mod methods;
#[cfg(feature = "alloc")]
mod rounded;
#[cfg(all(feature = "alloc", feature = "serde"))]
mod serde;
#[cfg(feature = "alloc")]
mod table;
#[cfg(feature = "alloc")]
mod text;
