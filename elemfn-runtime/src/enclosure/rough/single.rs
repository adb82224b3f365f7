//! A formula's try on one value.

use super::engine::{Engine, Looped, Short};
use super::series::LONGEST;
use super::{Number, Rough};
use crate::base::limbs::{self, Scratch};
use crate::base::number::{Target, View};
use crate::enclosure::formula::Formula;
use crate::enclosure::reduce::KernelSet;
use crate::enclosure::reduce::fast::Attempt;
use crate::enclosure::reduce::normalise::{Packed, Rounding};

const ROOM: usize = LONGEST + 2;

/// Words on the stack, which is enough for 36 of the longest numbers.
const STACK: usize = 36 * ROOM;

/// The results, if all are decided, for targets of `N` words. The set has the kernels of that size.
#[inline(always)]
pub(crate) fn sized<F: Formula<K, M>, const N: usize, const K: usize, const M: usize>(
    kernels: &KernelSet,
    xs: &[View; K],
    targets: [Target; M],
) -> Option<Attempt<M>> {
    macro_rules! by_size {
        ($($size:literal)*) => {
            if const { !F::EXISTS || N >= LONGEST } {
                None
            } $(else if const { N == $size } {
                attempt::<F, _, { $size + 3 }, K, M>(Short::<{ $size + 1 }, { $size <= 4 }>(kernels), xs, targets)
            })* else {
                attempt::<F, _, ROOM, K, M>(Looped(kernels, N + 1), xs, targets)
            }
        };
    }
    by_size!(1 2 3 4 5 6 7 8)
}

/// The same for targets of any one length, with a set of every kernel.
#[cfg(feature = "alloc")]
#[inline(always)]
pub(crate) fn any<F: Formula<K, M>, const K: usize, const M: usize>(
    kernels: &KernelSet,
    xs: &[View; K],
    targets: [Target; M],
) -> Option<Attempt<M>> {
    if const { !F::EXISTS } {
        return None;
    }
    match targets[0].words.len() {
        size if targets.iter().any(|target| target.words.len() != size) => None,
        1 => attempt::<F, _, 4, K, M>(Short::<2>(kernels), xs, targets),
        2 => attempt::<F, _, 5, K, M>(Short::<3>(kernels), xs, targets),
        3 => attempt::<F, _, 6, K, M>(Short::<4>(kernels), xs, targets),
        4 => attempt::<F, _, 7, K, M>(Short::<5>(kernels), xs, targets),
        LONGEST.. => None,
        size => attempt::<F, _, ROOM, K, M>(Looped(kernels, size + 1), xs, targets),
    }
}

#[inline(never)]
fn attempt<F: Formula<K, M>, E: Engine<u64>, const ROOM: usize, const K: usize, const M: usize>(
    engine: E,
    xs: &[View; K],
    mut targets: [Target; M],
) -> Option<Attempt<M>> {
    if xs.iter().any(|x| !x.header.is_normal()) || !F::suits(xs) {
        return None;
    }
    let mut room = Scratch::<u64, STACK>::with_capacity();
    let w = Rough::<_, E, ROOM>::new(engine, room.scope(), targets[0].spare);
    let mut arguments = [w.import(xs[0]); K];
    for index in 1..K {
        arguments[index] = w.import(xs[index]);
    }
    let (results, mut packed) = (F::apply(&w, arguments), [Packed::INVALID; M]);
    for index in 0..M {
        let Target { words, spare, mode } = targets[index].reborrow();
        packed[index] =
            w.round(results[index], &mut words[..w.length() - 1], Rounding { mode, spare });
    }
    // A ball too must be decided, so that an exact result gets its radius of zero from the evaluator.
    let bits = targets[0].precision().get();
    packed.iter().all(Packed::is_decided).then_some(Attempt { packed, bits })
}

impl<'a, E: Engine<u64>, const ROOM: usize> Rough<'a, u64, E, ROOM> {
    /// A number of any length, cut if it is longer.
    #[inline(always)]
    pub(super) fn import(&self, x: View) -> Number<'a, u64, ROOM> {
        let excess = x.words.len() as i64 - self.length() as i64;
        self.argument(
            x.header.0,
            (excess > 0).into(),
            #[inline(always)]
            |words| {
                for (index, word) in (excess..).zip(words) {
                    *word = limbs::word_or_zero(x.words, index);
                }
            },
        )
    }
}
