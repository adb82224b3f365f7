//! Packed arrays as the arguments and the results of lanes.

use crate::Round;
use crate::base::borrowed::{Number, Place};
use crate::base::number::Header;
use crate::base::packed::{self, Array, Slice, SliceMut};
use crate::base::radius::Bounded;
use crate::enclosure::reduce::slices::{self, Arguments, LaneTask, Outcomes, no_retry};
use core::array::from_fn;
use elemfn_kernels::{MAX_SIZE, Word};

/// An array whose significands have `N` words, or any count up to [`MAX_SIZE`] if `N` is 0.
#[derive(Clone, Copy)]
pub(crate) struct Laned<S, const N: usize>(pub(crate) Array<S>);

impl<S, const N: usize> Laned<S, N> {
    #[inline(always)]
    fn stride(&self) -> usize {
        if N == 0 { packed::entry_words(self.0.precision) } else { N + 1 }
    }
}

impl<const N: usize> Laned<&[u64], N> {
    /// The word at one offset of each lane's entry.
    #[inline(always)]
    fn across<W: Word>(self, at: impl Fn(usize) -> usize, offset: usize) -> W {
        W::gather(
            #[inline(always)]
            |lane| self.0.words[at(lane) * self.stride() + offset],
        )
    }

    #[inline(always)]
    fn are_normal<W: Word>(self, at: impl Fn(usize) -> usize) -> W::Mask {
        let size = self.size();
        let words = [self.across::<W>(&at, 0), self.across(&at, size - 1), self.across(&at, size)];
        packed::is_normal(words, self.0.precision.spare_bits())
    }
}

impl<const N: usize> Arguments for Laned<&[u64], N> {
    const SIZE: usize = N;

    #[inline(always)]
    fn size(self) -> usize {
        self.stride() - 1
    }

    #[inline(always)]
    fn count(self) -> usize {
        self.0.len()
    }

    #[inline(always)]
    fn part(self, start: usize, count: usize) -> Self {
        let words = &self.0.words[start * self.stride()..][..count * self.stride()];
        Self(Array { words, ..self.0 })
    }

    #[inline(always)]
    fn words(&self, index: usize) -> &[u64] {
        &self.0.words[index * self.stride()..][..self.size()]
    }

    #[inline(always)]
    fn headers<W: Word>(self, at: impl Fn(usize) -> usize) -> W {
        W::select(self.are_normal::<W>(&at), self.across(&at, self.size()), W::splat(Header::NAN.0))
    }

    #[inline(always)]
    fn gather<W: Word>(self, at: impl Fn(usize) -> usize, words: &mut [W]) {
        let are_normal = self.are_normal::<W>(&at);
        for (offset, word) in words[..self.size()].iter_mut().enumerate() {
            *word = W::select(are_normal, self.across(&at, offset), W::ZERO);
        }
    }
}

impl<const N: usize> Outcomes for Laned<&mut [u64], N> {
    const ROUNDED: bool = true;

    #[inline(always)]
    fn spare(&self) -> u32 {
        self.0.precision.spare_bits()
    }

    #[inline(always)]
    fn part(&mut self, start: usize, count: usize) -> impl Outcomes {
        let stride = self.stride();
        let words = &mut self.0.words[start * stride..][..count * stride];
        Laned::<_, N>(Array { words, precision: self.0.precision })
    }

    #[inline(always)]
    fn words_mut(&mut self, index: usize) -> &mut [u64] {
        let stride = self.stride();
        &mut self.0.words[index * stride..][..stride - 1]
    }

    /// Lanes give only normal numbers, whose header is the entry's last word as it stands.
    #[inline(always)]
    fn finish(&mut self, index: usize, (header, _): Bounded) {
        let stride = self.stride();
        self.0.words[index * stride + stride - 1] = header.0;
    }
}

/// Fills the results at one index.
pub(crate) type Single<'a, const M: usize> = &'a dyn Fn(usize, [&mut SliceMut; M]);

/// What lanes do to `K` arguments of one size, for `M` results of one precision and that size.
pub(crate) trait PackedTask<const K: usize, const M: usize> {
    fn fill<const N: usize>(
        xs: [Laned<&[u64], N>; K],
        results: [Laned<&mut [u64], N>; M],
        mode: Round,
        single: impl Fn(usize, &mut [Laned<&mut [u64], N>; M]),
    );
}

/// An operation of arithmetic.
impl<T: LaneTask<K>, const K: usize> PackedTask<K, 1> for (T,) {
    #[inline(always)]
    fn fill<const N: usize>(
        xs: [Laned<&[u64], N>; K],
        results: [Laned<&mut [u64], N>; 1],
        mode: Round,
        single: impl Fn(usize, &mut [Laned<&mut [u64], N>; 1]),
    ) {
        slices::fill::<T, K, 1, _, _>(xs, results, mode, no_retry, single);
    }
}

/// Fills the results in lanes where the precisions allow, and the rest by `assign`.
///
/// The stages around a kernel are compiled for each of the shortest sizes, and once for all others.
#[track_caller]
pub(crate) fn fill<T: PackedTask<K, M>, const K: usize, const M: usize>(
    xs: [Slice; K],
    results: [SliceMut; M],
    mode: Round,
    assign: impl Fn([Number; K], &mut [Place; M]),
) {
    let (precision, size) = (results[0].precision, results[0].precision.words());
    if size > MAX_SIZE
        || xs.iter().any(|xs| xs.precision.words() != size)
        || results.iter().any(|results| results.precision != precision)
    {
        return one_by_one(xs, results, assign);
    }
    check_lengths(&xs, &results);
    let single: Single<M> = &|index, results| put(&xs, index, results, &assign);
    macro_rules! sized {
        ($size:literal) => {
            T::fill::<$size>(xs.map(Laned), results.map(Laned), mode, |index, results| {
                single(index, results.each_mut().map(|results| &mut results.0));
            })
        };
    }
    match size {
        1 => sized!(1),
        2 => sized!(2),
        3 => sized!(3),
        4 => sized!(4),
        _ => sized!(0),
    }
}

/// Fills the results by `assign` alone.
#[track_caller]
pub(crate) fn one_by_one<const K: usize, const M: usize>(
    xs: [Slice; K],
    mut results: [SliceMut; M],
    assign: impl Fn([Number; K], &mut [Place; M]),
) {
    check_lengths(&xs, &results);
    (0..xs[0].len()).for_each(|index| put(&xs, index, results.each_mut(), &assign));
}

#[inline(always)]
fn put<const K: usize, const M: usize>(
    xs: &[Slice; K],
    index: usize,
    mut results: [&mut SliceMut; M],
    assign: impl Fn([Number; K], &mut [Place; M]),
) {
    let mut places = results.each_mut().map(|results| results.place(index));
    assign(from_fn(|k| xs[k].into_number(index)), &mut places);
    let headers: [Header; M] = from_fn(|m| places[m].rounded.0);
    results.iter_mut().zip(headers).for_each(|(results, header)| results.finish(index, header));
}

/// Panics unless all arrays of a call are as long as its first.
#[inline]
#[track_caller]
pub(crate) fn check_lengths(xs: &[Slice], results: &[SliceMut]) {
    super::check_counts(
        xs[0].len(),
        xs.iter().map(Slice::len).chain(results.iter().map(SliceMut::len)),
    );
}
