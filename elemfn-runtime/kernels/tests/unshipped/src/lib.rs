//! Kernels that this target does not ship, for the tests to compare with their plans.
//!
//! They are a crate of their own so that they can be built unoptimised, which is far quicker.
#![allow(unsafe_code)]

/// The kernels of 32-bit targets.
pub mod narrow_limbs {
    elemfn_macros::shipped!(portable32);
}

/// Ways of printing, and parts of the method, that the tuner may leave unused.
pub mod portable {
    elemfn_macros::from_recipes!(
        "exp 72 portable64 wide=12 collected=5 degree=68 margin=3 unroll=255",
        "exp 4 portable32 direct=2 collected=4 degree=16 margin=3 unroll=255",
        "log 9 portable64 narrow=3 collected=5 degree=28 margin=3 unroll=5",
        "sincos 6 portable32 narrow=2 collected=3 degree=26 margin=3 unroll=4",
        "atan 9 portable64 wide=1 collected=7 degree=104 margin=3 unroll=0",
        "product 3 portable32 margin=3 unroll=255",
        "square 72 portable32 margin=3 unroll=0",
        "quotient 9 portable32 margin=5 unroll=0",
        "root 5 portable32 margin=5 unroll=4",
        "product 20 portable64 margin=3 unroll=0",
        "square 2 portable64 margin=3 unroll=255",
        "quotient 4 portable64 margin=5 unroll=255 thirds",
        "root 72 portable64 margin=5 unroll=0",
    );
}

/// The same for the processor's own back ends.
pub mod native {
    #[cfg(all(target_arch = "x86_64", target_pointer_width = "64"))]
    elemfn_macros::from_recipes!(
        "exp 72 adx wide=12 collected=5 degree=68 margin=3 unroll=255",
        "exp 72 ifma wide=12 scaled=5 degree=68 margin=3 unroll=255",
        "exp 40 lanes wide=12 scaled=5 degree=40 margin=3 unroll=0",
        "exp 20 adx wide=6 collected=4 degree=38 margin=3 unroll=0 root",
        "exp 20 ifma wide=6 scaled=4 degree=38 margin=3 unroll=0 root",
        "exp 1 adx direct=1 stored=1 degree=9 margin=3 unroll=0",
        "log 3 ifma wide=4 stored=1 degree=11 margin=3 unroll=0 scout",
        "sincos 9 adx direct=2 collected=4 degree=32 margin=3 unroll=3 root",
        "sincos 10 avx2 wide=4 scaled=3 degree=28 margin=3 unroll=0 root",
        "atan 5 lanes wide=3 scaled=3 degree=22 margin=3 unroll=0 thirds",
        "product 30 adx margin=3 unroll=0",
        "square 5 adx margin=3 unroll=0",
        "quotient 40 adx margin=5 unroll=4",
        "root 17 adx margin=5 unroll=4",
        "square 33 ifma margin=3 unroll=0",
        "product 9 avx2 margin=3 unroll=0",
        "square 1 avx2 margin=3 unroll=255",
        "quotient 3 avx2 margin=5 unroll=0",
        "root 20 avx2 margin=5 unroll=0",
    );
    #[cfg(not(all(target_arch = "x86_64", target_pointer_width = "64")))]
    pub use super::portable::KERNELS;
}
