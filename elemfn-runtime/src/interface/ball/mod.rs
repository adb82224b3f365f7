//! Balls: a midpoint and a radius that together hold a real number.
//!
//! `sized` and `big` are thin shells over the other files, which work on borrowed balls.

pub(super) mod arithmetic;
#[cfg(feature = "alloc")]
mod big;
pub(super) mod ends;
mod image;
mod narrow;
mod operators;
mod parse;
mod periodic;
mod queries;
mod sized;
mod text;
pub(super) mod values;
mod view;

#[cfg(feature = "alloc")]
pub use big::BigBall;
pub(crate) use image::image;
pub(crate) use view::BallView;
#[cfg(feature = "alloc")]
pub(crate) use view::{indeterminate, rounded_with};

use crate::enclosure::reduce::KernelSet;
use crate::evaluator::{Evaluator, definitions};

/// The square root, which is arithmetic for numbers and a function for balls.
pub(crate) const SQRT: Evaluator =
    Evaluator { results: &[definitions::SQRT], together: None, kernels: &KernelSet::EMPTY };
pub use sized::Ball;
