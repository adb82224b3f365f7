//! Multiplication, and the fused multiply-add.

use super::operation::{self, Operation, exponent, round_estimate, signs_differ};
use crate::base::limbs::{self, MAX_ROWS, Rows, Scratch, Tuned};
use crate::base::number::{Class, Header, Rounded, Target, View};
use elemfn_kernels::{Shape, Word};

/// `a × b`.
pub(crate) struct Product;

impl Operation<2> for Product {
    const UNROLLED_WORDS: usize = MAX_ROWS;
    const SHAPE: Option<Shape> = Some(Shape::Product);

    #[inline(always)]
    fn attempt<R: Rows>(rows: R, target: Target, [a, b]: [View; 2]) -> Option<Rounded> {
        let (a, b) = if R::UNROLLED { (a, b) } else { longer_first(a.shortened(), b.shortened()) };
        let (short, full) = (target.words.len() + 2, a.words.len() + b.words.len());
        let exact = full <= short + 1;
        if !R::UNROLLED && exact {
            return None;
        }
        let mut room = Scratch::new();
        let words = room.zeros(if exact { full } else { short });
        // Words of a factor below these meet only partial products that are left out anyway.
        let a_top = &a.words[a.words.len().saturating_sub(words.len())..];
        let b_top = &b.words[b.words.len().saturating_sub(words.len())..];
        limbs::mul_high(rows, words, a_top, b_top);
        // The estimate is low by less than `b.len()` units of `words[1]`, and `words[0]` is under
        // one more. Normalising doubles that at most. A product is at least 1/4, and so is this.
        let exponent =
            exponent(a) + exponent(b) - normalize::<R>(&mut words[usize::from(!exact)..]);
        let negative = signs_differ(a, b);
        if exact {
            return Some(target.round_fraction(negative, words, exponent, false));
        }
        round_estimate(target, negative, &words[1..], exponent, 2 * (b.words.len() as u64 + 1))
    }

    #[inline(never)]
    fn settle(target: Target, [a, b]: [View; 2]) -> Rounded {
        target.copy(exact_product(&mut Scratch::new(), a, b))
    }

    #[inline(never)]
    fn looped(target: Target, operands: [View; 2]) -> Rounded {
        operation::looped::<Self, 2>(target, operands)
    }
}

/// `a × b + c`, rounded once.
pub(crate) fn mul_add(target: Target, a: View, b: View, c: View) -> Rounded {
    super::add(target, exact_product(&mut Scratch::new(), a, b), c)
}

#[inline(always)]
fn longer_first<'a>(a: View<'a>, b: View<'a>) -> (View<'a>, View<'a>) {
    if a.words.len() < b.words.len() { (b, a) } else { (a, b) }
}

/// Sets the top bit of a fraction of at least 1/4; returns the shift.
#[inline(always)]
fn normalize<R: Rows>(words: &mut [u64]) -> i64 {
    let shift = !words[words.len() - 1] >> 63;
    if !R::UNROLLED {
        limbs::shift_left(words, shift as u32, 0);
        return shift as i64;
    }
    // A few words are doubled sooner than they are shifted.
    let (mask, mut carry) = (shift.opaque().wrapping_neg(), false);
    let mut doubles = [0; MAX_ROWS + 1];
    for index in 0..words.len() {
        doubles[index] = words[index] & mask;
    }
    for index in 0..words.len() {
        (words[index], carry) = limbs::add_carrying(words[index], doubles[index], carry);
    }
    shift as i64
}

/// The exact product, whose exponent may be up to twice the usual limit.
fn exact_product<'a>(room: &'a mut Scratch, a: View, b: View) -> View<'a> {
    let negative = signs_differ(a, b);
    let header = match (a.header.class(), b.header.class()) {
        (Class::Normal, Class::Normal) => {
            let (a, b) = (a.shortened(), b.shortened());
            let words = room.zeros(a.words.len() + b.words.len());
            limbs::mul(words, a.words, b.words);
            let exponent = exponent(a) + exponent(b) - normalize::<Tuned>(words);
            return View { header: Header::normal(negative, exponent as i32), words };
        }
        (Class::Nan, _) | (_, Class::Nan) => Header::NAN,
        (Class::Zero, Class::Infinite) | (Class::Infinite, Class::Zero) => Header::NAN,
        (Class::Infinite, _) | (_, Class::Infinite) => Header::special(Class::Infinite, negative),
        (Class::Zero, _) | (_, Class::Zero) => Header::special(Class::Zero, negative),
    };
    View { header, words: &[0] }
}
