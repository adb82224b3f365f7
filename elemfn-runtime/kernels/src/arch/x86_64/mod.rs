//! x86-64: the back ends `adx` and `ifma`, with lanes in AVX2 and in AVX-512.
#![allow(unsafe_code)]

mod detection;
pub mod raw;
mod rows;

use crate::back_end::Listing;
use crate::catalogue::{Index, shipped};
pub use rows::TunedRows;

/// Only old processors run these, so fewer are unrolled.
const PORTABLE: &Index = &shipped!(portable64 5);
const ADX: &Index = &shipped!(adx);
// A target without SSE2, such as an operating system's kernel, forbids all vector registers.
const IFMA: &Index = &shipped!(ifma if target_feature = "sse2");

/// A processor that runs one of these runs those before it.
pub const BACK_ENDS: [Listing; 3] = [
    Listing::portable(&[PORTABLE]),
    Listing { name: "adx", kernels: &[ADX, PORTABLE], detect: detection::has_adx },
    Listing { name: "ifma", kernels: &[IFMA, ADX, PORTABLE], detect: detection::has_ifma },
];

pub const LANE_KERNELS: [&Index; 2] = [
    &shipped!(lanes if all(feature = "lanes", target_feature = "sse2")),
    &shipped!(avx2 if all(feature = "lanes", target_feature = "sse2")),
];

cfg_select! {
    target_feature = "sse2" => {
        mod lanes;
        pub use lanes::launch;
    }
    _ => {
        pub fn launch<Job>(_: [Option<crate::raw::Printed>; 2], job: Job) -> Option<Job> {
            Some(job)
        }
    }
}

/// Whether the back end in use has all the instructions of this one.
#[inline(always)]
fn may_use(back_end: crate::BackEnd) -> bool {
    crate::BackEnd::in_use().number() >= back_end.number()
}

#[inline(always)]
pub fn opaque(mut word: u64) -> u64 {
    // SAFETY: there is no instruction.
    unsafe {
        core::arch::asm!("/* {0} */", inout(reg) word, options(pure, nomem, nostack, preserves_flags))
    };
    word
}
