//! The library past each of its limits.

use super::{REFUSAL_SECONDS, in_capped_process};
use crate::functions::subjects::SUBJECTS;
use crate::oracle::{MAX_EXPONENT, precision};
use elemfn::{Ball, BigBall, BigFloat, Float, Precision, Radius, Round, SinCos};
use rug::Float as Mpfr;

#[test]
fn text_past_the_limit_is_refused() {
    in_capped_process(REFUSAL_SECONDS, || {
        for length in [2_000_001, 8_000_000] {
            let digits = "7".repeat(length);
            for (before, after) in [("", ""), ("0x.", "p5"), ("1e", "")] {
                let text = format!("{before}{digits}{after}");
                let errors = [
                    text.parse::<Float<72>>().err(),
                    BigFloat::parse(&text, Precision::MAX, Round::Up).err(),
                    format!("[{text} +/- 1]").parse::<Ball<1>>().err(),
                    BigBall::parse(&format!("[1 +/- {text}]"), Precision::MAX).err(),
                ];
                for error in errors {
                    assert!(error.unwrap().to_string().contains("limit of 2000000 bytes"));
                }
            }
        }
    });
}

#[test]
fn exponents_past_the_range_overflow_and_underflow() {
    in_capped_process(REFUSAL_SECONDS, || {
        let (nines, zeros) = ("9".repeat(1_999_990), "0".repeat(1_999_970));
        let cases = [
            (format!("1e{nines}"), "inf"),
            (format!("-1e-{nines}"), "-0"),
            (format!("0x1p{nines}"), "inf"),
            (format!("0.{zeros}1e400000000"), "inf"),
            (format!("1{zeros}e-400000000"), "0"),
        ];
        for (text, value) in cases {
            assert_eq!(text.parse::<Float<72>>().unwrap().to_string(), value);
            let x = BigFloat::parse(&text, Precision::MAX, Round::Nearest).unwrap();
            assert_eq!(x.to_string(), value);
        }
        let (huge, p, mode) = (BigFloat::from(Float::<1>::MAX), Precision::MAX, Round::Nearest);
        assert!(huge.exp(p, mode).0.is_infinite() && (-&huge).exp(p, mode).0.is_zero());
        assert!(huge.powf(&huge, p, mode).0.is_infinite() && huge.sinh(p, mode).0.is_infinite());
        assert!(huge.scale(i64::MAX, p, mode).0.is_infinite());
        assert!(huge.scale(i64::MIN, p, mode).0.is_zero());
        assert!(Float::<72>::from(3).powi(i32::MAX).is_infinite());
        assert!(Float::<72>::from(3).powi(i32::MIN).is_zero());
    });
}

#[test]
fn angles_past_the_limit_give_nan_or_the_whole_range() {
    in_capped_process(REFUSAL_SECONDS, || {
        let is_whole =
            |ball: BigBall| ball.midpoint().is_zero() && ball.radius() == Radius::power_of_two(0);
        for x in [Float::<2>::ONE.scale(1 << 20), -Float::MAX] {
            let (big, p) = (BigFloat::from(x), Precision::MAX);
            for round in [BigFloat::sin, BigFloat::cos, BigFloat::tan] {
                assert!(round(&big, p, Round::Up).0.is_nan());
            }
            assert!(is_whole(big.sin_ball(p)) && is_whole(BigBall::from(big.clone()).cos(p)));
            assert!(!big.tan_ball(p).is_finite());
            let (mut sines, mut cosines) = ([x; 9], [x; 9]);
            SinCos::round_slice(&[x; 9], &mut sines, &mut cosines, Round::Zero);
            assert!(sines.iter().chain(&cosines).all(|y| y.is_nan()));
        }
    });
}

/// An integer as long as such an exponent would not fit under the cap.
#[test]
fn no_cost_grows_with_the_exponent() {
    in_capped_process(REFUSAL_SECONDS, || {
        let exponents = [MAX_EXPONENT - 1, MAX_EXPONENT / 3, 0, -MAX_EXPONENT / 3, -MAX_EXPONENT];
        let values = exponents.map(|exponent| Mpfr::with_val(128, 1.375) << exponent);
        let values: Vec<_> = values.into_iter().flat_map(|x| [-x.clone(), x]).collect();
        for subject in SUBJECTS {
            for x in &values {
                for y in &values[..if subject.arity == 2 { values.len() } else { 1 }] {
                    let arguments = &[x.clone(), y.clone()][..subject.arity];
                    let [down, up] = [Round::Down, Round::Up]
                        .map(|mode| (subject.big.round)(arguments, 128, mode).0);
                    assert!(down <= up || down.is_nan() && up.is_nan(), "{}", subject.name);
                }
            }
        }
        let (huge, tiny) = (Float::<72>::MAX, Float::MIN_POSITIVE * Float::from(3));
        assert_eq!([huge + tiny, tiny.mul_add(tiny, huge), huge.floor()], [huge; 3]);
        assert!(huge % tiny < tiny && huge.to_int_round::<i128>(Round::Up).is_err());
        let texts =
            [format!("{huge}"), format!("{huge:.9}"), format!("{tiny:.9}"), format!("{tiny}")];
        assert!(texts.iter().all(|text| text.len() < 1500));
        let ball = BigBall::from_endpoints(&tiny.into(), &huge.into(), precision(64));
        assert!(ball.to_string().len() < 100);
    });
}
