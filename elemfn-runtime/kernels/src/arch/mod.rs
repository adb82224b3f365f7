//! One folder for each processor. Nothing outside this folder names one.
//!
//! `portable` holds the limb arithmetic that every target compiles, and stands in for the
//! processors that have no folder. A processor gives these items:
//!
//! | Item | Is |
//! |---|---|
//! | `BACK_ENDS` | its back ends as [`Listing`](crate::back_end::Listing)s: first one that every such processor runs, and last the preferred one |
//! | `LANE_KERNELS` | an index for each kind of vector that it has lane kernels for |
//! | `launch` | runs a job on one of those kernels, if the back end in use allows it |
//! | `launch_fused` | runs a job on [`Fused`](crate::Fused) vectors, likewise |
//! | `TunedRows` | products of any length for basic arithmetic, behind a token |
//! | `accelerated` | compiles some work for the better instructions too |
//! | `add_carrying`, `sub_borrowing` | one link in a chain of carries |
//! | `spread` | [`Word::spread`](crate::Word::spread) on one word |
//! | `opaque` | hides a word's value from the compiler |
//! | `raw` | what its printed kernels refer to |

pub mod portable;

cfg_select! {
    // An enclave may not ask which instructions there are, and Miri runs no assembly.
    all(target_arch = "x86_64", target_pointer_width = "64", not(target_env = "sgx"), not(miri)) => {
        mod division;
        mod x86_64;
        use x86_64 as native;
    }
    all(target_arch = "aarch64", target_pointer_width = "64", target_endian = "little", not(miri)) => {
        mod aarch64;
        mod division;
        use aarch64 as native;
    }
    _ => {
        #[path = "portable/alone.rs"]
        mod native;
    }
}

pub(crate) use native::{BACK_ENDS, LANE_KERNELS, launch, opaque, raw, spread};
pub use native::{TunedRows, accelerated, add_carrying, launch_fused, sub_borrowing};
