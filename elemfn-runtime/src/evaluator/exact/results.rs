//! Results that have a finite decimal form. Each rule gives `None` where the result has none, or
//! where it has more digits than any rounding boundary.

use super::number::Factors;
use super::values;
use crate::base::number::Precision;
use crate::base::text::exact::Exact;
use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{One, Pow, ToPrimitive, Zero};

/// `±significand × 2^twos × 5^fives`, with a significand that neither 2 nor 5 divides.
type Reduced = Factors<BigUint>;

/// A significand with more bits belongs to no rounding boundary.
const MOST_BITS: u64 = Precision::MAX.get() as u64 + 64;

/// Exponents up to this size are read exactly, and are far out of range.
const LARGEST_EXPONENT: u64 = 1 << 40;

/// The factors of a number that is finite and not zero.
pub(crate) fn reduced(x: &Exact) -> Option<Reduced> {
    x.size()?;
    let Exact { negative, significand, twos, fives, .. } = x.reduced();
    Some(Factors { negative, significand, twos, fives })
}

/// The same, where the exponents are small enough to compute with.
fn moderate(x: &Exact) -> Option<Reduced> {
    reduced(x).filter(|x| x.twos.unsigned_abs().max(x.fives.unsigned_abs()) <= LARGEST_EXPONENT)
}

/// `a / b`.
pub(crate) fn quotient(a: &Exact, b: &Exact) -> Option<Exact> {
    let (a, b) = (moderate(a)?, moderate(b)?);
    let (significand, remainder) = a.significand.div_rem(&b.significand);
    let (negative, twos, fives) = (a.negative != b.negative, a.twos - b.twos, a.fives - b.fives);
    remainder.is_zero().then(|| Factors { negative, significand, twos, fives }.into())
}

/// The root of that degree.
pub(crate) fn root(x: &Exact, degree: u64) -> Option<Exact> {
    reduced_root(reduced(x)?, degree).map(Exact::from)
}

fn reduced_root(x: Reduced, degree: u64) -> Option<Reduced> {
    let divisor = i64::try_from(degree).ok()?;
    let share = |count: i64| (count % divisor == 0).then(|| count / divisor);
    let (twos, fives) = (share(x.twos)?, share(x.fives)?);
    if x.negative && degree.is_even() {
        return None;
    }
    Some(Factors { significand: integer_root(x.significand, degree)?, twos, fives, ..x })
}

/// The root of a positive integer, if that is one too.
fn integer_root(n: BigUint, degree: u64) -> Option<BigUint> {
    if n.is_one() || degree == 1 {
        return Some(n);
    }
    // Modulo a prime p, a power of a degree that divides p - 1 has an order that divides the
    // quotient. These primes turn away nearly all other numbers at once.
    let may_be_power = |p: u64| {
        let residue = (&n % p).modpow(&((p - 1) / degree.gcd(&(p - 1))).into(), &p.into());
        residue.bits() <= 1
    };
    if degree > n.bits() || ![31, 61, 151, 181, 211, 241, 271, 331].into_iter().all(may_be_power) {
        return None;
    }
    Some(n.nth_root(degree as u32)).filter(|root| Pow::pow(root, degree) == n)
}

/// `x^y`.
pub(crate) fn power(x: &Exact, y: &Exact) -> Option<Exact> {
    let y = reduced(y)?;
    // In lowest terms. A larger numerator or denominator leaves no finite decimal in range.
    let part = |sign: i64| {
        let power =
            |base: i64, count: i64| base.checked_pow((sign * count).max(0).try_into().ok()?);
        power(2, y.twos)?.checked_mul(power(5, y.fives)?)
    };
    let (size, denominator) = (y.significand.to_i64()?.checked_mul(part(1)?)?, part(-1)?);
    let x = moderate(x).filter(|x| !x.negative || denominator == 1)?;
    let root = reduced_root(x, denominator.unsigned_abs())?;
    let times = |count: i64| {
        let product = count.checked_mul(if y.negative { -size } else { size })?;
        (product.unsigned_abs() <= LARGEST_EXPONENT).then_some(product)
    };
    let (twos, fives) = (times(root.twos)?, times(root.fives)?);
    let significand = match (root.significand.bits() - 1).checked_mul(size.unsigned_abs())? {
        0 => root.significand,
        ..=MOST_BITS if !y.negative => root.significand.pow(size.unsigned_abs()),
        _ => return None,
    };
    Some(Factors { negative: root.negative && size.is_odd(), significand, twos, fives }.into())
}

/// `10^x`.
pub(crate) fn power_of_ten(arguments: &[Exact]) -> Option<Exact> {
    power(&values::dyadic(false, 10_u8, 0), &arguments[0])
}

/// The logarithm to base 10.
pub(crate) fn decimal_logarithm(arguments: &[Exact]) -> Option<Exact> {
    let x = moderate(&arguments[0])?;
    (!x.negative && x.significand.is_one() && x.twos == x.fives)
        .then(|| values::dyadic(x.twos < 0, x.twos.unsigned_abs(), 0))
}

/// `sqrt(x^2 + y^2)`.
pub(crate) fn hypotenuse(legs: &[Exact]) -> Option<Exact> {
    if let Some(zero) = legs.iter().position(Exact::is_zero) {
        return Some(Factors { negative: false, ..reduced(&legs[1 - zero])? }.into());
    }
    let (x, y) = (moderate(&legs[0])?, moderate(&legs[1])?);
    // A whole triangle has the legs 2kmn and k(m - n)(m + n), whose factors but k are nearly
    // coprime. So the twos and fives by which they differ are bounded by their other digits.
    let gap = x.twos.abs_diff(y.twos).max(2 * x.fives.abs_diff(y.fives));
    if gap > 3 * (x.significand.bits() + y.significand.bits()) + 16 {
        return None;
    }
    let square = |negative, x: Reduced| {
        let (twos, fives) = (2 * x.twos, 2 * x.fives);
        Exact::from(Factors { negative, significand: x.significand.pow(2_u8), twos, fives })
    };
    root(&values::difference(&square(false, x), &square(true, y)), 2)
}
