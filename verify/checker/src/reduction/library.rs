//! The library's own source for the stages around a kernel, and the little that it imports.
#![allow(dead_code, reason = "the library uses the rest")]

#[path = "../../../../elemfn-runtime/src/enclosure/basic.rs"]
pub mod basic;
#[path = "../../../../elemfn-runtime/src/base/limbs/shift.rs"]
pub mod limbs;
#[path = "../../../../elemfn-runtime/src/base/limbs/linear.rs"]
mod linear;
#[path = "../../../../elemfn-runtime/src/enclosure/reduce/normalise.rs"]
pub mod normalise;
#[path = "../../../../elemfn-runtime/src/base/number/round.rs"]
pub mod number;
#[path = "../../../../elemfn-runtime/src/enclosure/reduce/stages.rs"]
pub mod stages;

use linear::is_zero;
