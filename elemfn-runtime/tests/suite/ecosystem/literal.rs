//! `float!`.

use crate::oracle::assert_value;
use elemfn::{Float, float};
use rug::Float as Mpfr;
use std::panic::catch_unwind;

#[test]
fn every_digit_counts() {
    const LONG: Float<3> = float!(-1.234_567_890_123_456_789_012_345_678_901_234_567_890_1e-400);
    let by_mpfr = |bits, text| Mpfr::with_val(bits, Mpfr::parse(text).unwrap());
    assert_value(LONG, &by_mpfr(192, "-1.2345678901234567890123456789012345678901e-400"));
    assert_value(float!(0.1, words = 72), &by_mpfr(4608, "0.1"));
    assert_value(float!(0.1_f32, words = 1), &by_mpfr(64, "0.1"));
    assert_value(float!(0xff, words = 1), &by_mpfr(64, "255"));
    assert_value(float!("-0x1.8p+3", words = 1), &by_mpfr(64, "-12"));
    assert_value(float!(-0.0, words = 1), &by_mpfr(64, "-0"));
    assert_value(float!("-inf", words = 1), &by_mpfr(64, "-inf"));
}

#[test]
fn the_size_may_be_a_generic_parameter() {
    fn tenth<const N: usize>() -> [Float<N>; 2] {
        [float!(0.1), float!(0.1, words = N)]
    }
    assert_eq!(tenth::<5>(), [Float::from(10).recip(); 2]);
}

/// The compiler shows these messages where the macro is used.
#[test]
fn bad_text_names_its_cause() {
    for (text, cause) in [
        ("", "the text is empty"),
        ("1,5", "a comma is ambiguous"),
        ("1e", "the exponent has no digits"),
        ("0.1x", "unexpected character"),
        ("1e400000000", "out of range"),
        ("-1e-400000000", "out of range"),
    ] {
        let panic = catch_unwind(|| Float::<2>::from_literal(text)).unwrap_err();
        let message = panic.downcast_ref::<String>().map(String::as_str);
        let message = message.or(panic.downcast_ref::<&str>().copied()).unwrap();
        assert!(message.contains(cause), "{text}: {message}");
    }
}
