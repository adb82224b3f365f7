//! Division by a one-limb constant, through its stored inverse.

use super::Limb;

/// A long division in progress, from the top limb down.
pub struct Division<L> {
    shift: u32,
    divisor: L,
    inverse: L,
    /// Shifted like the divisor, and below it.
    remainder: L,
}

impl<L: Limb> Division<L> {
    /// Divides by `divisor >> shift`. The top bit of `divisor` is set, and `β + inverse` is
    /// `floor((β² - 1) / divisor)`.
    #[inline(always)]
    pub fn new(shift: u32, divisor: L, inverse: L) -> Self {
        Self { shift, divisor, inverse, remainder: L::ZERO }
    }

    /// Takes a limb of the dividend and gives one of the quotient, by the two-by-one step of
    /// Möller and Granlund: the estimate is at most one too large or one too small.
    #[inline(always)]
    pub fn next(&mut self, limb: L) -> L {
        let add = |a: L, b: L| a.add_or_subtract(b, false, false).0;
        let subtract = |a: L, b: L| a.add_or_subtract(b, false, true).0;
        let (low, high) =
            (limb << self.shift, self.remainder | limb >> 1 >> (L::BITS - 1 - self.shift));
        let (fraction, estimate) = high.multiply_add(self.inverse, low, L::ZERO);
        let quotient = add(estimate, add(high, L::ONE));
        let remainder = subtract(low, quotient.multiply_add(self.divisor, L::ZERO, L::ZERO).0);
        let lowered = (subtract(quotient, L::ONE), add(remainder, self.divisor));
        let (mut quotient, mut remainder) =
            core::hint::select_unpredictable(remainder > fraction, lowered, (quotient, remainder));
        if remainder >= self.divisor {
            core::hint::cold_path();
            (quotient, remainder) = (add(quotient, L::ONE), subtract(remainder, self.divisor));
        }
        self.remainder = remainder;
        quotient
    }
}
