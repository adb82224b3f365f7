//! Replays a transcript of the command. The head of `data/command.txt` explains its notation.

use elemfn::{BigFloat, Precision, Round};
use std::io::Write;
use std::process::{Command, Output, Stdio};

#[test]
fn the_transcript_is_replayed() {
    let lines = include_str!("data/command.txt").lines();
    let lines = Vec::from_iter(lines.filter(|line| !line.is_empty() && !line.starts_with('#')));
    assert!(!lines.is_empty());
    for entry in lines.chunk_by(|_, next| !next.starts_with('$')) {
        let marked = |mark| entry.iter().filter_map(move |line| line.strip_prefix(mark));
        let words = entry[0].strip_prefix("$ elemfn ").unwrap();
        let done = run(words, &marked("< ").flat_map(unescape).collect::<Vec<_>>());

        let status = marked("? ").next().map_or(0, |status| status.parse().unwrap());
        assert_eq!(done.status.code(), Some(status), "{words}");
        assert!(status == 0 || !done.stderr.is_empty(), "{words} fails without a message");

        let output = String::from_utf8(done.stdout).unwrap();
        let expected = Vec::from_iter(entry[1..].iter().filter(|it| !it.starts_with(['<', '?'])));
        if expected == [&"..."] {
            assert!(!output.is_empty(), "{words}");
            continue;
        }
        assert!(output.is_empty() || output.ends_with('\n'), "{words}");
        assert_eq!(output.split_terminator('\n').count(), expected.len(), "{words}: {output}");
        for (line, expected) in output.split_terminator('\n').zip(expected) {
            match expected.split_at(1) {
                (">", text) => assert_eq!(line, text.trim_start(), "{words}"),
                ("~", bounds) => assert!(is_ball_within(line, bounds), "{words}: {line}"),
                _ => panic!("{expected} is unknown"),
            }
        }
    }
}

fn run(words: &str, input: &[u8]) -> Output {
    let mut child = Command::new(env!("CARGO_BIN_EXE_elemfn"))
        .args(words.split(' '))
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    child.stdin.take().unwrap().write_all(input).unwrap();
    child.wait_with_output().unwrap()
}

/// The bytes of a text in which `%` and two hexadecimal digits stand for one byte.
fn unescape(text: &str) -> Vec<u8> {
    let mut pieces = text.split('%');
    let mut bytes = Vec::from(pieces.next().unwrap());
    for piece in pieces {
        bytes.push(u8::from_str_radix(&piece[..2], 16).unwrap());
        bytes.extend(piece[2..].bytes());
    }
    bytes
}

/// Whether `line` is a ball as `LOW HIGH BOUND` describes it.
fn is_ball_within(line: &str, bounds: &str) -> bool {
    let &[low, high, bound] = &Vec::from_iter(bounds.split_whitespace())[..] else {
        panic!("{bounds} is not three numbers")
    };
    let inside = line.strip_prefix('[').and_then(|rest| rest.strip_suffix(']'));
    let Some((midpoint, radius)) = inside.and_then(|it| it.split_once(" +/- ")) else {
        return false;
    };
    let p = Precision::bits(1000).unwrap();
    let down = |text| BigFloat::parse(text, p, Round::Down).unwrap();
    let up = |text| BigFloat::parse(text, p, Round::Up).unwrap();
    [midpoint, radius].iter().all(|part| part.contains("0x") == bound.contains("0x"))
        && down(midpoint).sub(&up(radius), p, Round::Down).0 <= up(high)
        && up(midpoint).add(&up(radius), p, Round::Up).0 >= down(low)
        && up(radius) <= up(bound)
}
