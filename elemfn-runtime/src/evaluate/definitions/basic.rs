//! The five functions that have kernels.
//!
//! By the Lindemann-Weierstrass theorem their values at all other rationals than the exact cases
//! here are irrational.

use super::Definition;
use crate::enclosure::Radius;
use crate::evaluate::known::{Known, is_unit, one};
use crate::evaluate::primitive::enclose;
use crate::function::Function;
use crate::number::{Class, Precision, View};

/// Trigonometric arguments with a larger exponent are not reduced.
pub(crate) const TRIGONOMETRIC_LIMIT: i32 = 1 << 20;

pub(crate) static EXP: Definition = Definition {
    analyse: |x, precision| exponential(x[0], 30, 1, precision),
    enclose: |x, level, sink| enclose(Function::Exp, x[0], level, sink),
};

pub(crate) static LOG: Definition = Definition {
    analyse: |x, _| logarithm(x[0]),
    enclose: |x, level, sink| enclose(Function::Log, x[0], level, sink),
};

pub(crate) static SIN: Definition = Definition {
    analyse: |x, precision| periodic(x[0], Radius::ONE).or_else(|| odd(x[0], false, precision)),
    enclose: |x, level, sink| enclose(Function::Sin, x[0], level, sink),
};

pub(crate) static COS: Definition = Definition {
    analyse: |x, precision| periodic(x[0], Radius::ONE).or_else(|| even(x[0], false, precision)),
    enclose: |x, level, sink| enclose(Function::Cos, x[0], level, sink),
};

pub(crate) static ATAN: Definition = Definition {
    analyse: |x, precision| odd(x[0], false, precision),
    enclose: |x, level, sink| {
        // Past 2^bits, atan changes by less than 2^-bits, so a large argument stands for infinity.
        let x = x[0];
        if x.header.is_normal() {
            return enclose(Function::Atan, x, level, sink);
        }
        let limit = crate::number::Header::MAX_EXPONENT;
        let header = crate::number::Header::normal(x.header.is_negative(), limit);
        enclose(Function::Atan, View { header, words: &[1 << 63] }, level, |mut enclosure| {
            enclosure.radius = enclosure.radius + Radius::power_of_two(1 - i64::from(limit));
            sink(enclosure);
        });
    },
};

/// For `base^x`: out of range once `x` has an exponent above `limit`, and within `2^slope |x|` of 1
/// for small `x`.
pub(super) fn exponential(x: View, limit: i32, slope: i64, precision: Precision) -> Option<Known> {
    let (negative, exponent) = (x.header.is_negative(), x.header.exponent());
    Some(match x.header.class() {
        Class::Nan => Known::NAN,
        Class::Zero => Known::Exact(one(false)),
        Class::Infinite if negative => Known::special(Class::Zero, false),
        Class::Infinite => Known::Exact(x),
        Class::Normal if exponent > limit && negative => Known::Underflow { negative: false },
        Class::Normal if exponent > limit => Known::Overflow { negative: false },
        Class::Normal => {
            Known::beside(one(false), !negative, i64::from(exponent) + slope, precision)?
        }
    })
}

/// For a logarithm to any base.
pub(super) fn logarithm(x: View) -> Option<Known> {
    match x.header.class() {
        Class::Zero => Some(Known::special(Class::Infinite, true)),
        Class::Nan => Some(Known::NAN),
        _ if x.header.is_negative() => Some(Known::NAN),
        Class::Infinite => Some(Known::Exact(x)),
        Class::Normal => is_unit(x).then_some(Known::special(Class::Zero, false)),
    }
}

/// For a function of period 2π whose size is at most `range`.
pub(super) fn periodic(x: View, range: Radius) -> Option<Known> {
    match x.header.class() {
        Class::Infinite => Some(Known::NAN),
        _ => (x.header.exponent() > TRIGONOMETRIC_LIMIT).then_some(Known::Unreduced { range }),
    }
}

/// For a function that is `x ± c x^3` near zero with `0 < c < 1`: plus if `outward`. Infinities
/// are left open.
pub(super) fn odd(x: View, outward: bool, precision: Precision) -> Option<Known> {
    match x.header.class() {
        Class::Nan => Some(Known::NAN),
        Class::Zero => Some(Known::Exact(x)),
        Class::Infinite => None,
        Class::Normal => Known::beside(x, outward, 3 * i64::from(x.header.exponent()), precision),
    }
}

/// For a function that is `1 ± c x^2` near zero with `0 < c < 1`: plus if `outward`. Infinities
/// are left open.
pub(super) fn even(x: View, outward: bool, precision: Precision) -> Option<Known> {
    match x.header.class() {
        Class::Nan => Some(Known::NAN),
        Class::Zero => Some(Known::Exact(one(false))),
        Class::Infinite => None,
        Class::Normal => {
            Known::beside(one(false), outward, 2 * i64::from(x.header.exponent()), precision)
        }
    }
}
