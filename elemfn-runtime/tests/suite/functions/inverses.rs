//! Inverse functions, which find the argument of a chosen result.

use rug::Float as Mpfr;
use rug::ops::Pow;

pub type Inverse = fn(Mpfr) -> Mpfr;

/// Each function of one argument, and its inverse.
pub const INVERSES: &[(&str, Inverse)] = &[
    ("exp", Mpfr::ln),
    ("exp2", Mpfr::log2),
    ("exp10", Mpfr::log10),
    ("exp_m1", Mpfr::ln_1p),
    ("ln", Mpfr::exp),
    ("log2", Mpfr::exp2),
    ("log10", Mpfr::exp10),
    ("ln_1p", Mpfr::exp_m1),
    ("cbrt", |y| y.pow(3)),
    ("sin", Mpfr::asin),
    ("cos", Mpfr::acos),
    ("tan", Mpfr::atan),
    ("asin", Mpfr::sin),
    ("acos", Mpfr::cos),
    ("atan", Mpfr::tan),
    ("sinh", Mpfr::asinh),
    ("cosh", Mpfr::acosh),
    ("tanh", Mpfr::atanh),
    ("asinh", Mpfr::sinh),
    ("acosh", Mpfr::cosh),
    ("atanh", Mpfr::tanh),
];

/// The inverse of the function whose method has that name.
pub fn inverse(name: &str) -> Inverse {
    INVERSES.iter().find(|(method, _)| *method == name).unwrap().1
}
