//! The shipped kernels of each back end that the target can run.
#![allow(unsafe_code)]

use crate::raw::Printed;
use crate::{MAX_SIZE, Shape};

/// Prints the kernels of a back end where the condition holds, and none elsewhere.
macro_rules! back_end {
    ($name:ident if $condition:meta) => {
        pub mod $name {
            #[cfg($condition)]
            elemfn_macros::shipped!($name);
            #[cfg(not($condition))]
            pub const KERNELS: [crate::raw::Printed; 0] = [];
        }
    };
}

back_end!(portable32 if not(target_pointer_width = "64"));
/// On x86-64 only old processors run these, so fewer are unrolled.
pub mod portable64 {
    #[cfg(all(target_pointer_width = "64", target_arch = "x86_64"))]
    elemfn_macros::shipped!(portable64 5);
    #[cfg(all(target_pointer_width = "64", not(target_arch = "x86_64")))]
    elemfn_macros::shipped!(portable64);
    #[cfg(not(target_pointer_width = "64"))]
    pub const KERNELS: [crate::raw::Printed; 0] = [];
}
back_end!(adx if all(target_arch = "x86_64", target_pointer_width = "64"));
back_end!(ifma if all(target_arch = "x86_64", target_pointer_width = "64", target_feature = "sse2"));
back_end!(avx2 if all(feature = "lanes", target_arch = "x86_64", target_pointer_width = "64", target_feature = "sse2"));
back_end!(lanes if all(feature = "lanes", target_arch = "x86_64", target_pointer_width = "64", target_feature = "sse2"));

/// The kernels of one back end by shape and size. It is for constants to read: as they name only
/// the kernels that they pick, the linker drops the others.
pub type Index = [[Option<Printed>; MAX_SIZE]; 4];

pub const PORTABLE: &Index = &index(if cfg!(target_pointer_width = "64") {
    &portable64::KERNELS
} else {
    &portable32::KERNELS
});
pub const ADX: &Index = &index(&adx::KERNELS);
pub const IFMA: &Index = &index(&ifma::KERNELS);
pub const AVX2: &Index = &index(&avx2::KERNELS);
pub const LANES: &Index = &index(&lanes::KERNELS);

const fn index(mut kernels: &[Printed]) -> Index {
    let mut index = [[None; MAX_SIZE]; 4];
    while let [kernel, rest @ ..] = kernels {
        index[kernel.shape as usize][kernel.size - 1] = Some(*kernel);
        kernels = rest;
    }
    index
}

/// The kernel of a back end for a shape and a size, if it has one.
pub const fn find(index: &Index, shape: Shape, size: usize) -> Option<Printed> {
    index[shape as usize][size - 1]
}
