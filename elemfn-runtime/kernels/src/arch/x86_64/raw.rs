//! What the printed kernels of x86-64 refer to.

use crate::BackEnd;
use crate::arch::portable::limbs64::Division;

/// Whatever the compiler's target guarantees.
pub const PORTABLE: BackEnd = BackEnd::listed(0);
/// BMI1, BMI2, ADX and LZCNT, and AVX2 unless the target forbids vector registers.
pub const ADX: BackEnd = BackEnd::listed(1);
/// Also AVX-512 F, DQ, CD, BW, VL, IFMA and VBMI, with their registers enabled.
pub const IFMA: BackEnd = BackEnd::listed(2);

/// Division by a constant, for assembly kernels. `shape` holds the window of the quotient, the
/// window of the dividend, and the arguments of [`Division::new`].
///
/// # Safety
/// The pointers must lead to separate runs of limbs of those windows.
pub unsafe extern "sysv64" fn divide(quotient: *mut u64, dividend: *const u64, shape: &[u64; 7]) {
    let &[low, high, from, to, shift, divisor, inverse] = shape;
    let mut division = Division::new(shift as u32, divisor, inverse);
    let [low, high, from, to] = [low, high, from, to].map(|position| position as isize);
    for position in (low..high.max(to)).rev() {
        // SAFETY: the position is in the dividend's window.
        let limb =
            (from..to).contains(&position).then(|| unsafe { *dividend.offset(position - from) });
        let next = division.next(limb.unwrap_or(0));
        if position < high {
            // SAFETY: the position is in the quotient's window.
            unsafe { quotient.offset(position - low).write(next) };
        }
    }
}
