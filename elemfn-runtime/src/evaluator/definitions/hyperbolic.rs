//! The hyperbolic functions and their inverses. Each formula adds only positive terms.

use super::circular::past_one;
use super::exponential::{EXP_LIMIT, decay};
use super::near_zero::{like_one, like_x};
use crate::base::arithmetic::compare;
use crate::base::number::{Class, View};
use crate::enclosure::working::Working;
use crate::evaluator::Definition;
#[cfg(feature = "cli")]
use crate::evaluator::exact::{Rules, bounds};
use crate::evaluator::known::Known;
use core::cmp::Ordering;
use elemfn_kernels::Shape;

const ONE: Working = Working::ONE;

pub(crate) const SINH: Definition = Definition {
    #[cfg(feature = "cli")]
    decimal: Rules::bound(bounds::farther_from_zero_than_argument),
    ..Definition::new(
        &[Shape::Exp],
        |x, p| growing(x[0]).or_else(|| like_x(x[0], 2, true, p)),
        |w, x| {
            // With m = e^|x| - 1, the term 1 - e^-|x| is m / (m + 1).
            let m = w.exp_m1(x[0].abs());
            w.add(m, w.div(m, w.add(m, ONE))).scaled(-1).negated_if(x[0].negative)
        },
    )
};

pub(crate) const COSH: Definition = Definition::new(
    &[Shape::Exp],
    |x, p| growing(x[0].abs()).or_else(|| like_one(x[0], 0, true, p)),
    |w, x| {
        let exp = w.exp(x[0].abs());
        w.add(exp, w.div(ONE, exp)).scaled(-1)
    },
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
        |w, x| {
            let m = w.exp_m1(x[0].abs().scaled(1));
            w.div(m, w.add(m, ONE.scaled(1))).negated_if(x[0].negative)
        },
    )
};

pub(crate) const ASINH: Definition = Definition {
    #[cfg(feature = "cli")]
    decimal: Rules::bound(bounds::nearer_zero_than_argument),
    ..Definition::new(
        &[Shape::Log],
        |x, p| infinite(x[0]).or_else(|| like_x(x[0], 2, false, p)),
        |w, x| {
            let size = x[0].abs();
            let square = w.square(size);
            let root = w.sqrt(w.add(square, ONE));
            // The logarithm of size + root, which below 1/16 is too near 1 to be formed.
            let value = match size.exponent {
                -3.. => w.log(w.add(size, root)),
                _ => w.log_1p(w.add(size, w.div(square, w.add(root, ONE)))),
            };
            value.negated_if(x[0].negative)
        },
    )
};

pub(crate) const ACOSH: Definition = Definition::new(
    &[Shape::Log],
    |x, _| match compare(x[0], View::ONE) {
        Some(Ordering::Greater) => infinite(x[0]),
        Some(Ordering::Equal) => Some(Known::special(Class::Zero, false)),
        _ => Some(Known::NAN),
    },
    |w, x| {
        let excess = w.sub(x[0], ONE);
        w.log_1p(w.add(excess, w.sqrt(w.mul(excess, w.add(x[0], ONE)))))
    },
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
        |w, x| {
            let size = x[0].abs();
            w.log_1p(w.div(size.scaled(1), w.sub(ONE, size))).scaled(-1).negated_if(x[0].negative)
        },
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
