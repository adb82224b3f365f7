//! The trigonometric functions and their inverses.

use super::formulas::{Acos, Asin, Atan, Atan2, Cos, Sin, Tan};
use super::near_zero::{like_one, like_x};
use crate::base::arithmetic::compare_magnitudes;
use crate::base::number::{Class, Precision, View};
use crate::base::radius::Radius;
use crate::enclosure::working::{TRIGONOMETRIC_LIMIT, Working};
use crate::evaluator::definition::{AngleUnit, Definition, Outline, Period, Together, on_balls};
#[cfg(feature = "cli")]
use crate::evaluator::exact::{Rules, bounds, fractions};
use crate::evaluator::known::Known;
use elemfn_kernels::Shape;

/// The sine and the cosine before their outlines, each of which names the other function.
const SINE: Definition = Definition::new(
    &[Shape::SinCos],
    |x, p| periodic(x[0], Radius::ONE).or_else(|| like_x(x[0], 2, false, p)),
    on_balls::<Sin, 1>,
);
const COSINE: Definition = Definition::new(
    &[Shape::SinCos],
    |x, p| periodic(x[0], Radius::ONE).or_else(|| like_one(x[0], 0, false, p)),
    on_balls::<Cos, 1>,
);

const fn turning_with(turning: &'static Definition) -> Period {
    Period { unit: AngleUnit::Radian, turning }
}

pub(crate) const SIN: Definition = Definition {
    outline: Outline::Wave { period: turning_with(&COSINE), slope_is_negated: false },
    #[cfg(feature = "cli")]
    decimal: Rules::bound(bounds::nearer_zero_than_argument),
    ..SINE
};

pub(crate) const COS: Definition = Definition {
    outline: Outline::Wave { period: turning_with(&SINE), slope_is_negated: true },
    ..COSINE
};

/// [`SIN`] and [`COS`] from one call of the kernel.
pub(crate) const SIN_COS: Together = |w, x, results| {
    let [sin, cos] = w.sin_cos(x[0]);
    results.offer(0, sin);
    results.offer(1, cos);
};

pub(crate) const TAN: Definition = Definition {
    outline: Outline::Tangent(turning_with(&COSINE)),
    #[cfg(feature = "cli")]
    decimal: Rules::bound(bounds::farther_from_zero_than_argument),
    ..Definition::new(
        &[Shape::SinCos],
        |x, p| periodic(x[0], Radius::INFINITE).or_else(|| like_x(x[0], 2, true, p)),
        on_balls::<Tan, 1>,
    )
};

pub(crate) const ATAN: Definition = Definition {
    #[cfg(feature = "cli")]
    decimal: Rules::bound(bounds::nearer_zero_than_argument),
    ..Definition::new(&[Shape::Atan], |x, p| like_x(x[0], 2, false, p), on_balls::<Atan, 1>)
};

pub(crate) const ASIN: Definition = Definition {
    #[cfg(feature = "cli")]
    decimal: Rules::bound(bounds::farther_from_zero_than_argument),
    ..Definition::new(
        &[Shape::Atan],
        |x, p| past_one(x[0]).or_else(|| like_x(x[0], 2, true, p)),
        on_balls::<Asin, 1>,
    )
};

pub(crate) const ACOS: Definition = Definition::new(
    &[Shape::Atan],
    |x, _| {
        let is_one = || !x[0].header.is_negative() && Working::of(x[0]).is_unit();
        past_one(x[0]).or_else(|| is_one().then_some(Known::special(Class::Zero, false)))
    },
    on_balls::<Acos, 1>,
);

pub(crate) const ATAN2: Definition = Definition {
    #[cfg(feature = "cli")]
    decimal: Rules::bound(bounds::nearer_zero_than_slope).with_fractions(fractions::angle),
    ..Definition::new(&[Shape::Atan], |x, p| analyse_angle(x[0], x[1], p), on_balls::<Atan2, 2>)
};

/// For a periodic function whose size is at most `range`.
#[inline]
fn periodic(x: View, range: Radius) -> Option<Known> {
    match x.header.class() {
        Class::Infinite => Some(Known::NAN),
        _ => (x.header.exponent() > TRIGONOMETRIC_LIMIT).then_some(Known::Unreduced { range }),
    }
}

/// For a function whose domain is `[-1, 1]`.
#[inline]
pub(super) fn past_one(x: View) -> Option<Known> {
    compare_magnitudes(x, View::ONE).is_gt().then_some(Known::NAN)
}

fn analyse_angle<'a>(y: View<'a>, x: View<'a>, precision: Precision) -> Option<Known<'a>> {
    match (y.header.class(), x.header.class()) {
        (Class::Nan, _) | (_, Class::Nan) => Some(Known::NAN),
        _ if x.header.is_negative() => None,
        (Class::Zero, _) | (Class::Normal, Class::Infinite) => {
            Some(Known::special(Class::Zero, y.header.is_negative()))
        }
        (Class::Normal, Class::Normal) => {
            // For a boundary b other than q = y / x, the difference y - bx is a multiple of the
            // last bit of y or of bx, which puts b a relative 2^-(bits + 1) or more from q. The
            // angle is nearer to q than a relative q^2 < 2^(2 exponent).
            let bits = 64 * (y.words.len() + x.words.len()) as i64 + i64::from(precision.get()) + 1;
            let exponent = i64::from(y.header.exponent()) - i64::from(x.header.exponent()) + 1;
            (2 * exponent < -bits - 1).then_some(Known::below_quotient(y, x))
        }
        _ => None,
    }
}
