//! Closed intervals with exact ends, at any scale.

use super::dyadic::Dyadic;
use num_bigint::BigInt;
use std::ops::{Add, Mul, Neg, Sub};

/// The bits that a rounded end keeps.
const BITS: i32 = 96;

/// The reals from `low` to `high`.
#[derive(Clone, Debug, Default)]
pub struct Span {
    /// The least.
    pub low: Dyadic,
    /// The greatest.
    pub high: Dyadic,
}

impl Span {
    /// One number.
    pub fn point(value: Dyadic) -> Self {
        Self { low: value.clone(), high: value }
    }

    /// From 0 to `high`.
    pub fn up_to(high: Dyadic) -> Self {
        Self { low: Dyadic::default(), high }
    }

    /// Holds `numerator / denominator`. The denominator is positive.
    pub fn ratio(numerator: &BigInt, denominator: &BigInt) -> Self {
        let below = |numerator| Dyadic::ratio_below(numerator, denominator, BITS as u64);
        Self { low: below(numerator), high: -&below(&-numerator) }
    }

    /// Holds the reciprocals of a span of positive numbers.
    pub fn reciprocal(&self) -> Self {
        let of = |end: &Dyadic| {
            let (numerator, denominator) = end.fraction();
            Self::ratio(&denominator, &numerator)
        };
        Self { low: of(&self.high).low, high: of(&self.low).high }
    }

    /// A slightly wider span with short ends.
    pub fn shortened(&self) -> Self {
        let Self { low, high } = self;
        Self { low: low.floor(low.top() - BITS), high: high.ceil(high.top() - BITS) }
    }

    /// The multiples of `2^exponent` in the span.
    pub fn on_grid(&self, exponent: i32) -> Self {
        Self { low: self.low.ceil(exponent), high: self.high.floor(exponent) }
    }

    /// What the numbers become when rounded down to multiples of `2^exponent`.
    pub fn floored(&self, exponent: i32) -> Self {
        Self { low: self.low.floor(exponent), high: self.high.floor(exponent) }
    }

    /// The intersection.
    pub fn meet(self, other: Self) -> Self {
        Self { low: self.low.max(other.low), high: self.high.min(other.high) }
    }

    /// The smallest span that holds both.
    pub fn join(self, other: Self) -> Self {
        Self { low: self.low.min(other.low), high: self.high.max(other.high) }
    }

    /// The largest absolute value.
    pub fn magnitude(&self) -> Dyadic {
        (-&self.low).max(self.high.clone())
    }

    /// The span, or its mirror image.
    pub fn negated_if(self, negate: bool) -> Self {
        if negate { -&self } else { self }
    }
}

impl Add for &Span {
    type Output = Span;
    fn add(self, other: Self) -> Span {
        Span { low: &self.low + &other.low, high: &self.high + &other.high }
    }
}

impl Neg for &Span {
    type Output = Span;
    fn neg(self) -> Span {
        Span { low: -&self.high, high: -&self.low }
    }
}

impl Sub for &Span {
    type Output = Span;
    fn sub(self, other: Self) -> Span {
        self.add(&other.neg())
    }
}

impl Mul for &Span {
    type Output = Span;
    fn mul(self, other: Self) -> Span {
        let straight = Span { low: &self.low * &other.low, high: &self.high * &other.high };
        if !self.low.is_negative() && !other.low.is_negative() {
            return straight;
        }
        [straight.high, &self.low * &other.high, &self.high * &other.low]
            .into_iter()
            .fold(Span::point(straight.low), |span, corner| span.join(Span::point(corner)))
    }
}
