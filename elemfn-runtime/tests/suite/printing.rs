//! Writing text: the pinned forms, agreement with `f64`, and digits against MPFR.

use crate::oracle::{MAX_EXPONENT, Random, ToMpfr, precision, special_values, to_big};
use elemfn::{BigFloat, Float, Round};
use rug::Float as Mpfr;
use rug::float::Round as MpfrRound;

fn big(text: &str, bits: u32) -> BigFloat {
    BigFloat::parse(text, precision(bits), Round::Nearest).unwrap()
}

/// Users store these forms, so they must never change.
#[test]
fn pinned_forms() {
    let forms = [
        ("1", "1 1.0 1e0 0x1p+0"),
        ("-12", "-12 -12.0 -1.2e1 -0x1.8p+3"),
        ("0.1", "0.1 0.1 1e-1 0x1.999999999999999ap-4"),
        ("0x1p-14", "0.00006103515625 6.103515625e-5 6.103515625e-5 0x1p-14"),
        ("1e20", "100000000000000000000 1e20 1e20 0x1.5af1d78b58c4p+66"),
        ("1e309", "1e309 1e309 1e309 0x1.640306766bac7ee6p+1026"),
        ("-0", "-0 -0.0 -0e0 -0x0p+0"),
        ("-inf", "-inf -inf -inf -inf"),
        ("-nan", "NaN NaN NaN NaN"),
    ];
    for (text, expected) in forms {
        let x: Float<1> = text.parse().unwrap();
        assert_eq!(format!("{x} {x:?} {x:e} {x:x}"), expected);
        let x = big(text, 64);
        assert_eq!(format!("{x} {x:?} {x:e} {x:x}"), expected);
    }
    assert_eq!(big("1e308", 64).to_string(), format!("1{}", "0".repeat(308)));
    assert_eq!(big("1e-324", 64).to_string(), format!("0.{}1", "0".repeat(323)));
    assert_eq!(big("1.5e-325", 64).to_string(), "1.5e-325");
    let long = format!("{}.5", "7".repeat(400));
    assert_eq!(big(&long, 2000).to_string(), long);
}

#[test]
fn huge_exponents_stay_short() {
    let (huge, tiny) = (big("1.25e300000000", 64), big("-1.25e-300000000", 64));
    assert_eq!(format!("{huge} {huge:.3}"), "1.25e300000000 1.250e300000000");
    assert_eq!(format!("{tiny} {tiny:.3} {tiny:.3E}"), "-1.25e-300000000 -0.000 -1.250E-300000000");
}

#[test]
fn hex_takes_options() {
    let cases = [
        (format!("{:.1x}", big("0x1.28", 64)), "0x1.2p+0"),
        (format!("{:.1x}", big("0x1.38", 64)), "0x1.4p+0"),
        (format!("{:.1x}", big("0x1.28000000000000000001", 99)), "0x1.3p+0"),
        (format!("{:.3x}", big("0x1.2ff9", 64)), "0x1.300p+0"),
        (format!("{:.2x}", big("0x1.ff8", 64)), "0x1.00p+1"),
        (format!("{:.0x}", big("1.5", 2)), "0x1p+1"),
        (format!("{:.18x}", big("1.5", 2)), "0x1.800000000000000000p+0"),
        (format!("{:.2x}", big("0", 2)), "0x0.00p+0"),
        (format!("{:+012x}", big("12", 2)), "+0x0001.8p+3"),
        (format!("{:*<10x}", big("12", 2)), "0x1.8p+3**"),
    ];
    for (written, expected) in cases {
        assert_eq!(written, expected);
    }
}

#[test]
fn every_option_agrees_with_f64() {
    let mut random = Random::new(1);
    let mut values = vec![0.0, -0.0, f64::INFINITY, -f64::INFINITY, f64::NAN, f64::MAX, 1e23];
    values.extend([0.5, 1.5, 2.5, 0.05, 0.95, 9.5, 99.5, 1e15, 1e16, 1e-4, 9.999e-5]);
    values.extend((-1021..1024).step_by(3).map(|exponent| 2_f64.powi(exponent)));
    for _ in 0..1000 {
        let (bits, range) = (random.pick(&[4, 12, 53]), random.pick(&[8, 60, 1020]));
        values.push(random.number_between(bits, -range, range).to_f64());
        values.push(random.between(-9999, 9999) as f64 / 1000.0);
    }
    for value in values {
        let (x, places) = (to_big(&Mpfr::with_val(53, value)), random.between(0, 25) as usize);
        macro_rules! compare {
            ($($format:literal)*) => {$(
                assert_eq!(
                    format!(concat!($format, "|{0:.1$}"), x, places),
                    format!(concat!($format, "|{0:.1$}"), value, places),
                );
            )*};
        }
        compare!("{0} {0:?} {0:e} {0:E} {0:.0} {0:.1} {0:.2?} {0:.0e} {0:.1$e} {0:.2E}");
        compare!("{0:+} {0:12} {0:<12.2} {0:é^13.1e} {0:>+9?} {0:012.3} {0:<+010e}");
    }
}

#[test]
fn display_is_shortest_and_reads_back() {
    let mut random = Random::new(2);
    for _ in 0..2000 {
        let bits = random.pick(&[2, 3, 4, 7, 11, 24, 64, 113, 256, 1500]);
        let range = random.pick(&[12, 2000, MAX_EXPONENT - 1]);
        let x = random.number_between(bits, -range, range);
        let reads_back = |text: &str| Mpfr::with_val(bits, Mpfr::parse(text).unwrap()) == x;
        let (plain, scientific) = (to_big(&x).to_string(), format!("{:e}", to_big(&x)));
        assert!(reads_back(&plain) && reads_back(&scientific), "{x} as {scientific}");
        let significand = scientific.split('e').next().unwrap();
        let count = significand.bytes().filter(u8::is_ascii_digit).count();
        for mode in [MpfrRound::Down, MpfrRound::Up] {
            let shorter = || x.to_string_radix_round(10, Some(count - 1), mode);
            assert!(count == 1 || !reads_back(&shorter()), "{} beats {scientific}", shorter());
        }
    }
}

#[test]
fn fixed_digits_agree_with_mpfr() {
    let mut random = Random::new(3);
    for _ in 0..1000 {
        let (bits, range) = (random.pick(&[5, 64, 700]), random.pick(&[12, 2000, MAX_EXPONENT]));
        let x = random.number_between(bits, -range, range).abs();
        let places = random.between(1, 250) as usize;
        let (_, digits, exponent) = x.to_sign_string_exp(10, Some(places + 1));
        let expected = format!("{}.{}e{}", &digits[..1], &digits[1..], exponent.unwrap() - 1);
        assert_eq!(format!("{:.places$e}", to_big(&x)), expected);
    }
}

#[test]
fn every_form_reads_back() {
    let mut random = Random::new(4);
    for bits in [2, 53, 64, 65, 128, 333, 20_000] {
        let mut values = special_values(bits);
        values.extend((0..5).map(|_| random.number_between(bits, -99_999, 99_999)));
        for value in values.into_iter().filter(|value| !value.is_nan()) {
            let x = to_big(&value);
            for text in [format!("{x}"), format!("{x:x}")] {
                assert!(big(&text, bits).to_mpfr().total_cmp(&value).is_eq(), "{text}");
            }
        }
    }
}
