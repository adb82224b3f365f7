//! The sine, the cosine and the tangent of πx.
//!
//! The reduction is exact, so these have no limit on their argument. At a dyadic `x` the only
//! rational values are 0 and ±1 (Niven), and analysis gives those.

use super::near_zero::like_one;
use crate::base::limbs;
use crate::base::number::{Class, Precision, View};
use crate::enclosure::working::{PI, Working, Workspace};
use crate::evaluator::definition::{AngleUnit, Definition, Outline, Period};
use crate::evaluator::known::Known;
use elemfn_kernels::Shape;
#[cfg(feature = "cli")]
use {
    crate::base::text::exact::Exact,
    crate::evaluator::exact::{Rules, fractions},
};

/// The sine and the cosine before their outlines, each of which names the other function.
const SINE: Definition = Definition::new(
    &[Shape::SinCos],
    |x, _| {
        let negative = x[0].header.is_negative();
        at_eighths(x[0], |eighths| match eighths {
            0 | 4 => Some(Known::special(Class::Zero, negative)),
            2 | 6 => Some(Known::Exact(View::one(negative != (eighths == 6)))),
            _ => None,
        })
    },
    |w, x| wave(w, x[0], 0).negated_if(x[0].negative),
);
const COSINE: Definition = Definition::new(
    &[Shape::SinCos],
    |x, precision| {
        let exact = at_eighths(x[0], |eighths| match eighths {
            0 | 4 => Some(Known::Exact(View::one(eighths == 4))),
            2 | 6 => Some(Known::special(Class::Zero, false)),
            _ => None,
        });
        // 1 - cos πx < π² x² / 2 < 2³ x².
        exact.or_else(|| like_one(x[0], 3, false, precision))
    },
    |w, x| wave(w, x[0], 1),
);

const fn turning_with(turning: &'static Definition) -> Period {
    Period { unit: AngleUnit::HalfTurn, turning }
}

pub(crate) const SIN_PI: Definition = Definition {
    outline: Outline::Wave { period: turning_with(&COSINE), slope_is_negated: false },
    #[cfg(feature = "cli")]
    decimal: Rules::exact(|x| whole_turns(&x[0])).with_fractions(fractions::half_turns::<0>),
    ..SINE
};

pub(crate) const COS_PI: Definition = Definition {
    outline: Outline::Wave { period: turning_with(&SINE), slope_is_negated: true },
    #[cfg(feature = "cli")]
    decimal: Rules::exact(|x| whole_turns(&x[0]).map(|_| Exact::from_view(View::ONE)))
        .with_fractions(fractions::half_turns::<3>),
    ..COSINE
};

pub(crate) const TAN_PI: Definition = Definition {
    outline: Outline::Tangent(turning_with(&COSINE)),
    #[cfg(feature = "cli")]
    decimal: Rules::exact(|x| whole_turns(&x[0])),
    ..Definition::new(
        &[Shape::SinCos],
        |x, _| {
            // Zeros and poles take the sign of the sine over the cosine.
            let signed = |flipped: bool| x[0].header.is_negative() != flipped;
            at_eighths(x[0], |eighths| {
                Some(match eighths {
                    0 | 4 => Known::special(Class::Zero, signed(eighths == 4)),
                    2 | 6 => Known::special(Class::Infinite, signed(eighths == 6)),
                    _ => Known::Exact(View::one(signed(eighths % 4 == 3))),
                })
            })
        },
        |w, x| {
            let (quarters, angle) = reduce(w, x[0]);
            let [sin, cos] = w.sin_cos(angle);
            let value = if quarters.is_multiple_of(2) {
                w.div(sin, cos)
            } else {
                w.div(cos, sin).negated()
            };
            value.negated_if(x[0].negative)
        },
    )
};

/// NaN for what is not finite. Where `|x|` is a whole count of eighths of a turn, what `value`
/// gives for that count modulo 8.
fn at_eighths<'a>(x: View, value: impl Fn(u64) -> Option<Known<'a>>) -> Option<Known<'a>> {
    match x.header.class() {
        Class::Nan | Class::Infinite => Some(Known::NAN),
        Class::Zero => value(0),
        Class::Normal => {
            let eighth = -x.scale() - 2;
            let is_whole = !limbs::any_below(x.words, eighth);
            is_whole.then(|| value(limbs::word_at(x.words, eighth) & 7))?
        }
    }
}

/// `π|x|` as a count of quarter turns, modulo 4, and an angle of at most about π/4.
fn reduce<'a>(w: &Workspace<'a>, x: Working<'a>) -> (u64, Working<'a>) {
    let size = x.abs();
    let (quarters, rest) = match size.exponent {
        ..=-2 => (0, size),
        // Between 1/4 and 1/2, the nearest multiple of 1/2 is not of the same exponent.
        -1 => (1, w.sub(size, Working::ONE.scaled(-1))),
        exponent => {
            let nearest = w.nearest(size, Precision::working(exponent as u32 + 1));
            let quarter = 64 * nearest.words.len() as i64 - nearest.exponent - 1;
            (limbs::word_at(nearest.words, quarter) & 3, w.sub(size, nearest))
        }
    };
    (quarters, w.mul(rest, w.constant(&PI)))
}

/// The sine of `π|x|` and that many more quarter turns.
fn wave<'a>(w: &Workspace<'a>, x: Working<'a>, shift: u64) -> Working<'a> {
    let (quarters, angle) = reduce(w, x);
    let quarters = quarters + shift;
    (if quarters.is_multiple_of(2) { w.sin(angle) } else { w.cos(angle) })
        .negated_if(quarters & 2 != 0)
}

/// A zero with the sign of `x`, if that is an even integer by its exponents alone. Such a number may
/// be too long to write in binary; any other is no longer than its text.
#[cfg(feature = "cli")]
fn whole_turns(x: &Exact) -> Option<Exact> {
    let x = x.factors().filter(|x| x.twos > 0 && x.fives >= 0)?;
    Some(Exact::from_view(View::special(Class::Zero, x.negative)))
}
