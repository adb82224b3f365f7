//! Derives the generated data a second time, by other means than the generator's.

pub mod constants;
pub mod denominators;
pub mod tables;

/// Why a value is rejected when its enclosure never gets narrow enough.
const UNDECIDED: &str = "the rounding of its true value could not be decided";
