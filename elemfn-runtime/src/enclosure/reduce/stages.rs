//! The functional equations before and after a kernel, free of branches.
//!
//! A *fixed* number has a kernel's form: `size + 1` words of fraction and then an integer word. A
//! *unit* is its lowest bit. Each step says how many units of error it adds. `cargo xtask verify` runs
//! this file and `normalise` on symbolic words, so both may import little else.

use crate::enclosure::basic::Basic;
use elemfn_generated::constants::{FRAC_2_PI, LN_2, LOG2_E, PI};
use elemfn_kernels::{MAX_SIZE, Shape, Word};

/// What one call of a kernel is for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Task {
    Single(Basic),
    /// The sine, then the cosine.
    SinCos,
}

impl Task {
    pub(crate) const fn shape(self) -> Shape {
        match self {
            Self::Single(Basic::Exp) => Shape::Exp,
            Self::Single(Basic::Log) => Shape::Log,
            Self::Single(Basic::Atan) => Shape::Atan,
            _ => Shape::SinCos,
        }
    }

    pub(crate) const fn results(self) -> usize {
        if matches!(self, Self::SinCos) { 2 } else { 1 }
    }
}

/// A task that is known at compile time, so that its kernels and stages are too.
pub(crate) trait StaticTask {
    const TASK: Task;
}

/// Arguments of exp, sin and cos have at most this exponent here, so quotients are below 2^32.
pub(crate) const MOST_EXPONENT: i32 = 31;

/// A bound on the error of a result, in units.
///
/// An argument comes with at most 4 units, or with 2^e + 1 if it was cut before it was moved to the
/// exponent e. That is at most 29 for exp, whose `fold` adds under 2^30 and whose slope is below 3; where e
/// reaches 31 for exp, `fold` adds 2^32 + 1 to 4 units. For the others it adds as much, and the slope is at
/// most 1 (1/2 in `a` and 1 in `b` for atan). All that is under 2^34.
#[inline(always)]
pub(crate) const fn error(of_kernel: u64) -> u64 {
    of_kernel + (1 << 34)
}

type Constant = [u64; MAX_SIZE + 2];

/// `0.significand × 2^shift` as the longest fixed number, rounded down, for a shift of 0 or 1.
const fn constant(significand: &[u64], shift: i64) -> Constant {
    let mut words = [0; MAX_SIZE + 2];
    crate::base::limbs::extract(
        &mut words,
        significand,
        64 * (significand.len() - MAX_SIZE - 1) as i64 - shift,
    );
    words
}

const LOG_2: &Constant = &constant(&LN_2, 0);
pub(crate) const HALF_PI: &Constant = &constant(&PI, 1);
pub(crate) const QUARTER_PI: &Constant = &constant(&PI, 0);

/// All ones where the mask holds.
#[inline(always)]
pub(crate) fn ones<W: Word>(mask: W::Mask) -> W {
    W::select(mask, W::splat(!0), W::ZERO).opaque()
}

/// `x ← ±(±x - multiplier × constant)`, negating before and after where those words are all ones.
///
/// The constant is under a unit short, and a negation is a complement, so one unit short. Two
/// negations cancel in that. So this adds at most `multiplier + 1` units.
#[inline(always)]
pub(crate) fn fold<W: Word>(x: &mut [W], before: W, multiplier: W, constant: &Constant, after: W) {
    let (mut borrow, multiplier) = (W::ZERO, multiplier.opaque());
    let constant = &constant[constant.len() - x.len()..];
    for (word, &factor) in x.iter_mut().zip(constant) {
        let difference;
        (difference, borrow) = (*word ^ before).sub_product(multiplier, factor, borrow);
        *word = difference ^ after;
    }
}

/// `2^20 × x × 0.significand`, low by less than 4, for a fixed `x < 2^31`.
///
/// Cutting `x` at 2^-20 costs under 1, cutting the factor at 52 bits under 1/2, and the floor 1.
#[inline(always)]
fn rough_product<W: Word>(x: &[W], significand: &[u64]) -> W {
    (x[x.len() - 1] << 20 | x[x.len() - 2] >> 44)
        .mul_high_52(significand[significand.len() - 1] >> 12)
}

/// What the stage after the kernel needs to know. Signs are words of all ones or all zeros.
#[derive(Clone, Copy)]
pub(crate) struct Context<W> {
    /// The sign of each result.
    pub(crate) negative: [W; 2],
    /// The results are their fixed numbers times two to this power.
    pub(crate) scale: W,
    /// For log, how often log 2 is added. For atan and for both waves, 1 where the result is
    /// reflected or the two swap.
    pub(crate) turns: W,
}

impl<W: Word> Context<W> {
    /// For one result that needs no stage after the kernel.
    #[inline(always)]
    pub(crate) fn of_result(negative: W, scale: W) -> Self {
        Self { negative: [negative, W::ZERO], scale, turns: W::ZERO }
    }
}

/// The exponent at which [`before`] wants the significand of an argument.
#[inline(always)]
pub(crate) fn placement<W: Word>(task: Task, exponent: W) -> W {
    match task {
        Task::Single(Basic::Log) => W::splat(1),
        Task::Single(Basic::Atan) => W::select(exceeds_one(exponent), W::splat(1), exponent),
        _ => exponent,
    }
}

#[inline(always)]
fn exceeds_one<W: Word>(exponent: W) -> W::Mask {
    exponent.minus(W::splat(1)).below(W::splat(1 << 63))
}

/// Makes the kernel's input. Its first number comes in as the argument's magnitude, moved to its
/// [`placement`]. For atan the exponent is at most 64.
///
/// For a single sine or cosine the input may come out just below 0, which the caller must mend.
#[inline(always)]
pub(crate) fn before<W: Word>(task: Task, input: &mut [W], negative: W, exponent: W) -> Context<W> {
    let (zero, one) = (W::ZERO, W::splat(1));
    let plain = Context::of_result(negative, zero);
    match task {
        // exp(x) = 2^k exp(x - k log 2). For x >= 0, k is the quotient or a hair less, and for
        // x < 0 it is 1/4 to 5/4 beyond it. So the rest is in [0, 5/4 log 2].
        Task::Single(Basic::Exp) => {
            let count = rough_product(input, &LOG2_E).plus(negative & W::splat(5 << 17)) >> 19;
            fold(input, zero, count, LOG_2, negative);
            Context { negative: [zero; 2], scale: (count ^ negative).minus(negative), ..plain }
        }
        // log(x) = log(1 + fraction) + (exponent - 1) log 2.
        Task::Single(Basic::Log) => {
            let count = exponent.minus(one);
            let negative = count.shift_signed(63);
            Context {
                negative: [negative, zero],
                turns: (count ^ negative).minus(negative),
                ..plain
            }
        }
        // atan(x) = π/2 - atan(2^(1 - exponent) / significand). That power is held a unit low.
        Task::Single(Basic::Atan) => {
            let (large, (b, a)) =
                (ones::<W>(exceeds_one(exponent)), input.split_at_mut(input.len() / 2));
            for (b, a) in b.iter_mut().zip(a.iter_mut()) {
                (*b, *a) = (*b | large, *b & large);
            }
            let (top, integer) = (b.len() - 2, b.len() - 1);
            let (power, _) = W::splat(2).spread(W::splat(64).minus(exponent) & W::splat(63));
            // The top word goes from all ones to the power less one.
            (b[top], b[integer], a[integer]) = (b[top].plus(power & large), zero, one);
            Context { turns: large & one, ..plain }
        }
        // The count of quarter turns is the quotient or a hair less: the rest is below π/2 + 2^-17.
        _ => {
            let quarters = rough_product(input, &FRAC_2_PI) >> 20;
            let second_half = |quarters: W| (quarters << 62).shift_signed(63);
            let negative = [second_half(quarters) ^ negative, second_half(quarters.plus(one))];
            if task == Task::SinCos {
                fold(input, zero, quarters, HALF_PI, zero);
                return Context { negative, turns: quarters & one, ..plain };
            }
            // Where the cosine of the rest is wanted, it is the sine of what is left of the quarter.
            let cosine = task == Task::Single(Basic::Cos);
            let odd = quarters.plus(W::splat(cosine.into())) & one;
            fold(input, zero, quarters.plus(odd), HALF_PI, zero.minus(odd));
            Context { negative: [negative[usize::from(cosine)], zero], ..plain }
        }
    }
}

/// Completes the integer word of a kernel's output, of which only 16 bits count.
#[inline(always)]
pub(crate) fn extend_sign<W: Word>(output: &mut [W]) {
    let integer = &mut output[output.len() - 1];
    *integer = (*integer << 48).shift_signed(48);
}

/// Turns the kernel's outputs into the magnitudes of the results, as fixed numbers in two's
/// complement. One beside 0 may come out negative.
#[inline(always)]
pub(crate) fn after<W: Word>(task: Task, output: &mut [W], context: &Context<W>) {
    let words = output.len() / task.results();
    for number in output.chunks_exact_mut(words) {
        extend_sign(number);
    }
    let zero = W::ZERO;
    match task {
        // The magnitude is turns × log 2, less the output for a negative result and otherwise plus it.
        Task::Single(Basic::Log) => {
            fold(output, context.negative[0] ^ W::splat(!0), context.turns, LOG_2, W::splat(!0));
        }
        Task::Single(Basic::Atan) => {
            fold(output, zero, context.turns, HALF_PI, zero.minus(context.turns))
        }
        Task::SinCos => {
            let ((sine, cosine), swapped) =
                (output.split_at_mut(words), ones::<W>(zero.below(context.turns)));
            for (sine, cosine) in sine.iter_mut().zip(cosine) {
                let change = (*sine ^ *cosine) & swapped;
                (*sine, *cosine) = (*sine ^ change, *cosine ^ change);
            }
        }
        _ => {}
    }
}
