//! Intervals with directed rounding, and the loop that narrows one until its rounding is known.

use std::cmp::Ordering;
use std::ops::{Div, Mul, Sub};

use anyhow::{Result, bail};
use rug::float::Round;
use rug::ops::AssignRound;
use rug::{Float, Integer};

/// An MPFR function that works in place, such as `Float::exp_round`.
pub type InPlace = fn(&mut Float, Round) -> Ordering;

/// Two numbers of one precision, with the true value between them.
#[derive(Clone)]
pub struct Enclosure {
    low: Float,
    high: Float,
}

impl Enclosure {
    /// Encloses a value that MPFR rounds correctly in one step.
    pub fn new<T>(precision: u32, value: T) -> Self
    where
        Float: AssignRound<T, Round = Round, Ordering = Ordering>,
    {
        let (low, side) = Float::with_val_round(precision, value, Round::Down);
        let mut high = low.clone();
        if side != Ordering::Equal {
            high.next_up();
        }
        Self { low, high }
    }

    /// The image under a function that increases on the interval.
    pub fn increasing(mut self, function: InPlace) -> Self {
        function(&mut self.low, Round::Down);
        function(&mut self.high, Round::Up);
        self
    }

    /// The lower end.
    pub fn low(&self) -> &Float {
        &self.low
    }

    fn between<T>(&self, low: T, high: T) -> Self
    where
        Float: AssignRound<T, Round = Round, Ordering = Ordering>,
    {
        let round = |value, direction| Float::with_val_round(self.low.prec(), value, direction).0;
        Self { low: round(low, Round::Down), high: round(high, Round::Up) }
    }
}

impl Sub for Enclosure {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        self.between(&self.low - &other.high, &self.high - &other.low)
    }
}

impl Mul for Enclosure {
    type Output = Self;

    /// The left factor must not be negative.
    fn mul(self, other: Self) -> Self {
        assert!(self.low >= 0);
        let for_low = if other.low < 0 { &self.high } else { &self.low };
        let for_high = if other.high < 0 { &self.low } else { &self.high };
        self.between(for_low * &other.low, for_high * &other.high)
    }
}

impl Div for Enclosure {
    type Output = Self;

    /// Both operands must be positive.
    fn div(self, other: Self) -> Self {
        assert!(self.low > 0 && other.low > 0);
        self.between(&self.low / &other.high, &self.high / &other.low)
    }
}

/// `x * 2^bits` rounded to an integer, where `enclose(precision)` encloses `x`.
///
/// Rounding is monotonic, so when both ends round to one integer, `x` does too.
pub fn round_scaled(
    bits: u32,
    direction: Round,
    enclose: impl Fn(u32) -> Enclosure,
) -> Result<Integer> {
    let round = |end: Float| (end << bits).to_integer_round(direction).map(|(n, _)| n);
    for doublings in 0..10 {
        let Enclosure { low, high } = enclose(bits + (64 << doublings));
        match (round(low), round(high)) {
            (Some(low), Some(high)) if low == high => return Ok(low),
            (Some(_), Some(_)) => {}
            _ => bail!("the value is not finite"),
        }
    }
    bail!("the value is too close to a multiple of 2^-{bits} to be rounded")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_value_just_below_a_boundary_is_retried_until_it_is_known() -> Result<()> {
        let tiny = Float::with_val(2, 1) >> 500u32;
        let below_one =
            |precision| Enclosure::new(precision, 1) - Enclosure::new(precision, tiny.sin_ref());
        assert_eq!(round_scaled(8, Round::Down, below_one)?, 255);
        Ok(())
    }

    #[test]
    fn an_undecidable_value_is_an_error() {
        let two = |precision| {
            let root = Enclosure::new(precision, 2).increasing(Float::sqrt_round);
            root.clone() * root
        };
        assert!(round_scaled(8, Round::Down, two).is_err());
    }
}
