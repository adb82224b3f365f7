//! Functional equations, and agreement between precisions. MPFR only does the arithmetic here.

use super::subjects::{SUBJECTS, subject};
use crate::oracle::inputs::{any_precision, argument};
use crate::oracle::{MODES, Random, ToMpfr, assert_same, hex, holds, scaled, to_big, to_float};
use elemfn::{Exp, Float, Round, SinCos};
use rug::Float as Mpfr;

fn nearest(name: &str, x: &Mpfr, bits: u32) -> Mpfr {
    (subject(name).big.round)(std::slice::from_ref(x), bits, Round::Nearest).0
}

#[test]
fn functional_equations_hold() {
    let mut random = Random::new(7);
    for _ in 0..scaled(60) {
        let bits = any_precision(&mut random) + 8;
        let [x, y] = [(); 2].map(|()| random.number_between(bits, -2, 0));
        let f = |name, x: &Mpfr| Mpfr::with_val(4 * bits, nearest(name, x, bits));
        let [x, y] = [x, y].map(|x| Mpfr::with_val(4 * bits, x));
        let (sum, product) = (x.clone() + &y, (x.clone() * &y).abs());
        // No value exceeds 8, so each errs by at most 4 × 2^-bits, and each side by less than 32.
        let residues = [
            f("exp", &sum) - f("exp", &x) * f("exp", &y),
            f("ln", &product) - f("ln", &x.clone().abs()) - f("ln", &y.clone().abs()),
            f("ln", &f("exp", &x)) - &x,
            f("sin", &sum) - f("sin", &x) * f("cos", &y) - f("cos", &x) * f("sin", &y),
            f("sin", &x).square() + f("cos", &x).square() - 1,
            f("atan", &(f("sin", &x) / f("cos", &x))) - &x,
        ];
        for (i, residue) in residues.into_iter().enumerate() {
            assert!(residue.abs() << bits < 32, "equation {i} at {} and {}", hex(&x), hex(&y));
        }
    }
}

#[test]
fn directed_results_agree_between_precisions() {
    let mut random = Random::new(8);
    for subject in SUBJECTS {
        for _ in 0..scaled(30) {
            let bits = any_precision(&mut random);
            let more = bits + random.between(1, 300) as u32;
            let x: Vec<_> = (0..subject.arity).map(|_| argument(&mut random, bits, bits)).collect();
            let (mode, mpfr_mode) = random.pick(&MODES[1..]);
            let wide = (subject.big.round)(&x, more, mode).0;
            let twice = Mpfr::with_val_round(bits, wide, mpfr_mode).0;
            let once = (subject.big.round)(&x, bits, mode).0;
            let case = || format!("{} of {} at {bits} and {more} bits", subject.name, hex(&x[0]));
            assert!(once == twice || once.is_nan() && twice.is_nan(), "{}", case());
        }
    }
}

#[test]
fn a_wider_ball_rounds_correctly_or_declines() {
    let mut random = Random::new(9);
    let mut decided = 0;
    for _ in 0..200 {
        let x = random.number_between(128, -3, 3);
        let ball = Exp::<3>::eval(&to_float(&x));
        for (mode, mpfr_mode) in MODES {
            assert!(ball.round::<3>(mode).is_none());
            if let Some(rounded) = ball.round::<2>(mode) {
                assert_same(rounded, Mpfr::with_val_round(128, x.exp_ref(), mpfr_mode), || hex(&x));
                decided += 1;
            }
        }
    }
    assert_eq!(decided, 800);
    let beside_one = Exp::<3>::eval(&to_float(&(Mpfr::with_val(2, 1) >> 300)));
    assert!(beside_one.round::<2>(Round::Up).is_none());
}

#[test]
fn sin_cos_gives_both_results() {
    fn check<const N: usize>(random: &mut Random) {
        let bits = 64 * N as u32;
        for _ in 0..scaled(4 + 100 / N) {
            let x = argument(random, bits, bits);
            let (mode, _) = random.pick(&MODES);
            let float: Float<N> = to_float(&x);
            let (rounded, balls) = (SinCos::round(&float, mode), SinCos::eval(&float));
            let big = to_big(&x).sin_cos(Float::<N>::PRECISION, mode);
            let big_balls = to_big(&x).sin_cos_ball(Float::<N>::PRECISION);
            let x = [x];
            for (name, rounded, big, ball, big_ball) in [
                ("sin", rounded.0, big.0, balls.0, big_balls.0),
                ("cos", rounded.1, big.1, balls.1, big_balls.1),
            ] {
                let subject = subject(name);
                let expected = (subject.big.round)(&x, bits, mode);
                assert_same(rounded, expected.clone(), || format!("{name} {}", hex(&x[0])));
                assert_same(big, expected, || format!("{name} {}", hex(&x[0])));
                if !subject.is_past_limit(&x) {
                    let truth = subject.bounds(&x, bits + 128);
                    assert!(holds(&ball.midpoint().to_mpfr(), ball.radius(), &truth));
                    assert!(holds(&big_ball.midpoint().to_mpfr(), big_ball.radius(), &truth));
                }
            }
        }
    }
    let mut random = Random::new(10);
    check::<1>(&mut random);
    check::<2>(&mut random);
    check::<5>(&mut random);
    check::<20>(&mut random);
}
