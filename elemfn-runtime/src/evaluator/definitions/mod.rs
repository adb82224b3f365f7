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
pub(crate) mod formulas;
mod half_turns;
mod hyperbolic;
mod near_zero;
mod power;
mod roots;

pub(crate) use circular::*;
pub(crate) use exponential::*;
pub(crate) use half_turns::*;
pub(crate) use hyperbolic::*;
pub(crate) use power::*;
pub(crate) use roots::*;

#[cfg(feature = "cli")]
use super::{Definition, exact::Rules, known::Known};

/// The argument itself, so that its format only rounds it.
#[cfg(feature = "cli")]
pub(crate) const IDENTITY: Definition = Definition {
    decimal: Rules::exact(|x| Some(x[0].clone())),
    ..Definition::new(&[], |x, _| Some(Known::Exact(x[0])), |_, x| x[0])
};
