//! Numbers and balls as text.

use super::table::{Number, big, float, in_four_modes, precision, radius, replay, sided};
use elemfn::{Ball, BigBall, BigFloat, Float, Precision, Radius, Round};
use std::fmt::{Debug, Display, LowerExp, LowerHex, UpperExp};

/// The formats that lose nothing of a number.
const LOSSLESS: [&str; 5] = ["{}", "{:?}", "{:e}", "{:E}", "{:x}"];

trait Printable: Display + Debug + LowerExp + UpperExp + LowerHex {}

impl<T: Display + Debug + LowerExp + UpperExp + LowerHex> Printable for T {}

fn print(x: &dyn Printable, format: &str) -> String {
    macro_rules! formats {
        ($($format:literal)*) => {
            match format {
                $($format => format!($format, x),)*
                _ => panic!("{format} is unknown"),
            }
        };
    }
    formats! {
        "{}" "{:?}" "{:e}" "{:E}" "{:x}" "{:.0}" "{:.2}" "{:.30}" "{:.2e}" "{:.30E}" "{:.1x}"
        "{:+}" "{:40}" "{:*<40}" "{:*^40.3e}" "{:+012.3}"
    }
}

#[test]
fn numbers_are_written_as_before_and_read_back() {
    fn check_sized<const N: usize>(value: &str, format: &str, text: &str) {
        let x = float::<N>(value);
        assert_eq!(print(&x, format), text);
        if LOSSLESS.contains(&format) {
            assert_eq!(text.parse::<Float<N>>().unwrap().value(), x.value());
        }
    }

    replay(include_str!("data/written.txt"), |inputs| {
        let &[bits, value, format] = inputs else { panic!("a row has three inputs") };
        let x = big(value, precision(bits));
        let text = print(&x, format);
        if LOSSLESS.contains(&format) {
            let back = BigFloat::parse(&text, precision(bits), Round::Nearest).unwrap();
            assert_eq!(back.value(), x.value());
        }
        match bits {
            "64" => check_sized::<1>(value, format, &text),
            "256" => check_sized::<4>(value, format, &text),
            _ => {}
        }
        format!("\"{text}\"")
    });
}

#[test]
fn text_is_rounded_as_before() {
    replay(include_str!("data/read.txt"), |inputs| {
        let &[bits, text] = inputs else { panic!("a row has two inputs") };
        in_four_modes(&|mode| {
            let result = sided(BigFloat::parse_with_side(text, precision(bits), mode).unwrap());
            assert_eq!(BigFloat::parse(text, precision(bits), mode).unwrap().value(), result.0);
            if bits == "64" {
                assert_eq!(sided(Float::<1>::parse_with_side(text, mode).unwrap()), result);
                assert_eq!(Float::<1>::parse(text, mode).unwrap().value(), result.0);
            }
            result
        })
    });
}

/// These balls are given, not computed, so their text is stable.
#[test]
fn balls_are_written_as_before_and_read_back() {
    replay(include_str!("data/written_balls.txt"), |inputs| {
        let &[bits, midpoint, size, format] = inputs else { panic!("a row has four inputs") };
        let ball = BigBall::new(big(midpoint, precision(bits)), radius(size));
        let text = print(&ball, format);
        let mut read = vec![BigBall::parse(&text, precision(bits)).unwrap()];
        if bits == "64" {
            assert_eq!(print(&Ball::<1>::new(float(midpoint), radius(size)), format), text);
            read.push(text.parse::<Ball<1>>().unwrap().into());
        }
        for back in read {
            assert!(back.contains_ball(&ball), "{back:x}");
            assert_eq!(back.is_indeterminate(), ball.is_indeterminate());
            if format == "{:x}" {
                assert_eq!(back.midpoint().value(), ball.midpoint().value());
                assert_eq!(back.radius(), ball.radius());
            }
        }
        format!("\"{text}\"")
    });
}

#[test]
fn balls_written_by_hand_hold_their_text() {
    let p = Precision::bits(500).unwrap();
    for (text, low, high) in [
        ("0.1", "0.1", "0.1"),
        ("[1.5 +/- 1e-9]", "1.499999999", "1.500000001"),
        (" [ -0.3+/-0.2 ] ", "-0.5", "-0.1"),
        ("[0x1.8p+3\t+/-\t0x1p-4]", "11.9375", "12.0625"),
    ] {
        let low = BigFloat::parse(low, p, Round::Up).unwrap();
        let high = BigFloat::parse(high, p, Round::Down).unwrap();
        let sized = text.parse::<Ball<1>>().unwrap();
        for ball in [sized.into(), BigBall::parse(text, precision("64")).unwrap()] {
            assert!(ball.contains(&low) && ball.contains(&high), "{text} gives {ball:x}");
            // A radius has 32 bits, so it exceeds these by less than 10^-9.
            let ends = [(ball.lower(p), &low), (ball.upper(p), &high)];
            assert!(ends.iter().all(|(a, b)| (a.to_f64() - b.to_f64()).abs() < 1e-9), "{ball:x}");
        }
    }
}

#[test]
fn radii_are_written_as_before_and_read_back() {
    replay(include_str!("data/written_radii.txt"), |inputs| {
        let size = radius(inputs[0]);
        let (decimal, hex) = (format!("{size}"), format!("{size:x}"));
        assert!(decimal.parse::<Radius>().unwrap() >= size);
        assert_eq!(hex.parse(), Ok(size));
        format!("{decimal} {hex}")
    });
}
