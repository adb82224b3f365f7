//! Numbers and balls in decimal, with an exponent in place of a long run of zeros.

use crate::base::number::ExponentRange;
use crate::base::number::Header;
use crate::base::text::exact::Exact;
use crate::base::text::write::decimal::Decimal;
use crate::base::text::write::decimal_ball::DecimalBall;
use crate::base::text::write::notation::Notation;
use crate::base::text::write::padding::{name, sign};
use crate::{BigBall, BigFloat, Precision, Radius, Round};
use std::cmp::Ordering;

/// The shortest decimal that reads back as `x`.
pub fn shortest(x: &BigFloat) -> String {
    let decimal = Decimal::shortest(x.view(), x.precision(), ExponentRange::FULL);
    signed(x.view().header, &decimal, compact(&decimal, x.precision()))
}

/// A ball with the digits that `Display` gives it.
pub fn ball(ball: &BigBall) -> String {
    let (midpoint, precision) = (Exact::from(ball.midpoint()), ball.midpoint().precision());
    let notation = |shown: &Decimal| compact(shown, precision);
    DecimalBall::useful(&midpoint, ball.radius(), precision, notation).text(false)
}

/// A number that was rounded to `count` significant digits, with all of them written.
pub fn digits(header: Header, magnitude: &Decimal, count: usize) -> String {
    signed(header, magnitude, general(magnitude, count))
}

/// A ball that holds every number within `radius` of `midpoint`, which is written as by [`digits`].
pub fn ball_of_digits(midpoint: &Exact, radius: Radius, count: usize, mode: Round) -> String {
    let shown = Decimal::significant(midpoint, count, mode, Ordering::Equal);
    let notation = general(&shown, count);
    let last_place = shown.exponent + 1 - count as i64;
    DecimalBall { midpoint, radius, shown, last_place, notation }.text(false)
}

fn compact(x: &Decimal, precision: Precision) -> Notation {
    Notation::compact(x, Decimal::count_for(precision))
}

fn general(x: &Decimal, count: usize) -> Notation {
    Notation::general(x, if *x == Decimal::ZERO { 1 } else { count })
}

fn signed(header: Header, magnitude: &Decimal, notation: Notation) -> String {
    let sign = sign(header, false);
    match name(header.class()) {
        Some(name) => format!("{sign}{name}"),
        None => format!("{sign}{}", magnitude.written(notation)),
    }
}
