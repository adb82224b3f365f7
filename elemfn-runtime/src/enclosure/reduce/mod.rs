//! From a floating-point argument to a kernel's domain, and from the kernel's output back.
//!
//! `stages` has the identities, once for single values and for lanes. `fast` and `slices` use them
//! on ordinary arguments, up to the rounded result; `estimate` uses them on any argument.

pub(crate) mod cube_root;
mod estimate;
pub(crate) mod fast;
pub(crate) mod fixed;
mod kernel_set;
pub(super) mod normalise;
#[cfg(feature = "alloc")]
pub(crate) mod operations;
pub(crate) mod slices;
pub(super) mod stages;
#[cfg(all(test, feature = "std"))]
mod tests;
pub(super) mod turns;

pub(crate) use estimate::{estimate, estimate_sin_cos};
pub(crate) use kernel_set::KernelSet;
pub(crate) use stages::{StaticTask, Task};
