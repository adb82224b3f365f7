//! Any text into every parser: values against MPFR, errors for their form, and printing for
//! reading back.
#![no_main]

use elemfn::complex::Complex;
use elemfn::{Ball, BigBall, BigFloat, Float, Precision, Round};
use elemfn_cross::check;
use elemfn_cross::mpfr::parse_case;
use libfuzzer_sys::fuzz_target;

fuzz_target!(|bytes: &[u8]| {
    if let Some((&size, text)) = bytes.split_first() {
        let bits = if size == u8::MAX { 4608 } else { u32::from(size) + 2 };
        let (text, precision) = (String::from_utf8_lossy(text), Precision::bits(bits).unwrap());
        number(&text, precision);
        ball(&text, precision);
        complex(&text, precision);
    }
});

fn number(text: &str, precision: Precision) {
    let parse = |text: &str| BigFloat::parse(text, precision, Round::Nearest);
    let x = match parse(text) {
        Ok(x) => x,
        Err(error) => {
            assert_eq!(text.parse::<Float<2>>(), Err(error));
            assert!(text.parse::<f64>().is_err(), "f64 reads it");
            assert!(!error.to_string().contains(char::is_control));
            return;
        }
    };
    check(&[parse_case(text, precision.get())]).unwrap_or_else(|difference| panic!("{difference}"));
    let hex = format!("{x:x}");
    for written in [format!("{x}"), format!("{x:?}"), format!("{x:E}"), hex.clone()] {
        assert_eq!(format!("{:x}", parse(&written).unwrap()), hex, "{written}");
    }
    // The parser of builds without an allocator decides every text this short. As `float!`, it
    // refuses to overflow or underflow.
    let (general, side) = Float::<2>::parse_with_side(text, Round::Nearest).unwrap();
    if text.len() < 2000 && (general.is_normal() || side.is_eq()) {
        assert_eq!(Float::<2>::from_literal(text).to_parts(), general.to_parts());
    }
}

fn ball(text: &str, precision: Precision) {
    let parsed = BigBall::parse(text, precision);
    assert_eq!(parsed.as_ref().err(), text.parse::<Ball<2>>().as_ref().err());
    let Ok(ball) = parsed else { return };
    let finer = Precision::bits(precision.get() + 100).unwrap();
    assert!(ball.overlaps(&BigBall::parse(text, finer).unwrap()) || !ball.is_finite());
    let hex = format!("{ball:x}");
    assert_eq!(format!("{:x}", BigBall::parse(&hex, precision).unwrap()), hex);
    for written in [format!("{ball}"), format!("{ball:.3e}")] {
        let again = BigBall::parse(&written, finer).unwrap();
        assert!(again.contains_ball(&ball) || !ball.is_finite(), "{ball:x} as {written}");
    }
}

fn complex(text: &str, precision: Precision) {
    let parse = |text: &str, mode| Complex::<BigFloat>::parse(text, precision, mode);
    let rectangle = Complex::<BigBall>::parse(text, precision);
    let real = BigFloat::parse(text, precision, Round::Nearest);
    let z = match parse(text, Round::Nearest) {
        Ok(z) => z,
        Err(error) => {
            assert!(real.is_err() && !error.to_string().contains(char::is_control));
            return;
        }
    };
    let hex = format!("{z:x}");
    if let Ok(x) = real {
        assert_eq!(format!("{:x}", Complex::from(x)), hex);
    }
    for written in [format!("{z}"), format!("({z:E})"), hex.clone()] {
        assert_eq!(format!("{:x}", parse(&written, Round::Nearest).unwrap()), hex, "{written}");
    }
    let [low, high] = [Round::Down, Round::Up].map(|mode| parse(text, mode).unwrap());
    assert!(z.is_nan() || low.re <= z.re && z.re <= high.re && low.im <= z.im && z.im <= high.im);
    assert!(rectangle.unwrap().contains(&z) || !z.is_finite());
}
