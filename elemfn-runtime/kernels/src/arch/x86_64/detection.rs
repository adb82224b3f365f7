//! Which instructions an x86-64 processor has, and which registers its system has enabled.

use core::arch::x86_64::{__cpuid, __cpuid_count, _xgetbv};

/// Whether the target allows vector registers.
const VECTORS: bool = cfg!(target_feature = "sse2");

/// macOS enables AVX-512 thread by thread, and before 12.2 a signal could spoil its mask registers.
const TRUSTS_AVX_512: bool = !cfg!(target_vendor = "apple");

fn has(register: u32, bits: &[u32]) -> bool {
    bits.iter().all(|bit| register >> bit & 1 == 1)
}

/// Whether the system saves these groups of registers.
fn saves(groups: &[u32]) -> bool {
    let osxsave = 27;
    // SAFETY: OSXSAVE says that `xgetbv` is enabled.
    has(__cpuid(1).ecx, &[osxsave]) && has(unsafe { _xgetbv(0) } as u32, groups)
}

/// Whether the processor runs [`super::raw::ADX`].
pub fn has_adx() -> bool {
    if __cpuid(0).eax < 7 {
        return false;
    }
    let extended = __cpuid_count(7, 0).ebx;
    let (bmi1, avx2, bmi2, adx, lzcnt) = (3, 5, 8, 19, 5);
    // To the compiler, AVX-512 F implies FMA, F16C, AVX and AVX2.
    let (fma, avx, f16c, xmm, ymm) = (12, 28, 29, 1, 2);
    let has_vectors =
        || has(extended, &[avx2]) && has(__cpuid(1).ecx, &[fma, avx, f16c]) && saves(&[xmm, ymm]);
    has(extended, &[bmi1, bmi2, adx])
        && has(__cpuid(0x8000_0001).ecx, &[lzcnt])
        && (!VECTORS || has_vectors())
}

/// Whether the processor runs [`super::raw::IFMA`].
pub fn has_ifma() -> bool {
    if !(VECTORS && TRUSTS_AVX_512 && has_adx()) {
        return false;
    }
    let extended = __cpuid_count(7, 0);
    let (f, dq, ifma, cd, bw, vl, vbmi) = (16, 17, 21, 28, 30, 31, 1);
    let (masks, zmm_low, zmm_high) = (5, 6, 7);
    has(extended.ebx, &[f, dq, ifma, cd, bw, vl])
        && has(extended.ecx, &[vbmi])
        && saves(&[masks, zmm_low, zmm_high])
}
