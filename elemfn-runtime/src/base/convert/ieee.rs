//! The binary interchange formats of IEEE 754, subnormals included.

use super::integer::count_units;
use super::{ExactValue, Load};
use crate::base::limbs;
use crate::base::number::{Class, Round, Rounded, Target, Unrounded, View, side};
use core::cmp::Ordering;

/// The widths of a format's fields.
#[derive(Clone, Copy)]
pub(crate) struct Interchange {
    exponent_bits: u32,
    fraction_bits: u32,
}

impl Interchange {
    pub(crate) const BINARY32: Self = Self { exponent_bits: 8, fraction_bits: 23 };
    pub(crate) const BINARY64: Self = Self { exponent_bits: 11, fraction_bits: 52 };
    pub(crate) const BINARY128: Self = Self { exponent_bits: 15, fraction_bits: 112 };

    #[inline]
    const fn sign_bit(self) -> u128 {
        1 << (self.exponent_bits + self.fraction_bits)
    }

    #[inline]
    const fn infinity(self) -> u128 {
        self.sign_bit() - (1 << self.fraction_bits)
    }

    /// The `k` for which `2^k` is the least subnormal.
    #[inline]
    const fn least_unit(self) -> i32 {
        2 - (1 << (self.exponent_bits - 1)) - self.fraction_bits as i32
    }

    /// Rounds the number with this bit pattern into the target. A NaN loses its payload.
    #[inline]
    pub(crate) const fn decode(self, bits: u128, target: Target) -> Rounded {
        let (negative, magnitude) = (bits & self.sign_bit() != 0, bits & (self.sign_bit() - 1));
        if magnitude >= self.infinity() {
            let class = if magnitude == self.infinity() { Class::Infinite } else { Class::Nan };
            return target.special(class, negative);
        }
        // The first step of the exponent field is the hidden bit; each further one doubles the unit.
        let doublings = (magnitude >> self.fraction_bits).saturating_sub(1);
        let words = limbs::split(magnitude - (doublings << self.fraction_bits));
        let scale = self.least_unit() as i64 + doublings as i64;
        target.round(Unrounded { negative, words: &words, scale, sticky: false })
    }

    /// The bit pattern of `x`, rounded once, and its side.
    #[inline]
    pub(crate) fn encode(self, x: View, mode: Round) -> (u128, Ordering) {
        let (magnitude, side) = match x.header.class() {
            Class::Normal => self.encode_magnitude(x, mode),
            Class::Zero => (0, Ordering::Equal),
            Class::Infinite => (self.infinity(), Ordering::Equal),
            Class::Nan => (self.infinity() | 1 << (self.fraction_bits - 1), Ordering::Equal),
        };
        (if x.header.is_negative() { magnitude | self.sign_bit() } else { magnitude }, side)
    }

    #[inline]
    fn encode_magnitude(self, x: View, mode: Round) -> (u128, Ordering) {
        let unit = self.least_unit().max(x.header.exponent() - 1 - self.fraction_bits as i32);
        let doublings = unit.abs_diff(self.least_unit());
        if doublings < (1 << self.exponent_bits) - 2
            && let Some((count, side)) = count_units(x, unit, mode)
        {
            // A count that rounds up to a power of two carries into the exponent, up to infinity.
            return ((u128::from(doublings) << self.fraction_bits) + count, side);
        }
        let negative = x.header.is_negative();
        let grows = mode.increments(negative, true, u64::MAX);
        (self.infinity() - u128::from(!grows), side(negative, grows, true))
    }
}

impl ExactValue for f32 {}

impl Load for f32 {
    #[inline]
    fn load(&self, target: Target) -> Rounded {
        Interchange::BINARY32.decode(self.to_bits().into(), target)
    }
}

impl ExactValue for f64 {}

impl Load for f64 {
    #[inline]
    fn load(&self, target: Target) -> Rounded {
        Interchange::BINARY64.decode(self.to_bits().into(), target)
    }
}
