//! `x^y`, and the logarithm to any base, which undoes it.

use super::formulas::Pow;
use crate::base::arithmetic::compare_magnitudes;
use crate::base::number::{Class, Precision, View};
use crate::enclosure::formula::Formula;
use crate::enclosure::working::{Working, Workspace};
#[cfg(feature = "cli")]
use crate::evaluator::exact::{Rules, fractions, results};
use crate::evaluator::known::Known;
use crate::evaluator::{Definition, Outline};
use elemfn_kernels::Shape;

pub(crate) const POW: Definition = Definition {
    outline: Outline::Power,
    #[cfg(feature = "cli")]
    decimal: Rules::exact(|x| results::power(&x[0], &x[1])).with_fractions(fractions::power),
    ..Definition::new(
        &[Shape::Exp, Shape::Log],
        |x, precision| analyse(x[0], x[1], precision),
        |w, x| {
            let (base, y) = (x[0].abs(), x[1]);
            let size = algebraic(w, base, y).unwrap_or_else(|| Pow::apply(w, [base, y])[0]);
            size.negated_if(x[0].negative && is_odd(y))
        },
    )
};

/// `log x / log base`, of `x` and `base`, with the special values of that quotient. Only numbers
/// take it: at a base of 1 it has a pole that its outline does not tell.
#[cfg(feature = "alloc")]
pub(crate) const LOG_BASE: Definition = Definition::new(
    &[Shape::Log],
    |x, precision| {
        // A normal logarithm counts only by its sign here.
        let [top, bottom] = [x[0], x[1]].map(|x| match (super::LOG.analyse)(&[x], precision) {
            Some(Known::Exact(special)) => special,
            _ => View::one(x.header.exponent() <= 0),
        });
        let mut word = [0];
        let target = crate::base::number::Target::whole(&mut word, Default::default());
        let (header, _) = crate::base::arithmetic::div(target, top, bottom);
        (!header.is_normal()).then_some(Known::special(header.class(), header.is_negative()))
    },
    |w, x| {
        let quotient = w.part([x[0], x[1]], |w, [x, base]| w.div(w.log(x), w.log(base)));
        // A rational value is m/n, for the m-th and the n-th power of one number. The range of
        // exponents keeps m below 2^31, so a dyadic value has at most that many bits.
        w.exact_near(quotient, 31, [x[0], x[1]], |w, y, [x, base]| {
            let wide = w.with_bits(x.significant_bits());
            algebraic(&wide, base, y).is_some_and(|power| wide.sub(power, x).is_zero())
        })
    },
);

/// Whether `y` is at most 32, or half of that much, so that squaring is cheaper than a logarithm.
#[inline]
pub(super) fn is_short(y: Working) -> bool {
    let roots = -y.lowest_bit();
    roots <= 1 && y.scaled(roots.max(0)).to_integer().is_some_and(|n| n.abs() <= 32)
}

#[inline]
fn is_odd(y: Working) -> bool {
    y.lowest_bit() == 0
}

fn analyse<'a>(x: View<'a>, y: View<'a>, precision: Precision) -> Option<Known<'a>> {
    let (base, exponent) = (Working::of(x), Working::of(y));
    let classes = (x.header.class(), y.header.class());
    if classes.1 == Class::Zero || base.is_unit() && !base.negative {
        return Some(Known::Exact(View::ONE));
    }
    let negative = base.negative && is_odd(exponent);
    let grows = compare_magnitudes(x, View::ONE).is_gt() != exponent.negative;
    match classes {
        (Class::Nan, _) | (_, Class::Nan) => Some(Known::NAN),
        (Class::Normal, _) if base.negative && exponent.lowest_bit() < 0 => Some(Known::NAN),
        _ if base.is_unit() => Some(Known::Exact(View::one(negative))),
        // |y log x| lies in [2^(size - 4), 2^(size + 1)).
        (Class::Normal, Class::Normal) => match base.log_exponent() + exponent.exponent {
            34.. if grows => Some(Known::Overflow { negative }),
            34.. => Some(Known::Underflow { negative }),
            size => Known::beside(View::one(negative), grows, size + 2, precision),
        },
        _ => Some(Known::special(if grows { Class::Infinite } else { Class::Zero }, negative)),
    }
}

/// `x^y` for `x > 0` by square roots and products: wherever the result may be exact, and for some
/// short `y` where that is faster.
fn algebraic<'a>(w: &Workspace<'a>, x: Working<'a>, y: Working<'a>) -> Option<Working<'a>> {
    if x.is_power_of_two()
        && let Some(n) = w.mul(w.integer(x.exponent - 1), y).to_integer()
    {
        return Some(Working::ONE.scaled(n));
    }
    // y = numerator / 2^roots, in lowest terms. A longer one gives no exact result.
    let roots = (-y.lowest_bit()).max(0);
    if roots > 20 || y.exponent + roots > 40 {
        return None;
    }
    let numerator = y.scaled(roots).to_integer()?;
    let count = numerator.unsigned_abs();
    if is_short(y) {
        let root = if roots == 1 { w.wider(count.ilog2().into()).sqrt(x) } else { x };
        // A result that is exact and fits has a root that fits.
        let power = w.power(root, count);
        return Some(if numerator < 0 { w.div(Working::ONE, power) } else { power });
    }
    // The odd part m > 1 of x gives a dyadic result only if y > 0 and each root is exact. The odd
    // part m^y of that result has more than (bits - 1) y bits.
    let bits = x.significant_bits();
    if numerator < 0 || bits <= 1 << roots || (bits - 1) * numerator > w.bits() << roots {
        return None;
    }
    let half = w.with_bits(bits / 2 + 1);
    let root = (0..roots).try_fold(x, |x, _| Some(half.sqrt(x)).filter(|root| root.is_exact()))?;
    Some(w.power(root, count))
}
