//! Constants at any precision.

use crate::evaluator::{self, definitions::constants};
use crate::{BigBall, BigFloat, Precision, Round};
use core::cmp::Ordering;

macro_rules! constants {
    ($($name:ident = $definition:ident, $about:literal;)*) => {$(
        impl BigFloat {
            #[doc = concat!($about, ", correctly rounded, and its side.")]
            ///
            /// ```
            /// use elemfn::{BigFloat, Precision, Round};
            ///
            #[doc = concat!(
                "let (x, _) = BigFloat::", stringify!($name), "(Precision::bits(53)?, Round::Nearest);"
            )]
            #[doc = concat!("assert_eq!(x.to_f64(), std::f64::consts::", stringify!($definition), ");")]
            /// # Ok::<(), elemfn::PrecisionError>(())
            /// ```
            pub fn $name(precision: Precision, mode: Round) -> (Self, Ordering) {
                Self::build(precision, mode, |to| evaluator::round(&constants::$definition, &[], to))
            }
        }

        impl BigBall {
            #[doc = concat!("A ball that holds ", $about, ", within 2 ulp.")]
            pub fn $name(precision: Precision) -> Self {
                Self::build(precision, |to| evaluator::eval(&constants::$definition, &[], to))
            }
        }
    )*};
}

constants! {
    pi = PI, "π";
    tau = TAU, "2π";
    frac_1_pi = FRAC_1_PI, "1/π";
    e = E, "`e`";
    ln_2 = LN_2, "`log 2`";
    ln_10 = LN_10, "`log 10`";
    log2_e = LOG2_E, "`1 / log 2`";
    log10_e = LOG10_E, "`1 / log 10`";
}
