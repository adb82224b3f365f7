//! Slices, sums, matrices and the traits of other crates.

use super::reference::argument;
use crate::oracle::{MODES, Random, ToMpfr, to_float};
use elemfn::complex::{self, Complex, vector};
use elemfn::matrix::{Matrix, MatrixMut};
use elemfn::{Ball, Float, Round};
use rug::Complex as Mpc;

type Number = Complex<Float<2>>;

fn numbers(random: &mut Random, count: usize) -> Vec<Number> {
    (0..count)
        .map(|_| argument(random, 128))
        .map(|z| Complex::new(z.real(), z.imag()).map(to_float))
        .collect()
}

/// Text tells signs of zero and NaN apart.
fn shown(zs: &[Number]) -> Vec<String> {
    zs.iter().map(|z| format!("{z:x}")).collect()
}

#[test]
fn slices_agree_with_single_calls() {
    let mut random = Random::new(70);
    let (zs, ws) = (numbers(&mut random, 500), numbers(&mut random, 500));
    let expected = |call: fn(Number, Number) -> Number| {
        shown(&Vec::from_iter(zs.iter().zip(&ws).map(|(z, w)| call(*z, *w))))
    };
    let (mut found, mut balls) =
        (zs.clone(), vec![Complex::from(Ball::from(Float::NAN)); zs.len()]);
    complex::Atan::round_slice(&zs, &mut found, Round::Up);
    assert_eq!(shown(&found), expected(|z, _| z.atan_round(Round::Up).0));
    vector::div(&zs, &ws, &mut found, Round::Nearest);
    assert_eq!(shown(&found), expected(|z, w| z / w));
    complex::Sqrt::eval_slice(&zs, &mut balls);
    assert!(zs.iter().zip(&balls).all(|(z, ball)| ball.contains(&z.sqrt())
        && ball.is_exact() == (z.sqrt_round(Round::Up).1 == [std::cmp::Ordering::Equal; 2])));
    #[cfg(feature = "rayon")]
    {
        complex::Log::par_round_slice(&zs, &mut found, Round::Nearest);
        assert_eq!(shown(&found), expected(|z, _| z.ln()));
        vector::par_mul(&zs, &ws, &mut found, Round::Nearest);
        assert_eq!(shown(&found), expected(|z, w| z * w));
        assert_eq!(vector::par_dot(&zs, &ws, Round::Up), vector::dot(&zs, &ws, Round::Up));
    }
}

#[test]
#[should_panic = "the slices of one call differ in length: 3 and 2"]
fn unequal_lengths_panic() {
    complex::Pow::round_slice(&[Number::I; 3], &[Number::I; 2], &mut [Number::I; 3], Round::Up);
}

#[test]
fn sums_round_once() {
    let mut random = Random::new(71);
    let wide = |z: &Number| Mpc::with_val(8000, (z.re.to_mpfr(), z.im.to_mpfr()));
    for count in [1, 2, 3, 17, 100] {
        let (zs, ws, (mode, mpc_mode)) =
            (numbers(&mut random, count), numbers(&mut random, count), random.pick(&MODES));
        let check = |(found, sides): (Number, _), term: &dyn Fn(usize) -> Mpc| {
            let exact = (0..count).fold(Mpc::new(8000), |sum, index| sum + term(index));
            let (expected, (re, im)) = Mpc::with_val_round(128, exact, (mpc_mode, mpc_mode));
            assert_eq!((wide(&found), sides), (expected, [re, im]));
        };
        check(vector::sum(&zs, mode), &|i| wide(&zs[i]));
        check(vector::dot(&zs, &ws, mode), &|i| wide(&zs[i]) * wide(&ws[i]));
        check(vector::conj_dot(&zs, &ws, mode), &|i| wide(&zs[i]).conj() * wide(&ws[i]));
    }
}

#[test]
fn each_entry_of_a_matrix_product_is_its_dot_product() {
    let mut random = Random::new(72);
    for (m, k, n) in [(1, 1, 1), (3, 0, 2), (0, 2, 2), (9, 5, 11)] {
        let (a, b, mut c) =
            (numbers(&mut random, m * k), numbers(&mut random, k * n), vec![Number::I; m * n]);
        let (rows, columns) = (Matrix::row_major(&a, m, k), Matrix::column_major(&b, k, n));
        complex::matrix::mul(rows, columns, MatrixMut::column_major(&mut c, m, n), Round::Down);
        let dot =
            |at: usize| vector::dot(&a[at % m * k..][..k], &b[at / m * k..][..k], Round::Down).0;
        assert_eq!(shown(&c), shown(&Vec::from_iter((0..m * n).map(dot))));
    }
}

/// Users store this form, so it must never change.
#[cfg(feature = "serde")]
#[test]
fn serde_has_the_fields_re_and_im() {
    let z: Number = "1.5-0i".parse().unwrap();
    let text = r#"{"re":"0x1.8p+0","im":"-0x0p+0"}"#;
    assert_eq!(serde_json::to_string(&z).unwrap(), text);
    assert_eq!(shown(&[serde_json::from_str(text).unwrap()]), shown(&[z]));
    let ball = z.map(Ball::from).exp();
    let again: Complex<Ball<2>> =
        postcard::from_bytes(&postcard::to_allocvec(&ball).unwrap()).unwrap();
    assert_eq!(format!("{again:x}"), format!("{ball:x}"));
}

#[cfg(all(feature = "num-complex", feature = "num-traits"))]
#[test]
fn other_crates_take_these_numbers() {
    use num_traits::{Inv, Num, Pow};
    let z = Number::from_str_radix("1e+ffi", 16).unwrap();
    let theirs = num_complex::Complex::from(z);
    assert_eq!((theirs.re, theirs.im), (Float::from(30), Float::from(255)));
    assert_eq!(
        Number::from(theirs % num_complex::Complex::new(Float::from(7), Float::ONE)),
        z % "7+i".parse().unwrap()
    );
    assert_eq!((num_traits::pow(z, 3), z.inv()), (z.pow(3), z.recip()));
}
