//! The terms in which the lemmas are stated. Numbers are in units, the lowest bit of a fixed number.

use super::cases;
use super::symbol::Symbol;
use crate::algebra::{Linear, Node};
use crate::machine::Outcome;
use elemfn_verify::plan::{Dyadic, Span};
use num_bigint::BigInt;

/// The integer that some words make, lowest first.
pub fn integer(words: &[Symbol]) -> Linear {
    let mut form = Linear::default();
    words.iter().zip(0..).for_each(|(word, place)| form.add(Dyadic::power(64 * place), word.0));
    form
}

/// The power of two that 1 is in the units of a size.
pub fn one(size: usize) -> i32 {
    64 * (size as i32 + 1)
}

/// `0.significand × 2^exponent` in units, from one word more than those have. A multiple of it by
/// less than 2^62 is within a unit of the multiple of the true constant.
pub fn constant(significand: &[u64], exponent: i32, size: usize) -> Dyadic {
    let top = &significand[significand.len() - size - 2..];
    Dyadic::new(top.iter().rfold(BigInt::ZERO, |high, &word| (high << 64) + word), exponent - 64)
}

pub fn sign(is_negative: bool) -> Dyadic {
    Dyadic::new(if is_negative { -1 } else { 1 }, 0)
}

pub fn span(form: &Linear) -> Span {
    cases::with(|case| case.graph.span(form.clone()))
}

/// Slower than [`span`], as it uses what the case assumes.
pub fn tight_span(form: &Linear) -> Span {
    cases::with(|case| case.graph.tight_span(form.clone()))
}

/// A bound on the distance between two forms.
pub fn distance(a: Linear, b: &Linear) -> Dyadic {
    span(&a.minus(b)).magnitude()
}

pub fn require(condition: bool, otherwise: &str) -> Outcome<()> {
    if condition { Ok(()) } else { Err(otherwise.into()) }
}

pub fn require_equal(a: Linear, b: &Linear, otherwise: &str) -> Outcome<()> {
    require(distance(a, b) <= Dyadic::default(), otherwise)
}

/// Requires a word to have one value, which it may take the assumptions to see.
pub fn require_value(word: Symbol, value: i128, otherwise: &str) -> Outcome<()> {
    require(cases::with(|case| case.graph.tight_range(word.0)) == Some((value, value)), otherwise)
}

/// A word of all ones or all zeros.
pub fn is_set(word: Symbol) -> Outcome<bool> {
    Ok(word.known().filter(|&word| word == 0 || word == !0).ok_or("a sign is no mask")? != 0)
}

/// Splits the case by how the top word of the last `fold` wrapped. Returns its multiplier, and whether
/// its difference is negative.
pub fn settle_fold() -> (Node, bool) {
    cases::with(|case| match case.last_product {
        Some(last) => (last.multiplier, case.quotient(last.exact, 64) < 0),
        None => (Node::ZERO, false),
    })
}
