//! `Float` and `Ball` as the arguments and the results of lanes.

use crate::base::number::{HasWords, Header};
use crate::base::radius::Bounded;
use crate::enclosure::reduce::slices::Outcome;
use crate::{Ball, Float};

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

impl<const N: usize> Outcome<N> for Float<N> {
    type Argument = Self;
    const ROUNDED: bool = true;

    #[inline(always)]
    fn words_mut(&mut self) -> &mut [u64; N] {
        &mut self.words
    }

    #[inline(always)]
    fn finish(&mut self, (header, _): Bounded) {
        self.header = header;
    }
}

impl<const N: usize> Outcome<N> for Ball<N> {
    type Argument = Float<N>;
    const ROUNDED: bool = false;

    #[inline(always)]
    fn words_mut(&mut self) -> &mut [u64; N] {
        &mut self.midpoint.words
    }

    #[inline(always)]
    fn finish(&mut self, result: Bounded) {
        (self.midpoint.header, self.radius) = result;
    }
}
