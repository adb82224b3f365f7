//! MPFR's answers.

mod binary128;
mod operations;
mod sample;
mod text;

pub use binary128::binary128_cases;
pub use operations::{OPERATIONS, Operation};
pub use sample::sample;
pub use text::parse_case;

use crate::case::outcome;
use crate::oracle::MODES;
use rug::Float as Mpfr;
use rug::float::Round;
use std::cmp::Ordering;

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
