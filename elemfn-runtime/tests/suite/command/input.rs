//! Standard input, as people type and save it.

use super::{answers, run, start};
use std::io::{BufRead, BufReader, Write};
use std::sync::mpsc;
use std::thread;
use std::time::Duration;

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

#[test]
fn encodings_and_line_ends() {
    for line_end in ["\n", "\r\n", "\r"] {
        for mark in ["", "\u{feff}"] {
            let lines = ["+1", "", " \t.5\u{a0}", "  ", "−1.5D+3", "\"1E5\"", "Infinity"];
            let text = format!("{mark}{}", lines.join(line_end));
            let ended = format!("{text}{line_end}");
            let (little, big) = (utf16(&ended, u16::to_le_bytes), utf16(&text, u16::to_be_bytes));
            for bytes in [text.into_bytes(), ended.into_bytes(), little, big] {
                let output = answers("convert --bits 53", &bytes);
                assert_eq!(output, "1\n\n0.5\n\n-1500\n100000\ninf\n", "{bytes:?}");
            }
        }
    }
    assert_eq!(answers("exp", ""), "");
    assert_eq!(answers("convert -d 1", "7"), "7\n");
}

#[test]
fn bad_lines_keep_their_place() {
    let outcome = run("convert -d 1", b"1\n1,5\n\n2 3\n\xa04\n\x1b[2J\n5\n");
    assert_eq!(outcome.output, "1\nNaN\n\nNaN\nNaN\nNaN\n5\n");
    assert_eq!(outcome.status, Some(1));
    let causes = [
        "elemfn: line 2: cannot read \"1,5\": a comma is ambiguous",
        "elemfn: line 4: expected 1 number, found 2",
        "elemfn: line 5: the text is neither UTF-8 nor UTF-16",
        r#"elemfn: line 6: cannot read "\u{1b}[2J": unexpected character '\u{1b}'"#,
    ];
    assert_eq!(outcome.messages.lines().count(), causes.len());
    for (message, cause) in outcome.messages.lines().zip(causes) {
        assert!(message.starts_with(cause), "{message}");
    }
}

#[test]
fn long_lines_are_refused_briefly() {
    let outcome =
        run("convert -d 1", ["1".repeat(2_000_001), "1".repeat(5_000_000), "2".into()].join("\n"));
    assert_eq!(outcome.output, "NaN\nNaN\n2\n");
    assert_eq!(outcome.messages.matches("2000000 bytes").count(), 2);
    assert!(outcome.messages.len() < 400, "{}", outcome.messages.len());
}

#[test]
fn order_and_line_numbers_hold_over_many_batches() {
    let line = |n: u32, bad: &str| if n == 77_777 { format!("{bad}\n") } else { format!("{n}\n") };
    let text = |bad| (1..=100_000).map(|n| line(n, bad)).collect::<String>();
    let outcome = run("convert --bits 53", text("x").replace('\n', "\r\n"));
    assert!(outcome.output == text("NaN"));
    assert!(outcome.messages.starts_with("elemfn: line 77777: "), "{}", outcome.messages);
}

#[test]
fn a_line_is_answered_while_the_input_stays_open() {
    let mut child = start("convert -d 1");
    let (mut input, output) = (child.stdin.take().unwrap(), child.stdout.take().unwrap());
    let (sender, lines) = mpsc::channel();
    thread::spawn(move || BufReader::new(output).lines().try_for_each(|line| sender.send(line)));
    for (typed, answer) in [("1\n", "1"), ("2\r\n3", "2"), ("\n", "3")] {
        input.write_all(typed.as_bytes()).unwrap();
        assert_eq!(lines.recv_timeout(Duration::from_secs(120)).unwrap().unwrap(), answer);
    }
    drop(input);
    assert!(child.wait().unwrap().success());
}

#[test]
fn a_closed_pipe_ends_endless_input_quietly() {
    let mut child = start("exp");
    let mut input = child.stdin.take().unwrap();
    drop(child.stdout.take());
    while input.write_all(b"1\n").is_ok() {}
    let done = child.wait_with_output().unwrap();
    assert_eq!((done.status.code(), &done.stderr[..]), (Some(0), &b""[..]));
}
