//! Exponentials and logarithms.

use super::formulas::{Exp, Exp2, Exp10, Expm1, Log, Log1p, Log2, Log10};
use super::near_zero::like_x;
use crate::base::arithmetic::compare_magnitudes;
use crate::base::number::{Class, Precision, View};
use crate::enclosure::working::{Working, Workspace};
use crate::evaluator::definition::{Definition, on_balls};
#[cfg(feature = "cli")]
use crate::evaluator::exact::{Rules, bounds, results};
use crate::evaluator::known::Known;
use elemfn_kernels::Shape;

/// From 2^30 on, `e^x / 2` and its inverse are far out of range.
pub(super) const EXP_LIMIT: i32 = 30;

pub(crate) const EXP: Definition =
    Definition::new(&[Shape::Exp], |x, p| exponential(x[0], EXP_LIMIT, p), on_balls::<Exp, 1>);

pub(crate) const EXP2: Definition = Definition::new(
    &[Shape::Exp],
    |x, p| exponential(x[0], 31, p),
    |w, x| match x[0].to_integer() {
        Some(n) => Working::ONE.scaled(n),
        None => on_balls::<Exp2, 1>(w, x),
    },
);

pub(crate) const EXP10: Definition = Definition {
    #[cfg(feature = "cli")]
    decimal: Rules::exact(results::power_of_ten),
    ..Definition::new(
        &[Shape::Exp],
        |x, p| exponential(x[0], 29, p),
        |w, x| match x[0].to_integer() {
            // The odd part 5^n has more than 2n bits.
            Some(n @ 1..) if 2 * n <= w.bits() => w.power(w.integer(10), n.unsigned_abs()),
            _ => on_balls::<Exp10, 1>(w, x),
        },
    )
};

pub(crate) const EXP_M1: Definition = Definition {
    #[cfg(feature = "cli")]
    decimal: Rules::bound(bounds::above_argument),
    ..Definition::new(
        &[Shape::Exp],
        |x, precision| {
            let (x, negative) = (x[0], x[0].header.is_negative());
            match x.header.class() {
                Class::Infinite => Some(Known::Exact(if negative { View::one(true) } else { x })),
                _ if x.header.exponent() <= 0 => like_x(x, 1, !negative, precision),
                _ if negative => Known::beside(View::one(true), false, -decay(x), precision),
                _ => (x.header.exponent() > EXP_LIMIT).then_some(Known::Overflow { negative }),
            }
        },
        on_balls::<Expm1, 1>,
    )
};

pub(crate) const LOG: Definition = Definition {
    #[cfg(feature = "cli")]
    decimal: Rules::bound(bounds::below_argument_minus_one),
    ..Definition::new(&[Shape::Log], logarithm, on_balls::<Log, 1>)
};

pub(crate) const LOG2: Definition =
    Definition::new(&[Shape::Log], logarithm, |w, x| match x[0].is_power_of_two() {
        true => w.integer(x[0].exponent - 1),
        false => on_balls::<Log2, 1>(w, x),
    });

pub(crate) const LOG10: Definition = Definition {
    #[cfg(feature = "cli")]
    decimal: Rules::exact(results::decimal_logarithm),
    ..Definition::new(&[Shape::Log], logarithm, |w, x| match power_of_ten(w, x[0]) {
        Some(n) => w.integer(n),
        None => on_balls::<Log10, 1>(w, x),
    })
};

pub(crate) const LOG_1P: Definition = Definition {
    #[cfg(feature = "cli")]
    decimal: Rules::bound(bounds::below_argument),
    ..Definition::new(
        &[Shape::Log],
        |x, precision| {
            let (x, negative) = (x[0], x[0].header.is_negative());
            match compare_magnitudes(x, View::ONE) {
                order if negative && order.is_gt() => Some(Known::NAN),
                order if negative && order.is_eq() => Some(Known::special(Class::Infinite, true)),
                _ if x.header.class() == Class::Infinite => Some(Known::Exact(x)),
                _ => like_x(x, 1, negative, precision),
            }
        },
        on_balls::<Log1p, 1>,
    )
};

/// For `base^x` with a base in `(1, 10]`, which is far out of range once the exponent of `x`
/// exceeds `limit`.
#[inline]
fn exponential(x: View, limit: i32, precision: Precision) -> Option<Known> {
    let (negative, exponent) = (x.header.is_negative(), x.header.exponent());
    Some(match x.header.class() {
        Class::Nan => Known::NAN,
        Class::Zero => Known::Exact(View::ONE),
        Class::Infinite if negative => Known::special(Class::Zero, false),
        Class::Infinite => Known::Exact(x),
        Class::Normal if exponent > limit && negative => Known::Underflow { negative: false },
        Class::Normal if exponent > limit => Known::Overflow { negative: false },
        // |10^x - 1| < 4|x| for |x| <= 1/4.
        Class::Normal => Known::beside(View::ONE, !negative, i64::from(exponent) + 2, precision)?,
    })
}

/// For a normal `|x| >= 1`, a `k` with `exp(-|x|) < 2^-k`. It is past every precision and length
/// if `|x| >= 2^30`.
pub(super) fn decay(x: View) -> i64 {
    // At most the whole part of |x|, times 23/16 < 1 / log 2.
    let whole = x.words[x.words.len() - 1] >> (64 - x.header.exponent().min(32));
    whole as i64 * 23 / 16
}

/// For a logarithm to any base.
fn logarithm<'a>(x: &[View<'a>], _: Precision) -> Option<Known<'a>> {
    let x = x[0];
    match x.header.class() {
        Class::Zero => Some(Known::special(Class::Infinite, true)),
        Class::Nan => Some(Known::NAN),
        _ if x.header.is_negative() => Some(Known::NAN),
        Class::Infinite => Some(Known::Exact(x)),
        Class::Normal => Working::of(x).is_unit().then_some(Known::special(Class::Zero, false)),
    }
}

/// The `n >= 1` with `x = 10^n`, if there is one.
fn power_of_ten<'a>(w: &Workspace<'a>, x: Working<'a>) -> Option<i64> {
    // 10^n is an odd multiple of 2^n, and its odd part has between 2.32n and 2.33n + 1 bits.
    let (n, bits) = (x.lowest_bit(), x.significant_bits());
    if n < 1 || !(232 * n..=233 * n + 100).contains(&(100 * bits)) {
        return None;
    }
    let is_power = w.with_bits(bits).scope([x], |wide, [x]| {
        wide.sub(wide.power(wide.integer(10), n.unsigned_abs()), x).is_zero()
    });
    is_power.then_some(n)
}
