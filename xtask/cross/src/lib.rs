//! Cases that MPFR answered, as text, and the check of every form of the library against them.
//!
//! `cargo xtask cross` records them on the host and replays them on each platform. The fuzz targets
//! make cases of their own.

#[macro_use]
mod functions;
mod case;
mod check;
#[cfg(feature = "mpfr")]
pub mod mpfr;
// The generators and workarounds of the test suite, of which this crate needs only some.
#[cfg(feature = "mpfr")]
#[allow(dead_code)]
#[path = "../../../elemfn-runtime/tests/suite/oracle.rs"]
mod oracle;

pub use case::Case;
pub use check::{SIZES, check};
