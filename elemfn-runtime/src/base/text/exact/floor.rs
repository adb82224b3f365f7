//! The integer part of `integer × 2^twos × 5^fives`, at a cost that follows the length of the
//! result and not the size of the exponents.

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{One, Zero};

/// The integer part of a value.
#[derive(Debug)]
pub(crate) struct Floor {
    pub(crate) integer: BigUint,
    /// Whether the value is larger.
    pub(crate) inexact: bool,
}

/// `⌊fives × log2 5⌋`, or its neighbour where the product is within 2^-10 of an integer.
pub(super) fn log2_of_power_of_five(fives: i64) -> i64 {
    const LOG2_5: i128 = 0x2_5269_e12f_346e_2bf9;
    ((i128::from(fives) * LOG2_5) >> 64) as i64
}

impl Floor {
    /// The integer part of `integer × 2^twos × 5^fives`.
    ///
    /// The power of five is enclosed with ever more bits. An integer value is found only once the
    /// power is exact, which is soon: the power then divides `integer` or the result.
    pub(super) fn of(integer: &BigUint, twos: i64, fives: i64) -> Self {
        let result_bits = integer.bits() as i64 + twos + log2_of_power_of_five(fives);
        let mut bits = result_bits.max(0) as u64 + 128;
        loop {
            let PowerOfFive { low, error, shift } = PowerOfFive::new(fives.unsigned_abs(), bits);
            let with_power = |power: &BigUint| {
                if fives < 0 {
                    let dividend = Self::shifted(integer.clone(), twos - shift);
                    let (integer, remainder) = dividend.integer.div_rem(power);
                    Self { integer, inexact: dividend.inexact || !remainder.is_zero() }
                } else {
                    Self::shifted(integer * power, twos + shift)
                }
            };
            let floor = with_power(&low);
            if error == 0 {
                return floor;
            }
            // The value is strictly between these two. If they share a floor, it is above that.
            if floor.integer == with_power(&(low + error)).integer {
                return Self { inexact: true, ..floor };
            }
            bits *= 4;
        }
    }

    fn shifted(integer: BigUint, twos: i64) -> Self {
        let distance = twos.unsigned_abs();
        if twos >= 0 {
            return Self { integer: integer << distance, inexact: false };
        }
        let inexact = integer.trailing_zeros().is_some_and(|zeros| zeros < distance);
        Self { integer: integer >> distance, inexact }
    }

    /// The least integer that is not below the value.
    pub(crate) fn ceiling(self) -> BigUint {
        self.integer + u8::from(self.inexact)
    }
}

/// A power of five that is `low` if `error` is zero, and otherwise strictly between
/// `low × 2^shift` and `(low + error) × 2^shift`.
struct PowerOfFive {
    low: BigUint,
    error: u64,
    shift: i64,
}

impl PowerOfFive {
    /// Keeps at most `bits` bits, which are at least 128.
    fn new(exponent: u64, bits: u64) -> Self {
        let steps = u64::BITS - exponent.leading_zeros();
        let (mut low, mut shift) = (BigUint::one(), 0);
        for step in (0..steps).rev() {
            low = &low * &low;
            if exponent >> step & 1 == 1 {
                low *= 5_u8;
            }
            let excess = low.bits().saturating_sub(bits);
            low >>= excess;
            shift = 2 * shift + excess as i64;
        }
        // A power of five is odd, so the first truncation is inexact. Each loses a factor below
        // 1 + u, u = 2^(1-bits), and a step turns c such factors into 2c + 1: so c < 2^steps.
        // As (1 + u)^c <= 1 + 2cu and low < 2^bits, the error is below 4c units.
        Self { low, error: if shift == 0 { 0 } else { 4 << steps }, shift }
    }
}
