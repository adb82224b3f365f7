//! A function of exact arguments, correctly rounded to decimal or binary.
//!
//! Each argument is enclosed between binary numbers, and the image of that box is enclosed. If all
//! of the image has the same text, that is the answer. Otherwise the precision doubles.

mod analysis;
mod argument;
mod enclosure;
mod exact;
mod format;
mod functions;
mod number;
mod text;
mod values;

pub use format::{Format, Width};
pub use functions::{FUNCTIONS, Function};

use crate::base::text::exact::Exact;
use crate::evaluator::definitions::TRIGONOMETRIC_LIMIT;
use crate::{BigFloat, Precision, Round};
use analysis::Bound;
use argument::Argument;
use enclosure::Enclosure;
use std::fmt;

/// The first try has at least this many bits beyond those of the result.
const GUARD_BITS: u32 = 24;
/// The working precision of the last try.
const MAX_WORKING_BITS: u32 = Precision::MAX.get() + 4096;
/// Past the range of exponents an argument's enclosure never narrows, so tries end this much sooner.
const OUT_OF_RANGE_BITS: u32 = 512;

/// What to compute for each case.
#[derive(Clone, Copy)]
pub struct Job {
    pub function: &'static Function,
    pub format: Format,
}

/// The limit that keeps a case from an answer.
pub enum Limit {
    /// `range` bounds the size of every value of the function, if anything does.
    Trigonometric {
        range: Option<u32>,
    },
    ExponentRange,
    Tie,
}

impl Job {
    /// The text of the result, for as many arguments as the function takes.
    pub fn answer(&self, arguments: &[Exact]) -> Result<String, Limit> {
        let Self { function, format } = self;
        let exact = (function.exact)(arguments).map(Enclosure::Point);
        let too_large = |x| values::reaches(x, TRIGONOMETRIC_LIMIT.into());
        if let Some(period) = &function.period
            && arguments.iter().any(|x| x.size().is_some() && too_large(x))
        {
            return Err(Limit::Trigonometric { range: period.range });
        }
        let bound = (function.bound)(arguments);
        let mut bits = (format.width.bits() + GUARD_BITS).next_multiple_of(64);
        let (most_bits, limit) = if arguments.iter().all(values::in_range) {
            (MAX_WORKING_BITS, Limit::Tie)
        } else {
            (bits + OUT_OF_RANGE_BITS, Limit::ExponentRange)
        };
        loop {
            let working = Precision::working(bits);
            let text = match &exact {
                Some(exact) => format.decide(exact, working),
                None => self.attempt(arguments, bound.as_ref(), working),
            };
            match text {
                Some(text) => return Ok(text),
                None if bits == most_bits => return Err(limit),
                None => bits = most_bits.min(2 * bits),
            }
        }
    }

    /// The text of the result, if this precision decides it.
    fn attempt(
        &self,
        exact: &[Exact],
        bound: Option<&Bound>,
        working: Precision,
    ) -> Option<String> {
        let Self { function, format } = self;
        let periodic = function.period.is_some();
        let enclose = |(i, x)| Argument::new(x, working, periodic, function.parity_of == Some(i));
        let arguments: Vec<_> = exact.iter().enumerate().map(enclose).collect();
        if let Some(period) = &function.period
            && arguments.iter().any(|x| x.holds_zero_of(period.turning))
        {
            return None;
        }
        let corners = Argument::corners(&arguments);
        if let ([point], Width::Bits(precision), false) = (&corners[..], format.width, format.ball)
        {
            return Some(format.binary(&(function.rounded)(point, precision, format.mode).0));
        }
        let image_of = |corner: &Vec<BigFloat>| {
            let (value, side) = (function.rounded)(corner, working, Round::Nearest);
            Enclosure::around(&value, side)
        };
        let image = corners.iter().map(image_of).reduce(Enclosure::hull)?;
        format.decide(&image.within(bound), working)
    }
}

impl fmt::Display for Limit {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Trigonometric { .. } => f.write_str(
                "the argument is past the limit for trigonometric functions, \
                 which is 2^(2^20), about 6.7e315652",
            ),
            Self::ExponentRange => f.write_str(
                "the argument is past the limit of the exponent range, \
                 about 2.4e-323228497 to 2.1e323228496",
            ),
            Self::Tie => write!(
                f,
                "the result is too close to a tie or a rounding boundary to decide within the limit \
                 of {MAX_WORKING_BITS} working bits; --ball encloses it",
            ),
        }
    }
}
