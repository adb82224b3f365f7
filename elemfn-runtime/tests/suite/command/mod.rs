//! The `elemfn` command, run as a user runs it.

mod derived;
mod input;
mod manual;
mod results;
mod typed;
mod usage;

use std::io::Write;
use std::process::{Child, Command, Stdio};

struct Outcome {
    output: String,
    messages: String,
    status: Option<i32>,
}

/// Starts the command with the words of `line` as arguments, and pipes on all sides.
fn start(line: &str) -> Child {
    let mut command = Command::new(env!("CARGO_BIN_EXE_elemfn"));
    command.args(line.split_whitespace());
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap()
}

fn run(line: &str, input: impl AsRef<[u8]>) -> Outcome {
    let mut child = start(line);
    let (mut pipe, input) = (child.stdin.take().unwrap(), input.as_ref());
    let done = std::thread::scope(|scope| {
        scope.spawn(move || pipe.write_all(input).unwrap());
        child.wait_with_output().unwrap()
    });
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Outcome { output: text(done.stdout), messages: text(done.stderr), status: done.status.code() }
}

/// The output of a run that must succeed in silence.
#[track_caller]
fn answers(line: &str, input: impl AsRef<[u8]>) -> String {
    let Outcome { output, messages, status } = run(line, input);
    assert_eq!((status, messages.as_str()), (Some(0), ""), "{line}");
    output
}

/// Each case is a command line, and its lines of output joined by `; `.
#[track_caller]
fn assert_answers(cases: &[(&str, &str)]) {
    for (line, expected) in cases {
        assert_eq!(answers(line, "").trim_end().replace('\n', "; "), *expected, "{line}");
    }
}
