//! MPFR's answers.

#[path = "../../../../elemfn-runtime/tests/suite/functions/inputs.rs"]
mod inputs;
mod sample;

pub use sample::sample;

use crate::case::{Case, outcome};
use crate::oracle::{MODES, parse_by_mpfr, root_by_mpfr};
use rug::Float as Mpfr;
use rug::float::Round;
use rug::ops::Pow;
use std::cmp::Ordering;

/// How much more precise than a result the bounds on it are.
const BOUND_BITS: u32 = 128;

/// Something that takes numbers and gives a rounded one.
pub struct Operation {
    /// The name of its method.
    pub name: &'static str,
    /// How many arguments it takes.
    pub arity: usize,
    gives_balls: bool,
    round: fn(&[Mpfr], u32, Round) -> (Mpfr, Ordering),
}

macro_rules! operations {
    ($($type:ident $method:ident $ball:ident $mpfr:ident $([$i:literal])?;)*) => {
        /// The functions, and then the arithmetic.
        pub static OPERATIONS: &[Operation] = &[
            $(Operation {
                name: stringify!($method),
                arity: 1 $(+ $i)?,
                gives_balls: true,
                round: |x, bits, mode| Mpfr::with_val_round(bits, (&x[0]).$mpfr($(&x[$i])?), mode),
            },)*
            basic("add", 2, |x, bits, mode| Mpfr::with_val_round(bits, &x[0] + &x[1], mode)),
            basic("sub", 2, |x, bits, mode| Mpfr::with_val_round(bits, &x[0] - &x[1], mode)),
            basic("mul", 2, |x, bits, mode| Mpfr::with_val_round(bits, &x[0] * &x[1], mode)),
            basic("div", 2, |x, bits, mode| Mpfr::with_val_round(bits, &x[0] / &x[1], mode)),
            basic("rem", 2, |x, bits, mode| Mpfr::with_val_round(bits, &x[0] % &x[1], mode)),
            basic("sqrt", 1, |x, bits, mode| root_by_mpfr(&x[0], bits, mode)),
            basic("mul_add", 3, |x, bits, mode| {
                Mpfr::with_val_round(bits, x[0].mul_add_ref(&x[1], &x[2]), mode)
            }),
            basic("to_f64", 1, |x, _, mode| {
                let value = Mpfr::with_val(53, x[0].to_f64_round(mode));
                let side = value.partial_cmp(&x[0]).unwrap_or(Ordering::Equal);
                (value, side)
            }),
        ];
    };
}
with_functions!(operations);

const fn basic(
    name: &'static str,
    arity: usize,
    round: fn(&[Mpfr], u32, Round) -> (Mpfr, Ordering),
) -> Operation {
    Operation { name, arity, gives_balls: false, round }
}

impl Operation {
    /// The case of these arguments, unless they are an angle of more than `2^most_turns`, whose
    /// reduction is slow.
    pub fn case(&self, x: &[Mpfr], bits: u32, most_turns: i32) -> Option<Case> {
        if matches!(self.name, "sin" | "cos" | "tan") && x[0].get_exp() > Some(most_turns) {
            return None;
        }
        let modes = [Round::Down, Round::Up].into_iter().filter(|_| self.gives_balls);
        Some(Case {
            operation: self.name.into(),
            bits,
            arguments: x.iter().map(hex).collect(),
            results: in_each_mode(|mode| self.value(x, bits, mode)),
            bounds: modes.map(|mode| hex(&self.value(x, bits + BOUND_BITS, mode).0)).collect(),
        })
    }

    fn value(&self, x: &[Mpfr], bits: u32, mode: Round) -> (Mpfr, Ordering) {
        // MPFR's log10 does not return from an integer result that the precision cannot hold.
        match (self.name == "log10").then(|| (self.round)(x, 64, mode)) {
            Some((integer, Ordering::Equal)) => Mpfr::with_val_round(bits, integer, mode),
            _ => (self.round)(x, bits, mode),
        }
    }
}

/// The case of reading `text`, which must be a number.
pub fn parse_case(text: &str, bits: u32) -> Case {
    let mut plain = text.to_lowercase().replace('−', "-").replace('∞', "inf");
    if !plain.contains('x') {
        plain = plain.replace(['d', 'q'], "e");
    }
    let results = in_each_mode(|mode| parse_by_mpfr(&plain, bits, mode));
    Case { operation: "parse".into(), bits, arguments: vec![text.into()], results, bounds: vec![] }
}

/// The case of writing `x`, which is normal and no power of two, so that the nearest decimal of a
/// length reads back if any does.
fn print_case(x: &Mpfr) -> Case {
    let decimal = |count: usize| {
        let (negative, digits, exponent) = x.to_sign_string_exp(10, Some(count));
        let (sign, point) = (if negative { "-" } else { "" }, if count > 1 { "." } else { "" });
        let exponent = exponent.expect("a normal number") - 1;
        format!("{sign}{}{point}{}e{exponent}", &digits[..1], &digits[1..])
    };
    let reads_back = |count| parse_by_mpfr(&decimal(count), x.prec(), Round::Nearest).0 == *x;
    let counts: Vec<usize> = (1..x.prec() as usize / 3 + 3).collect();
    let shortest = counts[counts.partition_point(|&count| !reads_back(count))];
    Case {
        operation: "print".into(),
        bits: x.prec(),
        arguments: vec![hex(x)],
        results: [shortest, 1, 20, shortest + 30].map(decimal).into(),
        bounds: vec![],
    }
}

fn in_each_mode(round: impl Fn(Round) -> (Mpfr, Ordering)) -> Vec<String> {
    MODES.map(|(_, mode)| round(mode)).map(|(value, side)| outcome(hex(&value), side)).into()
}

/// What the library writes for `{:x}`.
fn hex(x: &Mpfr) -> String {
    let sign = if x.is_sign_negative() { "-" } else { "" };
    let Some(exponent) = x.get_exp() else {
        return match x.is_nan() {
            true => "NaN".into(),
            false => format!("{sign}{}", if x.is_zero() { "0x0p+0" } else { "inf" }),
        };
    };
    let significand = x.to_integer_exp().expect("a normal number").0.abs();
    let padding = (1 - significand.significant_bits() as i32).rem_euclid(4);
    let digits = format!("{:x}", significand << padding);
    let fraction = digits[1..].trim_end_matches('0');
    let point = if fraction.is_empty() { "" } else { "." };
    format!("{sign}0x1{point}{fraction}p{:+}", exponent - 1)
}
