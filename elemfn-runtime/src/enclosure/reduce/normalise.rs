//! Between ordinary floating-point numbers and fixed ones, free of branches.

use super::stages::{self, Context, MOST_EXPONENT, Task};
use crate::base::number::Round;
use crate::enclosure::basic::Basic;
use elemfn_kernels::{Shape, Word};

/// A result may have this many zeros after the point. Its error, under 2^49 units, then stays under
/// an eighth of its last place.
const MOST_ZEROS: u64 = 12;

/// Whether an argument with this header is one that the fast paths take.
#[inline(always)]
pub(super) fn is_ordinary<W: Word>(task: Task, header: W) -> W::Mask {
    let (least, most) = match task {
        // The header of a positive normal number has nothing above its exponent.
        Task::Single(Basic::Log) => return header.below(W::splat(1 << 32)),
        // The result's exponent is below 2^29 / log 2 + 3, so in range.
        Task::Single(Basic::Exp) => (-64, 29),
        Task::Single(Basic::Cos) => (-64, MOST_EXPONENT),
        Task::Single(Basic::Atan) => (-(MOST_ZEROS as i32), 64),
        _ => (-(MOST_ZEROS as i32), MOST_EXPONENT),
    };
    has_exponent_in(header, least, most)
}

/// Whether a number is normal, with an exponent from `least` to `most`.
#[inline(always)]
pub(super) fn has_exponent_in<W: Word>(header: W, least: i32, most: i32) -> W::Mask {
    let normal = (header << 1).below(W::splat(1 << 33));
    normal
        & exponent(header).minus(W::splat(least as u64)).below(W::splat((most - least + 1) as u64))
}

#[inline(always)]
pub(super) fn exponent<W: Word>(header: W) -> W {
    (header << 32).shift_signed(32)
}

/// Makes a kernel's input from an ordinary argument of `size` words, or from any words under a
/// header of 0. Also tells whether it succeeded; the input is in the domain either way.
#[inline(always)]
pub(super) fn unpack<W: Word>(
    task: Task,
    header: W,
    word: impl Fn(usize) -> W,
    input: &mut [W],
) -> (Context<W>, W::Mask) {
    let (size, zero) = (input.len() / task.shape().inputs() - 2, W::ZERO);
    // A shift left by the exponent modulo 64, one word lower if that is negative. It is exact.
    let place = stages::placement(task, exponent(header));
    let (count, raised) = (place & W::splat(63), place.below(W::splat(64)));
    let (mut carried, mut last) = (zero, zero);
    for (index, out) in input[..size].iter_mut().enumerate() {
        let (low, high) = word(index).spread(count);
        let shifted = low | carried;
        (*out, carried, last) = (W::select(raised, last, shifted), high, shifted);
    }
    input[size] = W::select(raised, last, carried);
    input[size + 1] = W::select(raised, carried, zero);

    let context = stages::before(task, input, header.shift_signed(63), exponent(header));
    let mut inside = zero.below(W::splat(1));
    if matches!(task, Task::Single(Basic::Sin | Basic::Cos)) {
        inside = input[size + 1].below(W::splat(2));
        input[size + 1] = W::select(inside, input[size + 1], zero);
    }
    (context, inside)
}

/// A result whose words are written.
#[derive(Clone, Copy)]
pub(super) struct Packed<W: Word> {
    pub(super) header: W,
    /// All ones if rounding made the magnitude grow.
    pub(super) grew: W,
    /// What was cut before rounding, and a bound on its error, in 2^-64 of the last place.
    pub(super) rest: W,
    pub(super) error: W,
    /// Whether the other fields mean anything.
    pub(super) valid: W::Mask,
}

impl<W: Word> Packed<W> {
    /// Whether the true value rounds the same way, on the same side: no number of the precision,
    /// and no midpoint of two, is within the error. A power of two is such a number.
    #[inline(always)]
    pub(super) fn is_decided(&self) -> W::Mask {
        self.valid & (self.error << 1).below(self.rest.plus(self.error) & W::splat(!0 >> 1))
    }

    /// For a result rounded to nearest: a bound on its error, in 2^-64 of the last place.
    #[inline(always)]
    pub(super) fn distance(&self) -> W {
        (self.rest ^ self.grew).minus(self.grew).plus(self.error)
    }
}

/// How results are rounded: in a mode, with `spare` low bits past the precision.
#[derive(Clone, Copy)]
pub(super) struct Rounding {
    pub(super) mode: Round,
    pub(super) spare: u32,
    /// The error of a fixed result, in units.
    pub(super) error: u64,
}

/// Rounds result `number` of a kernel, in place: the significand replaces its lowest `size` words.
#[inline(always)]
pub(super) fn pack<W: Word>(
    shape: Shape,
    fixed: &mut [W],
    context: &Context<W>,
    number: usize,
    rounding: Rounding,
) -> Packed<W> {
    let (size, zero, negative) = (fixed.len() - 2, W::ZERO, context.negative[number]);
    let integer = fixed[size + 1];
    let zeros = (integer << 32 | fixed[size] >> 32).zeros();
    let valid = integer.below(W::splat(1 << 32)) & zeros.below(W::splat(33 + MOST_ZEROS));
    // Where nearly all results lie on one side of 1, the others are left to the slow path.
    let (always, has_integer) = (zero.below(W::splat(1)), zero.below(integer));
    let (lowered, valid) = match shape {
        Shape::Exp => (always, valid & has_integer),
        Shape::Log | Shape::Atan => (has_integer, valid),
        _ => (!always, valid & !has_integer),
    };

    // A shift left by `count`, one word lower if there is an integer part.
    let count = (zeros ^ W::splat(32)) & W::splat(63);
    let (low, mut carried) = W::select(lowered, fixed[1], fixed[0]).spread(count);
    let tail = low | W::select(lowered, fixed[0].spread(count).1, zero);
    for index in 0..size {
        let (low, high) = W::select(lowered, fixed[index + 2], fixed[index + 1]).spread(count);
        (fixed[index], carried) = (low | carried, high);
    }
    // Going down, the error halves at least, and the bits that are lost do not make up for that.
    let (error, _) = W::splat(rounding.error).spread(W::select(lowered, zero, count));

    let (rest, error) = match rounding.spare {
        0 => (tail, error),
        spare => (fixed[0] << (64 - spare) | tail >> spare, (error >> spare).plus(W::splat(2))),
    };
    let by_sign =
        |when_negative| W::splat(0u64.wrapping_sub(rounding.mode.is_outward(when_negative).into()));
    let nearest = W::splat(0u64.wrapping_sub((rounding.mode == Round::Nearest).into()));
    let grew = rest.shift_signed(63) & nearest
        | by_sign(false) ^ negative & (by_sign(false) ^ by_sign(true));
    let cut = fixed[0] & W::splat(!0 << rounding.spare);
    fixed[0] = cut.minus(grew << rounding.spare);

    let exponent = context.scale.plus(W::splat(32)).minus(zeros);
    let header = negative << 63 | exponent & W::splat(u32::MAX.into());
    // A carry out of the lowest word is left to the slow path.
    Packed { header, grew, rest, error, valid: valid & !fixed[0].below(cut) }
}
