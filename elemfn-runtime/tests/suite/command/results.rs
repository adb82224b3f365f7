//! The digits of results: against MPFR at a far higher precision, and where that cannot tell.

use super::{answers, assert_answers};
use crate::ball_text::read_ball;
use crate::oracle::{MODES, Random, ToMpfr, precision};
use elemfn::{BigFloat, Round};
use rug::Float as Mpfr;
use rug::ops::Pow;

/// Far more than the closest of these cases needs.
const BITS: u32 = 1200;

type Unary = fn(Mpfr) -> Mpfr;

/// Each function, and its inverse on values in `(0.1, 1)`.
const FUNCTIONS: [(&str, Unary, Unary); 14] = [
    ("exp", Mpfr::exp, Mpfr::ln),
    ("log", Mpfr::ln, Mpfr::exp),
    ("sin", Mpfr::sin, Mpfr::asin),
    ("cos", Mpfr::cos, Mpfr::acos),
    ("atan", Mpfr::atan, Mpfr::tan),
    ("tan", Mpfr::tan, Mpfr::atan),
    ("sinpi", Mpfr::sin_pi, Mpfr::asin_pi),
    ("cospi", Mpfr::cos_pi, Mpfr::acos_pi),
    ("rsqrt", Mpfr::recip_sqrt, |y| y.square().recip() * (1 + (Mpfr::with_val(BITS, 1) >> 300))),
    ("asinh", Mpfr::asinh, Mpfr::sinh),
    ("log1p", Mpfr::ln_1p, Mpfr::exp_m1),
    ("log2", Mpfr::log2, Mpfr::exp2),
    ("cbrt", Mpfr::cbrt, |y| y.pow(3) * (1 + (Mpfr::with_val(BITS, 1) >> 300))),
    ("sqrt", Mpfr::sqrt, |y| y.square() * (1 + (Mpfr::with_val(BITS, 1) >> 300))),
];

fn read(text: &str) -> Mpfr {
    Mpfr::with_val(BITS, Mpfr::parse(text).unwrap())
}

/// Positive decimals: ordinary ones, and those beside 1 and beside multiples of π/2.
fn ordinary_arguments(random: &mut Random) -> Vec<String> {
    let mut arguments = Vec::new();
    for _ in 0..15 {
        let half_pi = Mpfr::with_val(BITS, 0).acos();
        let near_one = 1 + Mpfr::with_val(BITS, random.number_between(64, -200, -3));
        for x in
            [random.number_between(300, -150, 20).abs(), half_pi * random.between(1, 99), near_one]
        {
            // A last digit of 3 keeps out squares and binary numbers.
            let digits = x.to_string_radix(10, Some(random.between(2, 80) as usize));
            arguments.push(if digits.contains('e') {
                digits.replace('e', "3e")
            } else {
                digits + "3"
            });
        }
    }
    arguments
}

/// Ordinary arguments, and some whose results are within 10^-90 or so of a rounding `boundary`.
fn hard_arguments(
    random: &mut Random,
    inverse: Unary,
    boundary: impl Fn(&mut Random) -> Mpfr,
) -> Vec<String> {
    let mut arguments = ordinary_arguments(random);
    let exact = (0..20).map(|_| inverse(Mpfr::with_val(BITS, boundary(random))));
    arguments.extend(exact.map(|x| x.to_string_radix(10, Some(200))));
    arguments
}

/// Checks each line of `name OPTIONS` in each mode, given the true value and the printed text.
fn check(
    (name, function): (&str, Unary),
    options: &str,
    arguments: &[String],
    is_right: impl Fn(Mpfr, &str, rug::float::Round) -> bool,
) {
    for (mode, mpfr_mode) in MODES {
        let line = format!("{name} {options} --round {mode:?}");
        let output = answers(&line, arguments.join("\n"));
        assert_eq!(output.lines().count(), arguments.len());
        for (argument, text) in arguments.iter().zip(output.lines()) {
            assert!(
                is_right(function(read(argument)), text, mpfr_mode),
                "{line}: {argument} gave {text}"
            );
        }
    }
}

#[test]
fn decimal_digits_are_correctly_rounded() {
    let mut random = Random::new(1);
    for (name, function, inverse) in FUNCTIONS {
        for digits in [1, 17, 60] {
            let halves = Mpfr::with_val(BITS, 10).pow(digits as u32) * 2_u8;
            let arguments = hard_arguments(&mut random, inverse, |random| {
                let fraction = random.between(150, 949) as f64 / 1000.3;
                (halves.clone() * fraction).round() / &halves
            });
            check((name, function), &format!("-d {digits}"), &arguments, |truth, text, mode| {
                read(text) == read(&truth.to_string_radix_round(10, Some(digits), mode))
            });
        }
    }
}

#[test]
fn bits_of_decimal_arguments_are_correctly_rounded() {
    let mut random = Random::new(2);
    for (name, function, inverse) in FUNCTIONS {
        for bits in [2, 53, 200] {
            let boundary = |random: &mut Random| random.number(bits + 1, 0).abs();
            let arguments = hard_arguments(&mut random, inverse, boundary);
            for options in [format!("-b {bits}"), format!("-b {bits} --hex")] {
                check((name, function), &options, &arguments, |truth, text, mode| {
                    let ours = BigFloat::parse(text, precision(bits), Round::Nearest).unwrap();
                    ours.to_mpfr() == Mpfr::with_val_round(bits, truth, mode).0
                });
            }
        }
    }
}

#[test]
fn balls_hold_the_truth_within_two_units() {
    let mut random = Random::new(3);
    let holds = |truth: Mpfr, (midpoint, radius): (Mpfr, Mpfr), unit: f64| {
        radius <= midpoint.clone().abs() * (2.0 * unit) && (midpoint - truth).abs() <= radius
    };
    for (name, function, _) in FUNCTIONS {
        let arguments = ordinary_arguments(&mut random);
        for (options, unit) in [("--ball -d 25", 1e-24), ("--ball -b 53", f64::EPSILON)] {
            check((name, function), options, &arguments, |truth, text, _| {
                holds(truth, read_ball(text, BITS), unit)
            });
        }
        check((name, function), "--ball -b 53 --hex", &arguments, |truth, text, _| {
            let (midpoint, radius) = text.trim_matches(['[', ']']).split_once(" +/- ").unwrap();
            let read =
                |hex| BigFloat::parse(hex, precision(BITS), Round::Nearest).unwrap().to_mpfr();
            holds(truth, (read(midpoint), read(radius)), f64::EPSILON)
        });
    }
}

#[test]
fn exact_results_and_ties() {
    assert_answers(&[
        ("exp 0 -d 3 -r up", "1.00"),
        ("cos -0 -d 3 -r down", "1.00"),
        ("log 1 1.000 0 -1 -r down", "0; 0; -inf; NaN"),
        ("sin -0 inf", "-0; NaN"),
        (
            "sqrt 0.01 1.44e-300000000 0.4e1 2.5e-2 -0.01 -d 2 -r up",
            "0.10; 1.2e-150000000; 2.0; 0.16; NaN",
        ),
        ("sqrt 0.01 0.0625 0x1p-2 -d 2 -r down", "0.10; 0.25; 0.50"),
        ("sqrt 6.25 12.25 0.0225 0.2025 -d 1", "2; 4; 0.2; 0.4"),
        ("sqrt 0.01 -d 2 --ball", "[0.10 +/- 0]"),
        ("convert 0.15 0.25 0.2500000000000000000000001 9.5 0x.4 -d 1", "0.2; 0.2; 0.3; 1e1; 0.2"),
        ("convert -0.19 -0.1 1e-300000000 -d 1 -r down", "-0.2; -0.1; 1e-300000000"),
        ("log 0x1.00000000000000000000000000000001p0 -b 2 -x -r down", "0x1.8p-129"),
    ]);
}

#[test]
fn results_just_beside_one_or_the_argument() {
    assert_answers(&[
        ("sin 1e-300000000 -1e-300000000 -d 3 -r down", "9.99e-300000001; -1.00e-300000000"),
        ("atan 1e-300000000 -1e-300000000 -d 3 -r up", "1.00e-300000000; -9.99e-300000001"),
        ("sin 1.5e-300000000 -3.5e-300000000 -d 1", "1e-300000000; -3e-300000000"),
        ("sin 0x1p-1000000000 -b 4 -x -r zero", "0x1.ep-1000000001"),
        ("exp 1e-300000000 -1e-300000000 -1e-999999999999 -d 3 -r up", "1.01; 1.00; 1.00"),
        ("exp 1e-300000000 -1e-300000000 -1e-999999999999 -d 3 -r down", "1.00; 0.999; 0.999"),
        ("cos 1e-300000000 -1e-999999999999 -d 3 -r down", "0.999; 0.999"),
    ]);
    let beside_one = format!("1.{}1\n0.{}\n", "0".repeat(19_999), "9".repeat(20_000));
    assert_eq!(answers("log -d 3 -r down", beside_one), "9.99e-20001\n-1.01e-20000\n");
}

#[test]
fn beyond_the_range_of_exponents() {
    assert_answers(&[
        ("exp 1e10 -1e10 1e999999999999 -1e999999999999 -d 3", "inf; 0; inf; 0"),
        ("exp 1e10 -1e10 -d 3 -r down", "2.09e323228496; 0"),
        ("exp 1e10 -1e10 -1e999999999999 -d 3 -r up", "inf; 2.39e-323228497; 2.39e-323228497"),
        ("exp 1e10 -1e10 -d 3 --ball", "[0 +/- inf]; [0 +/- 2.4e-323228497]"),
        // The least number is exp(-744261117.95), and half of it exp(-744261118.65).
        ("exp -744261118.6 -744261118.7 -b 53 -x", "0x1p-1073741824; 0x0p+0"),
        ("atan -1e999999999999 -d 5", "-1.5708"),
        ("sin -1e-999999999999 -b 53 -x -r down", "-0x1p-1073741824"),
        ("log -1e-999999999999", "NaN"),
        ("sqrt 1e-99999999999999999999999", "0"),
    ]);
}
