//! Detection, at run time, of the instructions that the tuned back ends need.

cfg_select! {
    all(target_arch = "x86_64", not(target_env = "sgx"), not(miri)) => {
        mod x86;
        pub use x86::{level, limit};
    }
    _ => {
        /// The level in use. This target has no other.
        #[inline]
        pub fn level() -> Level {
            Level::Portable
        }

        /// The same, whatever the limit.
        pub fn limit(_: Level) -> Level {
            Level::Portable
        }
    }
}

/// A set of instructions. Each includes those before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Level {
    /// Whatever the compiler's target guarantees.
    Portable = 1,
    /// x86-64 with BMI1, BMI2, ADX and LZCNT, and AVX2 unless the target forbids vector registers.
    Adx = 2,
    /// Also AVX-512 F, DQ, CD, BW, VL, IFMA and VBMI with their registers enabled.
    Ifma = 3,
}
