//! Between ordinary floating-point numbers and fixed ones, free of branches.

use super::stages::{self, Context, MOST_EXPONENT, Task};
use crate::base::number::Round;
use crate::enclosure::basic::Basic;
use elemfn_kernels::{Shape, Word};

/// A result may have this many zeros after the point. Its error, under 2^49 units, then stays under
/// an eighth of its last place.
pub(crate) const MOST_ZEROS: u64 = 12;

/// Whether an argument with this header is one that the fast paths take.
#[inline(always)]
pub(crate) fn is_ordinary<W: Word>(task: Task, header: W) -> W::Mask {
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
pub(crate) fn has_exponent_in<W: Word>(header: W, least: i32, most: i32) -> W::Mask {
    let normal = (header << 1).below(W::splat(1 << 33));
    normal
        & exponent(header).minus(W::splat(least as u64)).below(W::splat((most - least + 1) as u64))
}

#[inline(always)]
pub(crate) fn exponent<W: Word>(header: W) -> W {
    (header << 32).shift_signed(32)
}

/// Makes a kernel's input from an ordinary argument of `size` words above a `guard` word, or from any
/// words under a header of 0. Also tells whether it succeeded; the input is in the domain either way.
#[inline(always)]
pub(crate) fn unpack<W: Word>(
    task: Task,
    header: W,
    guard: W,
    word: impl Fn(usize) -> W,
    input: &mut [W],
) -> (Context<W>, W::Mask) {
    let size = input.len() / task.shape().inputs() - 2;
    shift(&mut input[..size + 2], guard, size, word, stages::placement(task, exponent(header)));
    reduce(task, input, header.shift_signed(63), exponent(header))
}

/// Writes `guard` and the `size` words above it, times `2^power`, for a power from -64 to 63. `out`
/// may lack the word that only a positive power reaches. Returns the word that falls off the low end.
#[inline(always)]
pub(crate) fn shift<W: Word>(
    out: &mut [W],
    guard: W,
    size: usize,
    word: impl Fn(usize) -> W,
    power: W,
) -> W {
    // A shift left by the power modulo 64, one word lower if that is negative.
    let (count, raised) = (power & W::splat(63), power.below(W::splat(64)));
    let (mut last, mut carried) = guard.spread(count);
    let lost = W::select(raised, W::ZERO, last);
    for (index, out) in out[..size].iter_mut().enumerate() {
        let (low, high) = word(index).spread(count);
        let shifted = low | carried;
        (*out, carried, last) = (W::select(raised, last, shifted), high, shifted);
    }
    out[size] = W::select(raised, last, carried);
    if let Some(top) = out.get_mut(size + 1) {
        *top = W::select(raised, carried, W::ZERO);
    }
    lost
}

/// [`stages::before`], which also tells whether it succeeded. The input is in the domain either way.
#[inline(always)]
pub(crate) fn reduce<W: Word>(
    task: Task,
    input: &mut [W],
    negative: W,
    exponent: W,
) -> (Context<W>, W::Mask) {
    let context = stages::before(task, input, negative, exponent);
    let mut inside = W::ZERO.below(W::splat(1));
    if matches!(task, Task::Single(Basic::Sin | Basic::Cos)) {
        let integer = &mut input[input.len() - 1];
        inside = integer.below(W::splat(2));
        *integer = W::select(inside, *integer, W::ZERO);
    }
    (context, inside)
}

/// For the logarithm of a number with that exponent and top word: whether it has too many zeros after
/// the point for a kernel.
#[inline(always)]
pub(crate) fn is_beside_one(exponent: i64, top: u64) -> bool {
    let distance = core::hint::select_unpredictable(exponent == 1, top << 1, !top);
    (exponent as u64) < 2 && distance >> (64 - MOST_ZEROS) == 0
}

/// A result whose words are written.
#[derive(Clone, Copy)]
pub(crate) struct Packed<W: Word> {
    pub(crate) header: W,
    /// All ones if rounding made the magnitude grow.
    pub(crate) grew: W,
    /// What was cut before rounding, and a bound on its error, in 2^-64 of the last place.
    pub(crate) rest: W,
    pub(crate) error: W,
    /// Whether the other fields mean anything.
    pub(crate) valid: W::Mask,
}

impl Packed<u64> {
    pub(crate) const INVALID: Self = Self { header: 0, grew: 0, rest: 0, error: 0, valid: false };
}

impl<W: Word> Packed<W> {
    /// Whether the true value rounds the same way, on the same side: no number of the precision,
    /// and no midpoint of two, is within the error. A power of two is such a number.
    #[inline(always)]
    pub(crate) fn is_decided(&self) -> W::Mask {
        self.valid & (self.error << 1).below(self.rest.plus(self.error) & W::splat(!0 >> 1))
    }

    /// For a result rounded to nearest: a bound on its error, in 2^-64 of the last place.
    #[inline(always)]
    pub(crate) fn distance(&self) -> W {
        (self.rest ^ self.grew).minus(self.grew).plus(self.error)
    }
}

/// How results are rounded: in a mode, with `spare` low bits past the precision.
#[derive(Clone, Copy)]
pub(crate) struct Rounding {
    pub(crate) mode: Round,
    pub(crate) spare: u32,
}

/// Rounds result `number` of a kernel, in place: the significand replaces its lowest `size` words.
/// `error` is that of the fixed number, in units.
#[inline(always)]
pub(crate) fn pack<W: Word>(
    shape: Shape,
    fixed: &mut [W],
    context: &Context<W>,
    number: usize,
    error: u64,
    rounding: Rounding,
) -> Packed<W> {
    let (header, tail, error, valid) = align(shape, fixed, context, number, error);
    let size = fixed.len() - 2;
    round(header, &mut fixed[..size], tail, error, valid, rounding)
}

/// What [`pack`] does before it rounds. Returns the header, the word below the significand, the error in
/// units of that word, and whether those mean anything.
#[inline(always)]
pub(crate) fn align<W: Word>(
    shape: Shape,
    fixed: &mut [W],
    context: &Context<W>,
    number: usize,
    error: u64,
) -> (W, W, W, W::Mask) {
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
    let (error, _) = W::splat(error).spread(W::select(lowered, zero, count));

    let exponent = context.scale.plus(W::splat(32)).minus(zeros);
    (negative << 63 | exponent & W::splat(u32::MAX.into()), tail, error, valid)
}

/// Rounds a significand in place. `tail` is the word below it, and `error` is in units of that.
#[inline(always)]
pub(crate) fn round<W: Word>(
    header: W,
    significand: &mut [W],
    tail: W,
    error: W,
    valid: W::Mask,
    rounding: Rounding,
) -> Packed<W> {
    let (negative, lowest) = (header.shift_signed(63), &mut significand[0]);
    let (rest, error) = match rounding.spare {
        0 => (tail, error),
        spare => (*lowest << (64 - spare) | tail >> spare, (error >> spare).plus(W::splat(2))),
    };
    let by_sign =
        |when_negative| W::splat(0u64.wrapping_sub(rounding.mode.is_outward(when_negative).into()));
    let nearest = W::splat(0u64.wrapping_sub((rounding.mode == Round::Nearest).into()));
    let grew = rest.shift_signed(63) & nearest
        | negative & by_sign(true)
        | (negative ^ W::splat(!0)) & by_sign(false);
    let cut = *lowest & W::splat(!0 << rounding.spare);
    *lowest = cut.minus(grew << rounding.spare);
    // A carry out of the lowest word is common only if that holds few bits. Any other is left to the slow path.
    let mut carries = lowest.below(cut);
    if rounding.spare > 48
        && let [_, second, ..] = significand
    {
        let old = *second;
        *second = W::select(carries, old.plus(W::splat(1)), old);
        carries = second.below(old);
    }
    Packed { header, grew, rest, error, valid: valid & !carries }
}
