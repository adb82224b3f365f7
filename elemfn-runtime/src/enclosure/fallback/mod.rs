//! Enclosures at any precision and for any argument, on `num-bigint`.
//!
//! Series are summed by binary splitting, and long arguments are cut into short pieces of doubling
//! length (the bit-burst method). Every value is a ball, so a bound holds by construction; guard
//! bits only decide how tight it is.

mod approximation;
mod circular;
mod constants;
mod exponential;
mod series;

pub(crate) use approximation::Approximation;
pub(crate) use constants::{ln_2, ln_10, pi};

use crate::base::number::View;
use crate::enclosure::basic::Basic;

/// Covers the roundings of a few dozen stages.
const GUARD_BITS: i64 = 24;

/// `function(x)` for a normal `x`, to about `bits` bits: relative for exp, otherwise absolute.
///
/// The logarithm needs `x > 0`, and exp needs `|x| < 2^31`.
pub(crate) fn enclose(function: Basic, x: View, bits: i64) -> Approximation {
    let places = bits + GUARD_BITS;
    match function {
        Basic::Exp => exponential::exp(x, places),
        Basic::Log => exponential::log(x, places),
        Basic::Sin => circular::sin_cos(x, places).0,
        Basic::Cos => circular::sin_cos(x, places).1,
        Basic::Atan => circular::atan(x, places),
    }
}

/// `(sin x, cos x)` for a normal `x`, to about that many places.
pub(crate) fn sin_cos(x: View, bits: i64) -> (Approximation, Approximation) {
    circular::sin_cos(x, bits + GUARD_BITS)
}
