//! The list of functions that are timed.
#![allow(unsafe_code)]

use std::ops::Range;

use crate::case::Case;
use crate::contenders::{Form, arithmetic, mpfr, ours};
use crate::job::Job;

/// Prepares a peer's calls.
type Peer = fn(&Case) -> Box<dyn Job>;

/// A function, and the ways to call it in elemfn, MPFR and Arb.
pub struct Function {
    /// Its name in C.
    pub name: &'static str,
    /// Whether it is one of the basic operations, which have no calls on slices.
    pub is_arithmetic: bool,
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

/// A function's line is `name(arguments) in binades => our type, method of BigFloat, its ball form`,
/// then Arb's function if there is one. The name is also MPFR's. An operation's line is
/// `name(arguments) => its value on Float<N>, Arb's function`; there the name is also `BigFloat`'s.
macro_rules! functions {
    (
        $($name:ident $arguments:tt in $binades:expr => $type:ident, $round:ident, $ball:ident $(, $arb:ident)?;)*
        @arithmetic
        $($operation:ident $operands:tt => $value:expr, $arb_operation:ident;)*
    ) => {
        /// Every function that can be timed.
        pub static FUNCTIONS: &[Function] = &[
            $(function!($name $arguments, false, $binades, ours::jobs!($arguments, $type, $round, $ball) $(, $arb)?),)*
            $(function!($operation $operands, true, -3..3, arithmetic::jobs!($operands, $value, $operation), $arb_operation),)*
        ];
    };
}

macro_rules! function {
    ($name:ident $arguments:tt, $is_arithmetic:literal, $binades:expr, $ours:expr $(, $arb:ident)?) => {
        Function {
            name: stringify!($name),
            is_arithmetic: $is_arithmetic,
            arity: arity!($arguments),
            binades: $binades,
            ours: $ours,
            mpfr: mpfr::job!($arguments, $name),
            #[cfg(feature = "arb")]
            arb: &[$(crate::contenders::arb::job!($arguments, $arb))?],
        }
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
    exp2(x) in -3..3 => Exp2, exp2, exp2_ball;
    exp10(x) in -3..3 => Exp10, exp10, exp10_ball;
    expm1(x) in -3..3 => Expm1, exp_m1, exp_m1_ball, arb_expm1;
    log2(x) in -3..3 => Log2, log2, log2_ball;
    log10(x) in -3..3 => Log10, log10, log10_ball;
    log1p(x) in -3..3 => Log1p, ln_1p, ln_1p_ball, arb_log1p;
    pow(x, y) in -3..3 => Pow, powf, powf_ball, arb_pow;
    cbrt(x) in -3..3 => Cbrt, cbrt, cbrt_ball;
    hypot(x, y) in -3..3 => Hypot, hypot, hypot_ball, arb_hypot;
    tan(x) in -3..3 => Tan, tan, tan_ball, arb_tan;
    asin(x) in -3..0 => Asin, asin, asin_ball, arb_asin;
    acos(x) in -3..0 => Acos, acos, acos_ball, arb_acos;
    atan2(y, x) in -3..3 => Atan2, atan2, atan2_ball, arb_atan2;
    sinh(x) in -3..3 => Sinh, sinh, sinh_ball, arb_sinh;
    cosh(x) in -3..3 => Cosh, cosh, cosh_ball, arb_cosh;
    tanh(x) in -3..3 => Tanh, tanh, tanh_ball, arb_tanh;
    asinh(x) in -3..3 => Asinh, asinh, asinh_ball, arb_asinh;
    acosh(x) in 0..3 => Acosh, acosh, acosh_ball, arb_acosh;
    atanh(x) in -3..0 => Atanh, atanh, atanh_ball, arb_atanh;
    @arithmetic
    add(x, y) => x + y, arb_add;
    mul(x, y) => x * y, arb_mul;
    div(x, y) => x / y, arb_div;
    sqrt(x) => x.sqrt(), arb_sqrt;
}
