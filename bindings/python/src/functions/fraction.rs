//! The real functions at arguments that may be fractions, rounded once.
//!
//! A fraction lies between two neighbouring binary numbers, so the arguments lie in a box. If the
//! function rounds to the same number at every corner, that is the result. Otherwise the box shrinks.
//!
//! This needs each function to be monotone in each argument across the box. The turning points, poles
//! and ends of domains at 0, ±1 and the half-integers are binary numbers, so they are never inside.
//! A pole of the tangent gives corners of both signs. A turning point of the sine or cosine may be
//! inside, but the box is narrower than 2^-(precision + 60), so all values there are just short of
//! ±1 and round alike.

use super::operation::Refusal;
use crate::exact::{Ratio, Real};
use elemfn::catalogue::Function;
use elemfn::{BigFloat, Precision, Round};
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{One, Pow, Signed, ToPrimitive};

pub(super) fn round(
    function: &Function,
    xs: &[Real],
    precision: Precision,
    mode: Round,
) -> Result<Vec<BigFloat>, Refusal> {
    let at = |corner: &[&BigFloat]| -> Vec<BigFloat> {
        let results = function.round(corner, precision, mode).expect("the call checked the arity");
        results.into_iter().map(|(x, _)| x).collect()
    };
    if let Some(corner) = xs.iter().map(Real::binary).collect::<Option<Vec<_>>>() {
        return Ok(at(&corner));
    }
    let fractions = xs.iter().filter(|x| x.binary().is_none()).filter_map(Real::ratio);
    let whole_bits = fractions.map(|x| x.exponent()).fold(0, i64::max);
    let first = u32::try_from(whole_bits + i64::from(precision.get()) + 64).ok();
    let first = first.and_then(|bits| Precision::bits(bits).ok());
    let double = |&working: &Precision| {
        (working < Precision::MAX)
            .then(|| Precision::bits(2 * working.get()).unwrap_or(Precision::MAX))
    };
    for working in std::iter::successors(first, double) {
        let mut found = corners(xs, working).into_iter().map(|it| at(&Vec::from_iter(&it)));
        let results = found.next().expect("a box has a corner");
        if found.all(|others| results.iter().zip(&others).all(|(x, y)| is_same(x, y))) {
            return Ok(results);
        }
        if Some(working) == first
            && let Some(value) = rational_value(function.name(), xs, precision)
        {
            return Ok(vec![value.round(precision, mode).0]);
        }
    }
    Err(Refusal::Undecided)
}

fn corners(xs: &[Real], working: Precision) -> Vec<Vec<BigFloat>> {
    xs.iter().fold(vec![vec![]], |corners, x| {
        let ends = match x {
            Real::Binary(x) => vec![x.clone()],
            Real::Ratio(x) => [Round::Down, Round::Up].map(|mode| x.round(working, mode).0).into(),
        };
        let extend =
            |corner: &Vec<_>, end: &BigFloat| [&corner[..], std::slice::from_ref(end)].concat();
        corners.iter().flat_map(|corner| ends.iter().map(|end| extend(corner, end))).collect()
    })
}

fn is_same(x: &BigFloat, y: &BigFloat) -> bool {
    x.total_cmp(y).is_eq() || x.is_nan() && y.is_nan()
}

/// The value where it is a rounding boundary, which no box can decide. Other values may be missed.
fn rational_value(name: &str, xs: &[Real], precision: Precision) -> Option<Ratio> {
    let xs: Vec<_> = xs.iter().map(Real::ratio).collect::<Option<_>>()?;
    match (name, &xs[..]) {
        ("pow", [x, y]) => power(x, y, precision),
        ("rsqrt", [x]) => power(x, &Ratio::scaled(-1, -1), precision),
        ("hypot", [x, y]) => {
            // In a right triangle of integers, no leg has much more than twice the other's bits.
            let lengths = [x, y].map(|it| it.numerator.bits() + it.denominator.bits());
            if x.scale.abs_diff(y.scale) > 4 * (lengths[0] + lengths[1]) {
                return None;
            }
            let scale = x.scale.min(y.scale);
            let leg = |a: &Ratio, b: &Ratio| {
                (a.numerator.magnitude() * &b.denominator) << (a.scale - scale)
            };
            let side = root(&(leg(x, y).pow(2_u8) + leg(y, x).pow(2_u8)), 2)?;
            Some(Ratio::new(side.into(), &x.denominator * &y.denominator, scale))
        }
        ("log10", [x]) if x.scale.unsigned_abs() <= x.numerator.bits() + x.denominator.bits() => {
            let ten = Ratio::power_of_ten(x.scale);
            let is_power = ten.numerator == x.numerator && ten.denominator == x.denominator;
            is_power.then(|| Ratio::scaled(x.scale, 0))
        }
        ("sinpi", [x]) => half_of_sine(x, 0),
        ("cospi", [x]) => half_of_sine(x, 3),
        _ => None,
    }
}

/// `sin(π (x + sixths / 6))` where it is ±1/2. By Niven's theorem its other rational values are at
/// half-integers.
fn half_of_sine(x: &Ratio, sixths: u8) -> Option<Ratio> {
    let (count, true) = x.times(&Ratio::scaled(6, 0)).floor() else { return None };
    match (count + sixths).mod_floor(&12.into()).to_u8()? {
        1 | 5 => Some(Ratio::scaled(1, -1)),
        7 | 11 => Some(Ratio::scaled(-1, -1)),
        _ => None,
    }
}

/// `x^y` where it is a binary number of at most about twice that precision. Both are in lowest terms.
fn power(x: &Ratio, y: &Ratio, precision: Precision) -> Option<Ratio> {
    if x.numerator == BigInt::ZERO || y.scale.abs() > 32 {
        return None;
    }
    let x = if y.numerator.is_negative() { x.recip() } else { x.clone() };
    let count = (y.numerator.magnitude() << y.scale.max(0)).to_i64()?;
    let degree = (&y.denominator << (-y.scale).max(0)).to_u32()?;
    let (scale, rest) = x.scale.div_rem(&degree.into());
    if rest != 0 || !x.denominator.is_one() || x.numerator.is_negative() && degree > 1 {
        return None;
    }
    let base = BigInt::from_biguint(x.numerator.sign(), root(x.numerator.magnitude(), degree)?);
    let is_short = (base.bits() - 1).checked_mul(count as u64)? <= u64::from(precision.get());
    let scale = i32::try_from(scale.checked_mul(count)?).ok()?;
    is_short.then(|| Ratio::scaled(base.pow(count as u64), scale.into()))
}

/// The root of that degree, if it is an integer.
fn root(x: &BigUint, degree: u32) -> Option<BigUint> {
    Some(x.nth_root(degree)).filter(|root| root.pow(degree) == *x)
}
