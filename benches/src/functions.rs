//! The list of functions that are timed.
#![allow(unsafe_code)]

use std::ops::Range;

use crate::case::Case;
use crate::contenders::{Form, mpfr, ours};
use crate::job::Job;

/// Prepares a peer's calls.
type Peer = fn(&Case) -> Box<dyn Job>;

/// A function, and the ways to call it in elemfn, MPFR and Arb.
pub struct Function {
    /// Its name in C.
    pub name: &'static str,
    pub(crate) arity: usize,
    /// Each argument lies in `[2^start, 2^end)`.
    pub(crate) binades: Range<i32>,
    pub(crate) ours: fn(&Case, Form) -> Option<Box<dyn Job>>,
    pub(crate) mpfr: Peer,
    /// Empty where Arb lacks the function.
    #[cfg(feature = "arb")]
    pub(crate) arb: &'static [Peer],
}

/// The names of the paper's five functions, in the order of its tables.
pub const BASIC: [&str; 5] = ["exp", "sin", "cos", "log", "atan"];

impl Function {
    /// This function's item in a list that follows [`BASIC`], if it is one of those.
    pub fn among_basic<T>(&self, items: [T; 5]) -> Option<T> {
        BASIC.into_iter().zip(items).find_map(|(name, item)| (name == self.name).then_some(item))
    }
}

/// A line is: `name(arguments) in binades: our type, method of BigFloat, its ball form`, then Arb's
/// function if there is one. The name is also MPFR's.
macro_rules! functions {
    ($(
        $name:ident $arguments:tt in $binades:expr
            => $type:ident, $round:ident, $ball:ident $(, $arb:ident)?;
    )*) => {
        /// Every function that can be timed.
        pub static FUNCTIONS: &[Function] = &[$(Function {
            name: stringify!($name),
            arity: arity!($arguments),
            binades: $binades,
            ours: ours::jobs!($arguments, $type, $round, $ball),
            mpfr: mpfr::job!($arguments, $name),
            #[cfg(feature = "arb")]
            arb: &[$(crate::contenders::arb::job!($arguments, $arb))?],
        }),*];
    };
}

macro_rules! arity {
    (($($x:ident),+)) => { [$(stringify!($x)),+].len() };
}

functions! {
    exp(x) in -3..3 => Exp, exp, exp_ball, arb_exp;
    sin(x) in -3..3 => Sin, sin, sin_ball, arb_sin;
    cos(x) in -3..3 => Cos, cos, cos_ball, arb_cos;
    log(x) in -3..3 => Log, ln, ln_ball, arb_log;
    atan(x) in -3..3 => Atan, atan, atan_ball, arb_atan;
}
