//! Proves that a program, with every `ε` set to 0, sums the intended terms.

use std::collections::BTreeMap;

use num_bigint::BigInt;
use num_traits::{One, Zero};

use super::program::{Program, Step};

pub fn check(program: &Program) -> Result<(), String> {
    let (mut numerators, common) = expand(program);
    let series = program.series;
    let (mut factorial, mut reached) = (BigInt::one(), 0);
    for k in 0..program.terms {
        let degree = series.degree(k);
        factorial = (reached + 1..=degree).fold(factorial, |product, n| product * n);
        reached = degree;
        let numerator = numerators.remove(&degree).unwrap_or_default();
        let numerator = if series.is_negative(k) { -numerator } else { numerator };
        let product =
            if series.has_factorials() { numerator * &factorial } else { numerator * degree };
        if product != common {
            return Err(format!("the coefficient of X^{degree} is wrong"));
        }
    }
    match numerators.iter().find(|(_, numerator)| !numerator.is_zero()) {
        Some((degree, _)) => Err(format!("there is a stray term in X^{degree}")),
        None => Ok(()),
    }
}

/// The program's polynomial: a numerator for each degree, and their common denominator.
fn expand(program: &Program) -> (BTreeMap<usize, BigInt>, BigInt) {
    let common = program.steps.iter().fold(BigInt::one(), |product, step| match step {
        Step::Rescale { old, .. } => product * old,
        _ => product,
    });
    // Walking backwards: the steps already passed multiply S by X^shift * weight / common.
    let (mut weight, mut shift) = (common.clone(), 0);
    let mut numerators = BTreeMap::<usize, BigInt>::new();
    for &step in program.steps.iter().rev() {
        match step {
            Step::Add { coefficient, power } => {
                let degree = shift + power * program.stride();
                *numerators.entry(degree).or_default() += &weight * coefficient;
            }
            // The division is exact, as `common` has a factor for this step. Lifting cancels:
            // (S + old) * new / old - new = S * new / old.
            Step::Rescale { new, old, .. } => weight = weight / old * new,
            Step::TimesBlock => shift += program.block * program.stride(),
            Step::TimesArgument => shift += 1,
        }
    }
    (numerators, common)
}
