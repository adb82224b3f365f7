//! From the text of one case to its answer, or to the cause of its failure.

use super::job::Job;
use crate::ParseError;
use crate::base::text::exact::Exact;
use crate::base::text::read::{Literal, MAX_LENGTH};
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
    Count { expected: usize, found: usize },
    Number { quoted: String, error: ParseError },
    Limit(Limit),
}

/// Whether the line holds nothing to read.
pub fn is_blank(line: &[u8]) -> bool {
    line.len() <= MAX_LINE && str::from_utf8(line).is_ok_and(|line| line.chars().all(is_space))
}

/// The answer to one line.
pub fn answer(job: &Job, line: &[u8]) -> Result<String, Failure> {
    if line.len() > MAX_LINE {
        return Err(Failure::LongLine);
    }
    let line = str::from_utf8(line).map_err(|_| Failure::Encoding)?;
    let words = line.split(is_space).filter(|word| !word.is_empty());
    let (expected, found) = (job.function.arity(), words.clone().count());
    // A word that is no number is the better clue, so the count comes second.
    let arguments = words.take(expected + 1).map(number).collect::<Result<Vec<_>, _>>()?;
    if found != expected {
        return Err(Failure::Count { expected, found });
    }
    job.answer(&arguments).map_err(Failure::Limit)
}

/// White space, and what editors leave unseen: byte-order marks, zero-width spaces, and Ctrl-Z.
fn is_space(character: char) -> bool {
    character.is_whitespace() || matches!(character, '\u{feff}' | '\u{200b}' | '\u{1a}')
}

/// Reads a number, which a spreadsheet may have put in quotes.
fn number(word: &str) -> Result<Exact, Failure> {
    let word = word.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')).unwrap_or(word);
    Literal::new(word).map(Literal::to_exact).map_err(|error| {
        let start: String = word.chars().take(QUOTED_CHARACTERS).collect();
        let more = if start.len() < word.len() { "..." } else { "" };
        Failure::Number { quoted: format!("{start:?}{more}"), error }
    })
}

impl Failure {
    /// What stands in the output for the answer.
    pub fn placeholder(&self, job: &Job) -> String {
        job.placeholder(if let Self::Limit(limit) = self { Some(limit) } else { None })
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
            Self::Number { quoted, error } => write!(f, "cannot read {quoted}: {error}"),
            Self::Limit(Limit::Trigonometric) => f.write_str(
                "the argument is past the limit for trigonometric functions, \
                 which is 2^(2^20), about 6.7e315652",
            ),
            Self::Limit(Limit::ExponentRange) => f.write_str(
                "the argument is past the limit of the exponent range, \
                 about 2.4e-323228497 to 2.1e323228496",
            ),
            Self::Limit(Limit::Tie) => write!(
                f,
                "the result is too close to a tie or a rounding boundary to decide within the limit \
                 of {MAX_WORKING_BITS} working bits; --ball encloses it",
            ),
        }
    }
}
