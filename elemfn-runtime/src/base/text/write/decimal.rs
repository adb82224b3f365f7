//! Rounding to decimal digits.

use crate::base::number::{Precision, Round};
use crate::base::text::exact::{DecimalFloor, HasDigits};
use alloc::string::String;
use core::cmp::Ordering;

/// The magnitude `d.ddd × 10^exponent`. Neither its first digit nor its last is zero, and zero
/// itself has no digits and the exponent 0.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Decimal {
    pub(super) digits: String,
    pub(crate) exponent: i64,
}

impl Decimal {
    pub(crate) const ZERO: Self = Self { digits: String::new(), exponent: 0 };

    /// `digits × 10^place`, where the first digit is zero only if all are.
    pub(super) fn from_digits(mut digits: String, place: i64) -> Self {
        let exponent = place + digits.len() as i64 - 1;
        digits.truncate(digits.trim_end_matches('0').len());
        if digits.is_empty() { Self::ZERO } else { Self { digits, exponent } }
    }

    /// The magnitude of `x` after rounding to `count >= 1` significant digits; zero unless normal.
    pub(crate) fn significant(
        x: &impl HasDigits,
        count: usize,
        mode: Round,
        lean: Ordering,
    ) -> Self {
        if !x.header().is_normal() {
            return Self::ZERO;
        }
        // As |x| > 10^d, the floor has at least one digit more than `count`.
        let place = x.rough_decimal_exponent() - count as i64;
        let (floor, inexact) = Self::floor(x, place, lean);
        let last = floor.exponent + 1 - count as i64;
        floor.round(last, inexact, x.header().is_negative(), mode)
    }

    /// The magnitude of finite `x` after rounding to a multiple of `10^last`.
    pub(super) fn at_place(x: &impl HasDigits, last: i64, mode: Round) -> Self {
        let (floor, inexact) = Self::floor(x, last - 1, Ordering::Equal);
        floor.round(last, inexact, x.header().is_negative(), mode)
    }

    /// The greatest multiple of `10^place` in the magnitude of finite `x`, and whether that is larger.
    fn floor(x: &impl HasDigits, place: i64, lean: Ordering) -> (Self, bool) {
        let floor @ DecimalFloor { inexact, .. } = x.decimal_floor(place, lean);
        (Self::from_digits(floor.into_text(), place), inexact)
    }

    /// Rounds to a multiple of `10^last` the value whose floor, at some lower place, this is.
    pub(super) fn round(self, last: i64, inexact: bool, negative: bool, mode: Round) -> Self {
        let kept = if self.digits.is_empty() { 0 } else { self.exponent + 1 - last };
        let mut digits = self.digits;
        let length = kept.max(0) as usize;
        let cut = digits.get(length..).unwrap_or("");
        // Without trailing zeros, fractions compare as their digits do.
        let rest = match cut.cmp("5") {
            _ if cut.is_empty() => 0,
            Ordering::Equal if kept >= 0 => 1 << 63,
            Ordering::Greater if kept >= 0 => u64::MAX,
            _ => 1,
        };
        digits.truncate(length);
        digits.extend(core::iter::repeat_n('0', length - digits.len()));
        let odd = digits.ends_with(['1', '3', '5', '7', '9']);
        if !mode.increments(negative, odd, rest | u64::from(inexact)) {
            return Self::from_digits(digits, last);
        }
        digits.truncate(digits.trim_end_matches('9').len());
        let place = last + (length - digits.len()) as i64;
        let raised = digits.pop().map_or(b'1', |digit| digit as u8 + 1);
        digits.push(raised.into());
        Self::from_digits(digits, place)
    }

    /// The number of significant digits that tell apart all numbers of that precision.
    pub(crate) fn count_for(precision: Precision) -> usize {
        // 0.30103 is just above log10 2.
        (u64::from(precision.get()) * 30_103).div_ceil(100_000) as usize + 1
    }
}
