//! Arguments whose values lie close to a rounding boundary, which force each stage of retries.

use super::inverses::INVERSES;
use super::subjects::subject;
use crate::oracle::{Random, scaled};
use rug::Float as Mpfr;
use rug::float::Round::Nearest;
use rug::ops::Pow;

/// How many bits from a boundary a value must lie to need each try.
fn depths(bits: u32) -> [u32; 8] {
    [4, 12, 20, 70, 90, bits + 90, 3 * bits + 300, 5000]
}

/// Inverting a boundary to `extra` more bits puts the value about that many bits from it.
#[test]
fn wide_arguments_force_every_stage() {
    let mut random = Random::new(5);
    for &(name, inverse) in INVERSES {
        for _ in 0..scaled(1) {
            for bits in [2, 53, 64, 128, 500] {
                for extra in depths(bits) {
                    let boundary = random.number_between(bits + 1, -2, 0).abs();
                    // The range of cosh starts at 1.
                    let boundary = if name == "cosh" { boundary << 3 } else { boundary };
                    let x = inverse(Mpfr::with_val(bits + extra, boundary));
                    subject(name).check(&[x], bits);
                }
            }
        }
    }
}

/// An argument of the result's own width comes close to a boundary where the function is flat, or
/// where its series has short terms. Inverting a boundary beside the value at a small argument, or
/// beside 1, finds such cases for `Float<N>`.
#[test]
fn arguments_of_the_same_width_force_retries() {
    let mut random = Random::new(6);
    for &(name, inverse) in INVERSES {
        let subject = subject(name);
        for bits in [64, 128, 192, 256, 576] {
            for _ in 0..scaled(8) {
                let small = random.number_between(6, -(bits as i32), -8);
                let near = if random.one_in(2) { small } else { Mpfr::with_val(bits, &small + 1) };
                let boundary = subject.value(&[near], bits + 1, Nearest).0;
                let x = inverse(Mpfr::with_val(4 * bits, boundary));
                subject.check(&[Mpfr::with_val(bits, x)], bits);
            }
        }
    }
}

#[test]
fn pairs_of_arguments_force_every_stage() {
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
