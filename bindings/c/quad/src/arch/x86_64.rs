//! x86-64.

use elemfn::Round;
use std::arch::asm;

pub type Vector = std::arch::x86_64::__m128i;

/// Exports a function that takes or gives a `Pair`. Both Rust and C pass that in memory.
macro_rules! with_pairs {
    ($($function:tt)*) => { plain!($($function)*); };
}

/// The caller's mode, as `fegetround` gives it. `fesetround` sets it in both the x87 and the SSE unit, and
/// the first is much the quicker to read.
#[inline(always)]
pub fn rounding_mode() -> Round {
    let mut control = 0_u16;
    // SAFETY: this writes only the two bytes of `control`.
    unsafe { asm!("fnstcw [{}]", in(reg) &raw mut control, options(nostack, preserves_flags)) };
    // A branch lets the call go on without waiting for the word.
    if control & 0xc00 == 0 {
        return Round::Nearest;
    }
    std::hint::cold_path();
    [Round::Nearest, Round::Down, Round::Up, Round::Zero][usize::from(control >> 10 & 3)]
}

/// Divides, for the exceptions alone.
#[inline(always)]
pub fn divide(dividend: f32, divisor: f32) {
    // SAFETY: this changes one register, and the exception flags, which a block without
    // `preserves_flags` may.
    unsafe {
        asm!("divss {}, {}", inout(xmm_reg) dividend => _, in(xmm_reg) divisor, options(nomem, nostack));
    }
}
