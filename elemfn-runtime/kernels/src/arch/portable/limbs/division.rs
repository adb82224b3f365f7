//! Division by a one-limb constant, through its stored inverse.

use super::Limb;

/// A long division in progress, from the top limb down.
pub struct Division {
    shift: u32,
    divisor: Limb,
    inverse: Limb,
    /// Shifted like the divisor, and below it.
    remainder: Limb,
}

impl Division {
    /// Divides by `divisor >> shift`. The top bit of `divisor` is set, and `β + inverse` is
    /// `floor((β² - 1) / divisor)`.
    #[inline(always)]
    pub fn new(shift: u32, divisor: Limb, inverse: Limb) -> Self {
        Self { shift, divisor, inverse, remainder: 0 }
    }

    /// Takes a limb of the dividend and gives one of the quotient, by the two-by-one step of
    /// Möller and Granlund: the estimate is at most one too large or one too small.
    #[inline(always)]
    pub fn next(&mut self, limb: Limb) -> Limb {
        let (add, subtract) = (Limb::wrapping_add, Limb::wrapping_sub);
        let (low, high) =
            (limb << self.shift, self.remainder | limb >> 1 >> (Limb::BITS - 1 - self.shift));
        let (fraction, estimate) = high.carrying_mul(self.inverse, low);
        let quotient = add(estimate, add(high, 1));
        let remainder = subtract(low, quotient.wrapping_mul(self.divisor));
        let lowered = (subtract(quotient, 1), add(remainder, self.divisor));
        let (mut quotient, mut remainder) =
            core::hint::select_unpredictable(remainder > fraction, lowered, (quotient, remainder));
        if remainder >= self.divisor {
            core::hint::cold_path();
            (quotient, remainder) = (add(quotient, 1), subtract(remainder, self.divisor));
        }
        self.remainder = remainder;
        quotient
    }
}
