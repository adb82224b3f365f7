//! The first try on a slice, with one value in each lane.

use super::fast::bounded;
use super::normalise::{Packed, Rounding, is_ordinary, pack, unpack};
use super::stages::{self, Context, StaticTask};
use crate::base::limbs::Scratch;
use crate::base::number::{HasWords, Round};
use crate::base::radius::Bounded;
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
    single: impl Fn(usize) -> [R; RESULTS],
) {
    let job = Job::<T, N, K, RESULTS, R, _> {
        xs,
        results,
        mode,
        single,
        task: core::marker::PhantomData,
    };
    if let Some(mut job) = const { LaneKernel::new(T::SHAPE, N) }.launch(job) {
        // Arithmetic is so quick that a call would show.
        let is_function = const { T::SHAPE.input_words(N) == N + 2 };
        for index in 0..xs[0].len() {
            if is_function { job.alone(index) } else { job.inlined(index) }
        }
    }
}

struct Job<'a, T, const N: usize, const K: usize, const RESULTS: usize, R: Outcome<N>, Single> {
    xs: [&'a [R::Argument]; K],
    results: [&'a mut [R]; RESULTS],
    mode: Round,
    single: Single,
    task: core::marker::PhantomData<T>,
}

impl<T, const N: usize, const K: usize, const RESULTS: usize, R, Single>
    Job<'_, T, N, K, RESULTS, R, Single>
where
    R: Outcome<N>,
    Single: Fn(usize) -> [R; RESULTS],
{
    #[inline(never)]
    fn alone(&mut self, index: usize) {
        self.inlined(index);
    }

    #[inline(always)]
    fn inlined(&mut self, index: usize) {
        for (results, result) in self.results.iter_mut().zip((self.single)(index)) {
            results[index] = result;
        }
    }

    /// Writes one result of the group that starts at `start`. Returns the lanes where it is good.
    #[inline(always)]
    fn store<W: Word>(
        &mut self,
        number: usize,
        start: usize,
        words: &[W],
        packed: Packed<W>,
    ) -> u32 {
        let results = &mut self.results[number][start..][..W::LANES];
        for (index, &pair) in words[..N].as_chunks().0.iter().enumerate() {
            W::scatter_pair(
                pair,
                #[inline(always)]
                |lane, pair| results[lane].words_mut().as_chunks_mut().0[index] = pair,
            );
        }
        if N % 2 == 1 {
            let word = words[N - 1].to_array();
            results
                .iter_mut()
                .enumerate()
                .for_each(|(lane, result)| result.words_mut()[N - 1] = word[lane]);
        }
        let (header, distance) = (packed.header.to_array(), packed.distance().to_array());
        for (lane, result) in results.iter_mut().enumerate() {
            result.finish(bounded(header[lane], distance[lane], 64 * N as u32));
        }
        W::bits(if R::ROUNDED { packed.is_decided() } else { packed.valid })
    }
}

impl<T: LaneTask<K>, const N: usize, const K: usize, const RESULTS: usize, R, Single> LaneJob
    for Job<'_, T, N, K, RESULTS, R, Single>
where
    R: Outcome<N>,
    Single: Fn(usize) -> [R; RESULTS],
{
    #[inline(always)]
    fn run<W: Word>(mut self, groups: usize, kernel: impl Fn(&[W], &mut [W])) {
        let (xs, length, groups) = (self.xs, self.xs[0].len(), groups.min(MOST_GROUPS));
        let error = const { stages::error(T::SHAPE.error(N)) };
        let rounding = Rounding { mode: self.mode, spare: 0, error };
        let (input_words, output_words) =
            (T::SHAPE.input_words(N) * T::SHAPE.inputs(), (N + 2) * RESULTS);
        let (mut inputs, mut outputs) = (Scratch::<W>::new(), Scratch::<W>::new());
        let (inputs, outputs) =
            (inputs.zeros(groups * input_words), outputs.zeros(groups * output_words));

        // The last group overlaps the one before it, unless a value or two are quicker alone.
        let whole = length / W::LANES;
        let total = whole + usize::from(whole > 0 && length % W::LANES > 2);
        let start = |group: usize| (group * W::LANES).min(length - W::LANES);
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
                    let packed = pack(T::SHAPE, fixed, &context, number, rounding);
                    good &= self.store(number, start, fixed, packed);
                }
                let mut left = !good & ((1 << W::LANES) - 1);
                while left != 0 {
                    self.alone(start + left.trailing_zeros() as usize);
                    left &= left - 1;
                }
            }
        }
        (total * W::LANES..length).for_each(|index| self.alone(index));
    }
}
