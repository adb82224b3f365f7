//! Addition, and the steps to a neighbouring number.

use super::operation::{self, Operation, exponent, signs_differ};
use crate::base::limbs::{self, Rows, Scratch, Tuned};
use crate::base::number::{Class, Header, Round, Rounded, Target, View};
use core::hint::{cold_path, select_unpredictable};
use elemfn_kernels::accelerated;

/// `a + b`.
pub(crate) struct Sum;

impl Operation<2> for Sum {
    /// Every length: a sum is one pass, and the compiler keeps long loops rolled.
    const UNROLLED_WORDS: usize = usize::MAX;

    #[inline(always)]
    fn attempt<R: Rows>(_: R, target: Target, [a, b]: [View; 2]) -> Option<Rounded> {
        if a.words.len() != target.words.len() || b.words.len() != target.words.len() {
            return None;
        }
        let sum = normalized_sum::<R>(target.words, a, b)?;
        Some(target.finish(sum.negative, sum.exponent, sum.tail))
    }

    #[inline(never)]
    fn settle(target: Target, [a, b]: [View; 2]) -> Rounded {
        match (a.header.class(), b.header.class()) {
            (Class::Normal, Class::Normal) => padded_sum(target, a, b),
            (Class::Nan, _) | (_, Class::Nan) => target.nan(),
            (Class::Infinite, Class::Infinite) if signs_differ(a, b) => target.nan(),
            (Class::Zero, Class::Zero) if signs_differ(a, b) => cancelled(target),
            (Class::Infinite, _) | (_, Class::Zero) => target.copy(a),
            (_, Class::Infinite) | (Class::Zero, _) => target.copy(b),
        }
    }

    #[inline(never)]
    fn looped(target: Target, operands: [View; 2]) -> Rounded {
        accelerated(
            #[inline(always)]
            || operation::looped::<Self, 2>(target, operands),
        )
    }
}

/// The next number of the target's precision above `x`, in mode `Up`, or below it, in mode `Down`.
pub(crate) fn next(target: Target, x: View) -> Rounded {
    let down = target.mode == Round::Down;
    if x.header == Header::special(Class::Infinite, !down) {
        return target.overflow(!down);
    }
    // Far smaller than the last bit of any number.
    let nudge = View { header: Header::normal(down, i32::MIN), words: &[1 << 63] };
    Sum::settle(target, [x, nudge])
}

/// The zero of terms that cancel exactly.
#[inline(always)]
fn cancelled(target: Target) -> Rounded {
    let negative = target.mode == Round::Down;
    target.special(Class::Zero, negative)
}

/// Adds normal numbers of any lengths, at the longest of them and the target.
fn padded_sum(target: Target, a: View, b: View) -> Rounded {
    let length = target.words.len().max(a.words.len()).max(b.words.len());
    let (mut a_room, mut b_room, mut sum_room) = (Scratch::new(), Scratch::new(), Scratch::new());
    let (a, b) = (padded(&mut a_room, a, length), padded(&mut b_room, b, length));
    let words = sum_room.zeros(length + 1);
    let Some(sum) = normalized_sum::<Tuned>(&mut words[1..], a, b) else {
        return cancelled(target);
    };
    words[0] = sum.tail;
    target.round_fraction(sum.negative, words, sum.exponent, false)
}

#[inline]
fn padded<'a>(room: &'a mut Scratch, x: View<'a>, length: usize) -> View<'a> {
    if x.words.len() == length { x } else { View { words: room.fraction(length, x.words, 0), ..x } }
}

/// What goes with the words of a sum. `tail` is the next word. If it is inexact, it is an odd
/// multiple of 1 or 2, and nearer than that to the truth, so both round alike.
struct Normalized {
    negative: bool,
    exponent: i64,
    tail: u64,
}

/// Adds normal numbers as long as `out`, which gets its top bit set. `None` if they cancel, and in
/// unrolled code already if their top words do.
#[inline(always)]
fn normalized_sum<R: Rows>(out: &mut [u64], a: View, b: View) -> Option<Normalized> {
    let top = out.len() - 1;
    let leading = |x: View| i128::from(exponent(x)) << 64 | i128::from(x.words[top]);
    let swap = leading(a) < leading(b);
    let header = select_unpredictable(swap, b.header, a.header);
    let larger = &select_unpredictable(swap, b.words, a.words)[..top + 1];
    let smaller = &select_unpredictable(swap, a.words, b.words)[..top + 1];
    let gap = (exponent(a) - exponent(b)).abs();
    let mut sum = Normalized {
        negative: header.is_negative(),
        exponent: header.exponent().into(),
        tail: align(out, smaller, gap),
    };

    if !signs_differ(a, b) {
        if limbs::chain(out, larger, false, limbs::add_carrying) {
            sum.tail = limbs::halve(out, 1) | sum.tail >> 1 | sum.tail & 1;
            sum.exponent += 1;
        }
        return Some(sum);
    }

    // The tail is inexact only if the gap is over 64, and then at most one bit cancels.
    let borrow =
        limbs::chain(out, larger, sum.tail != 0, |b, a, borrow| limbs::sub_borrowing(a, b, borrow));
    sum.tail = sum.tail.wrapping_neg();
    if borrow || out[top] == 0 {
        cold_path();
        if R::UNROLLED {
            return None;
        }
        // A borrow means equal exponents and top words, and so no tail.
        if borrow {
            limbs::negate(out);
            sum.negative = !sum.negative;
        }
        sum.exponent -= 64 * drop_zero_words(out, &mut sum.tail)? as i64;
    }
    let shift = out[top].leading_zeros();
    // For a few words the shift costs less than a wrong guess at this branch.
    if top < 3 || shift != 0 {
        limbs::shift_left(out, shift, sum.tail);
        sum.tail <<= shift;
        sum.exponent -= i64::from(shift);
    }
    Some(sum)
}

/// `out = words >> gap`; returns the next word, with its low bit set if anything lies below.
#[inline(always)]
fn align(out: &mut [u64], words: &[u64], gap: i64) -> u64 {
    if gap < 64 {
        return limbs::shift_right_into(out, words, gap as u32);
    }
    if out.len() <= 8 {
        // This writes at constant indices, so the words can stay in registers.
        limbs::extract(out, words, gap);
    } else {
        let dropped = (gap / 64).min(words.len() as i64) as usize;
        let (kept, zeros) = out.split_at_mut(words.len() - dropped);
        limbs::shift_right_into(kept, &words[dropped..], (gap % 64) as u32);
        zeros.fill(0);
    }
    limbs::word_at(words, gap - 64) | u64::from(limbs::any_below(words, gap - 64))
}

/// Shifts `(words, tail)` left by whole words until the top one is not zero, and returns by how
/// many. `None` if all are zero.
fn drop_zero_words(words: &mut [u64], tail: &mut u64) -> Option<usize> {
    let kept = limbs::trimmed(words).len();
    let dropped = words.len() - kept;
    if kept == 0 && *tail == 0 {
        return None;
    }
    if dropped > 0 {
        words.copy_within(..kept, dropped);
        words[..dropped].fill(0);
        words[dropped - 1] = core::mem::take(tail);
    }
    Some(dropped)
}
