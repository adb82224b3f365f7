//! Judges a ball by the bounds below and above its true value.

use super::MAX_EXPONENT;
use elemfn::Radius;
use rug::Float as Mpfr;
use rug::float::Round::{Down, Up};

/// Whether the ball holds a value, to the precision of its bounds. Only NaN is held by the
/// indeterminate ball, and an exact infinity only by itself.
pub fn holds(midpoint: &Mpfr, radius: Radius, [low, high]: &[Mpfr; 2]) -> bool {
    if low.is_nan() || midpoint.is_nan() {
        return low.is_nan() && midpoint.is_nan() && !radius.is_finite();
    }
    if low.is_infinite() && low == high || midpoint.is_infinite() {
        return midpoint == low && midpoint == high && radius.is_zero();
    }
    let Some((integer, scale)) = radius.to_scaled() else { return true };
    // Past MPFR's range the bounds are far apart, and the ball can only be asked to meet them.
    let (low, high) = if low.is_normal() == high.is_normal() { (low, high) } else { (high, low) };
    // Scaling keeps a radius below the least number in MPFR's range.
    let shift = midpoint.get_exp().filter(|&e| e < -MAX_EXPONENT / 2).map_or(0, |_| 1_i32 << 20);
    let mut radius = Mpfr::with_val(64, integer);
    radius <<= (scale + i64::from(shift)).clamp(-i64::from(MAX_EXPONENT), i32::MAX.into()) as i32;
    let [midpoint, low, high] = [midpoint, low, high].map(|x| x.clone() << shift);
    Mpfr::with_val_round(low.prec(), &midpoint - &radius, Down).0 <= low
        && Mpfr::with_val_round(high.prec(), &midpoint + &radius, Up).0 >= high
}

/// Whether the ball of a function at exact arguments is as narrow as is promised for so many bits:
/// within 2 ulp, or within twice the least number where the value underflows. It may be infinite
/// only where the value overflows in some mode.
pub fn is_tight(midpoint: &Mpfr, radius: Radius, bounds: &[Mpfr; 2], bits: u32) -> bool {
    let outward = [(&bounds[0], Down), (&bounds[1], Up)]
        .map(|(x, mode)| Mpfr::with_val_round(bits, x, mode).0);
    if bounds[0].is_nan() || bounds[0] == bounds[1] && !bounds[0].is_normal() {
        return radius.is_zero() || midpoint.is_nan();
    }
    if outward.iter().any(Mpfr::is_infinite) {
        return true;
    }
    let underflows = bounds.iter().any(Mpfr::is_zero);
    match midpoint.get_exp() {
        Some(exponent) => radius <= Radius::power_of_two(i64::from(exponent) - i64::from(bits) + 1),
        None => underflows && radius <= Radius::power_of_two(-i64::from(MAX_EXPONENT)),
    }
}
