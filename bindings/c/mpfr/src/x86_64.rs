//! How a function on x86-64 learns who called it, and passes a call on.

/// What became of a call. It returns in `rax` and `rdx`.
#[repr(C)]
pub struct Outcome {
    pub ternary: std::ffi::c_int,
    /// Unless this is 0, the call is still to be made, by the function at this address.
    pub successor: usize,
}

/// Exports `$name`, which calls `$call` with its return address as one more argument. The others,
/// whose names are given, all pass in integer registers.
///
/// It reaches a successor by a jump. MPFR's function may jump back into this library, and must then
/// bring the first caller's return address.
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
