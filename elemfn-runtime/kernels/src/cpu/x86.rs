//! The level of an x86-64 processor.

use super::Level;
use core::sync::atomic::{AtomicU8, Ordering::Relaxed};

/// macOS enables AVX-512 thread by thread, and before 12.2 a signal could spoil its mask registers.
const TRUSTS_AVX_512: bool = !cfg!(target_vendor = "apple");

/// The level in use, or 0 before the first detection.
static LEVEL: AtomicU8 = AtomicU8::new(0);

/// The level in use. The processor supports it: `unsafe` code may rely on that.
#[inline]
pub fn level() -> Level {
    match LEVEL.load(Relaxed) {
        3 => Level::Ifma,
        2 => Level::Adx,
        1 => Level::Portable,
        _ => limit(Level::Ifma),
    }
}

/// Uses the best supported level up to `most` from now on, in every thread, and returns it.
/// This is for tests and benchmarks of the lower levels.
#[cold]
pub fn limit(most: Level) -> Level {
    let level = detect().min(most);
    LEVEL.store(level as u8, Relaxed);
    level
}

#[allow(unsafe_code)]
fn detect() -> Level {
    use core::arch::x86_64::{__cpuid, __cpuid_count, _xgetbv};
    let has = |register: u32, bits: &[u32]| bits.iter().all(|bit| register >> bit & 1 == 1);

    if __cpuid(0).eax < 7 {
        return Level::Portable;
    }
    let extended = __cpuid_count(7, 0);
    let (bmi1, bmi2, adx, lzcnt) = (3, 8, 19, 5);
    if !has(extended.ebx, &[bmi1, bmi2, adx]) || !has(__cpuid(0x8000_0001).ecx, &[lzcnt]) {
        return Level::Portable;
    }
    // To the compiler, AVX-512 F implies FMA, F16C, AVX and AVX2.
    let (fma, osxsave, avx, f16c) = (12, 27, 28, 29);
    let (avx2, f, dq, ifma, cd, bw, vl, vbmi) = (5, 16, 17, 21, 28, 30, 31, 1);
    if !cfg!(target_feature = "sse2") {
        return Level::Adx;
    }
    if !has(__cpuid(1).ecx, &[fma, osxsave, avx, f16c]) || !has(extended.ebx, &[avx2]) {
        return Level::Portable;
    }
    // SAFETY: OSXSAVE says that `xgetbv` is enabled.
    let enabled = unsafe { _xgetbv(0) } as u32;
    let (xmm, ymm, masks, zmm_low, zmm_high) = (1, 2, 5, 6, 7);
    let wide = TRUSTS_AVX_512
        && has(extended.ebx, &[f, dq, ifma, cd, bw, vl])
        && has(extended.ecx, &[vbmi]);
    match (has(enabled, &[xmm, ymm]), wide && has(enabled, &[masks, zmm_low, zmm_high])) {
        (false, _) => Level::Portable,
        (true, false) => Level::Adx,
        (true, true) => Level::Ifma,
    }
}

#[cfg(test)]
mod tests {
    extern crate std;
    use super::{Level, TRUSTS_AVX_512, detect};

    macro_rules! all_detected {
        ($($feature:tt)*) => { $(std::is_x86_feature_detected!($feature))&&* };
    }

    #[test]
    fn detection_agrees_with_the_standard_library() {
        let adx = all_detected!("bmi1" "bmi2" "adx" "lzcnt" "avx2" "fma" "f16c");
        let ifma = all_detected!(
            "avx512f" "avx512dq" "avx512cd" "avx512bw" "avx512vl" "avx512ifma" "avx512vbmi"
        );
        assert_eq!(detect() >= Level::Adx, adx);
        assert_eq!(detect() == Level::Ifma, adx && ifma && TRUSTS_AVX_512);
    }
}
