//! From rough numbers into a kernel, and back.

use super::arithmetic::place;
use super::engine::Engine;
use super::{Number, Rough, is_negative, is_zero, tag};
use crate::enclosure::reduce::normalise::reduce;
use crate::enclosure::reduce::{Task, stages};
use elemfn_kernels::Word;

impl<'a, W: Word, E: Engine<W>, const ROOM: usize> Rough<'a, W, E, ROOM> {
    /// The words of a kernel's fraction.
    #[inline(always)]
    pub(super) fn kernel_length(&self) -> usize {
        self.length() + self.engine.extra_words()
    }

    /// Each word of `x` at that length. A longer kernel has a smaller unit, so it takes no error.
    #[inline(always)]
    pub(super) fn padded(&self, x: Number<'a, W, ROOM>) -> impl Fn(usize) -> W + Copy {
        let (extra, words) = (self.engine.extra_words(), self.words(x));
        if extra != 0 {
            self.require(is_zero(x.error()));
        }
        #[inline(always)]
        move |index| if index < extra { W::ZERO } else { words[index - extra] }
    }

    /// Writes the significand of `x`, times `2^power`, as a kernel's input.
    #[inline(always)]
    pub(super) fn place_input(&self, input: &mut [W], x: Number<'a, W, ROOM>, power: W) {
        place(input, self.kernel_length(), self.padded(x), power);
    }

    /// The exponent of `x`, which must be at most `most`.
    #[inline(always)]
    pub(super) fn exponent_up_to(&self, x: Number<'a, W, ROOM>, most: i32) -> W {
        let fits = is_negative(x.exponent().minus(W::splat(most as u64 + 1)));
        self.require(fits);
        W::select(fits, x.exponent(), W::ZERO)
    }

    /// Gives up at once where a kernel's result of the size of `x` would have too few right bits.
    #[inline(always)]
    pub(super) fn not_tiny(&self, x: Number<'a, W, ROOM>) -> Number<'a, W, ROOM> {
        self.require(!is_negative(x.exponent().plus(W::splat(self.most_zeros))));
        x
    }

    /// The results of a kernel's task. `write` gives the magnitude of the argument as a fixed number, at
    /// its [placement](stages::placement) and within 4 units. Its own error moves a result by `error` units.
    #[inline(always)]
    pub(super) fn by_kernel<const M: usize>(
        &self,
        task: Task,
        x: Number<'a, W, ROOM>,
        error: W,
        write: impl FnOnce(&mut [W]),
    ) -> [Number<'a, W, ROOM>; M] {
        let (words, mut results) = (self.kernel_length() + 1, [x; M]);
        let (mut input, mut output) = ([W::ZERO; ROOM], [[W::ZERO; ROOM]; M]);
        let (input, output) = (&mut input[..words], &mut output.as_flattened_mut()[..words * M]);
        write(input);
        let (context, inside) = reduce(task, input, x.negative(), x.exponent());
        self.require(inside);
        if self.has_failed() {
            return results;
        }
        let error = error.plus(W::splat(stages::error(self.engine.kernel(task, input, output))));
        stages::after(task, output, &context);
        for index in 0..M {
            let tag = tag(context.negative[index], context.scale);
            results[index] = self.kernel_result(&mut output[index * words..][..words], tag, error);
        }
        results
    }

    /// As [`Self::normalised`], for a kernel's length and units. A negative output is invalid.
    #[inline(always)]
    pub(super) fn kernel_result(
        &self,
        fixed: &mut [W],
        mut tag: W,
        mut error: W,
    ) -> Number<'a, W, ROOM> {
        let integer = fixed[fixed.len() - 1];
        self.require(!is_negative(integer));
        if self.engine.extra_words() != 0 {
            // A fraction is read as a number 2^64 times as large. Any other loses its lowest word,
            // which is under 2 units together with the error.
            let is_fraction = is_zero(integer);
            for index in 0..fixed.len() - 1 {
                fixed[index] = W::select(is_fraction, fixed[index], fixed[index + 1]);
            }
            tag = W::select(is_fraction, tag.minus(W::splat(128)), tag);
            error = W::select(is_fraction, error, W::splat(2));
        }
        self.normalised(fixed, tag, error)
    }
}
