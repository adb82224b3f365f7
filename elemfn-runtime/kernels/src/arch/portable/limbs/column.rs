//! The accumulator of a sum that is unrolled by columns.

use super::{Double, Limb};

/// Three limbs, in two's complement.
///
/// A column takes its single limbs first: the middle limb then is only a small count, so nothing
/// reaches the top one. If that count may be negative, [`Self::extend_sign`] follows them.
#[derive(Clone, Copy)]
pub struct Column {
    low: Limb,
    middle: Limb,
    top: Limb,
}

impl Column {
    /// The accumulator before the first column.
    pub const ZERO: Self = Self { low: 0, middle: 0, top: 0 };

    #[inline(always)]
    fn with(self, (low, high): (Limb, Limb), subtract: bool) -> (Self, bool) {
        let double = |low: Limb, high: Limb| low as Double | (high as Double) << Limb::BITS;
        let (own, other) = (double(self.low, self.middle), double(low, high));
        let (total, carry) =
            if subtract { own.overflowing_sub(other) } else { own.overflowing_add(other) };
        let (low, middle) = (total as Limb, (total >> Limb::BITS) as Limb);
        (Self { low, middle, top: self.top }, carry)
    }

    #[inline(always)]
    fn with_product(self, a: Limb, b: Limb, subtract: bool) -> Self {
        let (column, carry) = self.with(a.carrying_mul(b, 0), subtract);
        let carry = Limb::from(carry);
        let top =
            if subtract { self.top.wrapping_sub(carry) } else { self.top.wrapping_add(carry) };
        // Or the compiler would gather a column's carries into a vector, which takes up to twice as long.
        Self { top: crate::Word::opaque(top as u64) as Limb, ..column }
    }

    /// Adds a limb.
    #[inline]
    pub fn add_limb(self, limb: Limb) -> Self {
        self.with((limb, 0), false).0
    }

    /// Subtracts a limb.
    #[inline]
    pub fn sub_limb(self, limb: Limb) -> Self {
        self.with((limb, 0), true).0
    }

    /// Adds the high half of a product.
    #[inline]
    pub fn add_high(self, a: Limb, b: Limb) -> Self {
        self.add_limb(a.carrying_mul(b, 0).1)
    }

    /// Subtracts the high half of a product.
    #[inline]
    pub fn sub_high(self, a: Limb, b: Limb) -> Self {
        self.sub_limb(a.carrying_mul(b, 0).1)
    }

    /// Gives the top limb the sign of the middle one.
    #[inline]
    pub fn extend_sign(self) -> Self {
        Self { top: (self.middle >> (Limb::BITS - 1)).wrapping_neg(), ..self }
    }

    /// Adds a product.
    #[inline]
    pub fn add_product(self, a: Limb, b: Limb) -> Self {
        self.with_product(a, b, false)
    }

    /// Subtracts a product.
    #[inline]
    pub fn sub_product(self, a: Limb, b: Limb) -> Self {
        self.with_product(a, b, true)
    }

    /// Flips every bit.
    #[inline(always)]
    pub(super) fn complement(self) -> Self {
        Self { low: !self.low, middle: !self.middle, top: !self.top }
    }

    /// The column's limb of the sum.
    #[inline]
    pub fn limb(self) -> Limb {
        self.low
    }

    /// What the next column starts with.
    #[inline]
    pub fn next(self) -> Self {
        Self { low: self.middle, middle: self.top, top: 0 }
    }
}
