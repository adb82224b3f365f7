//! The derived functions, on decimal arguments that no enclosure could decide.

use super::{answers, assert_answers};
use std::f64::consts::PI;

#[test]
fn each_name_is_its_own_function() {
    let x = 0.7_f64;
    for (line, value) in [
        ("exp2 0.7", x.exp2()),
        ("exp10 0.7", 10_f64.powf(x)),
        ("expm1 0.7", x.exp_m1()),
        ("log10 0.7", x.log10()),
        ("pow 0.7 1.3", x.powf(1.3)),
        ("pow -0.7 -3", (-x).powi(-3)),
        ("hypot 0.7 -1.3", x.hypot(1.3)),
        ("asin 0.7", x.asin()),
        ("acos 0.7", x.acos()),
        ("atan2 0.7 -1.3", x.atan2(-1.3)),
        ("sinh 0.7", x.sinh()),
        ("cosh 0.7", x.cosh()),
        ("tanh 0.7", x.tanh()),
        ("acosh 1.7", 1.7_f64.acosh()),
        ("atanh 0.7", x.atanh()),
        ("rsqrt 0.7", 1.0 / x.sqrt()),
        ("sinpi 0.7", (PI * x).sin()),
        ("cospi 0.7", (PI * x).cos()),
        ("tanpi 0.7", (PI * x).tan()),
    ] {
        let answer: f64 = answers(line, "").trim().parse().unwrap();
        assert!((answer - value).abs() < 1e-14, "{line}: {answer}");
    }
}

#[test]
fn exact_results_and_ties() {
    assert_answers(&[
        ("log10 0.001 1000 1e-300000000 1 -d 2 -r down", "-3.0; 3.0; -3.0e8; 0"),
        ("log10 1e-15 1e25 -d 1", "-2e1; 2e1"),
        ("log2 0.125 -d 2 -r up", "-3.0"),
        ("exp10 -3 22 -300000000 1e10 -d 2 -r up", "0.0010; 1.0e22; 1.0e-300000000; inf"),
        ("exp10 -1 -b 8 -x -r down", "0x1.98p-4"),
        ("pow 0.01 0.5 2.25 1.5 81 0.75 0.00032 0.2 -d 4 -r down", "0.1000; 3.375; 27.00; 0.2000"),
        ("pow -0.1 3 -0.1 -2 0.04 -1.5 1.1 2 -d 3 -r up", "-0.00100; 100; 125; 1.21"),
        ("pow 1.5 2 0.35 1 0.0225 0.5 -d 2", "2.2; 0.35; 0.15"),
        ("pow 1e1000000 0.000001 10 -300000000 0.3 -1 -d 2 -r down", "10; 1.0e-300000000; 3.3"),
        ("pow -0.00032 0.2 -1 1e5000 0.1 0 1 0.1 0.1 1e30 -d 2", "NaN; 1.0; 1.0; 1.0; 0"),
        ("cbrt 0.027 -0.001 3.375e-3 1e-299999997 -d 1 -r up", "0.3; -0.1; 0.2; 1e-99999999"),
        ("cbrt 0.003375 15.625 -d 1", "0.2; 2"),
        ("hypot 0.3 0.4 -0.1 0 0.9e-7 4e-7 1.5 11.2 -d 3 -r down", "0.500; 0.100; 4.10e-7; 11.3"),
        (
            "rsqrt 0.04 25 1e-300000000 16 -0 -1 -d 2 -r down",
            "5.0; 0.20; 1.0e150000000; 0.25; inf; NaN",
        ),
        ("sinpi 0.5 -1.5 3 -1e300000000 0x1p2000000 -d 2 -r down", "1.0; 1.0; 0; -0; 0"),
        ("cospi 0.5 7 1e999999999999 -d 2 -r up", "0; -1.0; 1.0"),
        ("tanpi 0.25 0.5 -0.5 1 1.75 1e5000 -d 2 -r zero", "1.0; inf; -inf; -0; -1.0; 0"),
        ("hypot 0.09 0.12 -d 1", "0.2"),
        ("pow 0.01 0.5 -d 2 --ball", "[0.10 +/- 0]"),
    ]);
}

#[test]
fn results_just_beside_a_decimal() {
    let tiny = "1e-300000000 -1e-300000000 -d 2 -r down";
    let (nearer, farther) = ("9.9e-300000001; -1.0e-300000000", "1.0e-300000000; -1.1e-300000000");
    for (names, expected) in [
        (&["tanh", "asinh"][..], nearer),
        (&["tan", "asin", "sinh", "atanh"], farther),
        (&["expm1"], "1.0e-300000000; -1.0e-300000000"),
        (&["log1p"], "9.9e-300000001; -1.1e-300000000"),
        (&["cosh"], "1.0; 1.0"),
        (&["exp2", "exp10"], "1.0; 0.99"),
    ] {
        names.iter().for_each(|name| assert_answers(&[(&format!("{name} {tiny}"), expected)]));
    }
    assert_answers(&[
        ("hypot 0.1 1e-300000000 -1e-999999999999 0.1 -d 2 -r up", "0.11; 0.11"),
        ("hypot 0.1 1e-300000000 -d 2 -r down", "0.10"),
        (
            "atan2 3e-300000000 0.3 -3e-300000000 0.3 -d 2 -r down",
            "9.9e-300000000; -1.0e-299999999",
        ),
        ("pow 0.1 1e-300000000 0.1 -1e-300000000 -d 2 -r down", "0.99; 1.0"),
        ("tanh 1e300000000 -1e999999999999 -d 2 -r zero", "0.99; -0.99"),
        (
            "cospi 1e-300000000 0.999999999999999999999999999999999999999999 -d 2 -r zero",
            "0.99; -0.99",
        ),
        ("tanpi 0.2500000000000000000000000000000000000000001 -d 2 -r up", "1.1"),
        ("tanpi 0.5000000000000000000000000000000000000000001 -d 2", "-3.2e42"),
        ("expm1 -1e300 -d 2 -r up", "-0.99"),
    ]);
}

#[test]
fn the_last_digit_of_a_long_exponent_decides_the_sign() {
    let long = "7".repeat(9000);
    let lines = format!("-2 {long}.0\n-2 {long}0.0\n-2 {long}.1\n-0.5 {long}\n-2 1e9000\n");
    assert_eq!(answers("pow", lines), "-inf\ninf\nNaN\n-0\ninf\n");
}

#[test]
fn two_results_share_a_line() {
    assert_answers(&[
        ("sincos 0.1 -0 -d 5", "0.099833 0.99500; -0 1.0000"),
        ("sincos 1 -b 8 -x -r down", "0x1.aep-1 0x1.14p-1"),
        ("sincos 1e-300000000 -d 2 -r down", "9.9e-300000001 0.99"),
    ]);
    assert_eq!(super::run("sincos 1e400000 --ball", "").output, "[0 +/- 1] [0 +/- 1]\n");
}
