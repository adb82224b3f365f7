//! Options, forms of output, and limits.

use super::{answers, assert_answers, run};

/// Users store these forms, so they must never change.
#[test]
fn pinned_forms() {
    assert_answers(&[
        ("exp 1", "2.71828182845904523536028747135"),
        ("sin 0.1 --digits 50", "0.099833416646828152306814198410622026989915388017982"),
        ("convert 1 123.4 1234 1e-4 1e-5 0 -0 -d 3", "1.00; 123; 1.23e3; 0.000100; 1.00e-5; 0; -0"),
        ("convert 0.1 1e16 1e30 1e-7 --bits 53", "0.1; 10000000000000000; 1e30; 1e-7"),
        ("convert -12 0 inf NaN --hex", "-0x1.8p+3; 0x0p+0; inf; NaN"),
        ("convert 0.1 --hex", "0x1.9999999999999999999999999999999ap-4"),
        ("convert 0.1 --hex --digits 2", "0x1.9ap-4"),
        ("convert 9.98 9.99 --hex --digits 3", "0x1.3f4p+3; 0x1.3fcp+3"),
        ("exp 1 --digits 10 --ball", "[2.718281828 +/- 4.6e-10]"),
        (
            "convert 0.1 0.25 inf nan -d 1 --ball",
            "[0.1 +/- 0]; [0.2 +/- 0.05]; [inf +/- 0]; [NaN +/- inf]",
        ),
        ("convert 12 13 --bits 2 --hex --ball", "[0x1.8p+3 +/- 0x0p+0]; [0x1.8p+3 +/- 0x1p+0]"),
        ("convert 13 --bits 2 --ball", "[12 +/- 1]"),
        ("convert 0x1p-14 1024 1e20 --bits 53", "6.103515625e-5; 1024; 1e20"),
        (
            "convert 0x1p-14 1024 1e20 --bits 53 --ball",
            "[6.103515625e-5 +/- 0]; [1024 +/- 0]; [1e20 +/- 0]",
        ),
    ]);
}

#[test]
fn negative_arguments_are_not_options() {
    assert_answers(&[
        (
            "convert -1 -.5 -1e-1 -0x1p3 −2 -inf -Infinity -NaN -d 1",
            "-1; -0.5; -0.1; -8; -2; -inf; -inf; NaN",
        ),
        ("--digits 2 convert -1 --round=down -1.01", "-1.0; -1.1"),
        ("convert -d 1 -- -1", "-1"),
    ]);
}

#[test]
fn names_have_aliases_and_any_case() {
    assert_answers(&[("ln 2 -d 5", "0.69315"), ("LOG 2 -d 5 --round Down", "0.69314")]);
}

#[test]
fn help_lists_functions_and_examples() {
    let help = answers("--help", "");
    assert!(
        ["atan", "convert", "--ball", "Examples"].iter().all(|word| help.contains(word)),
        "{help}"
    );
}

#[test]
fn wrong_options_are_refused() {
    let causes = [
        ("", "Usage"),
        ("gamma 1", "possible values: exp"),
        ("exp 1 --digits 0", "1..=315652"),
        ("exp 1 --digits 315653", "1..=315652"),
        ("exp 1 --bits -5", "from 2 to 1048576"),
        ("exp 1 --bits 1048577", "from 2 to 1048576"),
        ("exp 1 --bits 53 --digits 5", "cannot be used with"),
        ("exp 1 --round away", "nearest, zero, down, up"),
    ];
    for (line, cause) in causes {
        let outcome = run(line, "");
        assert_eq!((outcome.status, outcome.output.as_str()), (Some(2), ""), "{line}");
        assert!(outcome.messages.contains(cause), "{line}: {}", outcome.messages);
    }
}

#[test]
fn failures_name_their_cause() {
    let failures = [
        ("exp 1,5", "", "cannot read \"1,5\": a comma is ambiguous"),
        ("exp 0 x -d 1", "1\nNaN\n", "case 2: cannot read \"x\""),
        ("sin 0x1p1048576", "NaN\n", "limit for trigonometric functions, which is 2^(2^20)"),
        ("cos -1e999999999999 --ball", "[0 +/- 1]\n", "limit for trigonometric functions"),
        ("log 1e400000000", "NaN\n", "limit of the exponent range"),
        ("log 1e-400000000 --ball", "[NaN +/- inf]\n", "limit of the exponent range"),
    ];
    for (line, output, cause) in failures {
        let outcome = run(line, "");
        assert_eq!((outcome.status, outcome.output.as_str()), (Some(1), output), "{line}");
        assert!(outcome.messages.contains(cause), "{line}: {}", outcome.messages);
    }
}

#[test]
fn a_tie_past_the_limit_is_not_guessed() {
    // The root is 0.15 + 3.3e-330005.
    let outcome = run("sqrt --digits 1", format!("0.0225{}1", "0".repeat(330_000)));
    assert_eq!((outcome.status, outcome.output.as_str()), (Some(1), "NaN\n"));
    assert!(outcome.messages.contains("too close to a tie"), "{}", outcome.messages);
}
