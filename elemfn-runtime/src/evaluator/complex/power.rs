//! `z^w` for `z = x + iy` and `w = c + id`.
//!
//! A part can be a fraction, or zero, or immeasurably near one, only through an exact power `z₀^c`: where
//! `z₀` is `z`, or the point of an axis that `z` lies very near. Expansions keep that factor apart.

use super::functions::{log, norm, polar, product, quotient};
use super::special::{NAN, OPEN, Parts, infinite_product, infinity, minus, one, zero};
use super::{ComplexFunction, Expansions, Handle};
use crate::base::number::Class::{Infinite, Nan, Normal, Zero};
use crate::base::number::{Precision, Round, Target, View};
use crate::base::sums::{self, Term};
use crate::base::text::exact::{Exact, Ratio};
use crate::enclosure::formula::{Calculator, Formula, Real, formulas};
use crate::enclosure::working::{PI, Working, Workspace};
use crate::evaluator::known::Known;
use core::cmp::Ordering;
use elemfn_kernels::Shape;

/// Up to this, balls take an integer power by squaring.
const SMALL_POWER: u64 = 1 << 12;

/// Past this exponent of `c log |z|`, the exact power is far out of range.
const LARGEST_LOGARITHM: i64 = 32;

formulas! {
    Pow[2] => |w, x, y, c, d| {
        let [u, v] = product(w, [c, d], log(w, [x, y]));
        polar(w, w.exp(u), v)
    };
}

impl ComplexFunction<4> for Pow {
    const KERNELS: &'static [Shape] = &[Shape::Exp, Shape::Log, Shape::SinCos, Shape::Atan];

    fn analyse<'a>(arguments @ [x, y, c, d]: [View<'a>; 4]) -> Parts<'a> {
        let is_zero = |a: View, b: View| a.header.class() == Zero && b.header.class() == Zero;
        if is_zero(c, d) {
            let negative = match modulus_against_one(x, y) {
                _ if is_zero(x, y) => return [one(false), zero(false)],
                Some(Ordering::Equal) | None => minus(y) != minus(c),
                Some(order) => order.is_lt() != minus(d),
            };
            return [one(false), Some(Known::Cancelled { negative })];
        }
        if !is_zero(x, y) && arguments.iter().all(|x| x.header.is_finite()) {
            return [OPEN; 2];
        }
        // The rest is exp(w log z), where only the classes and the signs of log z count.
        let log_modulus = match modulus_against_one(x, y) {
            _ if is_zero(x, y) => View::special(Infinite, true),
            _ if [x, y].iter().any(|x| x.header.class() == Infinite) => {
                View::special(Infinite, false)
            }
            Some(Ordering::Equal) => View::ZERO,
            Some(order) => View::one(order.is_lt()),
            None => View::special(Nan, false),
        };
        let angle = match super::special::log(x, y)[1] {
            Some(Known::Exact(special)) => special,
            _ => View::one(minus(y)),
        };
        let [re, _] = infinite_product([c, d, log_modulus, angle]);
        match re.class() {
            Infinite if re.is_negative() => [zero(false); 2],
            Infinite => [infinity(false), NAN],
            _ => [NAN; 2],
        }
    }

    /// These follow MPC, as far as the manual says. Mostly the sign is that of the part when the zero in `z` becomes tiny.
    fn zero([x, y, c, d]: [View; 4], index: usize, other_is_negative: bool) -> Known<'static> {
        let (order, classes) = (modulus_against_one(x, y), [x, y, d].map(|x| x.header.class()));
        let (is_unit, falls) = (order == Some(Ordering::Equal), order == Some(Ordering::Less));
        // The sign of the part, if the angle of z moves down or up.
        let moved = |down: bool| (down != minus(c)) != (other_is_negative != (index == 0));
        let negative = match (index, classes) {
            (1, [_, _, Normal]) => return Known::Cancelled { negative: minus(y) != minus(c) },
            (_, [_, _, Normal]) | (0, [Normal, Normal, _]) => false,
            (_, [Normal, Normal, _]) => (minus(x) != minus(y)) != minus(c),
            (_, [Zero, ..]) => moved(minus(x) == minus(y)),
            (0, _) => moved(!minus(y)),
            _ if minus(x) => is_unit || (minus(d) != falls) != other_is_negative,
            _ if is_unit => return Known::Cancelled { negative: minus(y) != minus(c) },
            _ => moved(minus(y)) && minus(d) != falls,
        };
        Known::special(Zero, negative)
    }

    fn on_balls<'a>(
        w: &Workspace<'a>,
        arguments @ [x, y, c, d]: [Working<'a>; 4],
    ) -> [Working<'a>; 2] {
        match c.to_integer().filter(|n| d.is_zero() && n.unsigned_abs() <= SMALL_POWER) {
            Some(n) => integer_power(&w.wider(n.unsigned_abs().ilog2().into()), [x, y], n),
            None => Self::apply(w, arguments),
        }
    }

    fn on_expansions(e: &Expansions, arguments: [&Ratio; 4]) -> [Handle; 2] {
        let [x, y, c, d] = arguments.map(|x| e.exact(x.clone()));
        let (eighths, turned) = nearest_direction(e, x, y);
        let (norm, zero) = (norm(e, [x, y]), e.exact(0.into()));
        let twelfths_of_pi =
            |count: Handle| e.mul(e.div(count, e.exact(12.into())), e.constant(&PI));
        let (log_modulus, angle) =
            (e.log(norm).scaled(-1), e.add(turned, twelfths_of_pi(e.exact((3 * eighths).into()))));
        // The angle of that direction to the power c, in twelfths of π.
        let (twelfths, rest) = arguments[2].times(&(3 * eighths).into()).reduce(24);

        let fraction = arguments[2]
            .to_fraction()
            .filter(|_| e.is_below(e.mul(c, log_modulus), LARGEST_LOGARITHM));
        let terms = e.get(norm).terms;
        let exact = fraction.and_then(|fraction| match &terms[..] {
            [_] if !e.get(turned).is_zero() => {
                Some((exact_power(e, [arguments[0], arguments[1]], fraction)?, [zero; 2]))
            }
            [leading, ..] if rest.is_zero() => {
                let [square, _] = exact_power(e, [leading, &0.into()], fraction)?;
                let left = e.log(e.div(norm, e.exact(leading.clone()))).scaled(-1);
                Some((
                    [cosine(e, square, twelfths)?, cosine(e, square, twelfths + 18)?],
                    [left, turned],
                ))
            }
            _ => None,
        });
        // The exact factor, and c times the logarithm of what it leaves of z.
        let (factor, [u, v]) = match exact {
            Some((factor, left)) => (factor, left.map(|part| e.mul(c, part))),
            None => {
                let quarters = (twelfths + 3) / 6;
                let beyond = e.add(
                    e.exact((i64::from(twelfths) - 6 * i64::from(quarters)).into()),
                    e.exact(rest),
                );
                let unit = [[1, 0], [0, 1], [-1, 0], [0, -1]][quarters as usize % 4]
                    .map(|part: i64| e.exact(part.into()));
                (unit, [e.mul(c, log_modulus), e.add(e.mul(c, turned), twelfths_of_pi(beyond))])
            }
        };
        product(
            e,
            factor,
            polar(e, e.exp(e.sub(u, e.mul(d, angle))), e.add(v, e.mul(d, log_modulus))),
        )
    }
}

/// How `|z|` compares with 1.
fn modulus_against_one(x: View, y: View) -> Option<Ordering> {
    if [x, y].iter().any(|x| x.header.class() == Infinite) {
        return Some(Ordering::Greater);
    }
    let terms = [Term(x, Some(x)), Term(y, Some(y)), Term(View::one(true), None)];
    match sums::round::<sums::Alone, _>(&terms, Target::whole(&mut [0], Round::Nearest)) {
        (header, _) if header.class() == Nan => None,
        (header, Ordering::Equal) if header.class() == Zero => Some(Ordering::Equal),
        (header, _) => Some(if header.is_negative() { Ordering::Less } else { Ordering::Greater }),
    }
}

/// `z^n` for `n != 0`, by squaring.
fn integer_power<C: Calculator>(w: &C, z: [C::Value; 2], n: i64) -> [C::Value; 2] {
    let count = n.unsigned_abs();
    let power = (0..count.ilog2()).rev().fold(z, |[x, y], bit| {
        let square = [w.sub(w.square(x), w.square(y)), w.mul(x, y).scaled(1)];
        if count >> bit & 1 == 1 { product(w, square, z) } else { square }
    });
    if n > 0 { power } else { quotient(w, [w.one(), w.sub(w.one(), w.one())], power) }
}

/// The angle of a point, as the eighths of a turn to the diagonal that it is on, or else to the nearest
/// axis, and what is left.
fn nearest_direction(e: &Expansions, x: Handle, y: Handle) -> (i64, Handle) {
    let (excess, sign) = (e.sub(x.abs(), y.abs()), if y.negative { -1 } else { 1 });
    match (e.get(excess).is_zero(), excess.negative, x.negative) {
        (true, _, is_left) => (sign * if is_left { 3 } else { 1 }, excess),
        (_, true, _) => (2 * sign, e.atan2(x.times_sign_of(y).negated(), y.abs())),
        (_, _, true) => (4 * sign, e.atan2(y.negated(), x.abs())),
        _ => (0, e.atan2(y, x)),
    }
}

/// `√square × cos(twelfths × π/12)`, if the square of that cosine is a fraction.
fn cosine(e: &Expansions, square: Handle, twelfths: u32) -> Option<Handle> {
    let from_axis = (twelfths % 12).min(12 - twelfths % 12);
    let fourths = [Some(4), None, Some(3), Some(2), Some(1), None, Some(0)][from_axis as usize]?;
    let size = e.sqrt(e.mul(square, e.exact(fourths.into())).scaled(-2));
    Some(if (7..18).contains(&(twelfths % 24)) { size.negated() } else { size })
}

/// `z^(m/n)`, if its `n`-th root has fractions as its parts, and the accuracy suffices to find them.
fn exact_power(e: &Expansions, z: [&Ratio; 2], (m, n): (i64, i64)) -> Option<[Handle; 2]> {
    let parts = z.map(|part| e.exact(part.clone()));
    if m == 0 {
        return Some([e.one(), e.exact(0.into())]);
    }
    if n == 1 {
        return Some(integer_power(e, parts, m));
    }
    // The root times this is an algebraic integer, so its parts are fractions only if they are integers.
    let least = |count: fn(&Exact) -> i64| {
        z.iter()
            .filter(|part| !part.is_zero())
            .map(|part| count(&part.numerator).div_euclid(n))
            .min()
    };
    let multiple = &z[0].denominator * &z[1].denominator;
    let scale = Ratio::from(Exact::new(false, multiple, -least(|x| x.twos)?, -least(|x| x.fives)?));
    let [u, v] = log(e, parts).map(|part| e.div(part, e.exact(n.into())));
    let nearest = |part: Handle| {
        let scaled = e.value(e.mul(part, e.exact(scale.clone())));
        let exponent = scaled.ball().exponent;
        if exponent >= e.bits() {
            return None;
        }
        let integer = e.ball([&scaled], |w, [x]| match exponent {
            ..0 => Working::ZERO,
            0 => Working::ONE.with_sign(x.negative),
            _ => w.nearest(x, Precision::working(exponent as u32)),
        });
        // The `n` roots are more than `1/n` of their modulus apart, and that is at least 1 here. So no
        // other is this near the principal one.
        let distance =
            e.ball([&scaled, &integer], |w, [a, b]| w.sub(a, b)).ball().size().greatest();
        (distance.exponent() < -2 - i64::from(n.ilog2()))
            .then(|| e.exact(super::exactly(&integer.ball()).over(&scale)))
    };
    let [re, im] = polar(e, e.exp(u), v).map(nearest);
    let root = [re?, im?];
    let power = integer_power(e, root, n);
    let is_root = (0..2).all(|index| e.get(e.sub(power[index], parts[index])).is_zero());
    is_root.then(|| integer_power(e, root, m))
}
