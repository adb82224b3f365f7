//! Reading text: the grammar, and rounding against MPFR.

use crate::oracle::{MAX_EXPONENT, MODES, Random, ToMpfr, assert_same, parse_by_mpfr, precision};
use elemfn::{BigFloat, Float, Round};
use rug::ops::Pow;
use rug::{Float as Mpfr, Integer};

/// Checks every mode, at `bits` and at the nearest of a few sizes of `Float`.
fn check(text: &str, bits: u32) {
    for (mode, mpfr_mode) in MODES {
        let expected = || parse_by_mpfr(text, bits, mpfr_mode);
        let case = || format!("{text:.200} at {bits} bits, {mode:?}");
        let big = BigFloat::parse_with_side(text, precision(bits), mode).unwrap();
        assert_same(big, expected(), case);
        match bits {
            64 => assert_same(Float::<1>::parse_with_side(text, mode).unwrap(), expected(), case),
            192 => assert_same(Float::<3>::parse_with_side(text, mode).unwrap(), expected(), case),
            4608 => {
                assert_same(Float::<72>::parse_with_side(text, mode).unwrap(), expected(), case)
            }
            _ => {}
        }
    }
}

const BITS: [u32; 12] = [2, 3, 24, 53, 63, 64, 65, 113, 192, 1000, 4608, 4700];

fn random_digits(random: &mut Random, alphabet: &[u8]) -> String {
    let longest = random.pick(&[3, 25, 80, 2000]);
    let alphabet = random.pick(&[alphabet, alphabet, b"0000000001", b"9999999990"]);
    let mut digits: String =
        (0..random.between(1, longest)).map(|_| char::from(random.pick(alphabet))).collect();
    digits.insert(random.between(0, digits.len() as i64) as usize, '.');
    digits
}

/// The exact decimal digits of a positive number, and the exponent of the last.
fn exact_decimal(x: &Mpfr) -> (Integer, i32) {
    match x.to_integer_exp().unwrap() {
        (integer, exponent @ 0..) => (integer << exponent, 0),
        (integer, exponent) => (integer * Integer::from(5).pow(exponent.unsigned_abs()), exponent),
    }
}

#[test]
fn random_text_rounds_as_in_mpfr() {
    let mut random = Random::new(1);
    for _ in 0..1500 {
        let sign = random.pick(&["", "-", "+"]);
        let range = random.pick(&[3, 40, 5000, 330_000_000]);
        let exponent = random.between(-range, range);
        let decimal = random_digits(&mut random, b"0123456789");
        check(&format!("{sign}{decimal}e{exponent}"), random.pick(&BITS));
        let hex = random_digits(&mut random, b"0123456789abcdefABCDEF");
        check(&format!("{sign}0x{hex}p{}", 4 * exponent), random.pick(&BITS));
    }
}

#[test]
fn ties_and_exact_values_and_their_neighbours() {
    let mut random = Random::new(2);
    for _ in 0..300 {
        let bits = random.pick(&BITS);
        let range = random.pick(&[10, 300, 6000]);
        let (digits, last) = exact_decimal(&random.number_between(bits + 1, -range, range).abs());
        check(&format!("{digits}e{last}"), bits);
        let depth = random.pick(&[1, 30, 2000]);
        for step in [-1, 1] {
            let beside = &digits * Integer::from(10).pow(depth) + step;
            check(&format!("-{beside}e{}", last - depth as i32), bits);
        }
    }
}

#[test]
fn near_ties_with_huge_exponents() {
    let mut random = Random::new(3);
    for _ in 0..100 {
        let bits = random.pick(&BITS);
        let tie = random.number_between(bits + 1, -MAX_EXPONENT, MAX_EXPONENT);
        let digits = bits as usize / 3 + random.pick(&[5, 40, 700]);
        check(&tie.to_string_radix(10, Some(digits)), bits);
    }
}

#[test]
fn ends_of_the_exponent_range() {
    let texts = [
        "2.0985787164673876924e323228496",
        "2.0985787164673876925e323228496",
        "2.3825649048879510732e-323228497",
        "2.3825649048879510733e-323228497",
        "1.1912824524439755366e-323228497",
        "-1.1912824524439755367e-323228497",
        "0x1p-1073741825",
        "0x1.000000000000000000000001p-1073741825",
        "0x.ffffffffffffffffffffp1073741823",
        "1e99999999999999999999999999",
        "-1e-99999999999999999999999999",
        "0x1p99999999999999999999999999",
        "-0e99999999999999999999999999",
    ];
    for text in texts {
        BITS.iter().for_each(|&bits| check(text, bits));
    }
}

#[test]
fn the_last_digit_of_the_longest_text_counts() {
    let zeros = "0".repeat(2_000_000 - 23);
    // 2^64 + 1 is a tie at 64 bits.
    let x: Float<1> = format!("18446744073709551617.{zeros}00").parse().unwrap();
    assert_eq!(format!("{x:x}"), "0x1p+64");
    let x: Float<1> = format!("0x1.0000000000000001{zeros}001").parse().unwrap();
    assert_eq!(format!("{x:x}"), "0x1.0000000000000002p+0");
    let x: Float<1> = format!("18446744073709551617.{}1", &zeros[..60_000]).parse().unwrap();
    assert_eq!(format!("{x:x}"), "0x1.0000000000000002p+64");
    let error = "1".repeat(2_000_001).parse::<Float<1>>().unwrap_err();
    assert_eq!(error.to_string(), "the number is longer than the limit of 2000000 bytes");
}

#[test]
fn accepted_spellings() {
    let spellings: [(&str, &[&str]); 7] = [
        (
            "1500",
            &["+1500", "1500.", "001500.00", ".15E4", "1.5D+3", "1.5q3", "0X5DC", "0x.5dcP12"],
        ),
        ("-0.25", &["−0.25", "-25e−2", "-0x.4", "-0x1p-2"]),
        ("0", &["0", ".0", "0.", "0e5", "0x0p+0"]),
        ("-0", &["-0", "-0.000", "-0x0"]),
        ("inf", &["inf", "+Infinity", "INF", "∞"]),
        ("-inf", &["-inf", "−∞"]),
        ("NaN", &["NaN", "nan", "-NAN"]),
    ];
    for (value, texts) in spellings {
        for text in texts {
            assert_eq!(text.parse::<Float<2>>().unwrap().to_string(), value, "{text}");
        }
    }
}

#[test]
fn errors_name_the_cause() {
    let causes = [
        ("", "the text is empty"),
        ("-.", "the number has no digits"),
        ("0x", "the number has no digits"),
        ("1e+", "the exponent has no digits"),
        ("1,5", "a comma is ambiguous"),
        ("1.234.567", "more than one point"),
        ("1 000", "unexpected character ' ' at position 2"),
        ("−1é", "unexpected character 'é' at position 3"),
        ("1\u{1b}", r"unexpected character '\u{1b}' at position 2"),
        ("1e5.0", "unexpected character '.' at position 4"),
        ("1p3", "unexpected character 'p' at position 2"),
        ("--1", "unexpected character '-' at position 2"),
        ("𝟙", "unexpected character '𝟙' at position 1"),
    ];
    for (text, cause) in causes {
        let message = BigFloat::parse(text, precision(53), Round::Up).unwrap_err().to_string();
        assert!(message.contains(cause), "{text:?}: {message}");
    }
}

#[test]
fn literals_need_no_allocator() {
    const TENTH: Float<1> = Float::from_literal("0.1");
    const HUGE: Float<4> = Float::from_literal("-1e300000000");
    assert_eq!(format!("{TENTH:x} {HUGE}"), "0x1.999999999999999ap-4 -1e300000000");

    // These ties are too long for the first try.
    let mut random = Random::new(4);
    for _ in 0..50 {
        let tie = random.number_between(129, -3000, 3000).abs();
        let (digits, last) = exact_decimal(&tie);
        let ours = Float::<2>::from_literal(&format!("{digits}e{last}"));
        assert_eq!(ours.to_mpfr(), Mpfr::with_val(128, &tie));
    }
}

#[test]
#[should_panic = "too close to a rounding boundary"]
fn a_literal_that_the_stack_cannot_decide_is_refused() {
    Float::<1>::from_literal(&format!("18446744073709551617.{}1", "0".repeat(6000)));
}
