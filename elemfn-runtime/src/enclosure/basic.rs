//! The functions that have kernels.

/// A function that is computed directly. All others are formulas in these.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Basic {
    Exp,
    Log,
    Sin,
    Cos,
    Atan,
}
