//! From arguments to the text of a function's results.

use super::argument::{Argument, Real};
use super::ball::{BallText, INDETERMINATE};
use super::case::Failure;
use super::text;
use crate::base::text::exact::Ratio;
use crate::base::text::write::padding::complex;
use crate::catalogue::Function;
use crate::evaluator::complex::Rules;
use crate::evaluator::exact::{Digits, FromInterval, Limit};
use crate::evaluator::{Binary, Definition, Outline};
use crate::interface::complex::{Complex, LISTED, Listed};
use crate::{BigBall, BigFloat, Precision, Radius, Round};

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
    /// A character that stands between two arguments, beside those that always do.
    pub separator: Option<char>,
    /// Whether the first line of input is skipped.
    pub has_header: bool,
}

/// A function at exact arguments. A complex one has rules, and takes and gives parts.
struct Case<'a> {
    function: &'static Function,
    rules: Option<&'static Rules>,
    arguments: &'a [Ratio],
}

impl Job {
    /// The results, with a space between them, for as many arguments as the function takes.
    pub fn answer(&self, arguments: &[Argument]) -> Result<String, Failure> {
        if arguments.iter().all(|argument| argument.im.is_none()) {
            let parts: Vec<_> = arguments.iter().map(|argument| argument.re.clone()).collect();
            return Ok(self.real(&parts).map_err(Failure::Limit)?.join(" "));
        }
        let zero = Real::Exact(0.into());
        let parts =
            arguments.iter().flat_map(|z| [z.re.clone(), z.im.as_ref().unwrap_or(&zero).clone()]);
        let (parts, name) = (Vec::from_iter(parts), self.function.name());
        let texts = match LISTED.iter().find(|listed| listed.parts.name() == name) {
            Some(listed) => self.complex(listed, &parts),
            None if name == "convert" => {
                parts.chunks(1).map(|part| Ok(self.real(part)?.concat())).collect()
            }
            None => return Err(Failure::Complex(name)),
        };
        texts.map(|parts| complex(&parts[0], &parts[1])).map_err(Failure::ComplexLimit)
    }

    fn real(&self, arguments: &[Real]) -> Result<Vec<String>, Limit> {
        match arguments.iter().map(Real::exact).collect::<Option<Vec<_>>>() {
            Some(exact) => {
                self.texts(&Case { function: self.function, rules: None, arguments: &exact })
            }
            None => {
                let images = self.function.image(&self.balls(arguments), self.ball_precision());
                Ok(images
                    .expect("the count was checked")
                    .iter()
                    .map(|ball| self.ball_text().of_ball(ball))
                    .collect())
            }
        }
    }

    fn complex(&self, listed: &'static Listed, parts: &[Real]) -> Result<Vec<String>, Limit> {
        if let Some(exact) = parts.iter().map(Real::exact).collect::<Option<Vec<_>>>() {
            return self.texts(&Case {
                function: &listed.parts,
                rules: Some(listed.rules),
                arguments: &exact,
            });
        }
        let balls = self.balls(parts);
        let rectangles: Vec<_> =
            balls.chunks(2).map(|z| Complex::new(z[0].clone(), z[1].clone())).collect();
        let Complex { re, im } = (listed.image)(&rectangles, self.ball_precision());
        Ok([re, im].iter().map(|ball| self.ball_text().of_ball(ball)).collect())
    }

    /// The precision at which balls are read and mapped: enough that only their own radii show.
    pub fn ball_precision(&self) -> Precision {
        Precision::working(self.width.bits() + 32)
    }

    fn balls(&self, arguments: &[Real]) -> Vec<BigBall> {
        arguments.iter().map(|x| x.ball(self.ball_precision())).collect()
    }

    /// The text of each result.
    fn texts(&self, case: &Case) -> Result<Vec<String>, Limit> {
        match self.width {
            _ if self.ball => self.written(case, || self.ball_text(), |ball| ball.text),
            Width::Digits(count) => self.written(
                case,
                || Digits::new(count, self.mode),
                |digits| digits.result.map(|(header, x)| text::digits(header, &x, count as usize)),
            ),
            Width::Bits(precision) => {
                let decide = |results: &mut [Binary]| self.decide(case, results);
                let (values, outcome) =
                    Binary::big_floats(case.function.result_count(), precision, self.mode, decide);
                let write =
                    |x: &BigFloat| if self.hex { format!("{x:x}") } else { text::shortest(x) };
                outcome.map(|()| values.iter().map(|(x, _)| write(x)).collect())
            }
        }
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

    fn decide(&self, case: &Case, results: &mut [impl FromInterval]) -> Result<(), Limit> {
        let (evaluator, round) = (&case.function.evaluator, case.function.round_binary);
        match case.rules {
            Some(rules) => {
                evaluator.at_exact_parts(case.arguments, (round, rules), self.mode, results)
            }
            None => evaluator.at_exact(case.arguments, round, results),
        }
    }

    /// The text of each result in a format that `blank` makes.
    fn written<F: FromInterval>(
        &self,
        case: &Case,
        blank: impl Fn() -> F,
        text: impl Fn(F) -> Option<String>,
    ) -> Result<Vec<String>, Limit> {
        let mut results: Vec<_> = (0..case.function.result_count()).map(|_| blank()).collect();
        self.decide(case, &mut results)?;
        Ok(results.into_iter().filter_map(text).collect())
    }

    fn ball_text(&self) -> BallText {
        BallText { width: self.width, mode: self.mode, hex: self.hex, text: None }
    }
}
