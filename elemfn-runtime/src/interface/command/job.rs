//! From exact arguments to the text of a function's results.

use super::ball::{BallText, INDETERMINATE};
use super::text;
use crate::base::text::exact::Exact;
use crate::catalogue::Function;
use crate::evaluator::exact::{Digits, FromInterval, Limit};
use crate::evaluator::{Binary, Definition, Outline};
use crate::{BigFloat, Precision, Radius, Round};

/// How much of a result is kept.
#[derive(Clone, Copy)]
pub enum Width {
    Digits(u32),
    Bits(Precision),
}

impl Width {
    /// The decimal digits that 2^20 bits hold.
    pub const MAX_DIGITS: u32 = 315_652;

    /// The bits that hold as much.
    pub fn bits(self) -> u32 {
        match self {
            Self::Digits(count) => Digits::bits(count),
            Self::Bits(precision) => precision.get(),
        }
    }
}

/// What to compute for each case, and how to round and write it. With `hex`, the width is in bits.
#[derive(Clone, Copy)]
pub struct Job {
    pub function: &'static Function,
    pub width: Width,
    pub mode: Round,
    pub hex: bool,
    pub ball: bool,
}

impl Job {
    /// The results, with a space between them, for as many arguments as the function takes.
    pub fn answer(&self, arguments: &[Exact]) -> Result<String, Limit> {
        let texts = match self.width {
            _ if self.ball => self.texts(arguments, || self.ball_text(), |ball| ball.text)?,
            Width::Digits(count) => self.texts(
                arguments,
                || Digits::new(count, self.mode),
                |digits| digits.result.map(|(header, x)| text::digits(header, &x, count as usize)),
            )?,
            Width::Bits(precision) => {
                let decide = |results: &mut [Binary]| self.decide(arguments, results);
                let (values, outcome) =
                    Binary::big_floats(self.function.result_count(), precision, self.mode, decide);
                let write =
                    |x: &BigFloat| if self.hex { format!("{x:x}") } else { text::shortest(x) };
                outcome.map(|()| values.iter().map(|(x, _)| write(x)).collect())?
            }
        };
        Ok(texts.join(" "))
    }

    /// What stands in the output for a case that failed, perhaps at a limit.
    pub fn placeholder(&self, limit: Option<&Limit>) -> String {
        let unknown = |result: &Definition| match (limit, result.outline) {
            _ if !self.ball => "NaN".into(),
            (Some(Limit::Trigonometric), Outline::Wave { .. }) => {
                self.ball_text().ball_about_zero(Radius::ONE)
            }
            _ => INDETERMINATE.into(),
        };
        self.function.evaluator.results.iter().map(unknown).collect::<Vec<String>>().join(" ")
    }

    fn decide(&self, arguments: &[Exact], results: &mut [impl FromInterval]) -> Result<(), Limit> {
        self.function.evaluator.at_exact(arguments, self.function.round_binary, results)
    }

    /// The text of each result in a format that `blank` makes.
    fn texts<F: FromInterval>(
        &self,
        arguments: &[Exact],
        blank: impl Fn() -> F,
        text: impl Fn(F) -> Option<String>,
    ) -> Result<Vec<String>, Limit> {
        let mut results: Vec<_> = (0..self.function.result_count()).map(|_| blank()).collect();
        self.decide(arguments, &mut results)?;
        Ok(results.into_iter().filter_map(text).collect())
    }

    fn ball_text(&self) -> BallText {
        BallText { width: self.width, mode: self.mode, hex: self.hex, text: None }
    }
}
