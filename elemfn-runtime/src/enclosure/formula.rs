//! Formulas that are written once, for balls and for every other kind of number.

use super::working::{Constant, LOG10_E, Working, Workspace};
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

/// Declares a step of a [`Calculator`], perhaps with a default.
macro_rules! step {
    ($(#[$doc:meta])* $name:ident($($argument:ident: $type:ty),*) -> $result:ty) => {
        $(#[$doc])*
        fn $name(&self, $($argument: $type),*) -> $result;
    };
    ($(#[$doc:meta])* $name:ident($($argument:ident: $type:ty),*) -> $result:ty = |$w:ident| $default:expr) => {
        $(#[$doc])*
        #[inline(always)]
        fn $name(&self, $($argument: $type),*) -> $result {
            let $w = self;
            $default
        }
    };
}

/// Declares the steps that a [`Workspace`] has under the same names.
macro_rules! calculator {
    ($($(#[$doc:meta])* fn $name:ident($($argument:ident: $type:ty),*) -> $result:ty $(= |$w:ident| $default:expr)?;)*) => {
        /// The steps of a formula. Each bounds its own error, so a formula needs no analysis.
        pub(crate) trait Calculator {
            type Value: Real;

            fn one(&self) -> Self::Value;

            /// Whether `|x| < 2^power`, roughly. It may only choose between two right formulas.
            fn is_below(&self, x: Self::Value, power: i64) -> bool;

            /// Whether `x` is negative, roughly, and for the same use.
            #[cfg(feature = "alloc")]
            fn is_negative(&self, x: Self::Value) -> bool;

            $(step!($(#[$doc])* $name($($argument: $type),*) -> $result $(= |$w| $default)?);)*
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

            #[cfg(feature = "alloc")]
            #[inline(always)]
            fn is_negative(&self, x: Working) -> bool {
                x.negative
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
    fn sub(a: Self::Value, b: Self::Value) -> Self::Value = |w| w.add(a, b.negated());
    fn mul(a: Self::Value, b: Self::Value) -> Self::Value;
    fn square(x: Self::Value) -> Self::Value = |w| w.mul(x, x);
    fn div(a: Self::Value, b: Self::Value) -> Self::Value;
    fn sqrt(x: Self::Value) -> Self::Value;
    fn exp(x: Self::Value) -> Self::Value;
    /// `exp(x × constant)`.
    fn exp_times(x: Self::Value, constant: &Constant) -> Self::Value = |w| w.exp(w.mul(x, w.constant(constant)));
    fn exp_m1(x: Self::Value) -> Self::Value;
    /// `exp(y log x)`.
    fn pow(x: Self::Value, y: Self::Value) -> Self::Value = |w| w.exp(w.mul(y, w.log(x)));
    fn log(x: Self::Value) -> Self::Value;
    fn log10(x: Self::Value) -> Self::Value = |w| w.mul(w.log(x), w.constant(&LOG10_E));
    fn log_1p(x: Self::Value) -> Self::Value;
    fn sin(x: Self::Value) -> Self::Value = |w| w.sin_cos(x)[0];
    fn cos(x: Self::Value) -> Self::Value = |w| w.sin_cos(x)[1];
    fn sin_cos(x: Self::Value) -> [Self::Value; 2];
    fn atan(x: Self::Value) -> Self::Value = |w| w.atan2(x, w.one());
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
