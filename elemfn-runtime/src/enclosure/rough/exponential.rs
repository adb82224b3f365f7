//! Exponentials and logarithms of rough numbers.

use super::engine::Engine;
use super::series::Series;
use super::{Number, QUICK_TERMS, Rough, is_zero, single};
use crate::enclosure::basic::Basic;
use crate::enclosure::formula::Calculator;
use crate::enclosure::reduce::Task;
use crate::enclosure::reduce::normalise::is_beside_one;
use elemfn_kernels::Word;

impl<'a, W: Word, E: Engine<W>, const ROOM: usize> Rough<'a, W, E, ROOM> {
    #[inline(always)]
    pub(super) fn exponential(&self, x: Number<'a, W, ROOM>) -> Number<'a, W, ROOM> {
        if let Some(value) = self.by_series(Series::EXP, x, QUICK_TERMS) {
            return value;
        }
        let power = self.exponent_up_to(x, 29);
        // The kernel's result, and so its slope, is below 3.
        let moved = self.moved_error(x.error(), power);
        let [value] = self.by_kernel(
            Task::Single(Basic::Exp),
            x,
            moved.plus(moved << 1),
            #[inline(always)]
            |input| self.place_input(input, x, power),
        );
        value
    }

    #[inline(always)]
    pub(super) fn exponential_less_one(&self, x: Number<'a, W, ROOM>) -> Number<'a, W, ROOM> {
        match self.by_series(Series::EXP_M1, x, usize::MAX) {
            Some(value) => value,
            None => self.sub(self.exp(self.not_tiny(x)), self.one()),
        }
    }

    #[inline(always)]
    pub(super) fn logarithm(&self, x: Number<'a, W, ROOM>) -> Number<'a, W, ROOM> {
        let words = self.words(x);
        let in_range = x.exponent().plus(W::splat(1 << 31)).below(W::splat(1 << 32));
        self.require(is_zero(x.negative()) & in_range);
        if let (Some(exponent), Some(top)) = (single(x.exponent()), single(words[words.len() - 1]))
            && is_beside_one(exponent, top as u64)
        {
            let excess = self.sub(x, self.one());
            match self.by_series(Series::LOG_1P, excess, usize::MAX) {
                Some(value) => return value,
                None => _ = self.not_tiny(excess),
            }
        }
        // The kernel takes twice the significand, where the slope is at most 1.
        let [value] = self.by_kernel(
            Task::Single(Basic::Log),
            x,
            (x.error() << 1).plus(W::splat(1)),
            #[inline(always)]
            |input| self.place_input(input, x, W::splat(1)),
        );
        value
    }

    #[inline(always)]
    pub(super) fn logarithm_of_one_plus(&self, x: Number<'a, W, ROOM>) -> Number<'a, W, ROOM> {
        match self.by_series(Series::LOG_1P, x, usize::MAX) {
            Some(value) => value,
            None => self.log(self.add(self.not_tiny(x), self.one())),
        }
    }
}
