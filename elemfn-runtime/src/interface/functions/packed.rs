//! The form of a function on packed arrays.

use super::catalogue::Function;
use super::forms::{Row, lane_kernels};
use super::shortcut::Shortcut;
use crate::Round;
use crate::base::packed::{Slice, SliceMut};
use crate::enclosure::formula::Formula;
use crate::enclosure::reduce::KernelSet;
use crate::enclosure::reduce::operations::Roots;
use crate::enclosure::reduce::slices::{Arguments, no_retry};
use crate::enclosure::rough::lanes::{self, LaneKernels, MOST_WORDS};
use crate::interface::bulk::packed::{self, Laned, PackedTask};
use core::array::from_fn;
use core::marker::PhantomData;

/// A listed function, on as many arrays as it has arguments and results.
pub(super) type RoundPacked = fn(&Function, &[Slice], &mut [SliceMut], Round);

pub(super) const SQRT: RoundPacked = round::<(Roots,), 1, 1>;

pub(super) const fn of_row<const K: usize, const M: usize, R: Row<K, M>>() -> RoundPacked {
    round::<RowTask<R>, K, M>
}

fn round<T: PackedTask<K, M>, const K: usize, const M: usize>(
    function: &Function,
    xs: &[Slice],
    results: &mut [SliceMut],
    mode: Round,
) {
    let results: &mut [SliceMut; M] = results.try_into().expect("the counts are checked");
    let results = results.each_mut().map(SliceMut::as_mut_slice);
    packed::fill::<T, K, M>(from_fn(|k| xs[k]), results, mode, |xs, places| {
        function.round_into(&xs, places, mode).expect("the counts are checked");
    });
}

struct RowTask<R>(PhantomData<R>);

impl<R: Row<K, M>, const K: usize, const M: usize> PackedTask<K, M> for RowTask<R> {
    #[inline(always)]
    fn fill<const N: usize>(
        xs: [Laned<&[u64], N>; K],
        results: [Laned<&mut [u64], N>; M],
        mode: Round,
        single: impl Fn(usize, &mut [Laned<&mut [u64], N>; M]),
    ) {
        // One copy of the formula serves every size.
        let retry = |positions: &[usize], results: &mut [Laned<&mut [u64], N>; M]| {
            let kernels = const { &formula_kernels::<R, K, M>() }.get(xs[0].size() - 1);
            match kernels.filter(|kernels| R::Formula::EXISTS && kernels.are_shipped()) {
                Some(kernels) => {
                    let xs = xs.map(|xs| Laned::<_, 0>(xs.0));
                    let results =
                        &mut results.each_mut().map(|ys| Laned::<_, 0>(ys.0.as_mut_slice()));
                    lanes::fill::<R::Formula, K, M, _, _>(kernels, xs, positions, results, mode)
                }
                None => no_retry(positions, results),
            }
        };
        R::Shortcut::fill(xs[0], results, mode, retry, single);
    }
}

/// Those of each size from 1.
const fn formula_kernels<R: Row<K, M>, const K: usize, const M: usize>() -> [LaneKernels; MOST_WORDS]
{
    let (mut kernels, mut size) = ([lane_kernels::<R, K, M>(KernelSet::every(), 1); MOST_WORDS], 1);
    while size < MOST_WORDS {
        kernels[size] = lane_kernels::<R, K, M>(KernelSet::every(), size + 1);
        size += 1;
    }
    kernels
}
