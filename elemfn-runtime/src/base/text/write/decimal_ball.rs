//! Balls in decimal, where the radius grows to cover the rounding of the midpoint.

use super::ball::brackets;
use super::decimal::Decimal;
use super::notation::{Notation, Style};
use super::padding::{name, pad, sign};
use crate::base::number::{Class, Precision, Round, View};
use crate::base::radius::Radius;
use crate::base::text::exact::{Exact, Floor, HasDigits};
use crate::base::text::read::Literal;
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
    pub(crate) radius: Radius,
    /// The magnitude of the midpoint after rounding, and the power of ten at which that happened.
    pub(crate) shown: Decimal,
    pub(crate) last_place: i64,
    pub(crate) notation: Notation,
}

impl<'a> DecimalBall<'a> {
    /// Shows the digits that a midpoint of that precision has, but none past the radius's last.
    pub(crate) fn useful(
        midpoint: &'a Exact,
        radius: Radius,
        precision: Precision,
        notation: impl FnOnce(&Decimal) -> Notation,
    ) -> Self {
        let last_of = |x: &Exact, count: usize| {
            let leading = || Decimal::significant(x, 1, Round::Zero, Ordering::Equal).exponent;
            (x.class == Class::Normal).then(|| leading() + 1 - count as i64)
        };
        let by_precision = last_of(midpoint, Decimal::count_for(precision));
        let last_place = by_precision.max(last_of(&radius.into(), RADIUS_DIGITS)).unwrap_or(0);
        let shown = Decimal::at_place(midpoint, last_place, Round::Nearest);
        Self { midpoint, radius, notation: notation(&shown), shown, last_place }
    }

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
        if !self.radius.is_finite() {
            return self.radius.to_string();
        }
        let terms = [self.radius.into(), self.printing_error()];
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

/// The text of a radius.
pub(super) fn rounded_up(radius: &Exact) -> String {
    if let Some(name) = name(radius.class) {
        return name.into();
    }
    let radius = Decimal::significant(radius, RADIUS_DIGITS, Round::Up, Ordering::Equal);
    radius.written(Notation::compact(&radius, RADIUS_DIGITS)).to_string()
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
    radius: Radius,
    precision: Precision,
    style: Style,
    f: &mut Formatter,
) -> fmt::Result {
    let midpoint = &Exact::from_view(midpoint);
    let ball = match f.precision() {
        Some(places) => {
            let (shown, notation) = style.with_places(midpoint, places);
            let leading =
                if let Notation::Scientific { .. } = notation { shown.exponent } else { 0 };
            DecimalBall { midpoint, radius, shown, last_place: leading - places as i64, notation }
        }
        None => DecimalBall::useful(midpoint, radius, precision, |shown| style.notation(shown)),
    };
    pad(f, format_args!("{}", ball.text(f.sign_plus())))
}
