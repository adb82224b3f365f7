//! Rounding of exact values, overflow and underflow, and raw parts.

use crate::oracle::*;
use elemfn::{BigFloat, Float, Parts, PartsError, Precision};
use rug::{Float as Mpfr, Integer, integer::Order};

#[test]
fn scaled_integers_round_as_in_mpfr() {
    let mut random = Random::new(1);
    for _ in 0..10_000 {
        let length = random.between(1, 5) as usize;
        let (words, negative) = (random.words(length), random.one_in(2));
        let integer = Integer::from_digits(&words, Order::Lsf);
        let edge = random.pick(&[0, MAX_EXPONENT, -MAX_EXPONENT]);
        let scale = edge + random.between(-3, 2) as i32 - integer.significant_bits() as i32;
        // Two factors in range, so that only their product can leave it.
        let left = Mpfr::with_val(320, &integer) << (scale / 2);
        let right = Mpfr::with_val(2, if negative { -1 } else { 1 }) << (scale - scale / 2);
        let bits = random.between(2, 260) as u32;
        for (mode, theirs) in MODES {
            let expected = |bits| Mpfr::with_val_round(bits, &left * &right, theirs);
            let case = || format!("{words:x?} × 2^{scale}, {mode:?}");
            let ours = BigFloat::from_scaled(negative, &words, scale.into(), precision(bits), mode);
            assert_same(ours, expected(bits), case);
            let ours = Float::<2>::from_scaled(negative, &words, scale.into(), mode);
            assert_same(ours, expected(128), case);
        }
    }
}

#[test]
fn parts_read_back() {
    let mut random = Random::new(2);
    let numbers = (0..100).map(|_| random.number_between(128, -MAX_EXPONENT, MAX_EXPONENT));
    for x in numbers.chain(special_values(128)) {
        assert!(to_float::<2>(&x).to_mpfr().total_cmp(&x).is_eq(), "{}", hex(&x));
        assert!(to_big(&x).to_mpfr().total_cmp(&x).is_eq(), "{}", hex(&x));
    }
}

#[test]
fn bad_parts_and_precisions_are_refused() {
    let refusal = |exponent, significand: &[u64]| {
        let parts = Parts::Normal { negative: false, exponent, significand };
        BigFloat::from_parts(parts, precision(2)).err()
    };
    assert_eq!(refusal(MAX_EXPONENT, &[0, 3 << 62]), None);
    assert_eq!(refusal(MAX_EXPONENT + 1, &[1 << 63]), Some(PartsError::Exponent));
    assert_eq!(refusal(i32::MIN, &[1 << 63]), Some(PartsError::Exponent));
    assert_eq!(refusal(0, &[]), Some(PartsError::NotNormalized));
    assert_eq!(refusal(0, &[1 << 62]), Some(PartsError::NotNormalized));
    assert_eq!(refusal(0, &[7 << 61]), Some(PartsError::TooPrecise));
    for bits in [0, 1, (1 << 20) + 1, u32::MAX] {
        let message = Precision::bits(bits).unwrap_err().to_string();
        assert_eq!(message, format!("the precision must be from 2 to 1048576 bits, not {bits}"));
    }
}
