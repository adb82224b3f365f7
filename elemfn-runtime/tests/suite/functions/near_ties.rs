//! Arguments whose values lie close to a rounding boundary, in every form.
//!
//! The evaluator's own tests watch its tries, and show that such arguments reach each one.

use super::subjects::{SUBJECTS, subject};
use crate::oracle::{Random, scaled};
use rug::Float as Mpfr;
use rug::float::Round::Nearest;
use rug::ops::Pow;

/// How many bits past the precision a value lies from a boundary.
fn depths(bits: u32) -> [u32; 8] {
    [4, 12, 20, 70, 90, bits + 90, 3 * bits + 300, 5000]
}

#[test]
fn wide_arguments_round_correctly_at_every_depth() {
    let mut random = Random::new(5);
    for subject in SUBJECTS {
        for _ in 0..scaled(subject.arity) {
            for bits in [2, 53, 64, 128, 500] {
                for extra in depths(bits) {
                    let x = subject.near_tie(subject.inverse, &mut random, bits, bits + extra);
                    subject.check(&x, bits);
                }
            }
        }
    }
}

/// An argument of the result's own width comes close to a boundary where the function is flat, or
/// where its series has short terms. Inverting a boundary beside the value at a small argument, or
/// beside 1, finds such cases for `Float<N>`.
#[test]
fn arguments_of_the_same_width_round_correctly() {
    let mut random = Random::new(6);
    for subject in SUBJECTS {
        for bits in [64, 128, 192, 256, 576] {
            for _ in 0..scaled(8) {
                let small = random.number_between(6, -(bits as i32), -8);
                let near = if random.one_in(2) { small } else { Mpfr::with_val(bits, &small + 1) };
                let mut x = vec![near, random.number(6, 0).abs()];
                x.truncate(subject.arity);
                let boundary = subject.value(&x, bits + 1, Nearest).0;
                let first =
                    (subject.inverse)(Mpfr::with_val(4 * bits, boundary), &x[subject.arity - 1]);
                x[0] = Mpfr::with_val(bits, first);
                subject.check(&x, bits);
            }
        }
    }
}

#[test]
fn pairs_of_wide_arguments_round_correctly() {
    let mut random = Random::new(13);
    for _ in 0..scaled(2) {
        for bits in [2, 53, 64, 128, 500] {
            for extra in depths(bits) {
                let wide = |x: &Mpfr| Mpfr::with_val(bits + extra, x);
                let (boundary, other) =
                    (random.number(bits + 1, 1).abs(), random.number(bits, 0).abs());
                let leg = (wide(&boundary).square() - wide(&other).square()).sqrt();
                subject("hypot").check(&[leg, other.clone()], bits);
                subject("atan2")
                    .check(&[wide(&boundary).sin() * &other, wide(&boundary).cos() * &other], bits);
                subject("powf")
                    .check(&[wide(&boundary).pow(wide(&other).recip()), other.clone()], bits);
                subject("powf")
                    .check(&[other.clone(), wide(&boundary).ln() / wide(&other).ln()], bits);
            }
        }
    }
}
