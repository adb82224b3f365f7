//! The square root.

use super::operation::{self, Operation, decides, exponent, guards_itself, round_estimate};
use crate::base::limbs::{self, Rows, Scratch};
use crate::base::number::{Class, Rounded, Target, View};
use elemfn_kernels::Shape;

/// `sqrt(x)`.
pub(crate) struct Root;

impl Operation<1> for Root {
    const SHAPE: Option<Shape> = Some(Shape::Root);

    #[inline(always)]
    fn attempt<R: Rows>(rows: R, target: Target, [x]: [View; 1]) -> Option<Rounded> {
        let digits = target.words.len() + 1;
        if x.header.is_negative() {
            return None;
        }
        let (shift, exponent) = scaling(x);
        if let (&[word], [out]) = (x.words, &mut *target.words) {
            let tail;
            (*out, tail) = word_root(limbs::join(word, 0) >> shift);
            return Some(target.finish(false, exponent, tail));
        }
        match guards_itself::<R>(&target) {
            true => estimate(rows, target, x, digits - 1),
            false => estimate(rows, target, x, digits),
        }
    }

    #[inline(never)]
    fn settle(target: Target, [x]: [View; 1]) -> Rounded {
        match (x.header.class(), x.header.is_negative()) {
            (Class::Normal, false) => exact_root(target, x),
            (Class::Zero, _) | (Class::Infinite, false) => target.copy(x),
            (Class::Nan, _) | (_, true) => target.nan(),
        }
    }

    #[inline(never)]
    fn looped(target: Target, operands: [View; 1]) -> Rounded {
        operation::looped::<Self, 1>(target, operands)
    }
}

/// The result, if an estimate of so many words decides it.
#[inline(always)]
fn estimate(rows: impl Rows, target: Target, x: View, digits: usize) -> Option<Rounded> {
    let ((shift, exponent), mut half_room, mut root_room) =
        (scaling(x), Scratch::new(), Scratch::new());
    let (half, root) =
        (half_room.fraction(digits + 2, x.words, shift + 1), root_room.zeros(digits + 1));
    if !limbs::estimate_root(rows, root, half) {
        return None;
    }
    round_estimate(target, false, &root[1..], exponent, 2)
}

/// The right shift of the significand that makes the exponent even, and the exponent of the root.
#[inline(always)]
fn scaling(x: View) -> (u32, i64) {
    (exponent(x) as u32 & 1, (exponent(x) + 1) >> 1)
}

/// The integer part of the root of `n >= 2^126`, and a tail that rounds as its fraction does.
#[inline(always)]
fn word_root(n: u128) -> (u64, u64) {
    let (root, fraction) = limbs::estimate_word_root(n);
    let radius = limbs::WORD_ROOT_ERROR / 2;
    if decides(fraction.wrapping_add(radius), radius) {
        return (root, fraction);
    }
    core::hint::cold_path();
    let (root, rest) = limbs::word_root(n);
    // (s + 1/2)² = s² + s + 1/4 is no integer, so there is no tie.
    (root, u64::from(rest > u128::from(root)) << 63 | u64::from(rest != 0))
}

fn exact_root(target: Target, x: View) -> Rounded {
    let (shift, exponent) = scaling(x);
    let digits = target.words.len() + 1;
    let (mut half_room, mut root_room) = (Scratch::new(), Scratch::new());
    let half = half_room.fraction(2 * digits + 1, x.words, shift + 1);
    // Bits of `x` below `half` cannot change these digits of the root.
    let cut = limbs::cuts_bits(half.len(), x.words, shift + 1);
    let root = root_room.zeros(digits + 1);
    let sticky = limbs::root(root, half) || cut;
    target.round_fraction(false, &root[1..], exponent, sticky)
}
