//! Where the point and the exponent go, and which digits each format shows.

use super::decimal::Decimal;
use super::padding::{name, pad_number, repeat};
use crate::base::number::{ExponentRange, Precision, Round, View};
use crate::base::text::exact::HasDigits;
use core::cmp::Ordering;
use core::fmt::{self, Display, Formatter};

/// The formatting trait in use.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Style {
    Display,
    Debug,
    LowerExp,
    UpperExp,
}

/// A way to write digits, with at least `places` of them after the point.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Notation {
    Positional { places: usize },
    Scientific { places: usize, letter: char },
}

impl Notation {
    const fn scientific(places: usize) -> Self {
        Self::Scientific { places, letter: 'e' }
    }

    /// The shorter notation, roughly, that shows `count` significant digits of `x`.
    pub(crate) fn general(x: &Decimal, count: usize) -> Self {
        if (-4..count as i64).contains(&x.exponent) {
            Self::Positional { places: (count as i64 - 1 - x.exponent) as usize }
        } else {
            Self::scientific(count - 1)
        }
    }

    /// No zeros after the last digit of `x`, except in an integer of up to `count` digits.
    pub(crate) fn compact(x: &Decimal, count: usize) -> Self {
        match Self::general(x, count.max(x.digits.len())) {
            Self::Positional { .. } => Self::Positional { places: 0 },
            Self::Scientific { .. } => Self::scientific(0),
        }
    }
}

impl Style {
    /// The notation for `x` where the format gives no precision.
    pub(super) fn notation(self, x: &Decimal) -> Notation {
        match self {
            // These are the exponents of `f64`.
            Self::Display if (-324..=308).contains(&x.exponent) => {
                Notation::Positional { places: 0 }
            }
            Self::Display => Notation::compact(x, 1),
            Self::Debug if (-4..16).contains(&x.exponent) => Notation::Positional { places: 1 },
            Self::Debug | Self::LowerExp => Notation::scientific(0),
            Self::UpperExp => Notation::Scientific { places: 0, letter: 'E' },
        }
    }

    /// Rounds finite `x` for a format with that precision.
    pub(super) fn with_places(self, x: &impl HasDigits, places: usize) -> (Decimal, Notation) {
        let letter = if self == Self::UpperExp { 'E' } else { 'e' };
        // From 2^(2^20) up, the digits before the point would cost without limit.
        let endless = x.rough_exponent() > i64::from(Precision::MAX.get());
        if endless || matches!(self, Self::LowerExp | Self::UpperExp) {
            let decimal = Decimal::significant(x, places + 1, Round::Nearest, Ordering::Equal);
            (decimal, Notation::Scientific { places, letter })
        } else {
            let decimal = Decimal::at_place(x, -(places as i64), Round::Nearest);
            (decimal, Notation::Positional { places })
        }
    }
}

impl Decimal {
    /// The text of this magnitude.
    pub(crate) fn written(&self, notation: Notation) -> impl Display {
        fmt::from_fn(move |f| match notation {
            Notation::Positional { places } => self.write_digits(self.exponent + 1, places, f),
            Notation::Scientific { places, letter } => {
                self.write_digits(1, places, f)?;
                write!(f, "{letter}{}", self.exponent)
            }
        })
    }

    /// Writes the digits with a point after the first `point` of them, adding zeros as needed.
    fn write_digits(&self, point: i64, places: usize, f: &mut Formatter) -> fmt::Result {
        let (integer_length, leading_zeros) = (point.max(0) as usize, (-point).max(0) as usize);
        let (integer, fraction) = self.digits.split_at(integer_length.min(self.digits.len()));
        f.write_str(integer)?;
        repeat(f, '0', integer_length.max(1) - integer.len())?;
        if places > 0 || !fraction.is_empty() {
            f.write_str(".")?;
        }
        repeat(f, '0', leading_zeros)?;
        f.write_str(fraction)?;
        repeat(f, '0', places.saturating_sub(leading_zeros + fraction.len()))
    }
}

/// Writes `x`, a number of that precision and range, with the options of `f`.
pub(crate) fn format(
    x: View,
    precision: Precision,
    range: ExponentRange,
    style: Style,
    f: &mut Formatter,
) -> fmt::Result {
    if let Some(name) = name(x.header.class()) {
        return pad_number(f, x.header, "", name);
    }
    let (decimal, notation) = match f.precision() {
        Some(places) => style.with_places(&x, places),
        None => {
            let decimal = Decimal::shortest(x, precision, range);
            let notation = style.notation(&decimal);
            (decimal, notation)
        }
    };
    pad_number(f, x.header, "", decimal.written(notation))
}
