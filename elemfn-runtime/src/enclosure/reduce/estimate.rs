//! A kernel's value for any normal argument, whatever its length and exponent.

use super::stages::{self, MOST_EXPONENT, Task};
use super::turns::drop_whole_turns;
use crate::base::limbs::{self, Scratch, Tuned};
use crate::base::number::{Unrounded, View};
use crate::base::radius::Radius;
use crate::enclosure::basic::Basic;
use elemfn_kernels::Kernel;

/// A midpoint, and how far the true value may be from it.
pub(crate) type Estimate<'a> = (Unrounded<'a>, Radius);

/// `function(x)` within `2^-(64 × size + 15)`, which for exp is relative.
///
/// `x` is normal: positive for log, and with an exponent of at most 31 for exp. The result is
/// `None` for an angle that the stored 2/π is too short for.
#[inline]
pub(crate) fn estimate<'a>(
    function: Basic,
    kernel: &Kernel,
    x: View,
    room: &'a mut Scratch,
) -> Option<Estimate<'a>> {
    let [result] = match function {
        Basic::Exp => compute(Task::Single(Basic::Exp), kernel, x, room),
        Basic::Log => compute(Task::Single(Basic::Log), kernel, x, room),
        Basic::Sin => compute(Task::Single(Basic::Sin), kernel, x, room),
        Basic::Cos => compute(Task::Single(Basic::Cos), kernel, x, room),
        Basic::Atan => compute(Task::Single(Basic::Atan), kernel, x, room),
    }?;
    Some(result)
}

/// The sine and the cosine, as [`estimate`] gives them, from one call of the kernel.
pub(crate) fn estimate_sin_cos<'a>(
    kernel: &Kernel,
    x: View,
    room: &'a mut Scratch,
) -> Option<[Estimate<'a>; 2]> {
    compute(Task::SinCos, kernel, x, room)
}

#[inline(always)]
fn compute<'a, const RESULTS: usize>(
    task: Task,
    kernel: &Kernel,
    x: View,
    room: &'a mut Scratch,
) -> Option<[Estimate<'a>; RESULTS]> {
    let (words, exponent) = (kernel.size() + 2, i64::from(x.header.exponent()));
    let point = 64 * (words as i64 - 1);
    let mut input = Scratch::new();
    let input = input.zeros(words * task.shape().inputs());
    if task.shape() == Task::SinCos.shape() && exponent > i64::from(MOST_EXPONENT) {
        without_turns(x, input)?;
    } else {
        // Cutting the argument costs one unit.
        let place = stages::placement(task, exponent as u64) as i64;
        limbs::extract(&mut input[..words], x.words, 64 * x.words.len() as i64 - place - point);
    }

    let is_atan = task == Task::Single(Basic::Atan);
    let near = if is_atan { exponent.min(64) } else { exponent };
    let mut context =
        stages::before(task, input, 0u64.wrapping_sub(x.header.is_negative().into()), near as u64);
    if near < exponent {
        // The ones of 2^(1 - exponent), less a unit, lie lower than `before` can put them.
        for (word, bit) in input[..words].iter_mut().zip((0..).step_by(64)) {
            *word = ((1u128 << (point + 1 - exponent - bit).clamp(0, 64)) - 1) as u64;
        }
    }
    if task.shape() == Task::SinCos.shape() && mend_sign(input) {
        context.negative[0] ^= !0;
    }

    let output = room.zeros(words * RESULTS);
    kernel.run(input, output);
    stages::after(task, output, &context);
    let scale = context.scale as i64 - point;
    let mut numbers = output.chunks_exact_mut(words).zip(context.negative);
    Some(core::array::from_fn(|_| {
        let (words, negative) = numbers.next().expect("a number for each result");
        let negative = (negative != 0) != mend_sign(words);
        (
            Unrounded { negative, words, scale, sticky: false },
            Radius::from_scaled(stages::error(kernel.error()), scale),
        )
    }))
}

/// Replaces a fixed number in two's complement by its magnitude. Tells whether it was negative.
#[inline(always)]
fn mend_sign(fixed: &mut [u64]) -> bool {
    let negative = fixed[fixed.len() - 1] >> 63 != 0;
    if negative {
        limbs::negate(fixed);
    }
    negative
}

#[inline(never)]
fn without_turns(x: View, fixed: &mut [u64]) -> Option<()> {
    drop_whole_turns(Tuned::detect(), x.words, x.header.exponent().into(), fixed)
}
