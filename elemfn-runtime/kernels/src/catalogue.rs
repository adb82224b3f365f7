//! Shipped kernels, by shape and size.

use crate::raw::Printed;
use crate::{MAX_SIZE, Shape};

/// For each line, prints the shipped kernels that `elemfn_macros::shipped!` takes those arguments for, and
/// names their [`Index`]. Where a condition is given and does not hold, the index is empty.
///
/// The modules stand outside the constants: within one, the compiler would give them all to one thread.
macro_rules! shipped {
    ($($(#[$doc:meta])* $index:ident = $name:ident $($unrolled:literal)? $(if $condition:meta)?;)+) => {
        mod printed {$(
            pub mod $name {
                #[cfg(all($($condition)?))]
                elemfn_macros::shipped!($name $($unrolled)?);
                #[cfg(not(all($($condition)?)))]
                pub const KERNELS: [crate::raw::Printed; 0] = [];
            }
        )+}
        $(
            $(#[$doc])*
            const $index: &crate::catalogue::Index = &crate::catalogue::index(&printed::$name::KERNELS);
        )+
    };
}
pub(crate) use shipped;

/// Kernels by shape and size. It is for constants to read: as they name only
/// the kernels that they pick, the linker drops the others.
pub type Index = [[Option<Printed>; MAX_SIZE]; 8];

pub const fn index(mut kernels: &[Printed]) -> Index {
    let mut index = [[None; MAX_SIZE]; 8];
    while let [kernel, rest @ ..] = kernels {
        index[kernel.shape as usize][kernel.size - 1] = Some(*kernel);
        kernels = rest;
    }
    index
}

/// The kernel for a shape and a size, from the first index that has one.
pub const fn find(mut indexes: &[&Index], shape: Shape, size: usize) -> Option<Printed> {
    while let [index, rest @ ..] = indexes {
        if let Some(kernel) = index[shape as usize][size - 1] {
            return Some(kernel);
        }
        indexes = rest;
    }
    None
}
