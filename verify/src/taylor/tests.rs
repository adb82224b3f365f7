//! Tests of the prover itself: real runs respect its bounds, and broken programs fail it.

use elemfn_generated::denominators;
use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};

use super::program::{Step, factors};
use super::*;

const TABLES: Denominators = Denominators::for_limbs(denominators::ALL, 32);

fn program(series: Series, terms: usize) -> Program {
    Program::new(series, terms, TABLES).unwrap()
}

/// Runs a program on `x / 2^bits` with 32-bit limbs, wrapping around as the machine would.
fn run(program: &Program, x: &BigInt, bits: u32) -> BigInt {
    let one = BigInt::one() << bits;
    let wrap = |value: BigInt| value & ((&one << 32) - 1);
    let mut powers =
        vec![one.clone(), if program.stride() == 1 { x.clone() } else { (x * x) >> bits }];
    for (a, b) in (2..=program.block).map(factors) {
        powers.push((&powers[a] * &powers[b]) >> bits);
    }
    program.steps.iter().fold(BigInt::zero(), |sum, &step| {
        wrap(match step {
            Step::Add { coefficient, power } => sum + &powers[power] * coefficient,
            Step::Rescale { new, old, lifted } => {
                let lift = &one * u8::from(lifted);
                wrap(sum + &lift * old) * new / old - lift * new
            }
            Step::TimesBlock => (sum * &powers[program.block]) >> bits,
            Step::TimesArgument => (sum * x) >> bits,
        })
    })
}

/// The terms at `x / 2^bits`, summed exactly, as a fraction of ulps.
fn exact(series: Series, terms: usize, x: &BigInt, bits: u32) -> (BigInt, BigInt) {
    let factorial = |n: usize| (1..=n).product::<BigInt>();
    let top = series.degree(terms - 1);
    let term = |k| {
        let degree = series.degree(k);
        let divisor = if series.has_factorials() { factorial(degree) } else { degree.into() };
        let size =
            (factorial(top) / divisor * x.pow(degree as u32)) << (bits as usize * (top - degree));
        if series.is_negative(k) { -size } else { size }
    };
    ((0..terms).map(term).sum::<BigInt>() << bits, factorial(top) << (bits as usize * top))
}

#[test]
fn real_runs_stay_within_the_proved_error() {
    for series in Series::ALL {
        for (terms, bits) in [(3, 32), (4, 64), (14, 32), (27, 96), (40, 256)] {
            let program = program(series, terms);
            let Ulps(bound) = prove_one(&program, 32).unwrap();
            // The largest argument, then ever smaller ones, whose powers vanish one by one.
            let mut x: BigInt = BigInt::one() << (bits - 4);
            while !x.is_zero() {
                let (numerator, denominator) = exact(series, terms, &x, bits);
                let error = (run(&program, &x, bits) * &denominator - numerator).abs();
                assert!(
                    error << Ulps::FRACTION_BITS <= &bound * denominator,
                    "{series} {terms} {x}"
                );
                x = x * 3 / (bits / 4 + 3);
            }
        }
    }
}

#[test]
fn the_result_of_cos_needs_an_integer_limb() {
    assert_eq!(run(&program(Series::Cos, 3), &BigInt::from(0xffff), 32), BigInt::one() << 32);
}

fn rejection(series: Series, terms: usize, edit: impl Fn(&mut Vec<Step>)) -> String {
    let mut program = program(series, terms);
    edit(&mut program.steps);
    prove_one(&program, 32).unwrap_err()
}

#[test]
fn dividing_a_negative_sum_is_rejected() {
    let reason = rejection(Series::Atan, 14, |steps| match &mut steps[1] {
        Step::Rescale { lifted, .. } => *lifted = false,
        step => panic!("{step:?}"),
    });
    assert!(reason.starts_with("step 1, Rescale") && reason.ends_with("S may be negative"));
}

#[test]
fn an_overflow_is_rejected() {
    let detour =
        [(1 << 31, 1), (1, 1 << 31)].map(|(new, old)| Step::Rescale { new, old, lifted: false });
    let reason = rejection(Series::Exp, 3, |steps| drop(steps.splice(1..1, detour)));
    assert!(reason.starts_with("step 1, Rescale") && reason.ends_with("S may overflow"));
}

#[test]
fn a_third_ulp_is_rejected() {
    let reason = rejection(Series::Exp, 5, |steps| {
        steps.push(Step::Rescale { new: 3, old: 3, lifted: false });
    });
    assert!(reason.starts_with("the error may reach 2."), "{reason}");
}

#[test]
fn a_missing_or_stray_term_is_rejected() {
    let missing = rejection(Series::Sin, 6, |steps| drop(steps.drain(..1)));
    assert_eq!(missing, "the coefficient of X^11 is wrong");
    let extra = Step::Add { coefficient: 1, power: 2 };
    let stray = rejection(Series::Sin, 6, |steps| steps.insert(0, extra));
    assert_eq!(stray, "there is a stray term in X^13");
}
