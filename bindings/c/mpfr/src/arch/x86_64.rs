//! x86-64.

/// `R_X86_64_GLOB_DAT` and `R_X86_64_JUMP_SLOT`, whose word receives the address of a symbol.
pub const ADDRESS_SLOTS: [u32; 2] = [6, 7];

macro_rules! export_with_caller {
    ($name:ident => $call:ident, $a:ident $b:ident $c:ident) => {
        export_with_caller!($name => $call, "mov rcx, [rsp + 40]");
    };
    ($name:ident => $call:ident, $a:ident $b:ident $c:ident $d:ident) => {
        export_with_caller!($name => $call, "mov r8, [rsp + 40]");
    };
    ($name:ident => $call:ident, $load:literal) => {
        // SAFETY: the function stands in for MPFR's of that name. Its frame aligns the stack to 16
        // bytes, and a successor gets the caller's own arguments and stack.
        #[unsafe(no_mangle)]
        #[unsafe(naked)]
        unsafe extern "C" fn $name() {
            std::arch::naked_asm!(
                ".cfi_startproc",
                "sub rsp, 40",
                ".cfi_adjust_cfa_offset 40",
                "mov [rsp], rdi; mov [rsp + 8], rsi; mov [rsp + 16], rdx; mov [rsp + 24], rcx",
                $load,
                "call {}",
                "mov r11, rdx",
                "mov rdi, [rsp]; mov rsi, [rsp + 8]; mov rdx, [rsp + 16]; mov rcx, [rsp + 24]",
                "add rsp, 40",
                ".cfi_adjust_cfa_offset -40",
                "test r11, r11",
                "jnz 2f",
                "ret",
                "2: jmp r11",
                ".cfi_endproc",
                sym $call,
            )
        }
    };
}
