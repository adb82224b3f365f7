//! Arguments whose values lie close to a rounding boundary, which force each stage of retries.

use super::scaled;
use super::subjects::subject;
use crate::oracle::Random;
use rug::Float as Mpfr;
use rug::float::Round::Nearest;

/// A function, and its inverse.
const INVERSES: &[(&str, fn(Mpfr) -> Mpfr)] = &[
    ("exp", Mpfr::ln),
    ("ln", Mpfr::exp),
    ("sin", Mpfr::asin),
    ("cos", Mpfr::acos),
    ("atan", Mpfr::tan),
];

/// Inverting a boundary to `extra` more bits puts the value about that many bits from it.
#[test]
fn wide_arguments_force_every_stage() {
    let mut random = Random::new(5);
    for &(name, inverse) in INVERSES {
        for _ in 0..scaled(1) {
            for bits in [2, 53, 64, 128, 500] {
                for extra in [4, 12, 20, 70, 90, bits + 90, 3 * bits + 300, 5000] {
                    let boundary = random.number_between(bits + 1, -2, 1).abs();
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
                let boundary = (subject.mpfr)(&[near], bits + 1, Nearest).0;
                let x = inverse(Mpfr::with_val(4 * bits, boundary));
                subject.check(&[Mpfr::with_val(bits, x)], bits);
            }
        }
    }
}
