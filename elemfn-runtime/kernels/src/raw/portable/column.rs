//! The accumulator of a sum that is unrolled by columns.

use super::Limb;

/// Three limbs, in two's complement.
///
/// A column takes its single limbs first: the middle limb then is only a small count, so nothing
/// reaches the top one. If that count may be negative, [`Self::extend_sign`] follows them.
#[derive(Clone, Copy)]
pub struct Column<L: Limb> {
    low: L,
    middle: L,
    top: L,
}

impl<L: Limb> Column<L> {
    /// The accumulator before the first column.
    pub const ZERO: Self = Self { low: L::ZERO, middle: L::ZERO, top: L::ZERO };

    #[inline(always)]
    fn with(self, (low, high): (L, L), subtract: bool) -> (Self, bool) {
        let (total, carry) =
            L::combine(self.low.with_high(self.middle), low.with_high(high), subtract);
        let (low, middle) = L::halves(total);
        (Self { low, middle, top: self.top }, carry)
    }

    #[inline(always)]
    fn with_product(self, a: L, b: L, subtract: bool) -> Self {
        let (column, carry) = self.with(a.multiply_add(b, L::ZERO, L::ZERO), subtract);
        Self {
            top: self.top.add_or_subtract(L::truncate(carry.into()), false, subtract).0,
            ..column
        }
    }

    /// Adds a limb.
    #[inline]
    pub fn add_limb(self, limb: L) -> Self {
        self.with((limb, L::ZERO), false).0
    }

    /// Subtracts a limb.
    #[inline]
    pub fn sub_limb(self, limb: L) -> Self {
        self.with((limb, L::ZERO), true).0
    }

    /// Adds the high half of a product.
    #[inline]
    pub fn add_high(self, a: L, b: L) -> Self {
        self.add_limb(a.multiply_add(b, L::ZERO, L::ZERO).1)
    }

    /// Subtracts the high half of a product.
    #[inline]
    pub fn sub_high(self, a: L, b: L) -> Self {
        self.sub_limb(a.multiply_add(b, L::ZERO, L::ZERO).1)
    }

    /// Gives the top limb the sign of the middle one.
    #[inline]
    pub fn extend_sign(self) -> Self {
        Self { top: L::ZERO.add_or_subtract(self.middle >> (L::BITS - 1), false, true).0, ..self }
    }

    /// Adds a product.
    #[inline]
    pub fn add_product(self, a: L, b: L) -> Self {
        self.with_product(a, b, false)
    }

    /// Subtracts a product.
    #[inline]
    pub fn sub_product(self, a: L, b: L) -> Self {
        self.with_product(a, b, true)
    }

    /// The column's limb of the sum.
    #[inline]
    pub fn limb(self) -> L {
        self.low
    }

    /// What the next column starts with.
    #[inline]
    pub fn next(self) -> Self {
        Self { low: self.middle, middle: self.top, top: L::ZERO }
    }
}
