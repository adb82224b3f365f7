//! The format of `--ball`: the text of a ball that holds the result.

use super::job::Width;
use super::text;
use crate::base::text::exact::Exact;
use crate::evaluator::exact::values::{self, LEAST_POWER, MAX_EXPONENT};
use crate::evaluator::exact::{Factors, Format, FromInterval, Interval};
use crate::{BigBall, Precision, Radius, Round};
use std::cmp::Ordering;

/// A ball is narrow enough once its interval is this many bits finer than its midpoint.
const BALL_GUARD_BITS: i64 = 12;

/// The text of the ball about which nothing is known.
pub const INDETERMINATE: &str = "[NaN +/- inf]";

/// How a ball is written, and its text once that is decided. With `hex`, the width is in bits.
pub struct BallText {
    pub width: Width,
    pub mode: Round,
    pub hex: bool,
    pub text: Option<String>,
}

impl Format for BallText {
    fn precision(&self) -> Precision {
        Precision::working(self.width.bits())
    }

    fn is_open(&self) -> bool {
        self.text.is_none()
    }
}

impl FromInterval for BallText {
    fn offer(&mut self, interval: &Interval, working: Precision) {
        self.text = self.ball(interval, working);
    }
}

impl BallText {
    /// A ball around `interval`, if that is narrow or the range of exponents is what widens it.
    fn ball(&self, interval: &Interval, working: Precision) -> Option<String> {
        let (low, high) = interval.ends();
        let outward = |x: &Exact, mode| Exact::from(&x.to_binary(working, mode, Ordering::Equal).0);
        let (low, high) = match interval {
            Interval::Point(x) if x.is_nan() => return Some(INDETERMINATE.into()),
            Interval::Point(x) if values::in_range(x) => {
                return Some(self.ball_about(x, Radius::ZERO));
            }
            _ => (outward(low, Round::Down), outward(high, Round::Up)),
        };
        let (inner, outer) = match low.compare_magnitude(&high) {
            Ordering::Greater => (high, low),
            _ => (low, high),
        };
        let least = values::power_of_two(false, LEAST_POWER);
        if outer.compare_magnitude(&least).is_le() {
            return Some(self.ball_about_zero(Radius::power_of_two(LEAST_POWER)));
        }
        let size = inner.size()?;
        let Some(outer_size) = outer.size() else {
            let overflows = size > MAX_EXPONENT - 4;
            return overflows.then(|| self.ball_about_zero(Radius::INFINITE));
        };
        let width = (outer_size - size < 8).then(|| values::difference(&outer, &inner))?;
        let narrow = size - i64::from(self.width.bits()) - BALL_GUARD_BITS;
        let radius = radius_above(&width);
        (radius <= Radius::power_of_two(narrow)).then(|| self.ball_about(&inner, radius))
    }

    /// A ball that holds another.
    pub fn of_ball(&self, ball: &BigBall) -> String {
        if ball.is_indeterminate() {
            return INDETERMINATE.into();
        }
        self.ball_about(&ball.midpoint().into(), ball.radius())
    }

    pub fn ball_about_zero(&self, radius: Radius) -> String {
        self.ball_about(&values::dyadic(false, 0_u8, 0), radius)
    }

    /// Rounds `centre`, which is in range, and adds the error of that to `radius`.
    fn ball_about(&self, centre: &Exact, radius: Radius) -> String {
        let precision = match self.width {
            Width::Bits(precision) => precision,
            Width::Digits(count) => {
                return text::ball_of_digits(centre, radius, count as usize, self.mode);
            }
        };
        let round = |precision, mode| centre.to_binary(precision, mode, Ordering::Equal);
        let (midpoint, side) = round(precision, self.mode);
        let rounded = Exact::from(&midpoint);
        let error = match (side, rounded.size()) {
            (Ordering::Equal, _) => Radius::ZERO,
            (_, None) => return self.ball_about_zero(Radius::INFINITE),
            (side, Some(_)) => {
                // A finer binary number on the far side of the centre.
                let finer = Precision::working(precision.get() + 32);
                let far = round(finer, if side.is_lt() { Round::Up } else { Round::Down }).0;
                match Exact::from(&far) {
                    far if far.size().is_some() => {
                        radius_above(&values::difference(&far, &rounded))
                    }
                    _ => Radius::INFINITE,
                }
            }
        };
        let ball = BigBall::new(midpoint, radius + error);
        if self.hex { format!("{ball:x}") } else { text::ball(&ball) }
    }
}

/// A bound on the size of a finite binary number.
fn radius_above(x: &Exact) -> Radius {
    let Some(Factors { significand, twos, .. }) = x.factors() else { return Radius::ZERO };
    Radius::above(&significand.to_u64_digits(), twos)
}
