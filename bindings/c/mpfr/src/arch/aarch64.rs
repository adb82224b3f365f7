//! 64-bit ARM.

/// `R_AARCH64_GLOB_DAT` and `R_AARCH64_JUMP_SLOT`, whose word receives the address of a symbol.
pub const ADDRESS_SLOTS: [u32; 2] = [1025, 1026];

macro_rules! export_with_caller {
    ($name:ident => $call:ident, $a:ident $b:ident $c:ident) => {
        export_with_caller!($name => $call, "mov x3, x30");
    };
    ($name:ident => $call:ident, $a:ident $b:ident $c:ident $d:ident) => {
        export_with_caller!($name => $call, "mov x4, x30");
    };
    ($name:ident => $call:ident, $load:literal) => {
        // SAFETY: the function stands in for MPFR's of that name, and a successor gets the caller's own
        // arguments and stack. Branch protection allows a call of `bti c`, and a jump there by `x16`.
        #[unsafe(no_mangle)]
        #[unsafe(naked)]
        unsafe extern "C" fn $name() {
            std::arch::naked_asm!(
                ".cfi_startproc",
                "bti c",
                "stp x29, x30, [sp, #-48]!",
                ".cfi_def_cfa_offset 48; .cfi_offset x29, -48; .cfi_offset x30, -40",
                "mov x29, sp",
                "stp x0, x1, [sp, #16]; stp x2, x3, [sp, #32]",
                $load,
                "bl {}",
                "mov x16, x1",
                "cbz x16, 2f",
                "ldp x0, x1, [sp, #16]; ldp x2, x3, [sp, #32]",
                "2: ldp x29, x30, [sp], #48",
                ".cfi_def_cfa_offset 0; .cfi_restore x29; .cfi_restore x30",
                "cbnz x16, 3f",
                "ret",
                "3: br x16",
                ".cfi_endproc",
                sym $call,
            )
        }
    };
}
