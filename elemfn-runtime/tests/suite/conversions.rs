//! Conversions between the number types and the primitive ones.

use crate::oracle::*;
use elemfn::{BigFloat, Float, IntegerError, Round};
use rug::float::Round as MpfrRound;
use rug::{Float as Mpfr, Integer};
use std::cmp::Ordering;

#[test]
fn sizes_and_types_convert_as_in_mpfr() {
    let mut random = Random::new(1);
    let numbers = (0..1000).map(|_| random.number_between(320, MAX_EXPONENT - 1, MAX_EXPONENT));
    for x in numbers.chain(special_values(320)) {
        let (fixed, big) = (to_float::<5>(&x), to_big(&x));
        for (mode, theirs) in MODES {
            let expected = |bits| Mpfr::with_val_round(bits, &x, theirs);
            let case = || format!("{} {mode:?}", hex(&x));
            assert_same(Float::<2>::from_round(fixed, mode), expected(128), case);
            assert_same(Float::<4>::from_round(&big, mode), expected(256), case);
            assert_same(BigFloat::from_round(fixed, precision(70), mode), expected(70), case);
            assert_same(BigFloat::from_round(&big, precision(321), mode), expected(321), case);
        }
        assert_value(fixed.resize::<1>(), &Mpfr::with_val(64, &x));
        assert_value(fixed.resize::<9>(), &Mpfr::with_val(576, &x));
        assert_value(BigFloat::from(fixed), &x);
    }
}

macro_rules! check_integers {
    ($($integer:ident $narrow:ident)*) => {$(
        let mut random = Random::new($integer::BITS.into());
        let others = (0..100).map(|_| (u128::from(random.word()) << 64 | u128::from(random.word())) as $integer);
        for value in others.chain([0, 1, $integer::MIN, $integer::MAX]) {
            assert_value(Float::<2>::from(value), &Mpfr::with_val(128, value));
            assert_value(BigFloat::from(value), &Mpfr::with_val($integer::BITS, value));
            assert_eq!($integer::try_from(Float::<2>::from(value)), Ok(value));
            assert_eq!($integer::try_from(&BigFloat::from(value)), Ok(value));
            for (mode, theirs) in MODES {
                let case = || format!("{value} {mode:?}");
                let expected = |bits| Mpfr::with_val_round(bits, value, theirs);
                assert_same(Float::<1>::from_round(value, mode), expected(64), case);
                assert_same(BigFloat::from_round(value, precision(5), mode), expected(5), case);
                for offset in [-1.0, -0.75, -0.5, -1e-15, 1e-15, 0.5, 0.75, 1.0] {
                    let x: Mpfr = Mpfr::with_val(256, value) + offset;
                    let (integer, side) = x.to_integer_round(theirs).unwrap();
                    let expected = integer.$narrow().map(|n| (n, side)).ok_or(IntegerError::OutOfRange);
                    assert_eq!(to_float::<4>(&x).to_int_round(mode), expected, "{x} {mode:?}");
                    assert_eq!(to_big(&x).to_int_round(mode), expected, "{x} {mode:?}");
                }
            }
        }
    )*};
}

#[test]
fn integers_convert_as_in_mpfr() {
    check_integers!(u8 to_u8 u16 to_u16 u32 to_u32 u64 to_u64 u128 to_u128 usize to_usize);
    check_integers!(i8 to_i8 i16 to_i16 i32 to_i32 i64 to_i64 i128 to_i128 isize to_isize);
}

#[test]
fn integer_errors_name_their_cause() {
    assert_eq!(i32::try_from(Float::<1>::NAN), Err(IntegerError::Nan));
    assert_eq!(i32::try_from(Float::<1>::NEG_INFINITY), Err(IntegerError::OutOfRange));
    assert_eq!(u128::try_from(Float::<1>::MAX), Err(IntegerError::OutOfRange));
    assert_eq!(i32::try_from(Float::<1>::MIN_POSITIVE), Err(IntegerError::Fractional));
    assert_eq!(u8::try_from(-Float::<1>::ZERO), Ok(0));
    assert_eq!(Float::<1>::MIN_POSITIVE.to_int_round(Round::Up), Ok((1_u8, Ordering::Greater)));
}

/// Numbers about the subnormals, 1 and the overflow of a format with that largest exponent.
fn about_the_ends(max_exponent: i32, digits: i32) -> Vec<Mpfr> {
    let mut random = Random::new(digits as u64);
    let mut values = special_values(192);
    for _ in 0..scaled(3000) {
        let least = 3 - max_exponent - digits;
        let subnormal = random.between(0, digits.into()) as i32 + least;
        let exponent = random.pick(&[least, subnormal, least + digits, 0, max_exponent]);
        let bits = random.pick(&[2, digits + 1, (exponent - least + 1).clamp(2, 192), 192]);
        let x = random.number_between(bits as u32, exponent - 1, exponent + 1);
        values.push(Mpfr::with_val(192, x));
    }
    values
}

fn side_of(result: impl PartialOrd<Mpfr>, x: &Mpfr) -> Ordering {
    result.partial_cmp(x).unwrap_or(Ordering::Equal)
}

macro_rules! check_primitive_float {
    ($type:ident, $nearest:ident, $round:ident) => {
        for x in about_the_ends($type::MAX_EXP, $type::MANTISSA_DIGITS as i32) {
            for (mode, theirs) in MODES {
                let value = x.$round(theirs);
                // The debug form tells the zeros apart, and no NaN from another.
                let expected = format!("{:?}", (value, side_of(value, &x)));
                assert_eq!(format!("{:?}", to_float::<3>(&x).$round(mode)), expected, "{x}");
                assert_eq!(format!("{:?}", to_big(&x).$round(mode)), expected, "{x}");
                assert_value(Float::<1>::from(value), &Mpfr::with_val(64, value));
                assert_value(BigFloat::from(value), &Mpfr::with_val($type::MANTISSA_DIGITS, value));
            }
            assert_eq!(format!("{:?}", to_big(&x).$nearest()), format!("{:?}", x.$nearest()));
        }
    };
}

#[test]
fn primitive_floats_convert_as_in_mpfr() {
    check_primitive_float!(f32, to_f32, to_f32_round);
    check_primitive_float!(f64, to_f64, to_f64_round);
}

/// The value of a bit pattern that is not NaN, by the definition of the format.
fn binary128_value(bits: u128) -> Mpfr {
    let (field, fraction) = ((bits >> 112 & 0x7fff) as i32, Integer::from(bits % (1 << 112)));
    let magnitude = match field {
        0 => Mpfr::with_val(113, fraction) >> 16494,
        0x7fff => Mpfr::with_val(113, f64::INFINITY),
        _ => Mpfr::with_val(113, fraction + (1_u128 << 112)) << (field - 16495),
    };
    if bits >> 127 == 1 { -magnitude } else { magnitude }
}

#[test]
fn binary128_converts_as_in_mpfr() {
    for x in about_the_ends(16384, 113).iter().filter(|x| !x.is_nan()) {
        for (mode, theirs) in MODES {
            let (bits, side) = to_float::<3>(x).to_binary128_round(mode);
            assert_eq!(to_big(x).to_binary128_round(mode), (bits, side));
            let value = binary128_value(bits);
            assert_value(to_big(&value), &binary128_by_mpfr(x, theirs));
            assert_eq!(side, side_of(value.clone(), x));
            let expected = |bits| Mpfr::with_val_round(bits, &value, theirs);
            let case = || format!("{bits:x} {mode:?}");
            assert_same(Float::<1>::from_binary128(bits, mode), expected(64), case);
            assert_same(BigFloat::from_binary128(bits, precision(113), mode), expected(113), case);
        }
    }
    assert_eq!(Float::<1>::NAN.to_binary128_round(Round::Up).0, 0xffff << 111);
    assert!(Float::<2>::from_binary128(0x7fff << 112 | 1, Round::Up).0.is_nan());
}

/// Rounds to 113 bits or, among the subnormals, to an integer multiple of the least.
fn binary128_by_mpfr(x: &Mpfr, mode: MpfrRound) -> Mpfr {
    if x.get_exp().is_some_and(|exponent| exponent < -16381) {
        let count = (x.clone() << 16494_i32).to_integer_round(mode).unwrap().0;
        return (Mpfr::with_val(113, count) >> 16494_i32).copysign(x);
    }
    // Scaled, so that MPFR overflows where the format does.
    let shift = if x.get_exp() > Some(0) { MAX_EXPONENT - 16384 } else { 0 };
    Mpfr::with_val_round(113, x << shift, mode).0 >> shift
}
