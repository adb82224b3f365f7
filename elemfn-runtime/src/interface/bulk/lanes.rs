//! `Float` and `Ball` as the arguments and the results of lanes.

use crate::base::number::{HasWords, Header, gather_words};
use crate::base::radius::Bounded;
use crate::enclosure::reduce::slices::{Arguments, Outcomes};
use crate::{Ball, Float};
use elemfn_kernels::Word;

impl<const N: usize> HasWords<N> for Float<N> {
    #[inline(always)]
    fn header(&self) -> Header {
        self.header
    }

    #[inline(always)]
    fn words(&self) -> &[u64; N] {
        &self.words
    }
}

impl<const N: usize> HasWords<N> for Ball<N> {
    #[inline(always)]
    fn header(&self) -> Header {
        self.midpoint.header
    }

    #[inline(always)]
    fn words(&self) -> &[u64; N] {
        &self.midpoint.words
    }
}

impl<const N: usize> Arguments for &[Float<N>] {
    const SIZE: usize = N;

    #[inline(always)]
    fn size(self) -> usize {
        N
    }

    #[inline(always)]
    fn count(self) -> usize {
        self.len()
    }

    #[inline(always)]
    fn part(self, start: usize, count: usize) -> Self {
        &self[start..][..count]
    }

    #[inline(always)]
    fn words(&self, index: usize) -> &[u64] {
        &self[index].words
    }

    #[inline(always)]
    fn headers<W: Word>(self, at: impl Fn(usize) -> usize) -> W {
        W::gather(
            #[inline(always)]
            |lane| self[at(lane)].header.0,
        )
    }

    #[inline(always)]
    fn gather<W: Word>(self, at: impl Fn(usize) -> usize, words: &mut [W]) {
        gather_words(
            words,
            #[inline(always)]
            |lane| &self[at(lane)],
        );
    }
}

impl<const N: usize> Outcomes for &mut [Float<N>] {
    const ROUNDED: bool = true;

    #[inline(always)]
    fn part(&mut self, start: usize, count: usize) -> impl Outcomes {
        &mut self[start..][..count]
    }

    #[inline(always)]
    fn words_mut(&mut self, index: usize) -> &mut [u64] {
        &mut self[index].words
    }

    #[inline(always)]
    fn finish(&mut self, index: usize, (header, _): Bounded) {
        self[index].header = header;
    }
}

impl<const N: usize> Outcomes for &mut [Ball<N>] {
    const ROUNDED: bool = false;

    #[inline(always)]
    fn part(&mut self, start: usize, count: usize) -> impl Outcomes {
        &mut self[start..][..count]
    }

    #[inline(always)]
    fn words_mut(&mut self, index: usize) -> &mut [u64] {
        &mut self[index].midpoint.words
    }

    #[inline(always)]
    fn finish(&mut self, index: usize, result: Bounded) {
        (self[index].midpoint.header, self[index].radius) = result;
    }
}
