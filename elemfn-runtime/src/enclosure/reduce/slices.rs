//! The first try on a slice, with one value in each lane.

use super::fast::bounded;
use super::normalise::{Packed, Rounding, is_ordinary, pack, unpack};
use super::stages::{self, Context, StaticTask};
use crate::base::limbs::Scratch;
use crate::base::number::Round;
use crate::base::radius::Bounded;
use core::marker::PhantomData;
use elemfn_kernels::{LaneJob, LaneKernel, MAX_SIZE, Shape, Word};

/// The most groups that go to a kernel at once.
const MOST_GROUPS: usize = 4;

/// The stages around a lane kernel, for `K` arguments.
pub(crate) trait LaneTask<const K: usize> {
    const SHAPE: Shape;

    /// The kernel of each size from 1. Only numbers of a run-time size link them all.
    const EVERY_SIZE: &'static [LaneKernel; MAX_SIZE] = &{
        let (mut kernels, mut size) = ([LaneKernel::new(Self::SHAPE, 1); MAX_SIZE], 1);
        while size < MAX_SIZE {
            kernels[size] = LaneKernel::new(Self::SHAPE, size + 1);
            size += 1;
        }
        kernels
    };

    /// Makes the kernel's input from one group of each argument. Also tells in which lanes that
    /// succeeded; the input is in the domain either way.
    fn unpack<W: Word>(xs: [impl Arguments; K], input: &mut [W]) -> (Context<W>, W::Mask);

    /// Turns the kernel's outputs into the magnitudes of the results.
    #[inline(always)]
    fn after<W: Word>(_: &mut [W], _: &Context<W>) {}
}

impl<Function: StaticTask> LaneTask<1> for Function {
    const SHAPE: Shape = Self::TASK.shape();

    #[inline(always)]
    fn unpack<W: Word>([xs]: [impl Arguments; 1], input: &mut [W]) -> (Context<W>, W::Mask) {
        let header = xs.headers::<W>(|lane| lane);
        let ordinary = is_ordinary(Self::TASK, header);
        let (context, inside) = unpack(
            Self::TASK,
            W::select(ordinary, header, W::ZERO),
            W::ZERO,
            #[inline(always)]
            |index| W::gather(|lane| xs.words(lane)[index]),
            input,
        );
        (context, ordinary & inside)
    }

    #[inline(always)]
    fn after<W: Word>(output: &mut [W], context: &Context<W>) {
        stages::after(Self::TASK, output, context);
    }
}

/// Numbers of one size, as lanes read them. `at` gives the index of each lane's number.
pub(crate) trait Arguments: Copy {
    /// The words of each significand, or 0 if that is known only at run time.
    const SIZE: usize;

    /// At most [`MAX_SIZE`].
    fn size(self) -> usize;

    fn count(self) -> usize;

    fn part(self, start: usize, count: usize) -> Self;

    /// One significand. It may be any words unless the number is normal.
    fn words(&self, index: usize) -> &[u64];

    /// The header of a number that is not normal may be that of NaN.
    fn headers<W: Word>(self, at: impl Fn(usize) -> usize) -> W;

    /// Writes the significands, with zeros for a number that is not normal.
    fn gather<W: Word>(self, at: impl Fn(usize) -> usize, words: &mut [W]);
}

/// Where a slice call writes one result for each argument: rounded numbers, or balls.
pub(crate) trait Outcomes {
    /// Whether the rounding must be the correct one.
    const ROUNDED: bool;

    /// The low bits of a significand that lie past the precision.
    #[inline(always)]
    fn spare(&self) -> u32 {
        0
    }

    fn part(&mut self, start: usize, count: usize) -> impl Outcomes;

    /// Where a significand goes. It has the size of the arguments.
    fn words_mut(&mut self, index: usize) -> &mut [u64];

    /// Takes the header that goes with those words, and a bound on their error.
    fn finish(&mut self, index: usize, result: Bounded);
}

/// Fills `results`, which are as long as `xs`. `single` computes, at one index, what lanes do not:
/// odd arguments, results in doubt, and everything where there is no lane kernel. Balls round to
/// nearest.
///
/// Before that, `retry` gets what lanes left, some positions at a time. It may fill some of those, and
/// returns a bit for each of the others.
#[inline]
pub(crate) fn fill<
    T: LaneTask<K>,
    const K: usize,
    const RESULTS: usize,
    X: Arguments,
    R: Outcomes,
>(
    xs: [X; K],
    results: [R; RESULTS],
    mode: Round,
    retry: impl Fn(&[usize], &mut [R; RESULTS]) -> u64,
    single: impl Fn(usize, &mut [R; RESULTS]),
) {
    let rest = |positions: &[usize], results: &mut [R; RESULTS]| {
        let left = retry(positions, results);
        fill_left(positions, left, results, &single);
    };
    let job = Job::<T, K, RESULTS, X, R> { xs, results, mode, rest: &rest, task: PhantomData };
    let kernel = if const { X::SIZE == 0 } {
        T::EVERY_SIZE[xs[0].size() - 1]
    } else {
        const { LaneKernel::new(T::SHAPE, if X::SIZE == 0 { 1 } else { X::SIZE }) }
    };
    if let Some(mut job) = kernel.launch(job) {
        (0..xs[0].count()).for_each(|index| single(index, &mut job.results));
    }
}

/// For [`fill`], where there is nothing between lanes and single values.
#[inline(always)]
pub(crate) fn no_retry<R>(_: &[usize], _: &mut R) -> u64 {
    u64::MAX
}

/// The most positions that are retried at once: one for each bit of a word.
pub(crate) const BATCH: usize = 64;

/// Fills, one by one, those of the `positions` whose bit is set in `left`.
#[inline(always)]
pub(crate) fn fill_left<R>(
    positions: &[usize],
    mut left: u64,
    results: &mut R,
    single: impl Fn(usize, &mut R),
) {
    while let Some(&index) = positions.get(left.trailing_zeros() as usize) {
        single(index, results);
        left &= left - 1;
    }
}

/// Writes one result of a group, each lane at its `position`. Returns the lanes where it is good.
#[inline(always)]
pub(crate) fn store<W: Word, R: Outcomes>(
    results: &mut R,
    position: impl Fn(usize) -> usize,
    words: &[W],
    packed: Packed<W>,
) -> u32 {
    let size = words.len();
    for (index, &pair) in words.as_chunks().0.iter().enumerate() {
        W::scatter_pair(
            pair,
            #[inline(always)]
            |lane, pair| results.words_mut(position(lane)).as_chunks_mut().0[index] = pair,
        );
    }
    if size % 2 == 1 {
        let word = words[size - 1].to_array();
        for lane in 0..W::LANES {
            results.words_mut(position(lane))[size - 1] = word[lane];
        }
    }
    let (header, distance) = (packed.header.to_array(), packed.distance().to_array());
    let bits = 64 * size as u32 - results.spare();
    for lane in 0..W::LANES {
        results.finish(position(lane), bounded(header[lane], distance[lane], bits));
    }
    W::bits(if R::ROUNDED { packed.is_decided() } else { packed.valid })
}

/// Fills the results at some positions.
type Rest<'a, R> = &'a dyn Fn(&[usize], &mut R);

struct Job<'a, T, const K: usize, const RESULTS: usize, X, R> {
    xs: [X; K],
    results: [R; RESULTS],
    mode: Round,
    rest: Rest<'a, [R; RESULTS]>,
    task: PhantomData<T>,
}

impl<T: LaneTask<K>, const K: usize, const RESULTS: usize, X: Arguments, R: Outcomes> LaneJob
    for Job<'_, T, K, RESULTS, X, R>
{
    #[inline(always)]
    fn run<W: Word>(mut self, groups: usize, kernel: impl Fn(&[W], &mut [W])) {
        let (xs, length, groups) = (self.xs, self.xs[0].count(), groups.min(MOST_GROUPS));
        let size = xs[0].size();
        let error = stages::error(T::SHAPE.error(size));
        let (input_words, output_words) =
            (T::SHAPE.input_words(size) * T::SHAPE.inputs(), (size + 2) * RESULTS);
        let (mut inputs, mut outputs) = (Scratch::<W>::new(), Scratch::<W>::new());
        let (inputs, outputs) =
            (inputs.zeros(groups * input_words), outputs.zeros(groups * output_words));

        // The last group overlaps the one before it, unless a value or two are quicker alone.
        let whole = length / W::LANES;
        let total = whole + usize::from(whole > 0 && length % W::LANES > 2);
        let start = |group: usize| (group * W::LANES).min(length - W::LANES);
        let (mut positions, mut waiting) = ([0; BATCH], 0);
        // No `Option` here: the compiler copies one in unaligned pieces, which stalls the processor.
        let mut pending = [(Context::of_result(W::ZERO, W::ZERO), 0); MOST_GROUPS];
        for first in (0..total).step_by(groups) {
            let count = groups.min(total - first);
            for (group, input) in inputs.chunks_exact_mut(input_words).take(count).enumerate() {
                let xs = core::array::from_fn(
                    #[inline(always)]
                    |k| xs[k].part(start(first + group), W::LANES),
                );
                let (context, good) = T::unpack::<W>(xs, input);
                pending[group] = (context, W::bits(good));
            }
            kernel(&inputs[..count * input_words], &mut outputs[..count * output_words]);
            for (group, output) in outputs.chunks_exact_mut(output_words).take(count).enumerate() {
                let (context, mut good) = pending[group];
                let start = start(first + group);
                T::after(output, &context);
                for (number, fixed) in output.chunks_exact_mut(size + 2).enumerate() {
                    let results = &mut self.results[number].part(start, W::LANES);
                    let rounding = Rounding { mode: self.mode, spare: results.spare() };
                    let packed = pack(T::SHAPE, fixed, &context, number, error, rounding);
                    good &= store(results, |lane| lane, &fixed[..size], packed);
                }
                let mut left = !good & ((1 << W::LANES) - 1);
                while left != 0 {
                    positions[waiting] = start + left.trailing_zeros() as usize;
                    waiting += 1;
                    left &= left - 1;
                }
                if waiting > BATCH - W::LANES {
                    (self.rest)(&positions[..core::mem::take(&mut waiting)], &mut self.results);
                }
            }
        }
        for index in total * W::LANES..length {
            positions[waiting] = index;
            waiting += 1;
        }
        (self.rest)(&positions[..waiting], &mut self.results);
    }
}
