//! The seeded cases that every platform replays.

use super::operations::{Kind, OPERATIONS, Operation};
use super::text::{parse_case, print_case};
use crate::oracle::inputs::{any_precision, argument};
use crate::oracle::{MAX_EXPONENT, Random, special_values};
use crate::{Case, SIZES};
use rug::Float as Mpfr;

const MOST_TURNS: i32 = 12_000;
/// Just past the largest kernel, and past the stored constants.
const PAST_THE_TABLES: [u32; 2] = [4_800, 11_000];
/// Long enough for the subquadratic arithmetic.
const LONGEST: u32 = 600_000;

/// All cases, with those that share an operation and a precision side by side.
pub fn sample() -> Vec<Case> {
    let random = &mut Random::new(1);
    let mut cases = Vec::new();
    for operation in OPERATIONS {
        let specials = special_values(64);
        for (first, x) in specials.iter().enumerate() {
            let x = [x.clone(), specials[first * 4 % specials.len()].clone(), x.clone()];
            cases.extend(operation.case(&x[..operation.arity()], 64, MOST_TURNS));
        }
        for (bits, count) in precisions(random, operation.kind == Kind::Kernel) {
            for number in 0..count {
                let x = arguments(random, operation, bits, number % 2 == 0);
                cases.extend(operation.case(&x, bits, MOST_TURNS));
            }
        }
        if operation.kind == Kind::Arithmetic {
            let x = arguments(random, operation, LONGEST, true);
            cases.extend(operation.case(&x, LONGEST, MOST_TURNS));
        }
    }
    for (bits, count) in precisions(random, false) {
        cases.extend((0..count).map(|_| parse_case(&decimal(random, bits), bits)));
        cases.extend((0..count).map(|_| print_case(&odd_number(random, bits))));
    }
    cases.extend(super::binary128_cases(1, 60));
    cases
}

/// Precisions, each with its number of cases.
fn precisions(random: &mut Random, every_kernel: bool) -> Vec<(u32, u32)> {
    let mut precisions: Vec<_> = SIZES.iter().map(|words| (64 * words, 8 + 60 / words)).collect();
    precisions.extend((0..30).map(|_| (any_precision(random), 2)));
    precisions.extend(PAST_THE_TABLES.map(|bits| (bits, 1)));
    if every_kernel {
        precisions.extend((1..=73).map(|words| (64 * words - 1, 5)));
    }
    precisions
}

/// Either ordinary arguments, which reach the kernels, or ones aimed at the edges.
fn arguments(random: &mut Random, operation: &Operation, bits: u32, ordinary: bool) -> Vec<Mpfr> {
    let exponent = match operation.reference.name {
        "acosh" => 2,
        "powi" => 6,
        _ => 0,
    };
    let mut next = |_| match ordinary {
        true => random.number_between(bits, exponent - 1, exponent).abs(),
        false => argument(random, bits, bits),
    };
    (0..operation.arity()).map(&mut next).collect()
}

fn odd_number(random: &mut Random, bits: u32) -> Mpfr {
    // Far enough from 1 that no short decimal is a tie.
    let (least, most) = (bits as i32 + 70, random.pick(&[30_000, MAX_EXPONENT - 1]));
    let (low, high) = random.pick(&[(least, most), (-most, -least)]);
    let mut x = random.number_between(bits, low, high);
    if x.to_integer_exp().is_some_and(|(integer, _)| integer.abs().is_power_of_two()) {
        if x > 0 { x.next_up() } else { x.next_down() }
    }
    x
}

/// The first digits of a tie or of a number: few, about enough to decide, or many more.
fn decimal(random: &mut Random, bits: u32) -> String {
    let range = random.pick(&[4, 300, MAX_EXPONENT]);
    let digits = random.pick(&[3, bits as usize / 3 + 5, bits as usize / 3 + 200]);
    random.number_between(bits + 1, -range, range).to_string_radix(10, Some(digits))
}
