//! The table of functions, from which the names, the help and the evaluation all follow.

use super::analysis::{self, Bound};
use elemfn::command_support::Exact;
use elemfn::{BigFloat, Precision, Round};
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

/// Every function, in the order of the help.
pub static FUNCTIONS: &[Function] = &[
    unary("exp", "e^x", |x, precision, mode| x[0].exp(precision, mode)),
    Function {
        aliases: &["ln"],
        bound: analysis::below_argument_minus_one,
        ..unary("log", "The natural logarithm; also ln", |x, precision, mode| {
            x[0].ln(precision, mode)
        })
    },
    Function {
        bound: analysis::nearer_zero_than_argument,
        period: Some(Period { turning: COS, range: Some(1) }),
        ..unary("sin", "The sine of an angle in radians", SIN)
    },
    Function {
        period: Some(Period { turning: SIN, range: Some(1) }),
        ..unary("cos", "The cosine of an angle in radians", COS)
    },
    Function {
        bound: analysis::nearer_zero_than_argument,
        ..unary("atan", "The inverse tangent, in radians", |x, precision, mode| {
            x[0].atan(precision, mode)
        })
    },
    Function {
        exact: analysis::square_root,
        ..unary("sqrt", "The square root", |x, precision, mode| x[0].sqrt(precision, mode))
    },
    Function {
        exact: |x| Some(x[0].clone()),
        ..unary("convert", "The number itself: only rounds", |x, precision, mode| {
            Exact::from(&x[0]).to_binary(precision, mode, Ordering::Equal)
        })
    },
];

const fn unary(name: &'static str, about: &'static str, rounded: Rounded) -> Function {
    let (aliases, arity, period) = (&[], 1, None);
    Function { name, aliases, about, arity, rounded, exact: |_| None, bound: |_| None, period }
}
