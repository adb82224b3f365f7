//! The hyperbolic functions and their inverses.

use super::circular::past_one;
use super::exponential::{EXP_LIMIT, decay};
use super::formulas::{Acosh, Asinh, Atanh, Cosh, Sinh, Tanh};
use super::near_zero::{like_one, like_x};
use crate::base::arithmetic::compare;
use crate::base::number::{Class, View};
use crate::enclosure::working::Working;
use crate::evaluator::definition::{Definition, on_balls};
#[cfg(feature = "cli")]
use crate::evaluator::exact::{Rules, bounds};
use crate::evaluator::known::Known;
use core::cmp::Ordering;
use elemfn_kernels::Shape;

pub(crate) const SINH: Definition = Definition {
    #[cfg(feature = "cli")]
    decimal: Rules::bound(bounds::farther_from_zero_than_argument),
    ..Definition::new(
        &[Shape::Exp],
        |x, p| growing(x[0]).or_else(|| like_x(x[0], 2, true, p)),
        on_balls::<Sinh, 1>,
    )
};

pub(crate) const COSH: Definition = Definition::new(
    &[Shape::Exp],
    |x, p| growing(x[0].abs()).or_else(|| like_one(x[0], 0, true, p)),
    on_balls::<Cosh, 1>,
);

pub(crate) const TANH: Definition = Definition {
    #[cfg(feature = "cli")]
    decimal: Rules::bound(bounds::nearer_zero_than_argument),
    ..Definition::new(
        &[Shape::Exp],
        |x, precision| {
            let (x, limit) = (x[0], View::one(x[0].header.is_negative()));
            match x.header.class() {
                Class::Infinite => Some(Known::Exact(limit)),
                _ if x.header.exponent() <= 0 => like_x(x, 2, false, precision),
                // 1 - tanh |x| < 2 exp(-2|x|).
                _ => Known::beside(limit, false, 1 - 2 * decay(x), precision),
            }
        },
        on_balls::<Tanh, 1>,
    )
};

pub(crate) const ASINH: Definition = Definition {
    #[cfg(feature = "cli")]
    decimal: Rules::bound(bounds::nearer_zero_than_argument),
    ..Definition::new(
        &[Shape::Log],
        |x, p| infinite(x[0]).or_else(|| like_x(x[0], 2, false, p)),
        on_balls::<Asinh, 1>,
    )
};

pub(crate) const ACOSH: Definition = Definition::new(
    &[Shape::Log],
    |x, _| match compare(x[0], View::ONE) {
        Some(Ordering::Greater) => infinite(x[0]),
        Some(Ordering::Equal) => Some(Known::special(Class::Zero, false)),
        _ => Some(Known::NAN),
    },
    on_balls::<Acosh, 1>,
);

pub(crate) const ATANH: Definition = Definition {
    #[cfg(feature = "cli")]
    decimal: Rules::bound(bounds::farther_from_zero_than_argument),
    ..Definition::new(
        &[Shape::Log],
        |x, p| match Working::of(x[0]).is_unit() {
            true => Some(Known::special(Class::Infinite, x[0].header.is_negative())),
            false => past_one(x[0]).or_else(|| like_x(x[0], 2, true, p)),
        },
        on_balls::<Atanh, 1>,
    )
};

/// For a function that takes each infinity to itself.
#[inline]
fn infinite(x: View) -> Option<Known> {
    (x.header.class() == Class::Infinite).then_some(Known::Exact(x))
}

/// For a function that grows like `±e^|x| / 2`, with the sign of `x`.
#[inline]
fn growing(x: View) -> Option<Known> {
    let overflow = Known::Overflow { negative: x.header.is_negative() };
    infinite(x).or((x.header.exponent() > EXP_LIMIT).then_some(overflow))
}
