//! Division.

use super::operation::{self, Operation, exponent, guards_itself, round_estimate, signs_differ};
use crate::base::limbs::{self, Rows, Scratch};
use crate::base::number::{Class, Rounded, Target, View};
use elemfn_kernels::Shape;

/// `a / b`.
pub(crate) struct Quotient;

impl Operation<2> for Quotient {
    const SHAPE: Option<Shape> = Some(Shape::Quotient);

    #[inline(always)]
    fn attempt<R: Rows>(rows: R, target: Target, [a, b]: [View; 2]) -> Option<Rounded> {
        let b = if R::UNROLLED { b } else { b.shortened() };
        let digits = target.words.len() + 1;
        if let (&[top], &[divisor], [out]) = (a.words, b.words, &mut *target.words) {
            let ((shift, exponent), negative) = (scaling(a, b), signs_differ(a, b));
            let (a, b) = (top, divisor);
            let numerator = limbs::join(a, 0) >> shift;
            *out = (numerator / u128::from(b | 1 << 63)) as u64;
            let rest = (numerator as u64).wrapping_sub(out.wrapping_mul(b));
            // No tie: its odd part would have 65 bits, yet divide that of `a`.
            let tail = u64::from(rest > b - rest) << 63 | u64::from(rest != 0);
            return Some(target.finish(negative, exponent, tail));
        }
        if b.words.len() == 1 {
            return None;
        }
        match guards_itself::<R>(&target) {
            true => estimate(rows, target, a, b, digits - 1),
            false => estimate(rows, target, a, b, digits),
        }
    }

    #[inline(never)]
    fn settle(target: Target, [a, b]: [View; 2]) -> Rounded {
        let negative = signs_differ(a, b);
        match (a.header.class(), b.header.class()) {
            (Class::Normal, Class::Normal) => exact_quotient(target, a, b.shortened()),
            (Class::Nan, _) | (_, Class::Nan) => target.nan(),
            (Class::Zero, Class::Zero) | (Class::Infinite, Class::Infinite) => target.nan(),
            (Class::Infinite, _) | (_, Class::Zero) => target.special(Class::Infinite, negative),
            (Class::Zero, _) | (_, Class::Infinite) => target.special(Class::Zero, negative),
        }
    }

    #[inline(never)]
    fn looped(target: Target, operands: [View; 2]) -> Rounded {
        operation::looped::<Self, 2>(target, operands)
    }
}

/// The result, if an estimate of so many words decides it.
#[inline(always)]
fn estimate(rows: impl Rows, target: Target, a: View, b: View, digits: usize) -> Option<Rounded> {
    let ((shift, exponent), mut rest_room, mut quotient_room) =
        (scaling(a, b), Scratch::new(), Scratch::new());
    let (rest, quotient) =
        (rest_room.fraction(digits + 2, a.words, shift), quotient_room.zeros(digits));
    if !limbs::estimate_quotient(rows, quotient, rest, b.words) {
        return None;
    }
    round_estimate(target, signs_differ(a, b), quotient, exponent, 1)
}

/// The right shift of `a` that puts the quotient of the significands in [1/2, 1), and the exponent
/// of the result.
#[inline(always)]
fn scaling(a: View, b: View) -> (u32, i64) {
    let shift = u32::from(limbs::compare(a.words, b.words).is_ge());
    (shift, exponent(a) - exponent(b) + i64::from(shift))
}

fn exact_quotient(target: Target, a: View, b: View) -> Rounded {
    let (shift, exponent) = scaling(a, b);
    let (digits, length) = (target.words.len() + 1, b.words.len());
    let (mut rest_room, mut quotient_room) = (Scratch::new(), Scratch::new());
    let rest = rest_room.fraction(digits + length, a.words, shift);
    // Bits of `a` below `rest` cannot change the integer quotient.
    let cut = limbs::cuts_bits(rest.len(), a.words, shift);
    let quotient = quotient_room.zeros(digits);
    limbs::div_rem(quotient, rest, b.words);
    let sticky = cut || !limbs::is_zero(&rest[..length]);
    target.round_fraction(signs_differ(a, b), quotient, exponent, sticky)
}
