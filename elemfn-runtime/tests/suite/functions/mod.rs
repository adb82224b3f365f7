//! Every form of every function against MPFR.
//!
//! `ELEMFN_TEST_SCALE` multiplies the number of random cases.

mod differential;
mod identities;
mod inputs;
mod near_ties;
mod slices;
pub mod subjects;

pub use crate::oracle::scaled;
