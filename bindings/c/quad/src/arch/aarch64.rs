//! 64-bit ARM.

use elemfn::Round;
use std::arch::asm;

pub type Vector = std::arch::aarch64::uint64x2_t;

/// The caller's mode, as `fegetround` gives it.
#[inline(always)]
pub fn rounding_mode() -> Round {
    let control: usize;
    // SAFETY: this only reads a register.
    unsafe { asm!("mrs {}, fpcr", out(reg) control, options(nomem, nostack, preserves_flags)) };
    [Round::Nearest, Round::Up, Round::Down, Round::Zero][control >> 22 & 3]
}

/// Divides, for the exceptions alone.
#[inline(always)]
pub fn divide(dividend: f32, divisor: f32) {
    // SAFETY: this changes one register, and the exception flags, which a block without
    // `preserves_flags` may.
    unsafe {
        asm!("fdiv {0:s}, {0:s}, {1:s}", inout(vreg) dividend => _, in(vreg) divisor, options(nomem, nostack));
    }
}
