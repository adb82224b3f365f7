//! What the four basic operations share: a fast attempt, and an exact path behind it.

use crate::base::limbs::{Rows, Tuned, Unrolled};
use crate::base::number::{Rounded, Target, View};
use elemfn_kernels::Shape;

/// An operation on `K` numbers.
pub(crate) trait Operation<const K: usize>: Sized {
    /// Straight-line code pays up to this length.
    const UNROLLED_WORDS: usize = 8;

    /// What its kernels compute, if it has any.
    const SHAPE: Option<Shape> = None;

    /// The result for normal operands, or `None` where this short cut cannot decide it.
    fn attempt<R: Rows>(rows: R, target: Target, operands: [View; K]) -> Option<Rounded>;

    /// The result for any operands.
    fn settle(target: Target, operands: [View; K]) -> Rounded;

    /// The result by the loops. Each operation compiles this once, for all lengths.
    fn looped(target: Target, operands: [View; K]) -> Rounded;

    /// The result for lengths known at run time only. The shortest have straight-line code.
    #[inline(always)]
    fn apply(mut target: Target, operands: [View; K]) -> Rounded {
        let attempt = match target.words.len() {
            length if operands.iter().any(|x| x.words.len() != length) => None,
            1 => unrolled::<Self, K, 1>(target.reborrow(), operands),
            2 => unrolled::<Self, K, 2>(target.reborrow(), operands),
            3 => unrolled::<Self, K, 3>(target.reborrow(), operands),
            4 => unrolled::<Self, K, 4>(target.reborrow(), operands),
            _ => None,
        };
        attempt.unwrap_or_else(|| Self::looped(target, operands))
    }
}

/// The attempt in straight-line code, where the target and each operand have `N` words.
#[inline(always)]
pub(crate) fn unrolled<O: Operation<K>, const K: usize, const N: usize>(
    target: Target,
    mut operands: [View; K],
) -> Option<Rounded> {
    for x in &mut operands {
        x.words = &x.words[..N];
    }
    let target = Target { words: &mut target.words[..N], ..target };
    if all_normal(&operands) { O::attempt(Unrolled::<N>, target, operands) } else { None }
}

/// The body of [`Operation::looped`].
#[inline(always)]
pub(super) fn looped<O: Operation<K>, const K: usize>(
    mut target: Target,
    operands: [View; K],
) -> Rounded {
    if all_normal(&operands)
        && let Some(result) = O::attempt(Tuned::detect(), target.reborrow(), operands)
    {
        return result;
    }
    O::settle(target, operands)
}

#[inline(always)]
pub(super) fn all_normal(operands: &[View]) -> bool {
    operands.iter().fold(true, |normal, x| normal & x.header.is_normal())
}

/// Whether an estimate decides the rounding, given the word after the target's and a strict bound
/// on the error in its units: no number and no midpoint of the target lies that near.
#[inline(always)]
pub(super) fn decides(guard: u64, error: u64) -> bool {
    guard.wrapping_add(error) & u64::MAX >> 1 > 2 * error
}

/// With this many bits past the precision, a target of two words needs no guard word.
const GUARDING_BITS: u32 = 10;

/// Whether the spare bits of the target serve as its guard, which saves a third of the digits.
#[inline(always)]
pub(super) fn guards_itself<R: Rows>(target: &Target) -> bool {
    R::UNROLLED && target.words.len() == 2 && target.spare >= GUARDING_BITS
}

/// Rounds an estimate of as many words as the target has, or one more, if it [`decides`].
#[inline(always)]
pub(super) fn round_estimate(
    target: Target,
    negative: bool,
    words: &[u64],
    exponent: i64,
    error: u64,
) -> Option<Rounded> {
    let guard_words = words.len() - target.words.len();
    let (shift, tail) = if guard_words == 0 { (64 - target.spare, 1) } else { (0, words[0] | 1) };
    if !decides(words[0] << shift, error << shift) {
        return None;
    }
    target.words.copy_from_slice(&words[guard_words..]);
    Some(target.finish(negative, exponent, tail))
}

/// The sign of a product or a quotient.
#[inline(always)]
pub(super) fn signs_differ(a: View, b: View) -> bool {
    a.header.is_negative() != b.header.is_negative()
}

/// The exponent of a normal number, with room for sums.
#[inline(always)]
pub(super) fn exponent(x: View) -> i64 {
    x.header.exponent().into()
}
