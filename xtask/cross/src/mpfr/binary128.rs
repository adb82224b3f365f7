//! The cases of `Binary128`, with its range and its subnormal numbers.

use super::operations::{Kind, OPERATIONS, Operation};
use super::{hex, in_each_mode};
use crate::case::{BINARY128, Case};
use crate::oracle::inputs::argument;
use crate::oracle::{Random, parse_by_mpfr, special_values, to_binary128};
use rug::Float as Mpfr;
use rug::float::Round;
use std::cmp::Ordering;

const BITS: u32 = 113;

/// For each operation, the special values and then so many seeded cases.
pub fn binary128_cases(seed: u64, count: usize) -> Vec<Case> {
    let (random, specials) = (&mut Random::new(seed), special_values(BITS));
    let mut cases = Vec::new();
    for operation in OPERATIONS {
        for first in 0..specials.len() + count {
            let x = match specials.get(first) {
                Some(x) => vec![x.clone(), random.pick(&specials), random.pick(&specials)],
                None => arguments(random, operation),
            };
            // Towards zero and away from it, the extremes become those of binary128.
            let x = x.into_iter().take(operation.arity()).map(|x| {
                let outward = if x.is_sign_negative() { Round::Down } else { Round::Up };
                let mode = if x.get_exp() > Some(0) { Round::Zero } else { outward };
                to_binary128((x, Ordering::Equal), mode).0
            });
            let (reference, x) = (&operation.reference, operation.admitted(&x.collect::<Vec<_>>()));
            let arguments = x.iter().map(hex).collect();
            cases.push(case(reference.name, arguments, |mode| reference.value(&x, BITS, mode)));
        }
    }
    for _ in 0..count {
        let exponent = random.pick(&[0, -16_490, -16_440, -16_382, 16_384]);
        let (bits, digits) = (random.pick(&[3, 56, 114]), random.pick(&[3, 36, 90]));
        let text = random
            .number_between(bits, exponent - 6, exponent + 1)
            .to_string_radix(10, Some(digits));
        cases.push(case("parse", vec![text.clone()], |mode| parse_by_mpfr(&text, BITS, mode)));
    }
    cases
}

fn case(name: &str, arguments: Vec<String>, round: impl Fn(Round) -> (Mpfr, Ordering)) -> Case {
    let results = in_each_mode(|mode| to_binary128(round(mode), mode));
    Case { operation: format!("{BINARY128}{name}"), bits: BITS, arguments, results, bounds: vec![] }
}

/// Arguments, or their results, are often near an end of the range.
fn arguments(random: &mut Random, operation: &Operation) -> Vec<Mpfr> {
    let near = |random: &mut Random, exponent: i32, reach: i32| {
        let bits = random.pick(&[BITS, BITS, 3]);
        Mpfr::with_val(BITS, random.number_between(bits, exponent - reach, exponent + reach))
    };
    let edge = random.pick(&[-16_494, -16_440, -16_382, 16_383]);
    let mut x: Vec<_> = (0..3).map(|_| argument(random, BITS, BITS)).collect();
    match (random.between(0, 5), operation.reference.name) {
        (0, _) => x = vec![near(random, edge, 3), near(random, edge, 60), near(random, edge, 60)],
        (1, _) => x[0] = near(random, 0, 16_380),
        (2, "exp" | "exp_m1" | "sinh" | "cosh") => x[0] = (near(random, 0, 2) + edge) * 2_f64.ln(),
        (2, "exp2") => x[0] = near(random, 0, 2) + edge,
        (2, "exp10") => x[0] = (near(random, 0, 2) + edge) * 2_f64.log10(),
        (2, "powf" | "powi") => x = vec![near(random, edge / 3, 1), Mpfr::with_val(BITS, 3)],
        (2, _) if operation.kind == Kind::Arithmetic => {
            x = vec![near(random, edge, 30), near(random, 0, 30), near(random, edge, 30)];
        }
        _ => {}
    }
    x
}
