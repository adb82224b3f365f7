//! The first try on a slice, with one value in each lane.

use super::fast::bounded;
use super::normalise::{Packed, Rounding, is_ordinary, pack, unpack};
use super::stages::{self, Context, StaticTask};
use crate::base::limbs::Scratch;
use crate::base::number::{HasWords, Round};
use crate::base::radius::Bounded;
use core::marker::PhantomData;
use elemfn_kernels::{LaneJob, LaneKernel, Shape, Word};

/// The most groups that go to a kernel at once.
const MOST_GROUPS: usize = 4;

/// The stages around a lane kernel, for `K` arguments.
pub(crate) trait LaneTask<const K: usize> {
    const SHAPE: Shape;

    /// Makes the kernel's input from one group of each argument. Also tells in which lanes that
    /// succeeded; the input is in the domain either way.
    fn unpack<W: Word, T: HasWords<N>, const N: usize>(
        xs: [&[T]; K],
        input: &mut [W],
    ) -> (Context<W>, W::Mask);

    /// Turns the kernel's outputs into the magnitudes of the results.
    #[inline(always)]
    fn after<W: Word>(_: &mut [W], _: &Context<W>) {}
}

impl<Function: StaticTask> LaneTask<1> for Function {
    const SHAPE: Shape = Self::TASK.shape();

    #[inline(always)]
    fn unpack<W: Word, T: HasWords<N>, const N: usize>(
        [xs]: [&[T]; 1],
        input: &mut [W],
    ) -> (Context<W>, W::Mask) {
        let header = W::gather(|lane| xs[lane].header().0);
        let ordinary = is_ordinary(Self::TASK, header);
        let (context, inside) = unpack(
            Self::TASK,
            W::select(ordinary, header, W::ZERO),
            W::ZERO,
            #[inline(always)]
            |index| W::gather(|lane| xs[lane].words()[index]),
            input,
        );
        (context, ordinary & inside)
    }

    #[inline(always)]
    fn after<W: Word>(output: &mut [W], context: &Context<W>) {
        stages::after(Self::TASK, output, context);
    }
}

/// What a slice call gives for each argument: a rounded number, or a ball.
pub(crate) trait Outcome<const N: usize>: Sized {
    type Argument: HasWords<N>;

    /// Whether the rounding must be the correct one.
    const ROUNDED: bool;

    /// Where the significand goes.
    fn words_mut(&mut self) -> &mut [u64; N];

    /// Takes the header that goes with those words, and a bound on their error.
    fn finish(&mut self, result: Bounded);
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
    const N: usize,
    const K: usize,
    const RESULTS: usize,
    R: Outcome<N>,
>(
    xs: [&[R::Argument]; K],
    results: [&mut [R]; RESULTS],
    mode: Round,
    retry: impl Fn(&[usize], &mut [&mut [R]; RESULTS]) -> u64,
    single: impl Fn(usize) -> [R; RESULTS],
) {
    let rest = |positions: &[usize], results: &mut [&mut [R]; RESULTS]| {
        let left = retry(positions, results);
        fill_left(positions, left, results, &single);
    };
    let job = Job::<T, N, K, RESULTS, R> { xs, results, mode, rest: &rest, task: PhantomData };
    if let Some(mut job) = const { LaneKernel::new(T::SHAPE, N) }.launch(job) {
        for index in 0..xs[0].len() {
            put(&mut job.results, index, single(index));
        }
    }
}

/// For [`fill`], where there is nothing between lanes and single values.
#[inline(always)]
pub(crate) fn no_retry<R, const RESULTS: usize>(_: &[usize], _: &mut [&mut [R]; RESULTS]) -> u64 {
    u64::MAX
}

/// The most positions that are retried at once: one for each bit of a word.
pub(crate) const BATCH: usize = 64;

/// Fills, one by one, those of the `positions` whose bit is set in `left`.
#[inline(always)]
pub(crate) fn fill_left<R, const RESULTS: usize>(
    positions: &[usize],
    mut left: u64,
    results: &mut [&mut [R]; RESULTS],
    single: impl Fn(usize) -> [R; RESULTS],
) {
    while let Some(&index) = positions.get(left.trailing_zeros() as usize) {
        put(results, index, single(index));
        left &= left - 1;
    }
}

#[inline(always)]
fn put<R, const RESULTS: usize>(
    results: &mut [&mut [R]; RESULTS],
    index: usize,
    values: [R; RESULTS],
) {
    for (results, value) in results.iter_mut().zip(values) {
        results[index] = value;
    }
}

/// Writes one result of a group, each lane at its `position`. Returns the lanes where it is good.
#[inline(always)]
pub(crate) fn store<W: Word, const N: usize, R: Outcome<N>>(
    results: &mut [R],
    position: impl Fn(usize) -> usize,
    words: &[W],
    packed: Packed<W>,
) -> u32 {
    for (index, &pair) in words[..N].as_chunks().0.iter().enumerate() {
        W::scatter_pair(
            pair,
            #[inline(always)]
            |lane, pair| results[position(lane)].words_mut().as_chunks_mut().0[index] = pair,
        );
    }
    if N % 2 == 1 {
        let word = words[N - 1].to_array();
        for lane in 0..W::LANES {
            results[position(lane)].words_mut()[N - 1] = word[lane];
        }
    }
    let (header, distance) = (packed.header.to_array(), packed.distance().to_array());
    for lane in 0..W::LANES {
        results[position(lane)].finish(bounded(header[lane], distance[lane], 64 * N as u32));
    }
    W::bits(if R::ROUNDED { packed.is_decided() } else { packed.valid })
}

/// Fills the results at some positions.
type Rest<'a, R, const RESULTS: usize> = &'a dyn Fn(&[usize], &mut [&mut [R]; RESULTS]);

struct Job<'a, 'r, T, const N: usize, const K: usize, const RESULTS: usize, R: Outcome<N>> {
    xs: [&'a [R::Argument]; K],
    results: [&'r mut [R]; RESULTS],
    mode: Round,
    rest: Rest<'a, R, RESULTS>,
    task: PhantomData<T>,
}

impl<T: LaneTask<K>, const N: usize, const K: usize, const RESULTS: usize, R: Outcome<N>> LaneJob
    for Job<'_, '_, T, N, K, RESULTS, R>
{
    #[inline(always)]
    fn run<W: Word>(mut self, groups: usize, kernel: impl Fn(&[W], &mut [W])) {
        let (xs, length, groups) = (self.xs, self.xs[0].len(), groups.min(MOST_GROUPS));
        let error = const { stages::error(T::SHAPE.error(N)) };
        let rounding = Rounding { mode: self.mode, spare: 0 };
        let (input_words, output_words) =
            (T::SHAPE.input_words(N) * T::SHAPE.inputs(), (N + 2) * RESULTS);
        let (mut inputs, mut outputs) = (Scratch::<W>::new(), Scratch::<W>::new());
        let (inputs, outputs) =
            (inputs.zeros(groups * input_words), outputs.zeros(groups * output_words));

        // The last group overlaps the one before it, unless a value or two are quicker alone.
        let whole = length / W::LANES;
        let total = whole + usize::from(whole > 0 && length % W::LANES > 2);
        let start = |group: usize| (group * W::LANES).min(length - W::LANES);
        let (mut positions, mut waiting) = ([0; BATCH], 0);
        for first in (0..total).step_by(groups) {
            let count = groups.min(total - first);
            let mut pending = [None; MOST_GROUPS];
            for (group, input) in inputs.chunks_exact_mut(input_words).take(count).enumerate() {
                let xs = core::array::from_fn(
                    #[inline(always)]
                    |k| &xs[k][start(first + group)..][..W::LANES],
                );
                let (context, good) = T::unpack::<W, _, N>(xs, input);
                pending[group] = Some((context, W::bits(good)));
            }
            kernel(&inputs[..count * input_words], &mut outputs[..count * output_words]);
            for (group, output) in outputs.chunks_exact_mut(output_words).enumerate() {
                let Some((context, mut good)) = pending[group] else { break };
                let start = start(first + group);
                T::after(output, &context);
                for (number, fixed) in output.chunks_exact_mut(N + 2).enumerate() {
                    let packed = pack(T::SHAPE, fixed, &context, number, error, rounding);
                    good &= store(
                        &mut self.results[number][start..][..W::LANES],
                        |lane| lane,
                        fixed,
                        packed,
                    );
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
