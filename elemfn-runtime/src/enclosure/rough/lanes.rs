//! A formula's try on slices, with one value in each lane of a fused vector.

use super::engine::Engine;
use super::{Number, Rough, is_zero};
use crate::base::limbs::Scratch;
use crate::base::number::Round;
use crate::enclosure::formula::Formula;
use crate::enclosure::reduce::normalise::Rounding;
use crate::enclosure::reduce::slices::{self, Arguments, Outcomes};
use crate::enclosure::reduce::{KernelSet, Task, stages};
use core::marker::PhantomData;
use elemfn_kernels::{Fused, FusedJob, FusedKernel, Shape};

/// Lanes serve results of up to this many words.
pub(crate) const MOST_WORDS: usize = 8;
const ROOM: usize = MOST_WORDS + 3;
/// Vectors on the stack, which is enough for 27 numbers.
const STACK: usize = 27 * ROOM;
const LANES: usize = 8;
/// Fewer values than this are quicker one by one.
const LEAST_GROUP: usize = 3;

/// The lane kernels for rough numbers of one length, and the bounds on their errors, by shape.
#[derive(Clone, Copy)]
pub(crate) struct LaneKernels {
    kernels: [(FusedKernel, u64); 8],
    length: usize,
    extra_words: usize,
}

impl LaneKernels {
    /// Those of arithmetic and of the functions in a set, for results of `size` words. Those of the
    /// functions have `extra_words` more. Call this in a constant.
    pub(crate) const fn new(functions: &KernelSet, size: usize, extra_words: usize) -> Self {
        use Shape::*;
        let (mut kernels, length) = ([(FusedKernel::NONE, 0); 8], size + 1);
        let mut shapes: &[Shape] = &[Exp, Log, SinCos, Atan, Product, Quotient, Root];
        while size <= MOST_WORDS
            && let [shape, rest @ ..] = shapes
        {
            let is_function = shape.input_words(size) == size + 2;
            let size = if is_function { size + extra_words } else { length };
            if !is_function || functions.has(*shape) {
                kernels[*shape as usize] = (FusedKernel::new(*shape, size), shape.error(size));
            }
            shapes = rest;
        }
        Self { kernels, length, extra_words }
    }

    /// Whether this build has them.
    pub(crate) const fn are_shipped(&self) -> bool {
        self.kernels[Shape::Product as usize].0.is_shipped()
    }
}

#[derive(Clone, Copy)]
struct Lanes<'k>(&'k LaneKernels);

impl Lanes<'_> {
    /// The kernel's error is far below a unit, as its output has a word more.
    #[inline(always)]
    fn operate<W: Fused>(self, shape: Shape, output: &mut [W], a: &[W], b: &[W]) -> W::Mask {
        let mut room = Scratch::new();
        let input = room.zeros(a.len() + b.len());
        input[..a.len()].copy_from_slice(a);
        input[a.len()..].copy_from_slice(b);
        W::run(&self.0.kernels[shape as usize].0, input, output);
        stages::extend_sign(output);
        is_zero(W::ZERO)
    }
}

impl<W: Fused> Engine<W> for Lanes<'_> {
    #[inline(always)]
    fn length(self) -> usize {
        self.0.length
    }

    #[inline(always)]
    fn extra_words(self) -> usize {
        self.0.extra_words
    }

    #[inline(always)]
    fn outlined<R>(work: impl FnOnce() -> R) -> R {
        W::outlined(work)
    }

    #[inline(always)]
    fn kernel(self, task: Task, input: &[W], output: &mut [W]) -> u64 {
        let (kernel, error) = &self.0.kernels[task.shape() as usize];
        W::run(kernel, input, output);
        *error
    }

    #[inline(always)]
    fn product(self, output: &mut [W], a: &[W], b: &[W]) {
        self.operate(Shape::Product, output, a, b);
    }

    #[inline(always)]
    fn quotient(self, output: &mut [W], a: &[W], b: &[W]) -> W::Mask {
        self.operate(Shape::Quotient, output, a, b)
    }

    #[inline(always)]
    fn root(self, output: &mut [W], x: &[W]) -> W::Mask {
        self.operate(Shape::Root, output, x, &[])
    }
}

/// Tries a formula at up to [`slices::BATCH`] positions. Returns a bit for each that is still to be
/// filled. The kernels must be shipped.
#[inline(never)]
pub(crate) fn fill<F: Formula<K, M>, const K: usize, const M: usize, X: Arguments, R: Outcomes>(
    kernels: &LaneKernels,
    xs: [X; K],
    positions: &[usize],
    results: &mut [R; M],
    mode: Round,
) -> u64 {
    let mut left = u64::MAX;
    let job = Job::<F, K, M, X, R> {
        kernels,
        xs,
        positions,
        results,
        mode,
        left: &mut left,
        formula: PhantomData,
    };
    elemfn_kernels::launch_fused(job);
    left
}

struct Job<'a, F, const K: usize, const M: usize, X, R> {
    kernels: &'a LaneKernels,
    xs: [X; K],
    positions: &'a [usize],
    results: &'a mut [R; M],
    mode: Round,
    left: &'a mut u64,
    formula: PhantomData<F>,
}

impl<F: Formula<K, M>, const K: usize, const M: usize, X: Arguments, R: Outcomes> FusedJob
    for Job<'_, F, K, M, X, R>
{
    #[inline(always)]
    fn run<W: Fused>(self) {
        for (group, positions) in self.positions.chunks(LANES).enumerate() {
            if positions.len() < LEAST_GROUP {
                break;
            }
            // Spare lanes repeat a position.
            let mut at = [positions[0]; LANES];
            at[..positions.len()].copy_from_slice(positions);
            let mut room = Scratch::<W, STACK>::with_capacity();
            let w = Rough::new(Lanes(self.kernels), room.scope(), self.results[0].spare());
            let mut arguments = [w.load(self.xs[0], &at); K];
            #[allow(clippy::needless_range_loop, reason = "an iterator would not be inlined")]
            for index in 1..K {
                arguments[index] = w.load(self.xs[index], &at);
            }
            let (values, mut good) = (F::apply(&w, arguments), u32::MAX);
            #[allow(clippy::needless_range_loop, reason = "likewise")]
            for index in 0..M {
                good &=
                    w.store(values[index], self.xs[0], &mut self.results[index], &at, self.mode);
            }
            *self.left &= !(u64::from(good) << (LANES * group));
        }
    }
}

impl<'a, W: Fused> Rough<'a, W, Lanes<'_>, ROOM> {
    #[inline(always)]
    fn load(&self, xs: impl Arguments, at: &[usize; LANES]) -> Number<'a, W, ROOM> {
        W::outlined(
            #[inline(always)]
            move || {
                self.argument(
                    xs.headers(
                        #[inline(always)]
                        |lane| at[lane],
                    ),
                    W::ZERO,
                    #[inline(always)]
                    |words| {
                        xs.gather(
                            #[inline(always)]
                            |lane| at[lane],
                            &mut words[1..],
                        )
                    },
                )
            },
        )
    }

    /// Returns the lanes where the result is decided. A ball too must be, as for one value.
    #[inline(always)]
    fn store(
        &self,
        x: Number<'a, W, ROOM>,
        arguments: impl Arguments,
        results: &mut impl Outcomes,
        at: &[usize; LANES],
        mode: Round,
    ) -> u32 {
        W::outlined(
            #[inline(always)]
            move || {
                let words = &mut [W::ZERO; MOST_WORDS][..arguments.size()];
                let packed = self.round(x, words, Rounding { mode, spare: results.spare() });
                slices::store(
                    results,
                    #[inline(always)]
                    |lane| at[lane],
                    words,
                    packed,
                );
                W::bits(packed.is_decided())
            },
        )
    }
}
