//! What only x86-64 has.

#[cfg(all(target_os = "linux", target_env = "gnu"))]
mod unwinding;

use elemfn_kernels::raw::{ADX, IFMA};

macro_rules! all_detected {
    ($($feature:tt)*) => { $(is_x86_feature_detected!($feature))&&* };
}

#[test]
fn detection_agrees_with_the_standard_library() {
    let adx = all_detected!("bmi1" "bmi2" "adx" "lzcnt" "avx2" "fma" "f16c");
    let ifma = all_detected!(
        "avx512f" "avx512dq" "avx512cd" "avx512bw" "avx512vl" "avx512ifma" "avx512vbmi"
    );
    assert_eq!((ADX.name(), ADX.is_supported()), ("adx", adx));
    let trusted = !cfg!(target_vendor = "apple");
    assert_eq!((IFMA.name(), IFMA.is_supported()), ("ifma", adx && ifma && trusted));
}
