//! What has only some of a function's forms: the constants, the logarithm to any base, and the
//! square root, whose methods belong to arithmetic.

use super::catalogue::Function;
use super::forms::Row;
use crate::base::arithmetic::{Operation, Root};
use crate::base::binary128::Binary128;
use crate::enclosure::reduce::KernelSet;
use crate::evaluator::definitions::{LOG_BASE, constants};
use crate::evaluator::{Definition, Evaluator};
use crate::interface::ball;
use crate::{BigBall, BigFloat, Float, Precision, Round};
use core::cmp::Ordering;

pub(super) const SQRT: Function = Function::new(&["sqrt"], "The square root.", 1, ball::SQRT)
    .with_shortcut(|_, x, results| results[0].write(|target| Root::apply(target, [x[0]])));

enum LogBase {}

impl Row<2, 1> for LogBase {
    const SUMMARY: &'static str = "The logarithm to any base.";
    const RESULTS: &'static [Definition] = &[LOG_BASE];
    type Shortcut = ();
    type Formula = ();
}

impl<const N: usize> Float<N> {
    /// `ln(self) / ln(base)`, correctly rounded to nearest, with the special values of that
    /// quotient. [`Self::log2`] and [`Self::log10`] are faster.
    ///
    /// ```
    /// # use elemfn::Float;
    /// assert_eq!(Float::<2>::from(125).log(Float::from(25)), Float::from(1.5));
    /// ```
    #[must_use]
    pub fn log(self, base: Self) -> Self {
        LogBase::round([&self, &base], Round::Nearest)[0].0
    }
}

impl Binary128 {
    /// As [`Float::log`], which has an example.
    #[inline]
    #[must_use]
    pub fn log(self, base: Self) -> Self {
        super::binary128::round::<LogBase, 2, 1>([self, base], Round::Nearest)[0].0
    }
}

/// A constant is a function of no argument.
pub(crate) const fn constant(definition: &'static [Definition; 1]) -> Evaluator<'static> {
    Evaluator { results: definition, together: None, kernels: &KernelSet::EMPTY }
}

macro_rules! constants {
    ($($name:ident = $definition:ident, $about:literal;)*) => {$(
        impl BigFloat {
            #[doc = concat!($about, ", correctly rounded, and its side.")]
            ///
            /// ```
            /// use elemfn::{BigBall, BigFloat, Precision, Round};
            ///
            #[doc = concat!(
                "let (x, _) = BigFloat::", stringify!($name), "(Precision::bits(53)?, Round::Nearest);"
            )]
            #[doc = concat!("assert_eq!(x.to_f64(), std::f64::consts::", stringify!($definition), ");")]
            #[doc = concat!("assert!(x <= BigBall::", stringify!($name), "(x.precision()).upper(x.precision()));")]
            /// # Ok::<(), elemfn::PrecisionError>(())
            /// ```
            pub fn $name(precision: Precision, mode: Round) -> (Self, Ordering) {
                Self::build(precision, mode, |to| constant(&[constants::$definition]).round(&[], [to])[0])
            }
        }

        impl BigBall {
            #[doc = concat!("A ball that holds ", $about, ", within 2 ulp.")]
            ///
            #[doc = concat!("[`BigFloat::", stringify!($name), "`] has an example.")]
            pub fn $name(precision: Precision) -> Self {
                Self::build(precision, |to| constant(&[constants::$definition]).eval(&[], [to])[0])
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
