//! Ball arithmetic into the words of a target.
//!
//! The midpoints are moved to exponents near zero, so their operation never leaves the range.

use super::Working;
use crate::base::arithmetic::{self, Operation, Product, Quotient, Root, Sum, unrolled};
use crate::base::limbs::{self, Scratch};
use crate::base::number::{Round, Rounded, Target, Unrounded, View};
use crate::base::radius::Radius;
use core::array;

/// A term this far below another lies below all words, and any smaller one rounds the same way.
const LARGEST_GAP: i64 = 1 << 29;

/// Results of up to this many words have straight-line code.
pub(super) const STRAIGHT_WORDS: usize = 6;

/// An operation on `K` balls.
pub(super) trait BallOperation<const K: usize>: Operation<K> {
    /// The exponents to which the midpoints move, and the power of two that makes up for it.
    fn exponents(operands: [&Working; K]) -> ([i32; K], i64);

    /// How far the result at any points lies from that at the midpoints.
    fn error(operands: [&Working; K]) -> Radius;
}

impl BallOperation<2> for Sum {
    #[inline(always)]
    fn exponents([a, b]: [&Working; 2]) -> ([i32; 2], i64) {
        let top = a.exponent.max(b.exponent);
        let below_top = |x: &Working| (x.exponent - top).max(-LARGEST_GAP) as i32;
        ([below_top(a), below_top(b)], top)
    }

    #[inline(always)]
    fn error([a, b]: [&Working; 2]) -> Radius {
        a.radius + b.radius
    }
}

impl BallOperation<2> for Product {
    #[inline(always)]
    fn exponents([a, b]: [&Working; 2]) -> ([i32; 2], i64) {
        ([0, 0], a.exponent + b.exponent)
    }

    #[inline(always)]
    fn error([a, b]: [&Working; 2]) -> Radius {
        a.size().product_error(b.size())
    }
}

impl BallOperation<2> for Quotient {
    #[inline(always)]
    fn exponents([a, b]: [&Working; 2]) -> ([i32; 2], i64) {
        ([0, 0], a.exponent - b.exponent)
    }

    /// Infinite if `b` may hold zero.
    #[inline(always)]
    fn error([a, b]: [&Working; 2]) -> Radius {
        a.size().quotient_error(b.size())
    }
}

impl BallOperation<1> for Root {
    #[inline(always)]
    fn exponents([x]: [&Working; 1]) -> ([i32; 1], i64) {
        ([(x.exponent & 1) as i32], x.exponent >> 1)
    }

    /// Infinite if `x` may hold a negative number.
    #[inline(always)]
    fn error([x]: [&Working; 1]) -> Radius {
        if x.negative && !x.is_zero() { Radius::INFINITE } else { x.size().root_error() }
    }
}

impl<'t> Working<'t> {
    /// What `operation` rounds into the target, times `2^power`. The radius is `error` and the
    /// error of that rounding.
    #[inline(always)]
    fn computed(
        mut target: Target<'t>,
        power: i64,
        error: Radius,
        operation: impl FnOnce(Target) -> Rounded,
    ) -> Self {
        let (header, side) = operation(target.reborrow());
        let negative = header.is_negative();
        if !header.is_normal() {
            return Self::about_zero(error).with_sign(negative);
        }
        let exponent = power + i64::from(header.exponent());
        // Rounding moves by at most the last place, or half of it to nearest.
        let bits = i64::from(target.precision().get()) + i64::from(target.mode == Round::Nearest);
        let radius = if side.is_eq() { error } else { error + Radius::unit(exponent - bits) };
        Self { negative, exponent, words: target.words, radius }
    }

    /// The numbers within `radius` of a `midpoint` that has no sticky part.
    #[inline]
    pub(crate) fn around(target: Target<'t>, midpoint: Unrounded, radius: Radius) -> Self {
        let integer = Unrounded { scale: 0, ..midpoint };
        Self::computed(target, midpoint.scale, radius, |target| target.round(integer))
    }

    /// The same ball at the target's precision.
    #[inline]
    pub(crate) fn copied(target: Target<'t>, x: Working) -> Self {
        Self::computed(target, x.exponent, x.radius, |target| target.copy(x.view_at(0)))
    }

    /// The operation, with its midpoint correctly rounded by `round`.
    #[inline(always)]
    fn operated<O: BallOperation<K>, const K: usize>(
        target: Target<'t>,
        operands: [&Working; K],
        round: impl FnOnce(Target, [View; K]) -> Rounded,
    ) -> Self {
        let (exponents, power) = O::exponents(operands);
        let midpoints = array::from_fn(|i| operands[i].view_at(exponents[i]));
        Self::computed(
            target,
            power,
            O::error(operands),
            #[inline(always)]
            |target| round(target, midpoints),
        )
    }

    /// The operation, cut towards zero to `words`. Short lengths have straight-line code.
    #[inline(always)]
    pub(super) fn cut<O: BallOperation<K>, const K: usize>(
        words: &'t mut [u64],
        operands: [&Working; K],
    ) -> Self {
        Self::operated::<O, K>(
            Target::whole(words, Round::Zero),
            operands,
            #[inline(always)]
            |mut target, midpoints| {
                let attempt = match target.words.len() {
                    2 => padded::<O, K, 2>(target.reborrow(), midpoints),
                    3 => padded::<O, K, 3>(target.reborrow(), midpoints),
                    4 => padded::<O, K, 4>(target.reborrow(), midpoints),
                    5 => padded::<O, K, 5>(target.reborrow(), midpoints),
                    STRAIGHT_WORDS => padded::<O, K, STRAIGHT_WORDS>(target.reborrow(), midpoints),
                    _ => None,
                };
                attempt.unwrap_or_else(|| O::looped(target, midpoints))
            },
        )
    }

    /// The product of midpoints other than zero, in as many zero `words` as both have together.
    #[inline(never)]
    pub(super) fn whole_product(words: &'t mut [u64], a: &Working, b: &Working) -> Self {
        limbs::mul(words, a.words, b.words);
        // A product of fractions is at least 1/4.
        let is_short = words[words.len() - 1] >> 63 == 0;
        if is_short {
            limbs::shift_left(words, 1, 0);
        }
        let exponent = a.exponent + b.exponent - i64::from(is_short);
        Self { negative: a.negative != b.negative, exponent, words, radius: Product::error([a, b]) }
    }

    /// The same ball, with zero words below its midpoint if that has fewer than `length`.
    #[inline(always)]
    pub(super) fn padded(self, length: usize, room: &'t mut Scratch) -> Self {
        if !(1..length).contains(&self.words.len()) {
            return self;
        }
        let words = room.zeros(length);
        words[length - self.words.len()..].copy_from_slice(self.words);
        Self { words, ..self }
    }

    pub(crate) fn sum(target: Target<'t>, a: Working, b: Working) -> Self {
        Self::operated::<Sum, 2>(target, [&a, &b], |to, [a, b]| arithmetic::add(to, a, b))
    }

    pub(crate) fn product(target: Target<'t>, a: Working, b: Working) -> Self {
        Self::operated::<Product, 2>(target, [&a, &b], |to, [a, b]| arithmetic::mul(to, a, b))
    }

    pub(crate) fn quotient(target: Target<'t>, a: Working, b: Working) -> Self {
        Self::operated::<Quotient, 2>(target, [&a, &b], |to, [a, b]| arithmetic::div(to, a, b))
    }
}

/// The straight-line attempt for a target of `N` words, on operands that have no more.
#[inline(always)]
fn padded<O: Operation<K>, const K: usize, const N: usize>(
    target: Target,
    operands: [View; K],
) -> Option<Rounded> {
    let (mut copies, mut operands) = ([[0; N]; K], operands);
    for (x, copy) in operands.iter_mut().zip(&mut copies) {
        let missing = N.checked_sub(x.words.len())?;
        if missing != 0 {
            *copy = array::from_fn(|i| limbs::word_or_zero(x.words, i as i64 - missing as i64));
            *x = View { words: copy, ..*x };
        }
    }
    unrolled::<O, K, N>(target, operands)
}
