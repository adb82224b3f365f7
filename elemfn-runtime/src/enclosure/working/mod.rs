//! The balls that formulas compute with.
//!
//! A [`Working`] ball borrows its words and has an exponent of 64 bits, so nothing in a formula
//! overflows. A [`Workspace`] holds the words of all the steps of one try, and offers arithmetic,
//! constants and the five functions that have kernels. Every operation returns a ball that holds
//! the image of its operands, so the bound of a formula follows from its being written down. An
//! exact step keeps a radius of zero.

mod arithmetic;
mod constants;
mod estimates;
#[cfg(feature = "alloc")]
mod fallback;
mod functions;
#[cfg(feature = "alloc")]
mod kept;
mod rounding;
#[cfg(all(test, feature = "std"))]
mod tests;
mod workspace;

#[cfg(feature = "alloc")]
pub(crate) use constants::E;
pub(crate) use constants::{Constant, LN_2, LN_10, LOG2_E, LOG10_E, PI};
pub(crate) use functions::TRIGONOMETRIC_LIMIT;
#[cfg(feature = "alloc")]
pub(crate) use kept::Kept;
pub(crate) use workspace::Workspace;

use crate::base::limbs;
use crate::base::number::{Class, Header, View};
use crate::base::radius::{Radius, Size};

/// Stands for the exponent of zero: below that of every other midpoint.
const ZERO_EXPONENT: i64 = -(1 << 45);

/// An infinite argument stands as a power of two with this exponent, far above every number's.
pub(crate) const INFINITE_EXPONENT: i64 = 1 << 40;

/// A real number within `radius` of the midpoint `±0.words × 2^exponent`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Working<'a> {
    pub(crate) negative: bool,
    pub(crate) exponent: i64,
    /// The top bit is set. A midpoint of zero has no words.
    pub(crate) words: &'a [u64],
    pub(crate) radius: Radius,
}

impl<'a> Working<'a> {
    pub(crate) const ZERO: Self = Self::about_zero(Radius::ZERO);
    pub(crate) const ONE: Self =
        Self { negative: false, exponent: 1, words: &[1 << 63], radius: Radius::ZERO };
    /// Any real number: the result of a step that may have left its domain.
    pub(crate) const UNKNOWN: Self = Self::about_zero(Radius::INFINITE);

    #[inline]
    pub(crate) const fn about_zero(radius: Radius) -> Self {
        Self { negative: false, exponent: ZERO_EXPONENT, words: &[], radius }
    }

    /// Exactly `x`, which is not NaN.
    #[inline]
    pub(crate) const fn of(x: View<'a>) -> Self {
        let size = match x.header.class() {
            Class::Normal => {
                Self { exponent: x.header.exponent() as i64, words: x.words, ..Self::ONE }
            }
            Class::Zero => Self::ZERO,
            _ => Self { exponent: INFINITE_EXPONENT, ..Self::ONE },
        };
        size.with_sign(x.header.is_negative())
    }

    /// Exactly `±integer × 2^scale`, with `word` to hold it.
    #[inline]
    pub(crate) fn short(negative: bool, integer: u64, scale: i64, word: &'a mut u64) -> Self {
        if integer == 0 {
            return Self::ZERO;
        }
        let zeros = integer.leading_zeros();
        *word = integer << zeros;
        let exponent = scale + 64 - i64::from(zeros);
        Self { negative, exponent, words: core::slice::from_ref(word), radius: Radius::ZERO }
    }

    /// The midpoint, moved to that exponent.
    #[inline]
    pub(crate) const fn view_at(self, exponent: i32) -> View<'a> {
        if self.words.is_empty() {
            return View::special(Class::Zero, self.negative);
        }
        View { header: Header::normal(self.negative, exponent), words: self.words }
    }

    #[inline]
    pub(crate) const fn with_sign(self, negative: bool) -> Self {
        Self { negative, ..self }
    }

    #[inline]
    pub(crate) const fn negated(self) -> Self {
        self.negated_if(true)
    }

    #[inline]
    pub(crate) const fn negated_if(self, condition: bool) -> Self {
        self.with_sign(self.negative != condition)
    }

    /// The ball or its negation, whichever has the positive midpoint.
    #[inline]
    pub(crate) const fn abs(self) -> Self {
        self.with_sign(false)
    }

    /// `self × 2^power`.
    #[inline]
    pub(crate) const fn scaled(self, power: i64) -> Self {
        Self { exponent: self.exponent + power, radius: self.radius.scaled(power), ..self }
    }

    #[inline]
    pub(crate) fn widened(self, error: Radius) -> Self {
        Self { radius: self.radius + error, ..self }
    }

    /// The midpoint alone.
    #[inline]
    pub(crate) const fn midpoint(self) -> Self {
        Self { radius: Radius::ZERO, ..self }
    }

    #[inline]
    pub(crate) const fn is_exact(self) -> bool {
        self.radius.is_zero()
    }

    /// Whether this is exactly zero.
    #[inline]
    pub(crate) const fn is_zero(self) -> bool {
        self.words.is_empty() && self.is_exact()
    }

    /// Whether the ball may hold zero.
    #[inline]
    pub(crate) fn may_be_zero(self) -> bool {
        self.size().least().is_zero()
    }

    /// Whether this is exactly a power of two, of either sign.
    #[inline]
    pub(crate) fn is_power_of_two(self) -> bool {
        self.is_exact()
            && matches!(self.words, [low @ .., 0x8000_0000_0000_0000] if limbs::is_zero(low))
    }

    /// Whether this is exactly 1 or -1.
    #[inline]
    pub(crate) fn is_unit(self) -> bool {
        self.exponent == 1 && self.is_power_of_two()
    }

    /// The value, if this is exactly an integer below 2^62 in size.
    #[inline]
    pub(crate) fn to_integer(self) -> Option<i64> {
        let &top = self.words.last()?;
        let fits = self.is_exact() && self.exponent <= 62 && self.lowest_bit() >= 0;
        fits.then(|| (top >> (64 - self.exponent)) as i64 * if self.negative { -1 } else { 1 })
    }

    #[inline]
    pub(crate) fn size(self) -> Size {
        Size::new(self.words.last().copied().unwrap_or(0), self.exponent, self.radius)
    }

    /// The least radius that reaches from zero to every point.
    pub(crate) fn reach(self) -> Radius {
        Radius::above(self.words, self.exponent - 64 * self.words.len() as i64) + self.radius
    }

    /// The number of bits from the first one of the midpoint to its last one.
    #[inline]
    pub(crate) fn significant_bits(self) -> i64 {
        self.words.iter().position(|&word| word != 0).map_or(0, |low| {
            64 * (self.words.len() - low) as i64 - i64::from(self.words[low].trailing_zeros())
        })
    }

    /// The `k` for which a midpoint that is not zero is an odd multiple of `2^k`.
    #[inline]
    pub(crate) fn lowest_bit(self) -> i64 {
        self.exponent - self.significant_bits()
    }

    /// For a midpoint `m` other than 0 and ±1, an `e` with `2^(e-3) <= |log |m|| <= 2^(e+1)`.
    #[inline]
    pub(crate) fn log_exponent(self) -> i64 {
        // On [1/2, 2) the logarithm is within a factor of 2 from the distance to 1. That lies in
        // [2^(e-2), 2^e], by the zeros after the leading one, or by the leading ones.
        let (run, mut mask) = match self.exponent {
            1 => (0, u64::MAX >> 1),
            0 => (u64::MAX, u64::MAX),
            // Elsewhere the logarithm lies within a factor of 2 from exponent × log 2.
            exponent => return i64::from(exponent.unsigned_abs().ilog2()) + 1,
        };
        let mut length = 0;
        for word in self.words.iter().rev() {
            let unlike = (word ^ run) & mask;
            length += i64::from(unlike.leading_zeros());
            if unlike != 0 {
                break;
            }
            mask = u64::MAX;
        }
        1 - length
    }
}
