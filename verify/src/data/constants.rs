//! Checks the mathematical constants.

use num_bigint::BigInt;
use num_traits::{One, Zero};

use super::UNDECIDED;
use crate::Rejection;
use crate::real::{Interval, floor_scaled, series};

/// Proves that `significand`, low word first, is the normalised significand of the constant that
/// `f64::consts` calls `name`, rounded down, and that `2^(exponent - 1) <= x < 2^exponent`.
pub fn check(name: &str, significand: &[u64], exponent: i32) -> Result<(), Rejection> {
    let reject = |reason| Rejection::new(format!("constant {name}"), reason);
    let enclose = definition(name).ok_or_else(|| reject("it has no definition"))?;
    if significand.last().is_none_or(|top| top >> 63 == 0) {
        return Err(reject("its significand is not normalised"));
    }
    let bits = u32::try_from(64 * significand.len() as i64 - i64::from(exponent));
    let bits = bits.ok().filter(|_| exponent > -64);
    let bits = bits.ok_or_else(|| reject("its exponent is out of range"))?;
    let stored = significand.iter().rfold(BigInt::zero(), |high, &word| (high << 64) + word);
    if floor_scaled(bits, enclose).ok_or_else(|| reject(UNDECIDED))? != stored {
        return Err(reject("it is not the correctly rounded value"));
    }
    Ok(())
}

/// A function that encloses the constant with a given number of fraction bits.
fn definition(name: &str) -> Option<fn(u32) -> Interval> {
    use series::pi;
    fn n(value: u32, bits: u32) -> Interval {
        Interval::integer(value, bits)
    }
    fn log(value: u32, bits: u32) -> Interval {
        series::log(&BigInt::from(value), &BigInt::one(), bits)
    }
    Some(match name {
        "E" => |b| series::exp(&BigInt::one(), &BigInt::one(), b),
        "EULER_GAMMA" => series::euler_gamma,
        "FRAC_1_PI" => |b| n(1, b) / pi(b),
        "FRAC_1_SQRT_2" => |b| n(2, b).sqrt().times(1, 2),
        "FRAC_2_PI" => |b| n(2, b) / pi(b),
        "FRAC_2_SQRT_PI" => |b| n(2, b) / pi(b).sqrt(),
        "FRAC_PI_2" => |b| pi(b).times(1, 2),
        "FRAC_PI_3" => |b| pi(b).times(1, 3),
        "FRAC_PI_4" => |b| pi(b).times(1, 4),
        "FRAC_PI_6" => |b| pi(b).times(1, 6),
        "FRAC_PI_8" => |b| pi(b).times(1, 8),
        "GOLDEN_RATIO" => |b| (n(5, b).sqrt() + n(1, b)).times(1, 2),
        "LN_10" => |b| log(10, b),
        "LN_2" => |b| log(2, b),
        "LOG10_2" => |b| log(2, b) / log(10, b),
        "LOG10_E" => |b| n(1, b) / log(10, b),
        "LOG2_10" => |b| log(10, b) / log(2, b),
        "LOG2_E" => |b| n(1, b) / log(2, b),
        "PI" => pi,
        "SQRT_2" => |b| n(2, b).sqrt(),
        "TAU" => |b| pi(b).times(2, 1),
        _ => return None,
    })
}
