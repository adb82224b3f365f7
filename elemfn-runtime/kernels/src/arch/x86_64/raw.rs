//! What the printed kernels of x86-64 refer to.

use crate::BackEnd;

/// Whatever the compiler's target guarantees.
pub const PORTABLE: BackEnd = BackEnd::listed(0);
/// BMI1, BMI2, ADX and LZCNT, and AVX2 unless the target forbids vector registers.
pub const ADX: BackEnd = BackEnd::listed(1);
/// Also AVX-512 F, DQ, CD, BW, VL, IFMA and VBMI, with their registers enabled.
pub const IFMA: BackEnd = BackEnd::listed(2);

/// Division by a constant, as assembly calls it.
///
/// # Safety
/// As for `division::divide`.
pub unsafe extern "sysv64" fn divide(quotient: *mut u64, dividend: *const u64, shape: &[u64; 7]) {
    // SAFETY: the caller's conditions are the same.
    unsafe { crate::arch::division::divide(quotient, dividend, shape) }
}
