//! What the four basic operations share: a fast attempt, and an exact path behind it.

use crate::base::limbs::{Rows, Tuned, Unrolled};
use crate::base::number::{Rounded, Target, View};

/// An operation on `K` numbers.
pub(crate) trait Operation<const K: usize>: Sized {
    /// Straight-line code pays up to this length.
    const UNROLLED_WORDS: usize = Unrolled::MAX_ROWS - 1;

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
    if all_normal(&operands) { O::attempt(Unrolled, target, operands) } else { None }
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
