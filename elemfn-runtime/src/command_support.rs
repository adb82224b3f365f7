//! What the `elemfn` command needs beyond the public interface. None of it is stable.

pub use crate::text::exact::Exact;

use crate::number::{Class, Header, Precision, Round};
use crate::text::read::{self, Literal};
use crate::text::write::decimal::Decimal;
use crate::text::write::decimal_ball::DecimalBall;
use crate::text::write::notation::Notation;
use crate::text::write::padding::{name, sign};
use crate::{BigBall, BigFloat, ParseError};
use alloc::{format, string::String};
use core::cmp::Ordering;
use num_bigint::BigUint;

/// The most bytes in the text of a number.
pub const MAX_LENGTH: usize = read::MAX_LENGTH;
/// The largest size of a number's exponent.
pub const MAX_EXPONENT: i64 = Header::MAX_EXPONENT as i64;

/// A precision of at least 2 bits, which may pass the public limit.
pub fn working_precision(bits: u32) -> Precision {
    Precision::working(bits)
}

/// The shortest decimal that reads back as `x`, with an exponent instead of a long run of zeros.
pub fn shortest(x: &BigFloat) -> String {
    let decimal = Decimal::shortest(x.view(), x.precision());
    let notation = Notation::compact(&decimal, Decimal::count_for(x.precision()));
    signed(x.view().header, &decimal, notation)
}

/// As `Display`, but with an exponent instead of a long run of zeros.
pub fn compact_ball(ball: &BigBall) -> String {
    let midpoint = ball.midpoint();
    let (exponent, bits) = (midpoint.view().header.exponent(), midpoint.precision().get());
    // These sizes are from 10^-4 up, and have no more integer digits than are printed.
    if (-12..=bits as i32 + 3).contains(&exponent) {
        format!("{ball}")
    } else {
        format!("{ball:e}")
    }
}

fn signed(header: Header, magnitude: &Decimal, notation: Notation) -> String {
    let sign = sign(header, false);
    match name(header.class()) {
        Some(name) => format!("{sign}{name}"),
        None => format!("{sign}{}", magnitude.written(notation)),
    }
}

/// A finite number other than zero: `±significand × 2^twos × 5^fives`.
#[derive(Clone, Debug)]
pub struct Factors<S> {
    /// The sign.
    pub negative: bool,
    /// It may have further factors of two and five.
    pub significand: S,
    /// The power of two.
    pub twos: i64,
    /// The power of five.
    pub fives: i64,
}

/// A zero significand gives zero.
impl From<Factors<BigUint>> for Exact {
    fn from(x: Factors<BigUint>) -> Self {
        Self::new(x.negative, x.significand, x.twos, x.fives)
    }
}

impl From<&BigFloat> for Exact {
    fn from(x: &BigFloat) -> Self {
        Self::from_view(x.view())
    }
}

impl Exact {
    /// The value of decimal or hex text. A written exponent above 2^48 in size counts as 2^48.
    pub fn parse(text: &str) -> Result<Self, ParseError> {
        Literal::new(text).map(Literal::to_exact)
    }

    /// The parts of a number that is finite and not zero.
    pub fn factors(&self) -> Option<Factors<&BigUint>> {
        let Self { class, negative, ref significand, twos, fives } = *self;
        (class == Class::Normal).then_some(Factors { negative, significand, twos, fives })
    }

    /// An `e` with `2^(e-3) < |x| < 2^(e+2)`, for a number that is finite and not zero.
    pub fn size(&self) -> Option<i64> {
        (self.class == Class::Normal).then(|| self.rough_exponent())
    }

    /// Whether this is NaN.
    pub fn is_nan(&self) -> bool {
        self.class == Class::Nan
    }

    /// Whether this is a zero.
    pub fn is_zero(&self) -> bool {
        self.class == Class::Zero
    }

    /// Whether the sign is a minus.
    pub fn is_negative(&self) -> bool {
        self.negative
    }

    /// Compares the absolute values of two numbers that are not NaN.
    pub fn compare_magnitude(&self, other: &Self) -> Ordering {
        let (Some(size), Some(other_size)) = (self.size(), other.size()) else {
            let rank = |x: &Self| (x.class == Class::Infinite, x.class == Class::Normal);
            return rank(self).cmp(&rank(other));
        };
        if size.abs_diff(other_size) > 4 {
            return size.cmp(&other_size);
        }
        let floor = self.floor(-other.twos, -other.fives, Ordering::Equal);
        (&floor.integer, floor.inexact).cmp(&(&other.significand, false))
    }

    /// Rounds to binary, with overflow and underflow.
    pub fn to_binary(
        &self,
        precision: Precision,
        mode: Round,
        lean: Ordering,
    ) -> (BigFloat, Ordering) {
        BigFloat::build(precision, mode, |target| self.round(target, lean))
    }

    /// Rounds to `count` significant digits, and writes them all.
    pub fn to_digits(&self, count: usize, mode: Round, lean: Ordering) -> String {
        let (decimal, notation) = self.general(count, mode, lean);
        signed(self.header(), &decimal, notation)
    }

    /// A ball that holds every number within `radius` of this one, its midpoint as `to_digits`.
    pub fn to_ball(&self, radius: &Self, count: usize, mode: Round) -> String {
        let (shown, notation) = self.general(count, mode, Ordering::Equal);
        let last_place = shown.exponent + 1 - count as i64;
        DecimalBall { midpoint: self, radius, shown, last_place, notation }.text(false)
    }

    fn general(&self, count: usize, mode: Round, lean: Ordering) -> (Decimal, Notation) {
        let decimal = Decimal::significant(self, count, mode, lean);
        let notation = Notation::general(&decimal, if self.is_zero() { 1 } else { count });
        (decimal, notation)
    }
}
