//! Balls in decimal, where the radius grows to cover the rounding of the midpoint.

use super::ball::brackets;
use super::decimal::Decimal;
use super::notation::{Notation, Style};
use super::padding::{name, pad, sign};
use crate::number::{Class, Precision, Round, View};
use crate::text::exact::{Exact, Floor};
use crate::text::read::Literal;
use alloc::string::{String, ToString};
use core::cmp::Ordering;
use core::fmt::{self, Formatter};
use num_bigint::BigUint;

/// The significant digits of a printed radius.
const RADIUS_DIGITS: usize = 2;
/// Errors are summed with this many digits, so that their sum is hardly overstated.
const WORKING_DIGITS: i64 = 5;

/// A ball, and the decimal that stands for its midpoint.
pub(crate) struct DecimalBall<'a> {
    pub(crate) midpoint: &'a Exact,
    pub(crate) radius: &'a Exact,
    /// The magnitude of the midpoint after rounding, and the power of ten at which that happened.
    pub(crate) shown: Decimal,
    pub(crate) last_place: i64,
    pub(crate) notation: Notation,
}

impl DecimalBall<'_> {
    /// The text of a ball that holds this one. `plus` asks for the sign of a positive midpoint.
    pub(crate) fn text(&self, plus: bool) -> String {
        let sign = sign(self.midpoint.header(), plus);
        let midpoint = match name(self.midpoint.class) {
            Some(name) => name.into(),
            None => self.shown.written(self.notation).to_string(),
        };
        brackets(format_args!("{sign}{midpoint}"), self.radius_text()).to_string()
    }

    /// The radius plus the error of the shown midpoint, rounded up.
    fn radius_text(&self) -> String {
        if let Some(name) = name(self.radius.class) {
            return name.into();
        }
        let terms = [self.radius, &self.printing_error()];
        let normal = terms.iter().filter(|term| term.class == Class::Normal);
        let Some(largest) = normal.map(|term| term.rough_decimal_exponent()).max() else {
            return "0".into();
        };
        let place = largest - WORKING_DIGITS;
        let sum = terms.iter().map(|term| term.floor(-place, -place, Ordering::Equal).ceiling());
        rounded_up(&Exact::new(false, sum.sum(), place, place))
    }

    /// A bound on the distance from the midpoint to what is shown; zero if they are equal.
    fn printing_error(&self) -> Exact {
        if self.shown == Decimal::ZERO {
            return self.midpoint.clone();
        }
        let place = self.last_place - WORKING_DIGITS;
        let Floor { integer: low, inexact } = self.midpoint.floor(-place, -place, Ordering::Equal);
        let shown = self.shown.in_units_of(place);
        // In these units the midpoint is `low`, or between that and the next integer.
        let error = if shown > low { shown - low } else { low - shown + u8::from(inexact) };
        Exact::new(false, error, place, place)
    }
}

/// The text of a finite radius.
fn rounded_up(radius: &Exact) -> String {
    let radius = Decimal::significant(radius, RADIUS_DIGITS, Round::Up, Ordering::Equal);
    radius.written(Notation::compact(&radius, RADIUS_DIGITS)).to_string()
}

/// Writes the radius `integer × 2^scale`, or an infinite one, as a ball would.
pub(crate) fn format_radius(scaled: Option<(u64, i64)>, f: &mut Formatter) -> fmt::Result {
    let text = match scaled {
        Some((integer, scale)) => rounded_up(&Exact::new(false, integer.into(), scale, 0)),
        None => "inf".into(),
    };
    pad(f, format_args!("{text}"))
}

impl Decimal {
    /// This magnitude over `10^place`, which is below its last digit.
    fn in_units_of(&self, place: i64) -> BigUint {
        let zeros = self.exponent + 1 - self.digits.len() as i64 - place;
        let digits = Literal::new(&self.digits).expect("a decimal's digits are a number");
        digits.to_exact().floor(zeros, zeros, Ordering::Equal).integer
    }
}

/// Writes a ball whose midpoint has that precision, with the options of `f`.
pub(crate) fn format(
    midpoint: View,
    radius: View,
    precision: Precision,
    style: Style,
    f: &mut Formatter,
) -> fmt::Result {
    let (midpoint, radius) = (&Exact::from_view(midpoint), &Exact::from_view(radius));
    let (shown, notation, last_place) = match f.precision() {
        Some(places) => {
            let (shown, notation) = style.with_places(midpoint, places);
            let leading =
                if let Notation::Scientific { .. } = notation { shown.exponent } else { 0 };
            (shown, notation, leading - places as i64)
        }
        None => {
            let last_place = last_useful_place(midpoint, radius, precision);
            let shown = Decimal::at_place(midpoint, last_place, Round::Nearest);
            let notation = style.notation(&shown);
            (shown, notation, last_place)
        }
    };
    let text = DecimalBall { midpoint, radius, shown, last_place, notation }.text(f.sign_plus());
    pad(f, format_args!("{text}"))
}

/// The place of the last digit that the precision gives, or of the radius's last if that is higher.
fn last_useful_place(midpoint: &Exact, radius: &Exact, precision: Precision) -> i64 {
    let last_of = |x: &Exact, count: usize| {
        let leading = || Decimal::significant(x, 1, Round::Zero, Ordering::Equal).exponent;
        (x.class == Class::Normal).then(|| leading() + 1 - count as i64)
    };
    let by_precision = last_of(midpoint, Decimal::count_for(precision));
    by_precision.max(last_of(radius, RADIUS_DIGITS)).unwrap_or(0)
}
