//! The limb arithmetic of the portable back ends, in safe Rust.
#![forbid(unsafe_code)]

mod column;
mod division;
mod frame;
mod limb;

pub use column::Column;
pub use division::Division;
pub use frame::Frame;
pub use limb::Limb;

/// One word of an input. It is loaded whole: a load across two fresh stores would stall.
#[inline(always)]
pub fn word(input: &[u64], index: usize) -> u64 {
    crate::Word::opaque(input[index])
}
