//! The text of a result, where its enclosure decides it.

use super::enclosure::Enclosure;
use super::number::Factors;
use super::text;
use super::values::{self, LEAST_POWER, MAX_EXPONENT};
use crate::base::text::exact::Exact;
use crate::{BigBall, BigFloat, Precision, Radius, Round};
use std::cmp::Ordering;

/// A ball is narrow enough once its enclosure is this many bits finer than its midpoint.
const BALL_GUARD_BITS: i64 = 12;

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
            // 3.321929 is just above log2 10.
            Self::Digits(digits) => (u64::from(digits) * 3_321_929).div_ceil(1_000_000) as u32,
            Self::Bits(precision) => precision.get(),
        }
    }
}

/// How results are rounded and written. With `hex`, the width is in bits.
#[derive(Clone, Copy)]
pub struct Format {
    pub width: Width,
    pub mode: Round,
    pub hex: bool,
    pub ball: bool,
}

impl Format {
    /// The text for an unknown result, of at most the size `range` if that is given.
    pub fn unknown(&self, range: Option<u32>) -> String {
        match range {
            _ if !self.ball => "NaN".into(),
            None => "[NaN +/- inf]".into(),
            Some(range) => self.ball_about_zero(Radius::from_scaled(range.into(), 0)),
        }
    }

    /// The text of a result that is already rounded to its bits.
    pub(super) fn binary(&self, x: &BigFloat) -> String {
        if self.hex { format!("{x:x}") } else { text::shortest(x) }
    }

    /// The text, if it is the same for all of `enclosure`, which was found at precision `working`.
    pub(super) fn decide(&self, enclosure: &Enclosure, working: Precision) -> Option<String> {
        match (enclosure, self.width) {
            _ if self.ball => self.ball(enclosure, working),
            (Enclosure::Point(x), _) => Some(self.rounded(x, Ordering::Equal, working)),
            (Enclosure::Between(low, high), _) => {
                let text = self.rounded(low, Ordering::Greater, working);
                (text == self.rounded(high, Ordering::Less, working)).then_some(text)
            }
        }
    }

    /// The text of a value that leans infinitesimally to that side of `x`.
    fn rounded(&self, x: &Exact, lean: Ordering, working: Precision) -> String {
        match self.width {
            Width::Bits(precision) => self.binary(&x.to_binary(precision, self.mode, lean).0),
            Width::Digits(count) if values::in_range_leaning(x, lean) => {
                text::digits(x, count as usize, self.mode, lean)
            }
            // It overflows or underflows as a binary number does.
            Width::Digits(count) => {
                let binary = Exact::from(&x.to_binary(working, self.mode, lean).0);
                text::digits(&binary, count as usize, self.mode, Ordering::Equal)
            }
        }
    }

    /// A ball around `enclosure`, if that is narrow or the range of exponents is what widens it.
    fn ball(&self, enclosure: &Enclosure, working: Precision) -> Option<String> {
        let (low, high) = enclosure.ends();
        let outward = |x: &Exact, mode| Exact::from(&x.to_binary(working, mode, Ordering::Equal).0);
        let (low, high) = match enclosure {
            Enclosure::Point(x) if x.is_nan() => return Some(self.unknown(None)),
            Enclosure::Point(x) if values::in_range(x) => {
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

    fn ball_about_zero(&self, radius: Radius) -> String {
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
