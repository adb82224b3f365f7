//! What each function is: the cases that analysis settles, and a formula for the rest.
//!
//! Exact and halfway results never reach an approximation. Analysis gives the trivial ones, and a
//! formula first looks for the others and returns them with radius zero. Every other value at
//! dyadic arguments is no dyadic number (Lindemann-Weierstrass, Gelfond-Schneider), so Ziv's loop
//! ends.

mod circular;
#[cfg(feature = "alloc")]
pub(crate) mod constants;
mod exponential;
mod hyperbolic;
mod near_zero;
mod power;
mod roots;

pub(crate) use circular::*;
pub(crate) use exponential::*;
pub(crate) use hyperbolic::*;
pub(crate) use power::*;
pub(crate) use roots::*;

use super::known::Known;
use crate::base::number::{Precision, View};
use crate::enclosure::reduce::KernelSet;
use crate::enclosure::working::Formula;

/// Settles special values, results out of range, and results so close to a short number that the
/// cost of telling them from it would grow with an exponent.
pub(crate) type Analysis = for<'a> fn(&[View<'a>], Precision) -> Option<Known<'a>>;

/// A function of up to two arguments. Each is a constant, so a program links only those it calls.
#[derive(Clone, Copy)]
pub(crate) struct Definition {
    pub(crate) analyse: Analysis,
    /// Gets exact arguments that analysis left open, or balls around such that do not hold zero.
    pub(super) formula: Formula,
    pub(crate) outline: Outline,
    /// What the formula may use. Where none is large enough, it takes the fallback.
    pub(crate) kernels: KernelSet,
}

/// Where a function takes its extremes on a ball.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Outline {
    /// Monotone in each argument on each side of zero, where its domain is an interval.
    Monotone,
    /// The same, but a negative first argument needs an integer as the second.
    Power,
    /// The sine or the cosine.
    Wave,
    /// Increasing between poles at the zeros of the cosine.
    Tangent,
}

impl Definition {
    const fn monotone(analyse: Analysis, formula: Formula) -> Self {
        Self { analyse, formula, outline: Outline::Monotone, kernels: KernelSet::EMPTY }
    }

    /// The same function, with these kernels.
    pub(crate) const fn with(self, kernels: KernelSet) -> Self {
        Self { kernels, ..self }
    }
}
