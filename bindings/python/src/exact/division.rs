//! Python's `//` and `%`, rounded once to nearest.

use super::sum::sum;
use super::{Ratio, Real};
use elemfn::{BigFloat, Precision, Round::Nearest};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::Signed;

/// The floor of the exact quotient. Division by zero gives what `/` does, as in NumPy.
pub fn floor_div(x: &BigFloat, y: &BigFloat, precision: Precision) -> BigFloat {
    let special = match (Ratio::of(x), Ratio::of(y)) {
        _ if x.is_zero() || y.is_zero() => return x.div(y, precision, Nearest).0,
        (Some(x), Some(y)) => return floor_quotient(&x, &y, precision),
        (Some(_), None) if y.is_infinite() => {
            if x.is_sign_negative() == y.is_sign_negative() {
                0.0
            } else {
                -1.0
            }
        }
        _ => f64::NAN,
    };
    BigFloat::from_round(special, precision, Nearest).0
}

/// `x - y × floor(x / y)`, which has the sign of `y`.
pub fn modulo(x: &BigFloat, y: &BigFloat, precision: Precision) -> BigFloat {
    let (rest, _) = if x.is_normal() && y.is_infinite() {
        let same_sign = x.is_sign_negative() == y.is_sign_negative();
        BigFloat::from_round(if same_sign { x } else { y }, precision, Nearest)
    } else if y.is_sign_negative() {
        (-x).rem_euclid(&-y, precision, Nearest)
    } else {
        x.rem_euclid(y, precision, Nearest)
    };
    rest.copysign(y)
}

impl Real {
    pub fn floor_div(&self, other: &Self, precision: Precision) -> BigFloat {
        match self.ratios(other) {
            Some([x, y]) => floor_quotient(&x, &y, precision),
            None => floor_div(&self.stand_in(), &other.stand_in(), precision),
        }
    }

    pub fn modulo(&self, other: &Self, precision: Precision) -> BigFloat {
        if let Some([x, y]) = self.ratios(other) {
            return remainder(x, y, precision).copysign(&other.stand_in());
        }
        let rest = modulo(&self.stand_in(), &other.stand_in(), precision);
        // A fraction is its own remainder by an infinity of its sign.
        if self.binary().is_none() && rest.is_normal() {
            self.round(precision, Nearest).0
        } else {
            rest
        }
    }
}

fn floor_quotient(x: &Ratio, y: &Ratio, precision: Precision) -> BigFloat {
    let quotient = x.times(&y.recip());
    // From this scale up, the rounding boundaries are integers, and the quotient is either one of
    // them or further than 1 from each. So its floor rounds as it does.
    let large = 2 * quotient.denominator.bits() as i64 + i64::from(precision.get()) + 4;
    let floor =
        if quotient.scale > large { quotient } else { Ratio::scaled(quotient.floor().0, 0) };
    floor.round(precision, Nearest).0
}

fn remainder(x: Ratio, y: Ratio, precision: Precision) -> BigFloat {
    if x.exponent() <= y.exponent() - 2 {
        let same_sign = x.numerator.sign() == y.numerator.sign();
        return sum(if same_sign { vec![x] } else { vec![x, y] }, precision, Nearest);
    }
    let scale = x.scale.min(y.scale);
    let dividend = x.numerator * BigInt::from(y.denominator.clone());
    let divisor = (y.numerator * BigInt::from(x.denominator.clone())) << (y.scale - scale);
    let power = match x.scale - scale {
        0 => BigInt::from(1),
        shift => BigInt::from(2).modpow(&shift.into(), &divisor.abs()),
    };
    let rest = (dividend * power).mod_floor(&divisor);
    Ratio::new(rest, x.denominator * y.denominator, scale).round(precision, Nearest).0
}
