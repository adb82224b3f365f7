//! The third layer: the one evaluator, through which every value of a function passes.
//!
//! ```text
//! arguments ──▶ analysis ──▶ formula on balls ──▶ does the format decide? ──▶ results
//!                                  ▲                     │ no
//!                                  └─ raise the precision┘
//! ```
//!
//! A function is a `definition`. Its arguments are `binary` numbers, or `exact` decimals that
//! binary ones enclose. Each result has a `format`, and `ziv` is the loop. Nothing here is generic
//! over the size of a number, so it is compiled once. A `complex` function is a real one with two results.

mod binary;
#[cfg(feature = "alloc")]
pub(crate) mod complex;
mod definition;
pub(crate) mod definitions;
#[cfg(feature = "cli")]
pub(crate) mod exact;
mod format;
mod known;
#[cfg(all(test, feature = "std"))]
mod tests;
mod ziv;

pub(crate) use definition::{Definition, Outline, Period, Together};
#[cfg(feature = "alloc")]
pub(crate) use {binary::RoundBinary, format::Binary};

use crate::enclosure::reduce::KernelSet;

/// The most arguments of a function: two complex numbers.
const MOST_ARGUMENTS: usize = 4;

/// A function of any number of arguments, with the kernels that it may use.
#[derive(Clone, Copy)]
pub(crate) struct Evaluator<'a> {
    /// A definition for each result.
    pub(crate) results: &'a [Definition],
    /// A cheaper way to all results than each one's own formula.
    pub(crate) together: Option<Together>,
    /// Where none of these is large enough, the formulas take the fallback.
    pub(crate) kernels: &'a KernelSet,
}

impl<'a> Evaluator<'a> {
    /// The function with only that result, on the same kernels.
    pub(crate) const fn only(&self, definition: &'a Definition) -> Self {
        Self { results: core::slice::from_ref(definition), together: None, kernels: self.kernels }
    }
}
