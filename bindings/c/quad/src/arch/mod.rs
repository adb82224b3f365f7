//! How the processor passes a binary128 number, and its floating-point state.

/// Exports a function that Rust calls as C does. Each processor has `with_pairs!` for the others.
macro_rules! plain {
    ($name:expr, ($($argument:ident: $type:ty),+) $(-> $result:ty)? = $value:expr) => {
        // SAFETY: the function has the signature and the meaning of the one that it stands in for.
        #[unsafe(export_name = $name)]
        #[allow(improper_ctypes_definitions, reason = "a `Quad` passes as C's type does")]
        extern "C" fn exported($($argument: $type),+) $(-> $result)? {
            $value
        }
    };
}

#[macro_use]
#[cfg_attr(target_arch = "aarch64", path = "aarch64.rs")]
#[cfg_attr(target_arch = "x86_64", path = "x86_64.rs")]
mod native;

use elemfn::ieee::Binary128;
use native::Vector;
pub use native::rounding_mode;
use std::mem::transmute;

/// `_Float128`. It passes in one vector register.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Quad(Vector);

/// `_Complex _Float128`.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct Pair {
    pub re: Quad,
    pub im: Quad,
}

impl Pair {
    #[inline(always)]
    pub fn new([re, im]: [Binary128; 2]) -> Self {
        Self { re: re.into(), im: im.into() }
    }
}

impl From<Quad> for Binary128 {
    #[inline(always)]
    fn from(x: Quad) -> Self {
        // SAFETY: both types are 16 bytes, any of which are valid.
        Self::from_bits(unsafe { transmute::<Vector, u128>(x.0) })
    }
}

impl From<Binary128> for Quad {
    #[inline(always)]
    fn from(x: Binary128) -> Self {
        // SAFETY: as above.
        Self(unsafe { transmute::<u128, Vector>(x.to_bits()) })
    }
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
    native::divide(dividend, divisor);
}
