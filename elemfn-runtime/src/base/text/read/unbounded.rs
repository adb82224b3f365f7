//! The exact value of a literal of any length.

use super::literal::{Digits, Literal};
use crate::base::text::exact::Exact;
use alloc::vec::Vec;
use num_bigint::BigUint;

impl Literal<'_> {
    pub(crate) fn to_exact(self) -> Exact {
        let Self { negative, class, digits, exponent } = self;
        let fives = if digits.radix == 10 { exponent } else { 0 };
        Exact { class, negative, significand: integer(digits), twos: exponent, fives }
    }
}

/// Joins neighbouring groups of digits in pairs, so that long text costs a few long products.
fn integer(mut digits: Digits) -> BigUint {
    let mut groups = Vec::new();
    let (mut last, mut last_power) = digits.take_word();
    let mut power = BigUint::from(last_power);
    // Each group but the last is full, and so is a digit in radix `power`.
    while digits.count > 0 {
        groups.push(BigUint::from(last));
        (last, last_power) = digits.take_word();
    }
    groups.reverse();
    while groups.len() > 1 {
        let join = |pair: &[BigUint]| match pair {
            [low, high] => high * &power + low,
            _ => pair[0].clone(),
        };
        groups = groups.chunks(2).map(join).collect();
        if groups.len() > 1 {
            power = &power * &power;
        }
    }
    groups.pop().unwrap_or_default() * last_power + last
}
