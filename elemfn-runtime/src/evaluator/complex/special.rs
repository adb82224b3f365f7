//! The parts that are zeros, infinities or NaN, as in Annex G of C. Where that leaves a sign open, it is
//! MPC's.

use crate::base::arithmetic::{compare, compare_magnitudes};
use crate::base::number::Class::{Infinite, Nan, Normal, Zero};
use crate::base::number::{Class, Header, Precision, Round, Target, View};
use crate::base::radius::Radius;
use crate::base::sums::{self, Term};
use crate::enclosure::reduce::KernelSet;
use crate::enclosure::working::TRIGONOMETRIC_LIMIT;
use crate::evaluator::definitions::{COS, SIN, SIN_COS};
use crate::evaluator::known::Known;
use crate::evaluator::{Definition, Evaluator};
use core::cmp::Ordering;

/// The real part and the imaginary one, each where it is known.
pub(crate) type Parts<'a> = [Option<Known<'a>>; 2];
type Part = Option<Known<'static>>;

pub(super) const OPEN: Part = None;
pub(super) const NAN: Part = Some(Known::NAN);
const UNREDUCED: Part = Some(Known::Unreduced { range: Radius::INFINITE });

pub(super) fn zero(negative: bool) -> Part {
    Some(Known::special(Zero, negative))
}

pub(super) fn infinity(negative: bool) -> Part {
    Some(Known::special(Infinite, negative))
}

pub(super) fn one(negative: bool) -> Part {
    Some(Known::Exact(View::one(negative)))
}

/// The sign of a number. NaN has none.
pub(super) fn minus(x: View) -> bool {
    x.header.is_negative() && x.header.class() != Nan
}

fn classes(x: View, y: View) -> (Class, Class) {
    (x.header.class(), y.header.class())
}

fn is_past_limit(angle: View) -> bool {
    angle.header.is_normal() && angle.header.exponent() > TRIGONOMETRIC_LIMIT
}

/// The sine and the cosine, where only their signs count.
pub(crate) const WAVES: Evaluator = Evaluator {
    results: &[SIN, COS],
    together: Some(SIN_COS),
    kernels: &Definition::kernels(&[SIN, COS], KernelSet::single::<1>()),
};

/// Whether the sine and the cosine of a finite angle are negative.
fn wave_signs(angle: View) -> [bool; 2] {
    let mut words = [[0]; 2];
    let targets = words.each_mut().map(|word| Target::new(word, Precision::MIN, Round::Nearest));
    WAVES.round(&[angle], targets).map(|(header, _)| header.is_negative())
}

/// A part that is `x` itself unless that is normal.
fn unless_normal(x: View) -> Option<Known> {
    (!x.header.is_normal()).then_some(Known::Exact(x))
}

pub(super) fn polar<'a>(modulus: View<'a>, angle: View<'a>) -> Parts<'a> {
    match classes(modulus, angle) {
        _ if is_past_limit(angle) => [UNREDUCED; 2],
        (_, Zero) => [unless_normal(modulus), zero(minus(modulus) != minus(angle))],
        (Normal, Normal) => [OPEN; 2],
        (class @ (Zero | Infinite), Normal) => {
            let [sin, cos] = wave_signs(angle);
            [cos, sin].map(|negative| Some(Known::special(class, negative != minus(modulus))))
        }
        (Zero, _) => [zero(false); 2],
        (Infinite, _) => [infinity(false), NAN],
        _ => [NAN; 2],
    }
}

pub(super) fn exp<'a>(x: View<'a>, y: View<'a>) -> Parts<'a> {
    let modulus = match x.header.class() {
        Infinite if minus(x) => View::ZERO,
        Infinite | Nan => x.abs(),
        _ => View::ONE,
    };
    let [re, im] = polar(modulus, y);
    [if classes(x, y) == (Zero, Zero) { one(false) } else { re }, im]
}

pub(super) fn exp_m1<'a>(x: View<'a>, y: View<'a>) -> Parts<'a> {
    let [re, im] = exp(x, y);
    match classes(x, y) {
        (Zero, Zero) => [zero(minus(x)), im],
        (Infinite, _) if minus(x) && !is_past_limit(y) => [one(true), im],
        _ => [re, im],
    }
}

pub(super) fn log<'a>(x: View<'a>, y: View<'a>) -> Parts<'a> {
    let is_flat = !minus(x) && matches!(classes(x, y), (_, Zero) | (Infinite, Normal));
    let angle = if is_flat { zero(minus(y)) } else { OPEN };
    match classes(x, y) {
        (Infinite, Nan) | (Nan, Infinite) => [infinity(false), NAN],
        (Nan, _) | (_, Nan) => [NAN; 2],
        (Infinite, _) | (_, Infinite) => [infinity(false), angle],
        (Zero, Zero) => [infinity(true), angle],
        _ => [OPEN, angle],
    }
}

pub(super) fn log_1p<'a>(x: View<'a>, y: View<'a>) -> Parts<'a> {
    if classes(x, y) == (Zero, Zero) {
        return [zero(minus(x)), zero(minus(y))];
    }
    // Only the class and the sign of 1 + x count.
    match compare(x, View::one(true)).filter(|_| x.header.is_finite()) {
        Some(Ordering::Equal) => log(View::ZERO, y),
        Some(order) => log(View::one(order.is_lt()), y),
        None => log(x, y),
    }
}

pub(super) fn sqrt<'a>(x: View<'a>, y: View<'a>) -> Parts<'a> {
    let small = |negative| if y.header.class() == Nan { NAN } else { zero(negative) };
    match classes(x, y) {
        (_, Infinite) => [infinity(false), infinity(minus(y))],
        (Infinite, _) if minus(x) => [small(false), infinity(minus(y))],
        (Infinite, _) => [infinity(false), small(minus(y))],
        (Nan, _) | (_, Nan) => [NAN; 2],
        (Zero, Zero) => [zero(false), zero(minus(y))],
        (_, Zero) if minus(x) => [zero(false), OPEN],
        (_, Zero) => [OPEN, zero(minus(y))],
        _ => [OPEN; 2],
    }
}

pub(super) fn sinh<'a>(x: View<'a>, y: View<'a>) -> Parts<'a> {
    match classes(x, y) {
        _ if is_past_limit(y) => [UNREDUCED; 2],
        (_, Zero) => [unless_normal(x), zero(minus(y))],
        (Normal, Normal) => [OPEN; 2],
        (Zero, Normal) => [zero(minus(x) != wave_signs(y)[1]), OPEN],
        (Infinite, Normal) => {
            let [sin, cos] = wave_signs(y);
            [infinity(minus(x) != cos), infinity(sin)]
        }
        (Zero | Infinite, _) => [unless_normal(x), NAN],
        _ => [NAN; 2],
    }
}

pub(super) fn cosh<'a>(x: View<'a>, y: View<'a>) -> Parts<'a> {
    match classes(x, y) {
        _ if is_past_limit(y) => [UNREDUCED; 2],
        (Zero, Zero) => [one(false), zero(minus(x) != minus(y))],
        (Nan, Zero) => [NAN, zero(!minus(y))],
        (_, Zero) => [unless_normal(x.abs()), zero(minus(x) != minus(y))],
        (Normal, Normal) => [OPEN; 2],
        (Zero, Normal) => [OPEN, zero(minus(x) != wave_signs(y)[0])],
        (Infinite, Normal) => {
            let [sin, cos] = wave_signs(y);
            [infinity(cos), infinity(minus(x) != sin)]
        }
        (Zero, _) => [NAN, zero(minus(x) != minus(y))],
        (Infinite, Infinite) => [infinity(minus(x) != minus(y)), NAN],
        (Infinite, _) => [infinity(false), NAN],
        _ => [NAN; 2],
    }
}

pub(super) fn tanh<'a>(x: View<'a>, y: View<'a>) -> Parts<'a> {
    match classes(x, y) {
        _ if is_past_limit(y) => [UNREDUCED; 2],
        (Infinite, Normal) => {
            let [sin, cos] = wave_signs(y);
            [one(minus(x)), zero(sin != cos)]
        }
        (Infinite, _) => [one(minus(x)), zero(minus(y))],
        (_, Zero) | (Zero | Normal, Normal) => [unless_normal(x), unless_normal(y)],
        _ => [NAN; 2],
    }
}

/// Whether a point lies on the real axis, from -1 to 1.
fn is_between_branch_points(x: View, y: View) -> bool {
    y.header.class() == Zero && compare_magnitudes(x, View::ONE).is_le()
}

/// The imaginary part of asin with that sign, or the real part of acosh.
fn height(x: View, y: View, negative: bool) -> Part {
    match classes(x, y) {
        (Infinite, _) | (_, Infinite) => infinity(negative),
        (Nan, _) | (_, Nan) => NAN,
        _ if is_between_branch_points(x, y) => zero(negative),
        _ => OPEN,
    }
}

/// The real part of acos, or the imaginary part of acosh with that sign.
fn angle(x: View, y: View, negative: bool) -> Part {
    match classes(x, y) {
        (Nan, _) | (_, Nan) => NAN,
        (Infinite, Zero | Normal) if !minus(x) => zero(negative),
        (_, Zero) if compare(x, View::ONE).is_some_and(Ordering::is_ge) => zero(negative),
        _ => OPEN,
    }
}

pub(super) fn asin<'a>(x: View<'a>, y: View<'a>) -> Parts<'a> {
    let re = match classes(x, y) {
        (Zero, _) | (Normal, Infinite) => zero(minus(x)),
        (Nan, _) | (_, Nan) => NAN,
        _ => OPEN,
    };
    [re, height(x, y, minus(y))]
}

pub(super) fn acos<'a>(x: View<'a>, y: View<'a>) -> Parts<'a> {
    let re = if classes(x, y) == (Zero, Nan) { OPEN } else { angle(x, y, false) };
    [re, height(x, y, !minus(y))]
}

pub(super) fn acosh<'a>(x: View<'a>, y: View<'a>) -> Parts<'a> {
    [height(x, y, false), angle(x, y, minus(y))]
}

pub(super) fn atanh<'a>(x: View<'a>, y: View<'a>) -> Parts<'a> {
    let is_pole = y.header.class() == Zero && compare_magnitudes(x, View::ONE).is_eq();
    match classes(x, y) {
        (Zero | Infinite, Nan) => [zero(minus(x)), NAN],
        (_, Infinite) | (Infinite, _) => [zero(minus(x)), OPEN],
        (Nan, _) | (_, Nan) => [NAN; 2],
        _ => [
            if is_pole { infinity(minus(x)) } else { unless_normal(x) },
            if is_between_branch_points(x, y) { zero(minus(y)) } else { OPEN },
        ],
    }
}

/// The class and the sign of `ac - bd` and of `ad + bc`.
fn product_headers([a, b, c, d]: [View; 4]) -> [Header; 2] {
    [[(a, c), (b.negated(), d)], [(a, d), (b, c)]].map(|terms| {
        let terms = terms.map(|(x, y)| Term(x, Some(y)));
        match sums::round::<sums::Alone, _>(&terms, Target::whole(&mut [0], Round::Nearest)) {
            (header, Ordering::Equal) => header,
            // What overflows or underflows is a normal number.
            (header, _) => Header::normal(header.is_negative(), 0),
        }
    })
}

/// An infinite part as ±1 and the other as ±0, if a number is infinite. Otherwise NaN becomes zero.
fn boxed<'a>(z: [View<'a>; 2]) -> [View<'a>; 2] {
    let is_infinite = z.iter().any(|x| x.header.class() == Infinite);
    z.map(|x| match x.header.class() {
        Infinite => View::one(minus(x)),
        class if is_infinite || class == Nan => View::special(Zero, minus(x)),
        _ => x,
    })
}

/// Infinity times the product of two boxed numbers.
fn recovered([a, b]: [View; 2], [c, d]: [View; 2]) -> [Header; 2] {
    product_headers([a, b, c, d]).map(|part| match part.class() {
        Zero => Header::NAN,
        _ => Header::special(Infinite, part.is_negative()),
    })
}

/// The product of two numbers, of which some part is not finite. An infinite factor gives an infinite
/// product, even where the plain formula gives NaN twice.
pub(crate) fn infinite_product(factors @ [a, b, c, d]: [View; 4]) -> [Header; 2] {
    let plain = product_headers(factors);
    let has_infinity = factors.iter().any(|x| x.header.class() == Infinite);
    match plain.map(Header::class) {
        [Nan, Nan] if has_infinity => recovered(boxed([a, b]), boxed([c, d])),
        _ => plain,
    }
}

pub(super) fn quotient<'a>([a, b, c, d]: [View<'a>; 4]) -> Parts<'a> {
    let known = |header: Header| Some(Known::special(header.class(), header.is_negative()));
    let is_finite = |x: View, y: View| x.header.is_finite() && y.header.is_finite();
    let is_infinite = |x, y| matches!(classes(x, y), (Infinite, _) | (_, Infinite));
    match classes(c, d) {
        (Zero, Zero) => [a, b].map(|x| match x.header.class() {
            Zero | Nan => NAN,
            _ => infinity(minus(x) != minus(c)),
        }),
        _ if is_finite(a, b) && is_finite(c, d) => [OPEN; 2],
        _ if is_infinite(a, b) && is_finite(c, d) => {
            recovered(boxed([a, b]), [c, d.negated()]).map(known)
        }
        _ if is_finite(a, b) && is_infinite(c, d) => {
            let [c, d] = boxed([c, d]);
            product_headers([a, b, c, d.negated()]).map(|part| zero(part.is_negative()))
        }
        _ => [NAN; 2],
    }
}

/// A part of a finite quotient that is exactly zero has the sign of its numerator, rounded to nearest.
pub(super) fn zero_of_quotient([a, b, c, d]: [View; 4], index: usize) -> Known<'static> {
    Known::special(Zero, product_headers([a, b, c, d.negated()])[index].is_negative())
}
