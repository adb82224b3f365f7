//! A case, and its line of text.

use std::cmp::Ordering;
use std::fmt;
use std::str::FromStr;

/// The operation of a case with binary128's range and subnormal numbers starts with this.
pub(crate) const BINARY128: &str = "binary128.";

/// An operation with its arguments and MPFR's answers: `sqrt 2 0x1p+2 = 0x1p+1= ... in ...`.
///
/// Numbers are in the library's hex form, so that comparing results needs none of its arithmetic.
#[derive(Clone, Debug)]
pub struct Case {
    /// A method of `BigFloat`, or `print`.
    pub operation: String,
    /// The precision of the result.
    pub bits: u32,
    /// Numbers; for `parse`, its text.
    pub arguments: Vec<String>,
    /// For each mode, the value followed by `<`, `=` or `>` for its side. For `print`, the shortest
    /// decimal and then some with a fixed number of digits.
    pub results: Vec<String>,
    /// For a function, numbers of a higher precision below and above the true value.
    pub bounds: Vec<String>,
}

/// A rounded result as it stands in [`Case::results`].
pub(crate) fn outcome(value: impl fmt::Display, side: Ordering) -> String {
    format!("{value}{}", ['<', '=', '>'][(side as i8 + 1) as usize])
}

impl fmt::Display for Case {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [arguments, results, bounds] =
            [&self.arguments, &self.results, &self.bounds].map(|words| words.join(" "));
        write!(f, "{} {} {arguments} = {results} in {bounds}", self.operation, self.bits)
    }
}

impl FromStr for Case {
    type Err = String;

    fn from_str(line: &str) -> Result<Self, String> {
        let words = |text: &str| text.split_whitespace().map(String::from).collect();
        let read = || {
            let (operation, rest) = line.split_once(' ')?;
            let (bits, rest) = rest.split_once(' ')?;
            let (arguments, rest) = rest.split_once(" = ")?;
            let (results, bounds) = rest.split_once(" in ")?;
            Some(Self {
                operation: operation.into(),
                bits: bits.parse().ok()?,
                arguments: words(arguments),
                results: words(results),
                bounds: words(bounds),
            })
        };
        read().ok_or_else(|| format!("not a case: {line:.200?}"))
    }
}
