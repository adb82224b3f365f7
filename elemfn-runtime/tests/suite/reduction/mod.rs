//! The five functions that have kernels, and `SinCos`, against MPFR on every back end.

pub mod aims;
mod bare;
mod bulk;
mod rounded;
pub mod truth;

/// The instances of a generic function for every `N`.
macro_rules! every_size {
    ($function:ident) => { with_sizes!(every_size!($function:)) };
    ($function:ident: $($n:literal)+) => { [$($function::<$n>),+] };
}
use every_size;
