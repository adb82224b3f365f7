//! The limb arithmetic of the portable back ends, in safe Rust.
#![forbid(unsafe_code)]
#![allow(clippy::duplicate_mod, clippy::unnecessary_cast, clippy::useless_conversion)]

/// The folder `limbs` for one width. Generic types would do, but the compiler checks the tens of
/// thousands of printed calls sooner when they are concrete.
macro_rules! width {
    ($name:ident, $limb:ty, $double:ty) => {
        #[doc = concat!("Limbs of the type `", stringify!($limb), "`.")]
        #[path = "limbs"]
        pub mod $name {
            /// An unsigned limb.
            pub type Limb = $limb;
            /// Two limbs as one integer.
            type Double = $double;
            /// Limbs in a frame, lowest first.
            type Cells = [core::cell::Cell<Limb>];

            mod column;
            mod division;
            mod frame;
            mod strip;
            mod sums;
            mod words;

            pub use column::Column;
            pub use division::Division;
            pub use frame::Frame;
            pub use words::{join, read, word};
        }
    };
}

width!(limbs32, u32, u64);
width!(limbs64, u64, u128);
