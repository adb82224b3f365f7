//! The command past each of its limits.

use super::{MEMORY_CAP_KIB, REFUSAL_SECONDS, capped};
use std::io::{self, Read};
use std::process::Stdio;
use std::thread;

#[track_caller]
fn assert_refuses(line: &str, mut input: impl Read + Send, output: &str, cause: &str) {
    let mut command = capped(env!("CARGO_BIN_EXE_elemfn"), REFUSAL_SECONDS);
    // The stack of each thread counts against the cap.
    command.args(line.split(' ')).env("RAYON_NUM_THREADS", "2");
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    let mut pipe = child.stdin.take().unwrap();
    let done = thread::scope(|scope| {
        scope.spawn(move || io::copy(&mut input, &mut pipe).unwrap());
        child.wait_with_output().unwrap()
    });
    let messages = String::from_utf8_lossy(&done.stderr);
    assert!(matches!(done.status.code(), Some(1 | 2)), "{line}: {}", done.status);
    assert!(messages.contains(cause) && messages.len() < 500, "{line}: {messages:.500}");
    assert_eq!(String::from_utf8_lossy(&done.stdout), output, "{line}");
}

#[test]
fn arguments_past_the_limits_are_refused() {
    let cases = [
        ("exp 1 --digits 99999999999999999999", "", "--digits"),
        ("exp 1 --digits 4000000000", "", "315652"),
        ("exp 1 --bits 4294967295", "", "from 2 to 1048576"),
        ("sin 1e315653 --digits 315652", "NaN\n", "limit for trigonometric functions"),
        ("tan 1e300000000 --bits 1048576", "NaN\n", "limit for trigonometric functions"),
        ("log 1e400000000 --digits 315652", "NaN\n", "limit of the exponent range"),
        ("sqrt 2e-400000000", "NaN\n", "limit of the exponent range"),
    ];
    for (line, output, cause) in cases {
        assert_refuses(line, io::empty(), output, cause);
    }
}

#[test]
fn a_long_line_costs_no_memory_and_no_other_line() {
    for length in [2_000_001, (MEMORY_CAP_KIB as u64 + 1024) << 10] {
        let input = b"1\n".chain(io::repeat(b'7').take(length)).chain(&b"\n2\n"[..]);
        assert_refuses("convert --digits 1", input, "1\nNaN\n2\n", "limit");
    }
}
