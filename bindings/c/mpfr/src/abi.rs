//! The types of `mpfr.h` and `gmp.h`, on a 64-bit Linux.

use std::ffi::{c_int, c_long};

/// `__mpfr_struct`. A regular number is `sign × 0.limbs × 2^exponent`, with the low limb first.
#[repr(C)]
pub struct Mpfr {
    pub precision: c_long,
    pub sign: c_int,
    /// Zero, infinity and NaN have exponents far below those of any range.
    pub exponent: c_long,
    pub limbs: *mut u64,
}

impl Mpfr {
    pub fn length(&self) -> usize {
        (self.precision as usize).div_ceil(64)
    }
}

/// `__mpz_struct`.
#[repr(C)]
pub struct Integer {
    pub capacity: c_int,
    /// The count of limbs, with the integer's sign.
    pub size: c_int,
    pub limbs: *const u64,
}

/// `mpfr_rnd_t`.
#[derive(Clone, Copy, PartialEq, Eq)]
#[repr(transparent)]
pub struct Mode(c_int);

impl Mode {
    pub const NEAREST: Self = Self(0);
    pub const ZERO: Self = Self(1);
    pub const UP: Self = Self(2);
    pub const DOWN: Self = Self(3);
    pub const AWAY: Self = Self(4);
}

/// The signature of `mpfr_check_range`.
pub type CheckRange = unsafe extern "C" fn(*mut Mpfr, c_int, Mode) -> c_int;
