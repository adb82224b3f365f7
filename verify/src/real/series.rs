//! Elementary functions of a fraction `p / q`, enclosed with `bits` fraction bits.
//!
//! Each result is exact where the function's value is 0 or 1.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

use super::Interval;

#[derive(Clone, Copy, PartialEq)]
enum Signs {
    Positive,
    Alternating,
}

/// The sum of `±a_k`, where `a_0 = first` and `a_k = a_(k-1) * ratio(k)`.
///
/// All fractions must be at least 0, and once a ratio is at most 1/2, so must all later ones be.
fn sum(
    bits: u32,
    signs: Signs,
    first: (BigInt, BigInt),
    ratio: impl Fn(u64) -> (BigInt, BigInt),
) -> Interval {
    // In units of 2^-bits, the latest a_k lies in [term, term + slack], and the sum up to it
    // within `radius` of `total`.
    let (mut term, mut slack) = (BigInt::one() << bits, BigInt::zero());
    let (mut total, mut radius) = (BigInt::zero(), BigInt::zero());
    let (mut p, mut q) = first;
    let mut k = 0;
    loop {
        assert!(!p.is_negative() && q.is_positive());
        let remainder;
        (term, remainder) = (term * &p).div_rem(&q);
        slack = (slack * p + remainder).div_ceil(&q);
        if signs == Signs::Alternating && k % 2 == 1 {
            total -= &term;
        } else {
            total += &term;
        }
        radius += &slack;
        k += 1;
        (p, q) = ratio(k);
        if term.is_zero() && &p * 2 <= q {
            // The rest is at most slack * (1/2 + 1/4 + ...).
            radius += slack;
            return Interval::new(&total - &radius, total + radius, bits);
        }
    }
}

/// `exp(p / q)`, for `p >= 0`. The ratios decrease.
pub fn exp(p: &BigInt, q: &BigInt, bits: u32) -> Interval {
    sum(bits, Signs::Positive, (BigInt::one(), BigInt::one()), |k| (p.clone(), q * k))
}

/// `sin(p / q)`, for `p >= 0`. The ratios decrease.
pub fn sin(p: &BigInt, q: &BigInt, bits: u32) -> Interval {
    let ratio = |k: u64| (p * p, q * q * (2 * k * (2 * k + 1)));
    sum(bits, Signs::Alternating, (p.clone(), q.clone()), ratio)
}

/// `cos(p / q)`. The ratios decrease.
pub fn cos(p: &BigInt, q: &BigInt, bits: u32) -> Interval {
    let ratio = |k: u64| (p * p, q * q * (2 * k * (2 * k - 1)));
    sum(bits, Signs::Alternating, (BigInt::one(), BigInt::one()), ratio)
}

/// `log(p / q)`, for `p >= q > 0`.
pub fn log(p: &BigInt, q: &BigInt, bits: u32) -> Interval {
    assert!(p >= q && q.is_positive());
    if *p > q * 2 {
        let halvings = (p / q).bits() - 1;
        let log_2 = log(&BigInt::from(2), &BigInt::one(), bits);
        return log_2.times(halvings, 1) + log(p, &(q << halvings), bits);
    }
    // 2 atanh(z) with z = (p - q) / (p + q) <= 1/3, so that each ratio is below 1/9.
    let (top, bottom) = (p - q, p + q);
    let ratio = |k: u64| (&top * &top * (2 * k - 1), &bottom * &bottom * (2 * k + 1));
    sum(bits, Signs::Positive, (&top * 2, bottom.clone()), ratio)
}

/// The angle of the point `(q, p)`, for `p, q >= 0` and not both 0.
pub fn atan(p: &BigInt, q: &BigInt, bits: u32) -> Interval {
    if p > q {
        return pi(bits).times(1, 2) - atan(q, p, bits);
    }
    // Euler's series, in y = p^2 / (p^2 + q^2) <= 1/2. Each ratio is below y.
    let norm = p * p + q * q;
    let ratio = |k: u64| (p * p * (2 * k), &norm * (2 * k + 1));
    sum(bits, Signs::Positive, (p * q, norm.clone()), ratio)
}

/// π, by Machin's formula.
pub fn pi(bits: u32) -> Interval {
    let acot = |n: u32| atan(&BigInt::one(), &BigInt::from(n), bits);
    acot(5).times(16, 1) - acot(239).times(4, 1)
}

/// Euler's constant, as `Ein(n) - log(n) - E_1(n)`, with the exponential integral `E_1`.
pub fn euler_gamma(bits: u32) -> Interval {
    // 0 < E_1(n) < exp(-n) < 2^-bits, because n > bits * log(2).
    let n = bits / 10 * 7 + 7;
    let e_1 = Interval::new(BigInt::zero(), BigInt::one(), bits);
    // Ein(n) is the sum of (-1)^k n^(k+1) / ((k + 1) (k + 1)!), whose ratios decrease. Its terms
    // rise to nearly exp(n) before they cancel, which takes 1.5 n more bits.
    let ratio = |k: u64| (BigInt::from(n) * k, BigInt::from(k + 1).pow(2));
    let ein = sum(bits + n + n / 2, Signs::Alternating, (BigInt::from(n), BigInt::one()), ratio);
    ein.shorten(bits) - log(&BigInt::from(n), &BigInt::one(), bits) - e_1
}
