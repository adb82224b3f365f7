//! How x86-64 passes a binary128 number, and its floating-point state.

use elemfn::Round;
use elemfn::ieee::Binary128;
use std::arch::asm;
use std::arch::x86_64::__m128i;
use std::mem::transmute;

/// `__float128`. It passes in one SSE register, as this vector does.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Quad(__m128i);

impl From<Quad> for Binary128 {
    #[inline(always)]
    fn from(x: Quad) -> Self {
        // SAFETY: both types are 16 bytes, any of which are valid.
        Self::from_bits(unsafe { transmute::<__m128i, u128>(x.0) })
    }
}

impl From<Binary128> for Quad {
    #[inline(always)]
    fn from(x: Binary128) -> Self {
        // SAFETY: as above.
        Self(unsafe { transmute::<u128, __m128i>(x.to_bits()) })
    }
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

/// The exceptions of IEEE 754.
#[derive(Clone, Copy)]
pub enum Exception {
    Invalid,
    DivideByZero,
    Overflow,
    Underflow,
    Inexact,
}

/// Does a division that has this exception in every mode, so a trap that the caller enabled is taken.
#[inline(always)]
pub fn raise(exception: Exception) {
    let (dividend, divisor): (f32, f32) = match exception {
        Exception::Invalid => (0.0, 0.0),
        Exception::DivideByZero => (1.0, 0.0),
        Exception::Overflow => (f32::MAX, f32::MIN_POSITIVE),
        Exception::Underflow => (f32::MIN_POSITIVE, f32::MAX),
        Exception::Inexact => (1.0, 3.0),
    };
    // SAFETY: this changes one register, and the exception flags, which a block without
    // `preserves_flags` may.
    unsafe {
        asm!("divss {}, {}", inout(xmm_reg) dividend => _, in(xmm_reg) divisor, options(nomem, nostack));
    }
}
