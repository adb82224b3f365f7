//! The one step that kernels in assembly leave to Rust.
#![allow(unsafe_code)]

use super::portable::limbs64::Division;

/// Division by a constant. `shape` holds the window of the quotient, the
/// window of the dividend, and the arguments of [`Division::new`].
///
/// # Safety
/// The pointers must lead to separate runs of limbs of those windows.
#[inline(always)]
pub unsafe fn divide(quotient: *mut u64, dividend: *const u64, shape: &[u64; 7]) {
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
