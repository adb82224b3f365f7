//! One argument: a real or a complex one, whose parts are numbers, fractions or balls.

use crate::base::number::Class;
use crate::base::text::exact::Ratio;
use crate::base::text::read::Literal;
use crate::base::text::read::complex::{Part, split};
use crate::interface::ball::rounded_with;
use crate::{BigBall, ParseError, Precision, Radius};
use std::borrow::Cow;
use std::fmt;

/// A real argument, or one part of a complex one.
#[derive(Clone)]
pub enum Real {
    Exact(Ratio),
    Ball(BigBall),
}

/// It is complex if it has an imaginary part, even one of zero.
pub struct Argument {
    pub re: Real,
    pub im: Option<Real>,
}

/// Why a word is no argument.
pub enum Unreadable {
    Syntax(ParseError),
    Fraction,
}

impl From<ParseError> for Unreadable {
    fn from(error: ParseError) -> Self {
        Self::Syntax(error)
    }
}

impl fmt::Display for Unreadable {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Syntax(error) if error.is_comma() => {
                write!(f, "{error}; if it stands between two arguments, add --separator ,")
            }
            Self::Syntax(error) => error.fmt(f),
            Self::Fraction => f.write_str(
                "a fraction needs two finite decimal numbers, and a denominator above zero",
            ),
        }
    }
}

impl Argument {
    /// The midpoint of a ball keeps at least `precision`.
    pub fn read(word: &str, precision: Precision) -> Result<Self, Unreadable> {
        let word = without_underscores(word);
        let (re, im) = split(&word, 10);
        let read = |part| Real::read(part, precision);
        Ok(Self { re: read(re)?, im: im.map(read).transpose()? })
    }
}

impl Real {
    fn read(part: Part, precision: Precision) -> Result<Self, Unreadable> {
        if part.text.starts_with('[') || part.text.contains("+/-") {
            // A midpoint that is written exactly stays so.
            let bits = precision.get().max(4 * part.text.len().min(1 << 18) as u32);
            let ball = part.read(|text| BigBall::parse(text, Precision::working(bits)))?;
            return Ok(Self::Ball(if part.is_negated { -ball } else { ball }));
        }
        let number = |part: Part| part.read(|text| Literal::new(text).map(Literal::to_exact));
        let value = match part.split_once('/') {
            None => Ratio::from(number(part)?),
            Some((top, bottom)) => {
                let (top, bottom) = (number(top)?, number(bottom)?);
                let is_decimal = !part.text.contains(['x', 'X']);
                if !is_decimal
                    || !top.header().is_finite()
                    || bottom.class != Class::Normal
                    || bottom.negative
                {
                    return Err(Unreadable::Fraction);
                }
                Ratio::from(top).over(&bottom.into())
            }
        };
        Ok(Self::Exact(value.moved(part.is_negated, 0)))
    }

    pub fn exact(&self) -> Option<Ratio> {
        if let Self::Exact(x) = self { Some(x.clone()) } else { None }
    }

    /// A ball that holds it. An integer that is not huge stays exact.
    pub fn ball(&self, precision: Precision) -> BigBall {
        let x = match self {
            Self::Ball(ball) => return ball.clone(),
            Self::Exact(x) => x,
        };
        let whole_bits = if x.numerator.class == Class::Normal {
            x.rough_exponent().clamp(0, 1 << 12)
        } else {
            0
        };
        let precision = Precision::working(precision.get() + whole_bits as u32);
        BigBall::build(precision, |mut target| {
            let rounded = x.round(target.reborrow());
            rounded_with(target, rounded, Radius::ZERO)
        })
    }
}

/// Drops each underscore that stands between two digits.
fn without_underscores(word: &str) -> Cow<'_, str> {
    if !word.contains('_') {
        return word.into();
    }
    let is_hex = word.contains(['x', 'X']);
    let is_digit = |at: usize| {
        word.as_bytes()
            .get(at)
            .is_some_and(|byte| byte.is_ascii_digit() || is_hex && byte.is_ascii_hexdigit())
    };
    let is_kept = |&(at, character): &(usize, char)| {
        character != '_' || !(is_digit(at.wrapping_sub(1)) && is_digit(at + 1))
    };
    word.char_indices().filter(is_kept).map(|(_, character)| character).collect()
}
