//! Chooses the code for a basic operation on `BigFloat`s. The last operand may be `negated`.

use super::{BigFloat, INLINE_WORDS, Storage};
use crate::base::arithmetic::{Operation, by_any_kernel, unrolled};
use crate::base::number::{Precision, Round, Rounded, Target, View};
use elemfn_kernels::accelerated;

/// The attempt where the operands and the result have one inline length. It computes in registers, so
/// that the caller stores the words once: moving words that were just stored would stall the processor.
#[inline(always)]
pub(super) fn short<O: Operation<K>, const K: usize>(
    operands: [&BigFloat; K],
    negated: bool,
    precision: Precision,
    mode: Round,
) -> Option<([u64; INLINE_WORDS], Rounded)> {
    let (mut views, mut words, mut unlike) = ([View::ZERO; K], [0; INLINE_WORDS], 0);
    for index in 0..K {
        let BigFloat { storage: Storage::Inline(words), header, precision: own } = operands[index]
        else {
            return None;
        };
        unlike |= (own.get() - 1) ^ (precision.get() - 1);
        views[index] = View {
            header: if negated && index == K - 1 { header.negated() } else { *header },
            words,
        };
    }
    macro_rules! attempt {
        ($length:expr) => {
            unrolled::<O, K, $length>(Target::new(&mut words[..$length], precision, mode), views)
        };
    }
    let rounded = match precision.get() {
        _ if unlike >= 64 => None,
        ..=64 => attempt!(1),
        65..=128 => attempt!(2),
        129..=192 => attempt!(3),
        _ => attempt!(INLINE_WORDS),
    }?;
    Some((words, rounded))
}

/// The result at any lengths.
#[inline(always)]
pub(super) fn long<O: Operation<K>, const K: usize>(
    mut target: Target,
    operands: [&BigFloat; K],
    negated: bool,
) -> Rounded {
    accelerated(
        #[inline(always)]
        move || {
            let (mut views, mut is_alike) = ([View::ZERO; K], true);
            for index in 0..K {
                let view = operands[index].view();
                is_alike &= view.words.len() == target.words.len();
                views[index] = if negated && index == K - 1 { view.negated() } else { view };
            }
            let attempt = match target.words.len() {
                _ if !is_alike => None,
                5 => unrolled::<O, K, 5>(target.reborrow(), views),
                6 => unrolled::<O, K, 6>(target.reborrow(), views),
                7 => unrolled::<O, K, 7>(target.reborrow(), views),
                8 => unrolled::<O, K, 8>(target.reborrow(), views),
                _ => by_any_kernel::<O, K>(target.reborrow(), views),
            };
            match attempt {
                Some(rounded) => rounded,
                None => O::looped(target, views),
            }
        },
    )
}
