//! From the text of one case to its answer, or to the cause of its failure.

use super::argument::{Argument, Unreadable};
use super::job::Job;
use super::words::words;
use crate::base::text::read::MAX_LENGTH;
use crate::base::text::write::padding::complex;
use crate::evaluator::exact::{Limit, MAX_WORKING_BITS};
use std::fmt;

/// The most bytes in a line: two of the longest numbers, and plenty of space.
pub const MAX_LINE: usize = 2 * MAX_LENGTH + (1 << 16);
/// A message quotes this many characters of a number.
const QUOTED_CHARACTERS: usize = 40;

/// Why a case has no answer.
pub enum Failure {
    LongLine,
    Encoding,
    Count {
        expected: usize,
        found: usize,
    },
    Number {
        quoted: String,
        cause: Unreadable,
    },
    /// The function of that name takes only real arguments.
    Complex(&'static str),
    Limit(Limit),
    /// The same, in a case whose result is complex.
    ComplexLimit(Limit),
}

/// What a spreadsheet writes in place of a number. Such a line is a bad case, and no comment.
const FAILED_CELLS: [&str; 7] =
    ["#DIV/0!", "#N/A", "#NAME?", "#NULL!", "#NUM!", "#REF!", "#VALUE!"];

/// Whether the line holds nothing to read: only spaces and separators, or a comment after `#`.
pub fn is_blank(job: &Job, line: &[u8]) -> bool {
    let start = line.strip_prefix("\u{feff}".as_bytes()).unwrap_or(line).trim_ascii_start();
    let is_empty = |line| words(line, job.separator).next().is_none();
    let is_comment = start.starts_with(b"#")
        && !FAILED_CELLS.iter().any(|cell| start.starts_with(cell.as_bytes()));
    is_comment || line.len() <= MAX_LINE && str::from_utf8(line).is_ok_and(is_empty)
}

/// The answer to one line.
pub fn answer(job: &Job, line: &[u8]) -> Result<String, Failure> {
    if line.len() > MAX_LINE {
        return Err(Failure::LongLine);
    }
    let words = words(str::from_utf8(line).map_err(|_| Failure::Encoding)?, job.separator);
    let expected = job.function.arity();
    let read = |word: &str| {
        Argument::read(word, job.ball_precision()).map_err(|cause| {
            let start: String = word.chars().take(QUOTED_CHARACTERS).collect();
            let more = if start.len() < word.len() { "..." } else { "" };
            Failure::Number { quoted: format!("{start:?}{more}"), cause }
        })
    };
    // A word that is no number is the better clue, so the count comes second.
    let arguments = words.clone().take(expected + 1).map(read).collect::<Result<Vec<_>, _>>()?;
    if arguments.len() != expected {
        return Err(Failure::Count { expected, found: words.count() });
    }
    job.answer(&arguments)
}

impl Failure {
    /// What stands in the output for the answer.
    pub fn placeholder(&self, job: &Job) -> String {
        match self {
            Self::Limit(limit) => job.placeholder(Some(limit)),
            Self::ComplexLimit(_) => complex(&job.placeholder(None), &job.placeholder(None)),
            _ => job.placeholder(None),
        }
    }
}

impl fmt::Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::LongLine => {
                write!(f, "the line is too long: the limit for a number is {MAX_LENGTH} bytes")
            }
            Self::Encoding => {
                write!(f, "the text is neither UTF-8 nor UTF-16; save it as one of them")
            }
            Self::Count { expected: 1, found } => write!(f, "expected 1 number, found {found}"),
            Self::Count { expected, found } => {
                write!(f, "expected {expected} numbers, found {found}")
            }
            Self::Number { quoted, cause } => write!(f, "cannot read {quoted}: {cause}"),
            Self::Complex(name) => write!(f, "{name} takes only real arguments"),
            Self::Limit(Limit::Trigonometric) | Self::ComplexLimit(Limit::Trigonometric) => f
                .write_str(
                    "the argument is past the limit for trigonometric functions, \
                 which is 2^(2^20), about 6.7e315652",
                ),
            Self::Limit(Limit::ExponentRange) | Self::ComplexLimit(Limit::ExponentRange) => f
                .write_str(
                    "the argument is past the limit of the exponent range, \
                 about 2.4e-323228497 to 2.1e323228496",
                ),
            Self::Limit(Limit::Tie) | Self::ComplexLimit(Limit::Tie) => write!(
                f,
                "the result is too close to a tie or a rounding boundary to decide within the limit \
                 of {MAX_WORKING_BITS} working bits; --ball encloses it",
            ),
        }
    }
}
