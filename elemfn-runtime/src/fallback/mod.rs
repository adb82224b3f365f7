//! Enclosures at any precision and for any argument, on `num-bigint`.
//!
//! Series are summed by binary splitting, and long arguments are cut into short pieces of doubling
//! length (the bit-burst method). Every value is a ball, so a bound holds by construction; guard
//! bits only decide how tight it is.

mod circular;
mod constants;
mod exponential;
mod fixed;
mod series;

pub(crate) use constants::{ln_2, ln_10, pi};
pub(crate) use fixed::Fixed;

use crate::function::Function;
use crate::number::View;

/// Covers the roundings of a few dozen stages.
const GUARD_BITS: i64 = 24;

/// `function(x)` for a normal `x`, to about `bits` bits: relative for exp, otherwise absolute.
///
/// The logarithm needs `x > 0`, and exp needs `|x| < 2^31`.
pub(crate) fn enclose(function: Function, x: View, bits: i64) -> Fixed {
    let places = bits + GUARD_BITS;
    match function {
        Function::Exp => exponential::exp(x, places),
        Function::Log => exponential::log(x, places),
        Function::Sin => circular::sin_cos(x, places).0,
        Function::Cos => circular::sin_cos(x, places).1,
        Function::Atan => circular::atan(x, places),
    }
}

/// `(sin x, cos x)` for a normal `x`, to about that many places.
pub(crate) fn sin_cos(x: View, bits: i64) -> (Fixed, Fixed) {
    circular::sin_cos(x, bits + GUARD_BITS)
}
