//! What `Binary128` has besides the rounded operations, which `xtask/cross` compares with MPFR.

use crate::complex::reference::with_complex_functions;
use crate::oracle::{
    MODES, Random, ToMpfr, assert_same, parse_by_mpfr, precision, scaled, to_binary128,
};
use elemfn::complex::Complex;
use elemfn::ieee::{self, Binary128};
use elemfn::{BigFloat, Float, Round};
use rug::float::Round as MpfrRound;
use std::num::FpCategory;

/// Any bits, often with a short significand and near 1 or an end of the range.
fn any(random: &mut Random) -> Binary128 {
    let bits = u128::from(random.word()) << 64 | u128::from(random.word());
    let field: u128 = random.pick(&[0, 0, 1, 2, 0x3ffd, 0x3fff, 0x4001, 0x4050, 0x7ffe, 0x7fff]);
    let kept = random.pick(&[0, 1, 3, 112, 112]);
    let fraction = (bits >> 16).unbounded_shr(112 - kept) << random.between(0, (112 - kept).into());
    Binary128::from_bits(bits & 1 << 127 | field << 112 | fraction)
}

#[test]
fn the_constants_have_their_standard_bits() {
    let known = [
        (Binary128::ONE, 0x3fff << 112),
        (Binary128::MAX, (0x7fff << 112) - 1),
        (Binary128::MIN_POSITIVE, 1 << 112),
        (Binary128::NEG_INFINITY, 0xffff << 112),
        (Binary128::EPSILON, 0x3f8f << 112),
        (Binary128::PI, 0x4000_921f_b544_42d1_8469_898c_c517_01b8),
    ];
    known.into_iter().for_each(|(constant, bits)| assert_eq!(constant.to_bits(), bits));
    let two = Binary128::from(2);
    assert_eq!(
        [Binary128::LN_2, Binary128::SQRT_2, Binary128::E],
        [two.ln(), two.sqrt(), Binary128::ONE.exp()]
    );
    assert_eq!([two, two].iter().sum::<Binary128>().log(two), two);
}

#[test]
fn kinds_order_and_exact_operations_agree_with_float() {
    let random = &mut Random::new(1);
    for _ in 0..scaled(20_000) {
        let (x, y) = (any(random), any(random));
        let [a, b] = [x, y].map(|x| Float::<2>::from_binary128(x.to_bits(), Round::Zero).0);
        let same = |ours: Binary128, theirs: Float<2>| {
            let bits = theirs.to_binary128_round(Round::Nearest).0;
            assert!(
                ours.to_bits() == bits || ours.is_nan() && theirs.is_nan(),
                "{x:x} {y:x}: {ours:x}"
            );
        };
        same(x, x.into());
        let is_tiny = a.is_normal() && a.exponent() < Some(Binary128::MIN_EXP);
        assert_eq!(x.classify(), if is_tiny { FpCategory::Subnormal } else { a.classify() });
        assert_eq!(
            (x.partial_cmp(&y), x.exponent(), x.is_integer()),
            (a.partial_cmp(&b), a.exponent(), a.is_integer())
        );
        assert!(x.is_nan() || x.total_cmp(&y) == a.total_cmp(&b));
        same(x.min(y), a.min(b));
        same(x.max(y), a.max(b));
        same(x.signum(), a.signum());
        same(x.floor(), a.floor());
        same(x.round(), a.round());
        same(x.fract(), a.fract());
        same(x.remainder(y), a.remainder(b));
        same(x.scale(-70), a.scale(-70));
        if x.is_finite() {
            assert_eq!(x.next_up(), Binary128::from_round(a.next_up(), Round::Up).0);
            assert_eq!(x.next_down(), Binary128::from_round(a.next_down(), Round::Down).0);
        }
    }
}

#[test]
fn decimal_text_is_the_shortest_that_reads_back() {
    let random = &mut Random::new(2);
    let powers = (0..114).map(|bit| Binary128::from_bits(1 << bit));
    let others: Vec<_> = (0..scaled(500)).map(|_| any(random).abs()).collect();
    for x in powers.chain(others).filter(|x| x.is_finite() && !x.is_zero()) {
        let (text, exact) = (format!("{x:e}"), BigFloat::from(x).to_mpfr());
        let reads_back = |text: &str| {
            to_binary128(parse_by_mpfr(text, 113, MpfrRound::Nearest), MpfrRound::Nearest).0
                == exact
        };
        assert!(reads_back(&text) && format!("{x:x}").parse() == Ok(x), "{text}");
        let digits = text.split('e').next().unwrap().replace('.', "").len();
        for mode in [MpfrRound::Down, MpfrRound::Up].into_iter().filter(|_| digits > 1) {
            assert!(
                !reads_back(&exact.to_string_radix_round(10, Some(digits - 1), mode)),
                "{text}"
            );
        }
    }
}

#[test]
fn complex_results_are_those_of_113_bits_in_the_narrower_range() {
    let (random, p) = (&mut Random::new(3), precision(113));
    for _ in 0..scaled(150) {
        let z = [(); 2].map(|()| Complex::new(any(random), any(random)));
        let (big, (mode, theirs)) = (z.map(|z| z.map(BigFloat::from)), random.pick(&MODES));
        macro_rules! check {
            ($($type:ident $method:ident $round:ident [$($i:literal)?] |$z:ident| $mpc:expr;)*) => {$(
                let (ours, sides) = z[0].$round($(z[$i],)? mode);
                let (wide, wide_sides) = big[0].$method($(&big[$i],)? p, mode);
                for (index, (ours, wide)) in [(ours.re, wide.re), (ours.im, wide.im)].into_iter().enumerate() {
                    let expected = to_binary128((wide.to_mpfr(), wide_sides[index]), theirs);
                    assert_same((BigFloat::from(ours), sides[index]), expected, || format!("{} {:x} {:x}", stringify!($method), z[0], z[1]));
                }
            )*};
        }
        with_complex_functions!(check);
        check! {
            Add add add_round [1] |z| ();
            Sub sub sub_round [1] |z| ();
            Mul mul mul_round [1] |z| ();
            Div div div_round [1] |z| ();
        }
    }
    let z: Complex<Binary128> = "3+4i".parse().unwrap();
    assert_eq!((z.abs(), z.norm(), z * z.conj() / z.norm()), (5.into(), 25.into(), Complex::ONE));
    assert_eq!(z.recip().to_string(), "0.12-0.16i");
}

#[test]
fn slices_give_each_single_result() {
    let random = &mut Random::new(4);
    let xs: Vec<_> = (0..3000).map(|_| any(random)).collect();
    let [mut sines, mut cosines, mut cubes] = [(); 3].map(|()| xs.clone());
    #[cfg(feature = "rayon")]
    ieee::SinCos::par_round_slice(&xs, &mut sines, &mut cosines, Round::Up);
    #[cfg(not(feature = "rayon"))]
    ieee::SinCos::round_slice(&xs, &mut sines, &mut cosines, Round::Up);
    ieee::Powi::round_slice(&xs, 3, &mut cubes, Round::Up);
    for (index, x) in xs.into_iter().enumerate() {
        let expected = [x.sin_round(Round::Up), x.cos_round(Round::Up), x.powi_round(3, Round::Up)];
        let found = [sines[index], cosines[index], cubes[index]];
        assert_eq!(found.map(Binary128::to_bits), expected.map(|(y, _)| y.to_bits()), "{x:x}");
    }
}
