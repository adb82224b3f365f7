//! Every form of every function against MPFR.
//!
//! `ELEMFN_TEST_SCALE` multiplies the number of random cases.

mod catalogue;
mod constants;
mod differential;
mod edges;
mod exact;
mod half_turns;
mod identities;
mod near_ties;
pub mod slices;
pub mod subjects;
mod thresholds;
