//! Square and cube roots, and the hypotenuse.

use super::formulas::Rsqrt;
use crate::base::arithmetic::compare_magnitudes;
use crate::base::limbs::{self, Scratch};
use crate::base::number::{Class, Precision, Unrounded, View};
use crate::base::radius::Radius;
use crate::enclosure::reduce::cube_root::cube_root_argument;
use crate::enclosure::working::{Working, Workspace};
use crate::evaluator::definition::{Definition, on_balls};
use crate::evaluator::known::Known;
#[cfg(feature = "cli")]
use {
    crate::base::text::exact::Exact,
    crate::evaluator::exact::{Rules, bounds, fractions, results},
};

/// The accuracy of [`limbs::guess_cube_root`], less a few bits.
const SEED_BITS: i64 = 118;

/// Numbers take the square root of arithmetic, which is faster.
pub(crate) const SQRT: Definition = Definition {
    #[cfg(feature = "cli")]
    decimal: Rules::exact(|x| results::root(&x[0], 2)),
    ..Definition::new(
        &[],
        |x, _| match x[0].header.class() {
            Class::Zero => Some(Known::Exact(x[0])),
            _ if x[0].header.is_negative() => Some(Known::NAN),
            class => (class != Class::Normal).then_some(Known::Exact(x[0])),
        },
        |w, x| w.sqrt(x[0]),
    )
};

/// The result is exact only at a power of 4, where both steps are.
pub(crate) const RSQRT: Definition = Definition {
    #[cfg(feature = "cli")]
    decimal: Rules::exact(|x| {
        results::quotient(&Exact::from_view(View::ONE), &results::root(&x[0], 2)?)
    })
    .with_fractions(fractions::inverse_root),
    ..Definition::new(
        &[],
        |x, _| match x[0].header.class() {
            Class::Zero => Some(Known::special(Class::Infinite, false)),
            Class::Nan => Some(Known::NAN),
            _ if x[0].header.is_negative() => Some(Known::NAN),
            Class::Infinite => Some(Known::special(Class::Zero, false)),
            Class::Normal => None,
        },
        on_balls::<Rsqrt, 1>,
    )
};

pub(crate) const CBRT: Definition = Definition {
    #[cfg(feature = "cli")]
    decimal: Rules::exact(|x| results::root(&x[0], 3)),
    ..Definition::new(
        &[],
        |x, _| (!x[0].header.is_normal()).then_some(Known::Exact(x[0])),
        |w, x| {
            let size = x[0].abs();
            // The cube of an odd number of k bits has at least 3k - 2.
            let bits = size.significant_bits() / 3 + 2;
            let root = w.exact_near(cube_root(w, size), bits, [size], |w, root, [size]| {
                let wide = w.with_bits(3 * bits);
                wide.sub(wide.power(root, 3), size).is_zero()
            });
            root.negated_if(x[0].negative)
        },
    )
};

pub(crate) const HYPOT: Definition = Definition {
    #[cfg(feature = "cli")]
    decimal: Rules {
        exact: results::hypotenuse,
        bound: bounds::above_longer_leg,
        fraction: fractions::hypotenuse,
    },
    ..Definition::new(
        &[],
        |x, precision| analyse_hypot(x[0].abs(), x[1].abs(), precision),
        |w, x| hypot(w, x[0], x[1]),
    )
};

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

/// The cube root of `x > 0`, by one step of Halley's iteration, which triples the accuracy of any
/// guess `y`.
fn cube_root<'a>(w: &Workspace<'a>, x: Working<'a>) -> Working<'a> {
    let (x, third) = (w.shortened(x), w.bits() / 3 + 2);
    let (y, short) = (guess(w, x, third), w.with_bits(2 * third));
    let cube = w.mul(w.square(y), y);
    if w.bits() <= SEED_BITS {
        // The guess is good as it stands. For the root r, x - y^3 = (r - y)(r^2 + ry + y^2).
        let least = y.size().below;
        return y.widened(w.sub(x, cube).size().greatest().over(least).over(least));
    }
    let divisor = short.add(short.shortened(x), short.shortened(cube).scaled(1));
    let v = short.div(short.shortened(w.sub(x, cube)), divisor);
    let size = v.size().greatest();
    if size.exponent() > -3 {
        return Working::UNKNOWN;
    }
    // If the root is ry, then r - (1 + v) = (r - 1)^3 (r + 1) / (r^3 + 2). For |v| <= 1/8, r lies
    // in [0.87, 1.13] and |r - 1| < 1.31|v|, so that is less than 2|v|^3.
    w.add(y, short.mul(y, v.widened((size * size * size).scaled(1))))
}

/// A guess at the cube root of the midpoint of `x > 0`. No bound relies on it.
fn guess<'a>(w: &Workspace<'a>, x: Working, bits: i64) -> Working<'a> {
    let (a, power) = cube_root_argument(x.words, x.exponent);
    let root = limbs::guess_cube_root(a);
    if bits <= SEED_BITS {
        return w.exact(root).scaled(power - 128);
    }
    let mut room = Scratch::new();
    let words = refine(&mut room, bits, (x.words, 3 * power - x.exponent + 3), root >> 1);
    let scale = power + 1 - 64 * words.len() as i64;
    w.with_bits(bits)
        .around(Unrounded { negative: false, words, scale, sticky: false }, Radius::ZERO)
        .midpoint()
}

/// The cube root `y` of `a = 0.words / 2^shift` in `[1/64, 1/8)`, as a fraction of about that many
/// bits, from a seed of two words. Each of Newton's steps is `(y / 2 + a / 4y²) / (3/4)`.
fn refine<'r>(room: &'r mut Scratch, bits: i64, a: (&[u64], i64), seed: u128) -> &'r [u64] {
    let (mut inner, seed_words, half) = (Scratch::new(), limbs::split(seed), bits / 2 + 1);
    let y = if half <= SEED_BITS { &seed_words } else { refine(&mut inner, half, a, seed) };
    let ((words, shift), length) = (a, (bits as usize + 6).div_ceil(64).min(2 * y.len()));
    let (mut square, mut rest) = (Scratch::new(), Scratch::new());
    let (square, rest, next) =
        (square.zeros(2 * y.len()), rest.zeros(2 * length), room.zeros(length));
    limbs::mul(square, y, y);
    let zeros = square[square.len() - 1].leading_zeros();
    limbs::shift_left(square, zeros, 0);
    limbs::extract(
        rest,
        words,
        64 * (words.len() as i64 - 2 * length as i64) + shift + 2 - i64::from(zeros),
    );
    limbs::div_rem(next, rest, &square[square.len() - length..]);
    let sum = &mut rest[..=length];
    limbs::extract(sum, y, 64 * (y.len() as i64 - length as i64 - 1) + 1);
    limbs::add(&mut sum[1..], next);
    limbs::div_rem(next, sum, &[3 << 62]);
    next
}
