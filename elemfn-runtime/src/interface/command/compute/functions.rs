//! The table of functions, from which the names, the help and the evaluation all follow.

use super::analysis::*;
use super::exact;
use crate::base::text::exact::Exact;
use crate::{BigFloat, Precision, Round};
use std::cmp::Ordering;

/// A correctly rounded function of binary numbers, with the side of its result.
type Rounded = fn(&[BigFloat], Precision, Round) -> (BigFloat, Ordering);

/// A function of the command.
///
/// Between neighbouring binary numbers it must be strictly monotonic in each argument, or
/// constant, unless a `period` says where it turns. Its domain must end at binary numbers, so that
/// NaN at one of those neighbours means NaN between them.
pub struct Function {
    pub name: &'static str,
    pub aliases: &'static [&'static str],
    pub about: &'static str,
    pub arity: usize,
    pub(super) rounded: Rounded,
    /// The result, wherever it has a finite decimal form that `rounded` would miss because an
    /// argument, or the result, is not binary. No enclosure could decide how that rounds.
    pub(super) exact: fn(&[Exact]) -> Option<Exact>,
    /// A decimal that the result may lie extremely close to, and on which side. One that is also
    /// binary, such as 1, need not be named: `rounded` tells the side.
    pub(super) bound: fn(&[Exact]) -> Option<Bound>,
    pub(super) period: Option<Period>,
    /// The argument of which it matters whether it is an odd integer, an even one or neither.
    pub(super) parity_of: Option<usize>,
}

/// What sets a trigonometric function apart.
pub(super) struct Period {
    /// A function that changes sign at the turning points or poles, which are more than 1 apart.
    pub turning: Rounded,
    /// A bound on the size of every value.
    pub range: Option<u32>,
}

const SIN: Rounded = |x, precision, mode| x[0].sin(precision, mode);
const COS: Rounded = |x, precision, mode| x[0].cos(precision, mode);

/// A row for a method of `BigFloat`, with the fields that differ from those of [`unary`].
macro_rules! row {
    ($name:literal, $method:ident($($second:ident)?), $about:literal $(, $field:ident: $value:expr)*) => {
        Function {
            $($field: $value,)*
            arity: [0 $(, row!(@index $second))?].len(),
            ..unary($name, $about, |x, p, mode| x[0].$method($(&x[row!(@index $second)],)? p, mode))
        }
    };
    (@index $second:ident) => { 1 };
}

/// Every function, in the order of the help.
pub static FUNCTIONS: &[Function] = &[
    row!("exp", exp(), "e^x"),
    row!("exp2", exp2(), "2^x"),
    row!("exp10", exp10(), "10^x", exact: exact::power_of_ten),
    row!("expm1", exp_m1(), "e^x - 1", bound: above_argument),
    row!("log", ln(), "The natural logarithm; also ln",
        aliases: &["ln"], bound: below_argument_minus_one),
    row!("log2", log2(), "The logarithm to base 2"),
    row!("log10", log10(), "The logarithm to base 10", exact: exact::decimal_logarithm),
    row!("log1p", ln_1p(), "log(1 + x)", bound: below_argument),
    row!("pow", powf(y), "x^y, of x and y",
        parity_of: Some(1), exact: |x| exact::power(&x[0], &x[1])),
    row!("sqrt", sqrt(), "The square root", exact: |x| exact::root(&x[0], 2)),
    row!("cbrt", cbrt(), "The cube root", exact: |x| exact::root(&x[0], 3)),
    row!("hypot", hypot(y), "sqrt(x^2 + y^2), of x and y",
        exact: exact::hypotenuse, bound: above_longer_leg),
    row!("sin", sin(), "The sine of an angle in radians",
        bound: nearer_zero_than_argument, period: Some(Period { turning: COS, range: Some(1) })),
    row!("cos", cos(), "The cosine of an angle in radians",
        period: Some(Period { turning: SIN, range: Some(1) })),
    row!("tan", tan(), "The tangent of an angle in radians",
        bound: farther_from_zero_than_argument, period: Some(Period { turning: COS, range: None })),
    row!("asin", asin(), "The inverse sine, in radians", bound: farther_from_zero_than_argument),
    row!("acos", acos(), "The inverse cosine, in radians"),
    row!("atan", atan(), "The inverse tangent, in radians", bound: nearer_zero_than_argument),
    row!("atan2", atan2(x), "The angle of the point (x, y), of y and x, in radians",
        bound: nearer_zero_than_slope),
    row!("sinh", sinh(), "The hyperbolic sine", bound: farther_from_zero_than_argument),
    row!("cosh", cosh(), "The hyperbolic cosine"),
    row!("tanh", tanh(), "The hyperbolic tangent", bound: nearer_zero_than_argument),
    row!("asinh", asinh(), "The inverse hyperbolic sine", bound: nearer_zero_than_argument),
    row!("acosh", acosh(), "The inverse hyperbolic cosine"),
    row!("atanh", atanh(), "The inverse hyperbolic tangent", bound: farther_from_zero_than_argument),
    Function {
        exact: |x| Some(x[0].clone()),
        ..unary("convert", "The number itself: only rounds", |x, precision, mode| {
            BigFloat::from_round(&x[0], precision, mode)
        })
    },
];

const fn unary(name: &'static str, about: &'static str, rounded: Rounded) -> Function {
    let (aliases, arity, period, parity_of) = (&[], 1, None, None);
    Function {
        name,
        aliases,
        about,
        arity,
        rounded,
        exact: |_| None,
        bound: |_| None,
        period,
        parity_of,
    }
}
