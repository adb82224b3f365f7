//! Constants, fractions, balls, complex numbers and separators.

use super::{answers, assert_answers, run};
use crate::complex::reference::FUNCTIONS;
use crate::oracle::{MODES, Random, scaled};
use rug::{Complex as Mpc, Float as Mpfr};

#[test]
fn constants_need_no_argument() {
    assert_answers(&[
        ("pi -d 10", "3.141592654"),
        ("E -d 3 -r down", "2.71"),
        ("ln2 -b 8 -x", "0x1.62p-1"),
        ("tau -d 2 --ball", "[6.3 +/- 0.017]"),
    ]);
    assert_eq!(run("pi 3", "").status, Some(2));
}

#[test]
fn fractions_are_exact() {
    assert_answers(&[
        ("sin 1/3 -d 20", "0.32719469679615224417"),
        (
            "convert 1/3 -2/3 1_000 1_0.2_5/4 0/7 1e3/7e-2 -d 4 -r up",
            "0.3334; -0.6666; 1000; 2.563; 0; 1.429e4",
        ),
        ("pow 8 1/3 4/9 -1/2 1/3 -2 1/27 -2/3 -8 1/3 -d 3 -r up", "2.00; 1.50; 9.00; 9.00; NaN"),
        ("sinpi 1/6 7/6 -5/6 1e100/6 1/3 -d 3 -r down", "0.500; -0.500; -0.500; 0.866; 0.866"),
        ("cospi 1/3 2/3 1/6 -d 3 -r up", "0.500; -0.500; 0.867"),
        ("rsqrt 1/9 -d 2 -r down", "3.0"),
        ("hypot 5/13 12/13 0.1 1e-300000000/3 -d 2 -r up", "1.0; 0.11"),
        ("atan2 1e-300000000/3 1/3 -d 2 -r down", "9.9e-300000001"),
    ]);
    for bad in ["1/0", "1/-3", "inf/2", "0x1/3", "1/3/4", "1/", "1__0", "_1"] {
        assert_eq!(run("exp", bad).status, Some(1), "{bad}");
    }
}

#[test]
fn fractions_may_be_huge_or_have_a_huge_denominator() {
    assert_answers(&[
        ("pow 8 1/18446744073709551613 1000 1/18446744073709551613 -d 2 -r up", "1.1; 1.1"),
        ("pow -1 1e1300/3 -2 1e1300/3 -1/3 -1e1300/7", "NaN; NaN; NaN"),
        // Modulo 2 these are 4/3, -4/3 and 4/7.
        ("sinpi 1e300000000/3 -1e300000000/3 -d 3", "-0.866; 0.866"),
        ("tanpi 1e300000004/7 1001/3 -d 3", "-4.38; -1.73"),
    ]);
    assert!(run("sinpi 1e100000000000/3", "").messages.contains("exponent range"));
}

/// sin 1e100 is -0.37 and cos 1e100 is -0.93; sin 1e200 is 0.97 and cos 1e200 is -0.25.
#[test]
fn special_results_follow_the_exact_parts() {
    let below_the_circle = format!("pow 0.6+0.7{}i inf", "9".repeat(60));
    assert_answers(&[
        ("exp inf+1e100i inf+1e200i -inf+1e100i", "-inf-infi; -inf+infi; -0-0i"),
        ("cos 1e200+0i -d 3", "-0.246-0i"),
        (&below_the_circle, "0+0i"),
        ("pow 0.6+0.8i inf -5/13+12/13i inf i inf", "NaN+NaNi; NaN+NaNi; NaN+NaNi"),
    ]);
}

#[test]
fn balls_give_their_images() {
    let lines = |line, input| answers(line, input).trim_end().replace('\n', "; ");
    assert_eq!(
        lines("exp -d 12", "[1 +/- 1e-9]\n1 +/- 1e-9"),
        "[2.71828182846 +/- 2.8e-9]; [2.71828182846 +/- 2.8e-9]"
    );
    assert_eq!(
        lines("pow -d 3", "[-2 +/- 0.001] 3\n[-2 +/- 0.001] 1/3"),
        "[-8.00 +/- 0.013]; [NaN +/- inf]"
    );
    assert_eq!(lines("sqrt -d 2", "-4+[0 +/- 1e-9]i"), "[1.3e-10 +/- 1.4e-10]+[0 +/- 2.1]i");
}

#[test]
fn complex_parts_are_exact_decimals() {
    assert_answers(&[
        ("sqrt -4+0i -4 -4-0i --digits 5", "0+2.0000i; NaN; 0-2.0000i"),
        ("exp 1+2i --bits 8 --hex", "-0x1.22p+0+0x1.3cp+1i"),
        ("sqrt 0.03+0.04i (3-4j) 2i -d 2 -r up", "0.20+0.10i; 2.0-1.0i; 1.0+1.0i"),
        ("log 0.6+0.8i 5/13+12/13i -d 2 -r up", "0+0.93i; 0+1.2i"),
        ("log10 0.1+0.3i -d 2 -r down", "-0.50+0.54i"),
        (
            "pow -8+0i 1/3 -38+41i 0.2 0.1i 2 5+0i -1 -d 2 -r up",
            "1.0+1.8i; 2.0+1.0i; -0.010+0i; 0.20+0i",
        ),
        ("sin 1e-300000000+1e-300000000i -d 2 -r down", "1.0e-300000000+9.9e-300000001i"),
        ("tanh 1e20+i inf+0.1i -d 2 -r up", "1.1+2.4e-323228497i; 1.0+0i"),
        ("asin inf+0.1i NaN+NaNi -d 2", "1.6+infi; NaN+NaNi"),
        ("convert -i 1/3+0.25i -d 1", "0-1i; 0.3+0.2i"),
        ("exp 0.1i -d 3 --ball", "[0.995 +/- 4.2e-6]+[0.0998 +/- 3.4e-5]i"),
    ]);
    let failures = [
        ("atan2 1+i 2", "", "atan2 takes only real"),
        ("exp 1e400000i", "NaN+NaNi\n", "limit for trigonometric"),
    ];
    for (line, output, cause) in failures {
        let outcome = run(line, "");
        assert_eq!(outcome.output, output);
        assert!(
            outcome.status == Some(1) && outcome.messages.contains(cause),
            "{line}: {}",
            outcome.messages
        );
    }
}

#[test]
fn complex_decimals_agree_with_mpc() {
    let mut random = Random::new(73);
    for subject in &FUNCTIONS {
        let mut part =
            || format!("{:+}e-{}", random.between(-999, 999) | 1, random.pick(&[2, 2, 3, 12]));
        let cases: Vec<Vec<_>> = (0..scaled(10))
            .map(|_| (0..subject.arity).map(|_| [part(), part()]).collect())
            .collect();
        let line = |case: &Vec<[String; 2]>| {
            Vec::from_iter(case.iter().map(|[re, im]| format!("{re}{im}i"))).join(" ") + "\n"
        };
        let name = subject.name.replace('_', "").replace("ln1p", "log1p").replace("powf", "pow");
        let output = answers(
            &format!("{name} --bits 100 --hex --round down"),
            cases.iter().map(line).collect::<String>(),
        );
        for (case, line) in cases.iter().zip(output.lines()) {
            let fine = |text: &String| Mpfr::with_val(500, Mpfr::parse(text).unwrap());
            let z = Vec::from_iter(case.iter().map(|[re, im]| Mpc::from((fine(re), fine(im)))));
            let expected = subject.value(&z, 100, MODES[2].1);
            let found = elemfn::complex::Complex::<elemfn::BigFloat>::parse(
                line,
                crate::oracle::precision(100),
                MODES[2].0,
            )
            .unwrap();
            subject.compare(&z, (found, [expected[0].1, expected[1].1]), &expected).unwrap();
        }
    }
}

#[test]
fn arguments_may_have_separators() {
    let input = "3;4\n\"3\",\"4\"\n3, 4\n3 ; 4;\n\"3\",4\n3\t4,\n;;\n# 3 4\n";
    assert_eq!(answers("hypot -d 1", input), "5\n5\n5\n5\n5\n5\n\n\n");
    assert_eq!(answers("hypot -d 1 --separator , --header", "x,y\n3,4\n"), "\n5\n");
    assert_eq!(answers("pow -d 1", "3 + 4i; 0.5\n\"3 + 4i\" (0.5)\n"), "2+1i\n2+1i\n");
    let failed_cell = run("hypot", "#DIV/0!;4\n");
    assert_eq!((failed_cell.status, failed_cell.output.as_str()), (Some(1), "NaN\n"));
    let outcome = run("hypot", "3,4\n3;;4\n");
    assert_eq!((outcome.status, outcome.output.as_str()), (Some(1), "NaN\nNaN\n"));
    assert!(
        ["a comma is ambiguous", "--separator", "line 2: cannot read \"\""]
            .iter()
            .all(|it| outcome.messages.contains(it))
    );
    assert_eq!(run("hypot --separator .", "").status, Some(2));
}
