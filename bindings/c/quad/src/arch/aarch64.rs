//! 64-bit ARM.

use elemfn::Round;
use std::arch::asm;

pub type Vector = std::arch::aarch64::uint64x2_t;

/// Exports a function that takes or gives a `Pair`. C passes that in two registers, but Rust in memory.
/// So an entry in assembly stores the four registers of the arguments, and loads the result from there.
macro_rules! with_pairs {
    ($name:expr, ($($argument:ident: $type:ty),+) -> $result:ty = $value:expr) => {
        #[repr(C)]
        struct Arguments {
            $($argument: $type),+
        }

        unsafe extern "C" fn stored(registers: *mut Quad) {
            // SAFETY: the entry passes four aligned registers, which start with the arguments.
            let Arguments { $($argument),+ } = unsafe { registers.cast::<Arguments>().read() };
            let result = $value;
            // SAFETY: the result fills one or two of them.
            unsafe { registers.cast::<$result>().write(result) }
        }

        // SAFETY: the function has the signature and the meaning of the one that it stands in for.
        #[unsafe(export_name = $name)]
        // SAFETY: it keeps the calling convention, and passes `stored` what that needs.
        #[unsafe(naked)]
        unsafe extern "C" fn exported() {
            std::arch::naked_asm!(
                ".cfi_startproc",
                "hint #34", // `bti c`
                "stp x29, x30, [sp, #-80]!",
                ".cfi_def_cfa_offset 80",
                ".cfi_offset x29, -80",
                ".cfi_offset x30, -72",
                "mov x29, sp",
                "add x0, sp, #16",
                "stp q0, q1, [x0]",
                "stp q2, q3, [x0, #32]",
                "bl {}",
                "ldp q0, q1, [sp, #16]",
                "ldp x29, x30, [sp], #80",
                ".cfi_def_cfa_offset 0",
                ".cfi_restore x29",
                ".cfi_restore x30",
                "ret",
                ".cfi_endproc",
                sym stored,
            )
        }
    };
}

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
