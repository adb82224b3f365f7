//! Formulas that are written once, for balls and for rough numbers.

use super::working::{Constant, Working, Workspace};
use crate::base::number::View;

/// A real number that a formula computes with. These steps are exact.
pub(crate) trait Real: Copy {
    fn abs(self) -> Self;
    fn negated(self) -> Self;
    /// `self × 2^power`.
    fn scaled(self, power: i64) -> Self;
    /// The negation if `other` is negative, and otherwise the same number.
    fn times_sign_of(self, other: Self) -> Self;
}

/// Declares the steps that a [`Workspace`] has under the same names.
macro_rules! calculator {
    ($($(#[$doc:meta])* fn $name:ident($($argument:ident: $type:ty),*) -> $result:ty;)*) => {
        /// The steps of a formula. Each bounds its own error, so a formula needs no analysis.
        pub(crate) trait Calculator {
            type Value: Real;

            fn one(&self) -> Self::Value;

            /// Whether `|x| < 2^power`, roughly. It may only choose between two right formulas.
            fn is_below(&self, x: Self::Value, power: i64) -> bool;

            $($(#[$doc])* fn $name(&self, $($argument: $type),*) -> $result;)*
        }

        impl<'a> Calculator for Workspace<'a> {
            type Value = Working<'a>;

            #[inline(always)]
            fn one(&self) -> Working<'a> {
                Working::ONE
            }

            #[inline(always)]
            fn is_below(&self, x: Working, power: i64) -> bool {
                x.exponent <= power
            }

            $(
                #[inline(always)]
                fn $name(&self, $($argument: $type),*) -> $result {
                    Workspace::$name(self, $($argument),*)
                }
            )*
        }
    };
}

calculator! {
    fn constant(constant: &Constant) -> Self::Value;
    fn add(a: Self::Value, b: Self::Value) -> Self::Value;
    fn sub(a: Self::Value, b: Self::Value) -> Self::Value;
    fn mul(a: Self::Value, b: Self::Value) -> Self::Value;
    fn square(x: Self::Value) -> Self::Value;
    fn div(a: Self::Value, b: Self::Value) -> Self::Value;
    fn sqrt(x: Self::Value) -> Self::Value;
    fn exp(x: Self::Value) -> Self::Value;
    /// `exp(x × constant)`.
    fn exp_times(x: Self::Value, constant: &Constant) -> Self::Value;
    fn exp_m1(x: Self::Value) -> Self::Value;
    /// `exp(y log x)`.
    fn pow(x: Self::Value, y: Self::Value) -> Self::Value;
    fn log(x: Self::Value) -> Self::Value;
    fn log_1p(x: Self::Value) -> Self::Value;
    fn sin(x: Self::Value) -> Self::Value;
    fn cos(x: Self::Value) -> Self::Value;
    fn sin_cos(x: Self::Value) -> [Self::Value; 2];
    fn atan(x: Self::Value) -> Self::Value;
    fn atan2(y: Self::Value, x: Self::Value) -> Self::Value;
}

impl Real for Working<'_> {
    #[inline(always)]
    fn abs(self) -> Self {
        Working::abs(self)
    }

    #[inline(always)]
    fn negated(self) -> Self {
        Working::negated(self)
    }

    #[inline(always)]
    fn scaled(self, power: i64) -> Self {
        Working::scaled(self, power)
    }

    #[inline(always)]
    fn times_sign_of(self, other: Self) -> Self {
        self.negated_if(other.negative)
    }
}

/// The `M` results of a function at `K` arguments.
///
/// Rough numbers try it before any analysis. So at normal arguments where the function has no
/// value, some step must leave its domain.
pub(crate) trait Formula<const K: usize, const M: usize> {
    /// False only for `()`, which stands for no formula.
    const EXISTS: bool = true;

    /// Whether a try on rough numbers is worth its time. It is not where results are often exact.
    #[inline(always)]
    fn suits(_: &[View]) -> bool {
        true
    }

    fn apply<C: Calculator>(w: &C, arguments: [C::Value; K]) -> [C::Value; M];
}

impl<const K: usize, const M: usize> Formula<K, M> for () {
    const EXISTS: bool = false;

    fn apply<C: Calculator>(_: &C, _: [C::Value; K]) -> [C::Value; M] {
        unreachable!("there is no formula")
    }
}

/// Declares a [`Formula`] for each entry: its name, its count of results, the condition under which it
/// does not suit, and its steps.
macro_rules! formulas {
    ($($name:ident[$results:literal] $(unless |$views:pat_param| $declines:expr)? => |$w:ident, $($x:ident),+| $body:expr;)*) => {$(
        pub(crate) enum $name {}

        impl $crate::enclosure::formula::Formula<{ [$(stringify!($x)),+].len() }, $results> for $name {
            $(
                #[inline(always)]
                fn suits($views: &[$crate::base::number::View]) -> bool {
                    !$declines
                }
            )?

            #[inline(always)]
            fn apply<C: $crate::enclosure::formula::Calculator>(
                $w: &C,
                [$($x),+]: [C::Value; [$(stringify!($x)),+].len()],
            ) -> [C::Value; $results] {
                $body
            }
        }
    )*};
}
pub(crate) use formulas;
