//! Sines, cosines and angles of rough numbers.

use super::QUICK_TERMS;
use super::arithmetic::place;
use super::engine::Engine;
use super::series::{FLAT_ERROR, Series};
use super::{Number, Rough, is_negative, is_zero, single, tag};
use crate::enclosure::basic::Basic;
use crate::enclosure::formula::Calculator;
use crate::enclosure::reduce::Task;
use crate::enclosure::reduce::stages::{self, MOST_EXPONENT, QUARTER_PI, ones};
use elemfn_kernels::Word;

/// Beside an axis, a quotient and a series of up to this many terms are quicker than the kernel.
const TERMS_BESIDE_AN_AXIS: usize = 3;

impl<'a, W: Word, E: Engine<W>, const ROOM: usize> Rough<'a, W, E, ROOM> {
    #[inline(always)]
    pub(super) fn sine(&self, x: Number<'a, W, ROOM>) -> Number<'a, W, ROOM> {
        match self.by_series(Series::SIN, x, usize::MAX) {
            Some(value) => value,
            None => self.waves::<1>(Task::Single(Basic::Sin), self.not_tiny(x))[0],
        }
    }

    #[inline(always)]
    pub(super) fn cosine(&self, x: Number<'a, W, ROOM>) -> Number<'a, W, ROOM> {
        match self.by_series(Series::COS, x, QUICK_TERMS) {
            Some(value) => value,
            None => self.waves::<1>(Task::Single(Basic::Cos), x)[0],
        }
    }

    #[inline(always)]
    pub(super) fn sine_and_cosine(&self, x: Number<'a, W, ROOM>) -> [Number<'a, W, ROOM>; 2] {
        if let Some(sine) = self.by_series(Series::SIN, x, usize::MAX)
            && let Some(cosine) = self.by_series(Series::COS, x, usize::MAX)
        {
            return [sine, cosine];
        }
        self.waves(Task::SinCos, self.not_tiny(x))
    }

    /// The slopes are at most 1.
    #[inline(always)]
    fn waves<const M: usize>(
        &self,
        task: Task,
        x: Number<'a, W, ROOM>,
    ) -> [Number<'a, W, ROOM>; M] {
        let (words, large) =
            (self.words(x), single(x.exponent()).filter(|&it| it > i64::from(MOST_EXPONENT)));
        // A large angle must be exact.
        let power =
            if large.is_some() { W::splat(63) } else { self.exponent_up_to(x, MOST_EXPONENT) };
        self.by_kernel(
            task,
            x,
            self.moved_error(x.error(), power),
            #[inline(always)]
            |input| match large {
                None => self.place_input(input, x, power),
                Some(exponent) => {
                    self.require_that(self.engine.without_turns(words, exponent, input).is_some())
                }
            },
        )
    }

    #[inline(always)]
    pub(super) fn arctangent(&self, x: Number<'a, W, ROOM>) -> Number<'a, W, ROOM> {
        match self.by_series(Series::ATAN, x, usize::MAX) {
            Some(value) => value,
            None => self.atan2(x, self.one()),
        }
    }

    /// The angle is some eighths of a turn, plus or minus one in the first octant.
    ///
    /// A relative error of a coordinate moves the angle by at most half of it, so by the error in units.
    #[inline(always)]
    pub(super) fn angle(
        &self,
        y: Number<'a, W, ROOM>,
        x: Number<'a, W, ROOM>,
    ) -> Number<'a, W, ROOM> {
        let gap = x.exponent().minus(y.exponent());
        let (is_steep, is_left) = (is_negative(gap), is_negative(x.negative()));
        // The exponent of the smaller over the larger is at most this.
        let power = W::select(is_steep, gap, W::ZERO.minus(gap)).plus(W::splat(1));
        let is_small = W::bits(is_steep | is_left) == 0;
        if is_small && self.has_few_terms(Series::ATAN, power, usize::MAX) {
            return self.atan(self.div(y, x));
        }
        self.require(is_left | is_negative(gap.minus(W::splat(self.most_zeros + 2))));
        if self.has_failed() {
            return y;
        }
        let mut room = [W::ZERO; ROOM];
        let output = &mut room[..self.kernel_length() + 1];
        let (error, is_short) = if self.has_few_terms(Series::ATAN, power, TERMS_BESIDE_AN_AXIS) {
            let (b, a) = if W::bits(is_steep) == 0 { (y, x) } else { (x, y) };
            let gap = single(power).map_or(0, |power| 1 - power).min(1 << 20) as usize;
            self.require_that(self.engine.flat_angle(output, self.words(b), self.words(a), gap));
            (FLAT_ERROR, W::ZERO)
        } else {
            self.first_octant(output, y, x, gap, power)
        };
        let eighths =
            W::select(is_steep, W::splat(2), W::select(is_zero(gap), W::splat(1), W::ZERO));
        let eighths = W::select(is_left, W::splat(4).minus(eighths), eighths);
        let subtracts = (ones::<W>(is_steep) | is_short) ^ x.negative();
        stages::fold(output, subtracts ^ W::splat(!0), eighths, QUARTER_PI, W::splat(!0));
        let error = y.error().plus(x.error()).plus(W::splat(stages::error(error) + 1));
        self.kernel_result(output, tag(y.tag, W::ZERO), error)
    }

    /// The kernel takes a point `(a, b)` with `b < 1 <= a < 2`. Where `x` and `y` have one exponent, that
    /// is the point turned back by π/4. Returns its error, and all ones where that point was reflected.
    #[inline(always)]
    fn first_octant(
        &self,
        output: &mut [W],
        y: Number<'a, W, ROOM>,
        x: Number<'a, W, ROOM>,
        gap: W,
        power: W,
    ) -> (u64, W) {
        let (length, ys, xs) = (self.kernel_length(), self.padded(y), self.padded(x));
        let (is_steep, is_level, mut room) = (is_negative(gap), is_zero(gap), [[W::ZERO; ROOM]; 2]);
        let input = &mut room.as_flattened_mut()[..2 * length + 2];
        let (b, a) = input.split_at_mut(length + 1);
        let power = W::select(is_level, W::ZERO, power);
        place(
            &mut b[..length],
            length,
            #[inline(always)]
            |i| W::select(is_steep, xs(i), ys(i)),
            power,
        );
        let (level, mut carry) = (ones::<W>(is_level), is_zero(W::splat(1)));
        for (index, word) in a[..length].iter_mut().enumerate() {
            let larger = W::select(is_steep, ys(index), xs(index));
            (*word, carry) = larger.plus_carrying(W::select(is_level, ys(index), larger), carry);
        }
        // Two significands add up to at least 1. The carry is now set, as a subtraction needs it.
        a[length] = W::splat(1);
        for (index, word) in b[..length].iter_mut().enumerate() {
            (*word, carry) = word.plus_carrying(xs(index) & level ^ W::splat(!0), carry);
        }
        let is_short = ones::<W>(!carry);
        for word in &mut b[..length] {
            *word = *word ^ is_short;
        }
        let error = self.engine.kernel(Task::Single(Basic::Atan), input, output);
        stages::extend_sign(output);
        (error, is_short)
    }
}
