//! The first try on a slice, with one value in each lane.

use super::fast::bounded;
use super::normalise::{Packed, Rounding, is_ordinary, pack, unpack};
use super::stages::{self, StaticTask};
use crate::base::limbs::Scratch;
use crate::base::number::{Header, Round};
use crate::base::radius::Bounded;
use elemfn_kernels::{Kernel, LaneJob, LaneKernel, Word};

/// The most groups that go to a kernel at once.
const MOST_GROUPS: usize = 4;

/// An argument of `N` words.
pub(crate) trait Argument<const N: usize> {
    fn header(&self) -> Header;

    fn words(&self) -> &[u64; N];
}

/// What a slice call gives for each argument: a rounded number, or a ball.
pub(crate) trait Outcome<const N: usize>: Sized {
    type Argument: Argument<N>;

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
pub(crate) fn fill<T: StaticTask, const N: usize, const RESULTS: usize, R: Outcome<N>>(
    xs: &[R::Argument],
    results: [&mut [R]; RESULTS],
    mode: Round,
    single: impl Fn(usize) -> [R; RESULTS],
) {
    let job =
        Job::<T, N, RESULTS, R, _> { xs, results, mode, single, task: core::marker::PhantomData };
    if let Some(mut job) = const { LaneKernel::new(T::TASK.shape(), N) }.launch(job) {
        (0..xs.len()).for_each(|index| job.alone(index));
    }
}

struct Job<'a, T, const N: usize, const RESULTS: usize, R: Outcome<N>, Single> {
    xs: &'a [R::Argument],
    results: [&'a mut [R]; RESULTS],
    mode: Round,
    single: Single,
    task: core::marker::PhantomData<T>,
}

impl<T, const N: usize, const RESULTS: usize, R, Single> Job<'_, T, N, RESULTS, R, Single>
where
    R: Outcome<N>,
    Single: Fn(usize) -> [R; RESULTS],
{
    #[inline(never)]
    fn alone(&mut self, index: usize) {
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
        for (index, word) in words[..N].iter().enumerate() {
            let word = word.to_array();
            results
                .iter_mut()
                .enumerate()
                .for_each(|(lane, result)| result.words_mut()[index] = word[lane]);
        }
        let (header, distance) = (packed.header.to_array(), packed.distance().to_array());
        for (lane, result) in results.iter_mut().enumerate() {
            result.finish(bounded(header[lane], distance[lane], 64 * N as u32));
        }
        W::bits(if R::ROUNDED { packed.is_decided() } else { packed.valid })
    }
}

impl<T: StaticTask, const N: usize, const RESULTS: usize, R, Single> LaneJob
    for Job<'_, T, N, RESULTS, R, Single>
where
    R: Outcome<N>,
    Single: Fn(usize) -> [R; RESULTS],
{
    #[inline(always)]
    fn run<W: Word>(mut self, groups: usize, kernel: impl Fn(&[W], &mut [W])) {
        let (task, xs, groups) = (T::TASK, self.xs, groups.min(MOST_GROUPS));
        let error = const { stages::error(&Kernel::new(T::TASK.shape(), N)) };
        let rounding = Rounding { mode: self.mode, spare: 0, error };
        let (input_words, output_words) = ((N + 2) * task.shape().inputs(), (N + 2) * RESULTS);
        let (mut inputs, mut outputs) = (Scratch::<W>::new(), Scratch::<W>::new());
        let (inputs, outputs) =
            (inputs.zeros(groups * input_words), outputs.zeros(groups * output_words));

        // The last group overlaps the one before it, unless a value or two are quicker alone.
        let whole = xs.len() / W::LANES;
        let total = whole + usize::from(whole > 0 && xs.len() % W::LANES > 2);
        let start = |group: usize| (group * W::LANES).min(xs.len() - W::LANES);
        for first in (0..total).step_by(groups) {
            let count = groups.min(total - first);
            let mut pending = [None; MOST_GROUPS];
            for (group, input) in inputs.chunks_exact_mut(input_words).take(count).enumerate() {
                let xs = &xs[start(first + group)..][..W::LANES];
                let header = W::gather(|lane| xs[lane].header().0);
                let ordinary = is_ordinary(task, header);
                let header = W::select(ordinary, header, W::ZERO);
                let (context, inside) = unpack(
                    task,
                    header,
                    #[inline(always)]
                    |index| W::gather(|lane| xs[lane].words()[index]),
                    input,
                );
                pending[group] = Some((context, W::bits(ordinary & inside)));
            }
            kernel(&inputs[..count * input_words], &mut outputs[..count * output_words]);
            for (group, output) in outputs.chunks_exact_mut(output_words).enumerate() {
                let Some((context, mut good)) = pending[group] else { break };
                let start = start(first + group);
                stages::after(task, output, &context);
                for (number, fixed) in output.chunks_exact_mut(N + 2).enumerate() {
                    let packed = pack(task, fixed, &context, number, rounding);
                    good &= self.store(number, start, fixed, packed);
                }
                let mut left = !good & ((1 << W::LANES) - 1);
                while left != 0 {
                    self.alone(start + left.trailing_zeros() as usize);
                    left &= left - 1;
                }
            }
        }
        (total * W::LANES..xs.len()).for_each(|index| self.alone(index));
    }
}
