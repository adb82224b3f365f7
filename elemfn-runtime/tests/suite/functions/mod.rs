//! Every form of every function against MPFR.
//!
//! `ELEMFN_TEST_SCALE` multiplies the number of random cases.

mod differential;
mod identities;
mod inputs;
mod near_ties;
mod slices;
pub mod subjects;

/// `count` times the scale that the environment asks for.
pub fn scaled(count: usize) -> usize {
    std::env::var("ELEMFN_TEST_SCALE").map_or(count, |scale| {
        count * scale.parse::<usize>().expect("ELEMFN_TEST_SCALE must be a whole number")
    })
}
