//! Square and cube roots, and the hypotenuse.

use super::Definition;
use crate::arithmetic::compare_magnitudes;
use crate::evaluate::known::Known;
use crate::number::{Class, Precision, View};
use crate::working::{Working, Workspace};

/// The accuracy of [`seed`].
const SEED_BITS: i64 = 50;

/// Only for balls: numbers have the square root of arithmetic.
pub(crate) const SQRT: Definition = Definition::monotone(
    |x, _| match x[0].header.class() {
        Class::Zero => Some(Known::Exact(x[0])),
        _ if x[0].header.is_negative() => Some(Known::NAN),
        class => (class != Class::Normal).then_some(Known::Exact(x[0])),
    },
    |w, x| w.sqrt(x[0]),
);

pub(crate) const CBRT: Definition = Definition::monotone(
    |x, _| (!x[0].header.is_normal()).then_some(Known::Exact(x[0])),
    |w, x| {
        let size = w.padded(x[0].abs());
        let root = cube_root(w, size);
        exact_cube_root(w, size, root).unwrap_or(root).negated_if(x[0].negative)
    },
);

pub(crate) const HYPOT: Definition = Definition::monotone(
    |x, precision| analyse_hypot(x[0].abs(), x[1].abs(), precision),
    |w, x| hypot(w, x[0], x[1]),
);

#[inline]
fn analyse_hypot<'a>(x: View<'a>, y: View<'a>, precision: Precision) -> Option<Known<'a>> {
    let (large, small) = if compare_magnitudes(x, y).is_lt() { (y, x) } else { (x, y) };
    match (large.header.class(), small.header.class()) {
        (Class::Normal, Class::Normal) => {
            // The result exceeds `large` by less than small^2 / (2 large).
            let distance =
                2 * i64::from(small.header.exponent()) - i64::from(large.header.exponent());
            Known::beside(large, true, distance, precision)
        }
        (Class::Nan, Class::Infinite) => Some(Known::Exact(small)),
        _ => Some(Known::Exact(large)),
    }
}

fn hypot<'a>(w: &Workspace<'a>, x: Working<'a>, y: Working<'a>) -> Working<'a> {
    let root = |squares: &Workspace<'a>| w.sqrt(squares.add(squares.square(x), squares.square(y)));
    let estimate = root(w);
    // An exact result ends at the lowest bit of the two, and is less than twice the larger. If a
    // number of that length may be the result, exact squares tell.
    let bits = x.exponent.max(y.exponent) + 1 - x.lowest_bit().min(y.lowest_bit());
    if bits > w.bits() || estimate.decides(Precision::working(bits as u32)) {
        return estimate;
    }
    root(&w.with_bits(2 * bits))
}

/// The cube root of `x > 0`, by one step that triples the accuracy of any guess `y`.
fn cube_root<'a>(w: &Workspace<'a>, x: Working<'a>) -> Working<'a> {
    let third = w.bits() / 3 + 4;
    let y = if third <= SEED_BITS { seed(w, x) } else { cube_root(&w.with_bits(third), x) };
    let (y, short, shorter) = (y.midpoint(), w.with_bits(2 * third), w.with_bits(third));
    // With x = y^3 (1 + 3u), the root is y (1 + u - u^2 + rest).
    let cube = w.mul(w.square(y), y);
    let u = short.div(w.sub(x, cube), short.mul(cube, w.integer(3)));
    let size = u.size().greatest();
    if size.exponent() > -3 {
        return Working::UNKNOWN;
    }
    // For |u| <= 1/8, the terms of the rest start at (5/3)|u|^3 and fall by 3/8 or more.
    let series = short.sub(u, shorter.square(u)).widened((size * size * size).scaled(2));
    w.add(y, short.mul(y, series))
}

/// A guess at the cube root of the midpoint of `x > 0`.
fn seed<'a>(w: &Workspace<'a>, x: Working) -> Working<'a> {
    const UNIT: f64 = (1_u64 << 61) as f64;
    let (power, rest) = (x.exponent.div_euclid(3), x.exponent.rem_euclid(3));
    let top = x.words.last().map_or(0, |top| top >> (3 - rest));
    // Halley's iteration for a in [1/2, 4), from within 5%.
    let a = top as i64 as f64 / UNIT;
    let mut y = 0.72 + 0.23 * a;
    for _ in 0..3 {
        let cube = y * y * y;
        y *= (cube + 2.0 * a) / (2.0 * cube + a);
    }
    w.integer((y * UNIT) as i64).scaled(power - 61)
}

/// The cube root of `x`, if it is a number short enough to show in the ball `root` around it.
fn exact_cube_root<'a>(
    w: &Workspace<'a>,
    x: Working<'a>,
    root: Working<'a>,
) -> Option<Working<'a>> {
    // The cube of an odd number of k bits has at least 3k - 2.
    let bits = x.significant_bits() / 3 + 2;
    let precision = Precision::working(bits as u32);
    if !x.is_exact() || !root.has_accuracy(bits + 1) || root.decides(precision) {
        return None;
    }
    let (candidate, wide) = (w.nearest(root, precision), w.with_bits(3 * bits));
    wide.sub(wide.power(candidate, 3), x).is_zero().then_some(candidate)
}
