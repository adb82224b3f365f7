//! Reading and writing complex numbers and rectangles.

use elemfn::complex::Complex;
use elemfn::{Ball, Float, Round};

type Number = Complex<Float<1>>;

/// Users store these forms, so they must never change.
#[test]
fn pinned_forms() {
    for text in ["1.5-2i", "-0+0i", "0-0i", "inf-infi", "NaN+NaNi", "1e-400+1e400i"] {
        assert_eq!(text.parse::<Number>().unwrap().to_string(), text);
    }
    let z: Number = "-12+0.1i".parse().unwrap();
    assert_eq!(format!("{z:x}"), "-0x1.8p+3+0x1.999999999999999ap-4i");
    assert_eq!(format!("{z:x}").parse(), Ok(z));
    assert_eq!(format!("{:+.1}|{z:>12}|{z:.1E}", -z), "+12.0-0.1i|    -12+0.1i|-1.2E1+1.0E-1i");
    let ball: Complex<Ball<1>> = "[1.5 +/- 0.25]-[2 +/- 0.5]i".parse().unwrap();
    assert_eq!(ball.to_string(), "[1.5 +/- 0.25]+[-2 +/- 0.5]i");
    assert!(format!("{ball:x}").parse::<Complex<Ball<1>>>().unwrap().contains_ball(&ball));
}

#[test]
fn what_people_type_is_read() {
    let cases = [
        ("3", "3+0i"),
        ("2i", "0+2i"),
        ("-2j", "0-2i"),
        ("i", "0+1i"),
        ("1-i", "1-1i"),
        ("(3-4j)", "3-4i"),
        ("( 3 + 4J )", "3+4i"),
        ("1e+2i", "0+100i"),
        ("1e+2+3e-1i", "100+0.3i"),
        ("0x1e+2i", "30+2i"),
        ("0x1p+2-0x1p-1i", "4-0.5i"),
        ("−1−2i", "-1-2i"),
        ("1D+1+infinityi", "10+infi"),
        ("inf", "inf+0i"),
    ];
    for (text, expected) in cases {
        assert_eq!(
            text.parse::<Number>().map(|z| z.to_string()).as_deref(),
            Ok(expected),
            "{text}"
        );
    }
    let z = Number::parse("0.1-0.1i", Round::Down).unwrap();
    assert_eq!(
        (z.re, z.im),
        (Float::parse("0.1", Round::Down).unwrap(), Float::parse("-0.1", Round::Down).unwrap())
    );
}

#[test]
fn errors_name_their_place() {
    let causes = [
        ("", "empty"),
        ("1+2", "'+' at position 2"),
        ("1+2xi", "'x' at position 4"),
        ("1+-2i", "'-' at position 3"),
        ("2i+1", "'i' at position 2"),
        ("(1+2i", "'(' at position 1"),
        ("1+2,5i", "comma"),
    ];
    for (text, cause) in causes {
        let message = text.parse::<Number>().unwrap_err().to_string();
        assert!(message.contains(cause), "{text}: {message}");
    }
}
