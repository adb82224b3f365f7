//! Cases that MPFR answered, as text, and the check of every form of the library against them.
//!
//! `cargo xtask cross` records them on the host and replays them on each platform. The fuzz targets
//! make cases of their own.

// These two are the test suite's. As a crate, they would force `std` on its tests without `alloc`.
#[macro_use]
#[path = "../../../elemfn-runtime/tests/suite/function_list.rs"]
mod function_list;
#[cfg(feature = "mpfr")]
#[allow(dead_code, unused_imports, reason = "this crate needs only some of it")]
#[path = "../../../elemfn-runtime/tests/suite/oracle/mod.rs"]
mod oracle;

mod case;
mod check;
#[cfg(feature = "mpfr")]
pub mod mpfr;

pub use case::Case;
pub use check::{SIZES, check};
