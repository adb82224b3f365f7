//! The cases of parsing and printing.

use super::{hex, in_each_mode};
use crate::case::Case;
use crate::oracle::parse_by_mpfr;
use rug::Float as Mpfr;
use rug::float::Round;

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
pub(super) fn print_case(x: &Mpfr) -> Case {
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
