//! Scaling, neighbours, integer parts, signs, order and constants.

use crate::oracle::*;
use elemfn::{Float, Round};
use rug::Float as Mpfr;
use rug::float::{Constant, Round as MpfrRound};
use rug::ops::CompleteRound;
use std::num::FpCategory;

/// Special values, and numbers with the point anywhere in and about their bits.
fn samples(bits: u32, count: usize) -> Vec<Mpfr> {
    let mut random = Random::new(bits.into());
    let mut values = special_values(bits);
    values.extend([0.25, 0.5, 0.75, 1.5, -0.5, -1.5].map(|x| Mpfr::with_val(bits, x)));
    for _ in 0..count {
        let used = random.between(2, bits.into()) as u32;
        let exponent = random.pick(&[-70, 0, 1, 64, used as i32 - 1, used as i32 / 2, bits as i32]);
        values.push(Mpfr::with_val(bits, random.number_between(used, exponent - 1, exponent + 1)));
    }
    values
}

/// Checks the methods of one argument that both types have, for `$ours` equal to `$x`.
macro_rules! check_unary {
    ($ours:expr, $x:expr) => {{
        let (ours, x) = ($ours, $x);
        let changed = |change: fn(&mut Mpfr)| {
            let mut y = x.clone();
            change(&mut y);
            y
        };
        assert_value(ours.floor(), &changed(Mpfr::floor_mut));
        assert_value(ours.ceil(), &changed(Mpfr::ceil_mut));
        assert_value(ours.trunc(), &changed(Mpfr::trunc_mut));
        assert_value(ours.round(), &changed(Mpfr::round_mut));
        assert_value(ours.round_ties_even(), &changed(Mpfr::round_even_mut));
        assert_value(ours.fract(), &(x - x.clone().trunc()));
        assert_value(ours.next_up(), &changed(Mpfr::next_up));
        assert_value(ours.next_down(), &changed(Mpfr::next_down));
        assert_value(ours.abs(), &changed(Mpfr::abs_mut));
        assert_value(ours.signum(), &changed(Mpfr::signum_mut));
        assert_value(-&ours, &-x.clone());
        for (mode, _) in MODES {
            let (integer, side) = ours.round_to_integer(mode);
            assert_eq!(side, integer.to_mpfr().partial_cmp(x).unwrap_or(std::cmp::Ordering::Equal));
        }
        assert_eq!((ours.classify(), ours.exponent()), (x.classify(), x.get_exp()));
        assert_eq!(
            [ours.is_nan(), ours.is_infinite(), ours.is_zero(), ours.is_finite(), ours.is_normal()],
            [x.is_nan(), x.is_infinite(), x.is_zero(), x.is_finite(), x.is_normal()]
        );
        assert_eq!(
            [ours.is_integer(), ours.is_sign_negative(), ours.is_sign_positive()],
            [x.is_integer(), x.is_sign_negative(), x.is_sign_positive()]
        );
    }};
}

#[test]
fn functions_of_one_number_agree_with_mpfr() {
    for x in &samples(64, 500) {
        check_unary!(to_float::<1>(x), x);
    }
    for x in &samples(192, 500) {
        check_unary!(to_float::<3>(x), x);
    }
    for x in [2, 3, 53, 65, 128, 700].iter().flat_map(|&bits| samples(bits, 300)) {
        check_unary!(to_big(&x), &x);
    }
}

#[test]
fn scaling_agrees_with_mpfr() {
    let mut random = Random::new(1);
    for x in samples(128, 1000) {
        let end = random.pick(&[0, MAX_EXPONENT, -MAX_EXPONENT]);
        let power = (end - x.get_exp().unwrap_or(0)).saturating_add(random.between(-2, 1) as i32);
        for (mode, theirs) in MODES {
            let case = || format!("{} × 2^{power}, {mode:?}", hex(&x));
            let expected = |bits| (&x << power).complete_round(bits, theirs);
            assert_same(to_float::<2>(&x).scale_round(power.into(), mode), expected(128), case);
            assert_same(to_big(&x).scale(power.into(), precision(9), mode), expected(9), case);
        }
    }
    assert_eq!(Float::<1>::MAX.scale(i64::MAX), Float::INFINITY);
    assert_eq!(Float::<1>::MIN_POSITIVE.scale(i64::MIN), Float::ZERO);
    assert_eq!(Float::<1>::from_scaled(false, &[!0; 2], i64::MAX, Round::Up).0, Float::INFINITY);
}

#[test]
fn order_agrees_with_mpfr() {
    let mut values = samples(128, 40);
    values.extend(values.clone().iter().map(|x| Mpfr::with_val(30, -x)));
    for (a, b) in values.iter().flat_map(|a| values.iter().map(move |b| (a, b))) {
        let expected = (a.partial_cmp(b), a == b, a.total_cmp(b));
        let [wide_a, wide_b] = [a, b].map(|x| Mpfr::with_val(128, x));
        let (x, y) = (to_float::<2>(a), to_float::<2>(b));
        assert_eq!((x.partial_cmp(&y), x == y, x.total_cmp(&y)), expected, "{a} and {b}");
        let (least, greatest) = (wide_a.clone().min(&wide_b), wide_a.clone().max(&wide_b));
        assert_value(x.min(y), &least);
        assert_value(x.max(y), &greatest);
        assert_value(x.copysign(y), &wide_a.copysign(b));
        let (x, y) = (to_big(a), to_big(b));
        assert_eq!((x.partial_cmp(&y), x == y, x.total_cmp(&y)), expected, "{a} and {b}");
        assert_value(Float::<2>::from_round(x.min(&y), Round::Zero).0, &least);
        assert_value(Float::<2>::from_round(x.max(&y), Round::Zero).0, &greatest);
        assert_value(x.copysign(&y), &a.clone().copysign(b));
    }
}

#[test]
fn clamp_gives_nan_for_bad_bounds() {
    let [low, middle, high] = [1, 2, 3].map(Float::<1>::from);
    assert_eq!(middle.clamp(low, high), middle);
    assert_eq!([low.clamp(middle, high), high.clamp(low, middle)], [middle; 2]);
    for bad in
        [middle.clamp(high, low), middle.clamp(Float::NAN, high), Float::NAN.clamp(low, high)]
    {
        assert_eq!(bad.classify(), FpCategory::Nan);
    }
}

fn check_constants<const N: usize>() {
    let bits = 64 * N as u32;
    let wide = |x: i32| Mpfr::with_val(2 * bits + 64, x);
    let [pi, gamma] = [Constant::Pi, Constant::Euler].map(|x| Mpfr::with_val(2 * bits + 64, x));
    let pi = || pi.clone();
    for (ours, truth) in [
        (Float::<N>::PI, pi()),
        (Float::TAU, pi() * 2),
        (Float::E, wide(1).exp()),
        (Float::EULER_GAMMA, gamma),
        (Float::GOLDEN_RATIO, (wide(5).sqrt() + 1) / 2),
        (Float::SQRT_2, wide(2).sqrt()),
        (Float::FRAC_1_SQRT_2, wide(2).recip_sqrt()),
        (Float::FRAC_PI_2, pi() / 2),
        (Float::FRAC_PI_3, pi() / 3),
        (Float::FRAC_PI_4, pi() / 4),
        (Float::FRAC_PI_6, pi() / 6),
        (Float::FRAC_PI_8, pi() / 8),
        (Float::FRAC_1_PI, 1 / pi()),
        (Float::FRAC_2_PI, 2 / pi()),
        (Float::FRAC_2_SQRT_PI, 2 / pi().sqrt()),
        (Float::LN_2, wide(2).ln()),
        (Float::LN_10, wide(10).ln()),
        (Float::LOG2_E, wide(2).ln().recip()),
        (Float::LOG2_10, wide(10).log2()),
        (Float::LOG10_E, wide(10).ln().recip()),
        (Float::LOG10_2, wide(2).log10()),
        (Float::EPSILON, wide(2) >> bits),
        (Float::ONE, wide(1)),
        (Float::default(), wide(0)),
        (Float::MIN_POSITIVE, wide(1) >> MAX_EXPONENT >> 1),
        (Float::INFINITY, wide(0).recip()),
        (Float::NEG_INFINITY, wide(0).ln()),
        (Float::NAN, wide(-1).ln()),
    ] {
        assert_value(ours, &Mpfr::with_val_round(bits, truth, MpfrRound::Nearest).0);
    }
    assert_eq!(Float::<N>::MAX, Float::INFINITY.next_down());
    assert_eq!(Float::<N>::MIN, Float::NEG_INFINITY.next_up());
    assert_eq!(Float::<N>::DIGITS, (wide(2).log10() * (bits - 1)).floor());
}

#[test]
fn constants_are_correctly_rounded() {
    check_constants::<1>();
    check_constants::<2>();
    check_constants::<13>();
    check_constants::<72>();
}
