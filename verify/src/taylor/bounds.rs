//! Bounds the range and the rounding error of a program, for every argument and limb count.
//!
//! An interval for `S` alone cannot show that an alternating sum stays positive, because the
//! terms shrink together as `X` does. So `S` is bounded by multiples of the latest power `T_j`, as
//! computed. The computed powers never increase with `j`: `T_2 <= T_1 < 1`, and each later one
//! truncates a product of factors that are, by induction, no larger than those of the one before.

use std::fmt::{self, Display};

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

use super::program::{Program, Step, factors};

/// `X <= 2^-ARGUMENT_BITS`.
const ARGUMENT_BITS: usize = 4;

/// An upper bound on an error, in units of the last place.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Ulps(pub(super) BigInt);

impl Ulps {
    pub(super) const FRACTION_BITS: u32 = 32;

    /// Exactly `count` ulp.
    pub fn whole(count: u64) -> Self {
        Self(BigInt::from(count) << Self::FRACTION_BITS)
    }
}

impl Display for Ulps {
    /// Three decimals, rounded up.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let thousandths = shift_up(&self.0 * 1000, Self::FRACTION_BITS as usize);
        write!(f, "{}.{:03}", &thousandths / 1000, &thousandths % 1000)
    }
}

/// `ceil(value / 2^bits)`.
fn shift_up(value: BigInt, bits: usize) -> BigInt {
    -(-value >> bits)
}

/// A power `x` of `X` and its computed value `T`: `0 <= T <= x <= 2^-zeros` and `x - T <= error`.
#[derive(Clone)]
struct Power {
    zeros: usize,
    /// Scaled as in [`Ulps`].
    error: BigInt,
}

impl Power {
    fn exact(zeros: usize) -> Self {
        Self { zeros, error: BigInt::zero() }
    }

    /// `x y - T U = x (y - U) + U (x - T)`, and truncation adds 1 ulp.
    fn times(&self, other: &Self) -> Self {
        let error = shift_up(other.error.clone(), self.zeros)
            + shift_up(self.error.clone(), other.zeros)
            + Ulps::whole(1).0;
        Self { zeros: self.zeros + other.zeros, error }
    }
}

/// What is known of the computed sum: `low * T <= S <= high * T`, where `T <= 2^-zeros` is the
/// latest power, and `S` is within `error` of its value without rounding.
struct Sum {
    low: BigInt,
    high: BigInt,
    zeros: usize,
    /// Scaled as in [`Ulps`].
    error: BigInt,
}

impl Sum {
    /// Restates the range in terms of a power that is at least as large.
    fn rebase(&mut self, zeros: usize) -> Result<(), String> {
        if zeros > self.zeros {
            return Err("the powers are out of order".into());
        }
        // The old power is the new one times a number in [0, 1], or in [0, 2^-self.zeros] if the
        // new one is exactly 1.
        let shift = if zeros == 0 { self.zeros } else { 0 };
        self.low = (&self.low >> shift).min(BigInt::zero());
        self.high = shift_up(self.high.clone(), shift).max(BigInt::zero());
        self.zeros = zeros;
        Ok(())
    }

    /// Proves `0 <= S + offset < 2^bits`.
    fn fits(&self, offset: u64, bits: u32) -> Result<(), String> {
        // Everything is scaled by 2^zeros. A power other than 1 may be 0, which the clamps allow.
        let offset = BigInt::from(offset) << self.zeros;
        if (self.low.clone().min(BigInt::zero()) + &offset).is_negative() {
            return Err("S may be negative".into());
        }
        if self.high.clone().max(BigInt::zero()) + offset >= (BigInt::one() << bits) << self.zeros {
            return Err("S may overflow".into());
        }
        Ok(())
    }

    fn add(&mut self, coefficient: i128, power: &Power) -> Result<(), String> {
        self.rebase(power.zeros)?;
        self.low += coefficient;
        self.high += coefficient;
        self.error += &power.error * coefficient.abs();
        Ok(())
    }

    fn rescale(&mut self, new: u64, old: u64) {
        // An integer times T is representable, so truncation cannot cross it.
        let old = BigInt::from(old);
        self.low = (&self.low * new).div_floor(&old);
        self.high = (&self.high * new).div_ceil(&old);
        self.error = (&self.error * new).div_ceil(&old) + Ulps::whole(1).0;
    }

    /// Multiplies a sum that is not negative.
    fn times(&mut self, power: &Power) -> Result<(), String> {
        // Now 0 <= S <= high, so that 0 <= S T + ε <= high * T.
        self.rebase(0)?;
        self.zeros = power.zeros;
        // With s the unrounded sum, s x - S T = x (s - S) + S (x - T). Truncation adds 1 ulp.
        self.error = shift_up(self.error.clone(), power.zeros)
            + &self.high * &power.error
            + Ulps::whole(1).0;
        Ok(())
    }
}

/// Proves that no step overflows, and bounds the error of the result.
pub fn error(program: &Program, limb_bits: u32) -> Result<Ulps, String> {
    let argument = Power::exact(ARGUMENT_BITS);
    let first = if program.stride() == 1 { argument.clone() } else { argument.times(&argument) };
    let mut powers = vec![Power::exact(0), first];
    for (a, b) in (2..=program.block).map(factors) {
        powers.push(powers[a].times(&powers[b]));
    }
    let block = &powers[program.block];
    let zero = BigInt::zero;
    let mut sum = Sum { low: zero(), high: zero(), zeros: block.zeros, error: zero() };
    let limb = |value: u128| match value >> limb_bits {
        0 => Ok(()),
        _ => Err(format!("{value} does not fit a limb")),
    };
    // Additions may wrap around. That is harmless, because S fits wherever anything else is done.
    let mut apply = |step| match step {
        Step::Add { coefficient, power } => {
            limb(coefficient.unsigned_abs())?;
            sum.add(coefficient, &powers[power])
        }
        Step::Rescale { new, old, lifted } => {
            limb(new.max(old).into())?;
            sum.fits(u64::from(lifted) * old, limb_bits)?;
            sum.rescale(new, old);
            sum.fits(u64::from(lifted) * new, limb_bits)
        }
        Step::TimesBlock => sum.fits(0, limb_bits).and_then(|()| sum.times(block)),
        Step::TimesArgument => sum.fits(0, limb_bits).and_then(|()| sum.times(&argument)),
    };
    for (index, &step) in program.steps.iter().enumerate() {
        apply(step).map_err(|reason| format!("step {index}, {step:?}: {reason}"))?;
    }
    // Only a series that starts with 1 has an integer limb in its result.
    let integer_bits = if program.series.degree(0) == 0 { limb_bits } else { 0 };
    sum.fits(0, integer_bits).map_err(|reason| format!("the result: {reason}"))?;
    Ok(Ulps(sum.error))
}
