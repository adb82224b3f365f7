//! Exact and halfway results, which no approximation could round, and their neighbours.

use super::subjects::subject;
use crate::oracle::inputs::any_precision;
use crate::oracle::{MODES, Random, assert_same, hex, precision, scaled, to_big, to_float};
use elemfn::Powi;
use rug::ops::Pow;
use rug::{Float as Mpfr, Integer};

fn exact(integer: Integer, scale: i64) -> Mpfr {
    Mpfr::with_val(integer.significant_bits().max(2), integer) << scale as i32
}

fn odd(random: &mut Random, most_bits: i64) -> Integer {
    let bits = random.between(1, most_bits) as u32;
    random.number(bits.max(2), bits as i32).abs().to_integer().unwrap() | 1
}

/// Checks arguments whose result is the odd `result` times a power of two: where that is exact,
/// halfway and neither. Then checks the next arguments.
fn check(name: &str, mut arguments: Vec<Mpfr>, result: &Integer) {
    let (subject, bits) = (subject(name), result.significant_bits().max(4));
    assert!((subject.big.eval)(&arguments, bits).1.is_zero(), "{name} {}", hex(&arguments[0]));
    for _ in 0..2 {
        for bits in [bits - 2, bits - 1, bits, bits.next_multiple_of(64)] {
            subject.check(&arguments, bits);
        }
        let wider = arguments[0].prec() + 40;
        arguments[0].set_prec(wider);
        arguments[0].next_up();
    }
}

#[test]
fn powers_with_exact_results() {
    let mut random = Random::new(14);
    for _ in 0..scaled(150) {
        let (root, roots) = (odd(&mut random, 20), random.between(0, 4));
        let (numerator, scale) = (random.between(1, 70) as u32, random.between(-9, 9) << roots);
        let x = exact(root.clone().pow(1 << roots), scale);
        let y = exact(numerator.into(), -roots);
        check("powf", vec![x.clone(), y.clone()], &root.pow(numerator));
        subject("powf").check(&[-x.clone(), y.clone()], 64);
        subject("powf").check(&[x, -y], 64);
    }
    for (power, y) in
        [(1 << 29, 2_f64.powi(-29)), (-3 << 20, 5.0 / 1_048_576.0), (1, -1e9), (-1, 1e9)]
    {
        check("powf", vec![exact(1.into(), power), Mpfr::with_val(53, y)], &1.into());
    }
}

#[test]
fn roots_with_exact_results() {
    let mut random = Random::new(15);
    for _ in 0..scaled(100) {
        let most = random.pick(&[8, 70, 400]);
        let (m, n, scale) =
            (odd(&mut random, most), odd(&mut random, most) * 2_u8, random.between(-999, 999));
        check("cbrt", vec![-exact(m.clone().pow(3), 3 * scale)], &m);
        check("rsqrt", vec![exact(1.into(), 2 * scale)], &1.into());
        let (legs, squares) = (m.clone() * &n * 2, [m.square(), n.square()]);
        let arguments = vec![exact(squares[0].clone() - &squares[1], scale), exact(legs, scale)];
        check("hypot", arguments, &squares.into_iter().sum());
    }
}

#[test]
fn exponentials_and_logarithms_with_exact_results() {
    for n in (1..60).chain([255, 1000, 1985]) {
        let (five, integer) = (Integer::from(5).pow(n), Integer::from(n));
        check("exp10", vec![exact(n.into(), 0)], &five);
        check("log10", vec![exact(five, n.into())], &integer);
        for n in [i64::from(n), -i64::from(n) * 500_001] {
            check("exp2", vec![exact(n.into(), 0)], &1.into());
            check("log2", vec![exact(1.into(), n)], &n.into());
        }
    }
}

#[test]
fn tiny_angles_lie_just_below_their_slope() {
    let mut random = Random::new(16);
    for _ in 0..scaled(100) {
        let (slope, x) = (odd(&mut random, 130), odd(&mut random, 70));
        let (bits, scale) = (slope.significant_bits().max(3), -random.between(100, 900));
        let arguments = [exact(slope * &x, scale), exact(x, 0)];
        [bits - 1, bits, 192].into_iter().for_each(|bits| subject("atan2").check(&arguments, bits));
    }
}

#[test]
fn integer_powers_agree_with_mpfr() {
    let mut random = Random::new(17);
    for _ in 0..scaled(300) {
        let (width, bits) = (random.pick(&[2, 5, 128]), any_precision(&mut random));
        let x = random.number_between(width, -1, 2);
        let most = random.pick(&[3, 40, 3000, i32::MAX.into()]);
        let n = random.between(-most - 1, most) as i32;
        for (mode, mpfr_mode) in MODES {
            let expected = |bits| Mpfr::with_val_round(bits, (&x).pow(n), mpfr_mode);
            let case = || format!("{}^{n}, {mode:?}", hex(&x));
            assert_same(to_big(&x).powi(n, precision(bits), mode), expected(bits), case);
            assert_same(Powi::<2>::round(&to_float(&x), n, mode), expected(128), case);
        }
    }
}
