//! x86-64: the back ends `adx` and `ifma`, with lanes in AVX2 and in AVX-512.
#![allow(unsafe_code)]

mod detection;
pub mod raw;
#[macro_use]
mod row_text;
mod rows;

use crate::back_end::Listing;
use crate::catalogue::{Index, shipped};
pub use rows::TunedRows;

// A target without SSE2, such as an operating system's kernel, forbids all vector registers.
shipped! {
    /// Only old processors run these, so fewer are unrolled.
    PORTABLE = portable64 5;
    ADX = adx;
    IFMA = ifma if target_feature = "sse2";
    LANES = lanes if all(feature = "lanes", target_feature = "sse2");
    AVX2 = avx2 if all(feature = "lanes", target_feature = "sse2");
}

/// A processor that runs one of these runs those before it.
pub const BACK_ENDS: [Listing; 3] = [
    Listing::baseline("portable", &[PORTABLE]),
    Listing { name: "adx", kernels: &[ADX, PORTABLE], detect: detection::has_adx },
    Listing { name: "ifma", kernels: &[IFMA, ADX, PORTABLE], detect: detection::has_ifma },
];

pub const LANE_KERNELS: [&Index; 2] = [LANES, AVX2];

cfg_select! {
    target_feature = "sse2" => {
        mod lanes;
        mod product;
        pub use lanes::{launch, launch_fused};
    }
    _ => {
        pub fn launch<Job>(_: [Option<crate::raw::Printed>; 2], job: Job) -> Option<Job> {
            Some(job)
        }

        /// Hands the job back: there are no such vectors.
        pub fn launch_fused<Job: crate::FusedJob>(job: Job) -> Option<Job> {
            Some(job)
        }
    }
}

/// Whether the back end in use has all the instructions of this one.
#[inline(always)]
fn may_use(back_end: crate::BackEnd) -> bool {
    crate::BackEnd::in_use().number() >= back_end.number()
}

/// `a + b + carry`, and the next carry. The compiler chains these better than `u64::carrying_add`.
#[inline(always)]
pub fn add_carrying(a: u64, b: u64, carry: bool) -> (u64, bool) {
    let mut sum = 0;
    let carry = core::arch::x86_64::_addcarry_u64(carry.into(), a, b, &mut sum);
    (sum, carry != 0)
}

/// `a - b - borrow`, and the next borrow.
#[inline(always)]
pub fn sub_borrowing(a: u64, b: u64, borrow: bool) -> (u64, bool) {
    let mut difference = 0;
    let borrow = core::arch::x86_64::_subborrow_u64(borrow.into(), a, b, &mut difference);
    (difference, borrow != 0)
}

/// One product does for two shifts, which are slow without BMI2. Read from a table, the power of two
/// stays a factor.
#[inline(always)]
pub fn spread(word: u64, count: u64) -> (u64, u64) {
    const POWERS: &[u64; 64] = &{
        let (mut powers, mut count) = ([1; 64], 0);
        while count < 64 {
            powers[count] <<= count;
            count += 1;
        }
        powers
    };
    word.carrying_mul(POWERS[count as usize % 64], 0)
}

/// Does the work, in a copy that is compiled for BMI2 and AVX2 if the back end in use has them. It
/// must be inlined, and be long enough to pay for a call.
#[inline(always)]
pub fn accelerated<R>(work: impl FnOnce() -> R) -> R {
    #[target_feature(enable = "bmi1,bmi2,lzcnt")]
    #[cfg_attr(target_feature = "sse2", target_feature(enable = "avx2"))]
    fn enabled<R>(work: impl FnOnce() -> R) -> R {
        work()
    }
    #[inline(never)]
    fn plain<R>(work: impl FnOnce() -> R) -> R {
        work()
    }
    // SAFETY: the back end in use includes these features.
    if may_use(raw::ADX) { unsafe { enabled(work) } } else { plain(work) }
}

#[inline(always)]
pub fn opaque(mut word: u64) -> u64 {
    // SAFETY: there is no instruction.
    unsafe {
        core::arch::asm!("/* {0} */", inout(reg) word, options(pure, nomem, nostack, preserves_flags))
    };
    word
}
