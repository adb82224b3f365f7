//! The first try of a long product, quotient or root: one call of a proved kernel.

use super::operation::{Operation, all_normal, decides, exponent, signs_differ};
use crate::base::limbs::{self, Scratch};
use crate::base::number::{Rounded, Target, View};
use elemfn_kernels::{Operator, Shape};

/// The result, if the back end has a kernel and that decides. The operands and the target have `N`
/// words.
#[inline(always)]
pub(crate) fn by_sized_kernel<O: Operation<K>, const K: usize, const N: usize>(
    target: Target,
    operands: [View; K],
) -> Option<Rounded> {
    let kernel = const {
        &match O::SHAPE {
            Some(shape) if Operator::new(shape, N).is_shipped() => Some(Operator::new(shape, N)),
            _ => None,
        }
    };
    by_kernel(O::SHAPE?, kernel.as_ref()?, target, operands)
}

/// The same for a length that is known at run time. It links the operation's kernels of every size.
#[cfg(feature = "alloc")]
#[inline(always)]
pub(crate) fn by_any_kernel<O: Operation<K>, const K: usize>(
    target: Target,
    operands: [View; K],
) -> Option<Rounded> {
    const fn every_size(shape: Option<Shape>) -> Option<[Operator; elemfn_kernels::MAX_SIZE]> {
        let Some(shape) = shape else { return None };
        let (mut kernels, mut index) = ([Operator::new(shape, 1); _], 0);
        while index < kernels.len() {
            kernels[index] = Operator::new(shape, index + 1);
            index += 1;
        }
        Some(kernels)
    }
    let size = target.words.len();
    let kernel = const { &every_size(O::SHAPE) }.as_ref()?.get(size - 1)?;
    by_kernel(O::SHAPE?, kernel, target, operands)
}

#[inline(always)]
fn by_kernel<const K: usize>(
    shape: Shape,
    kernel: &Operator,
    target: Target,
    operands: [View; K],
) -> Option<Rounded> {
    let (a, b, size) = (operands[0], operands[K - 1], target.words.len());
    // Loops skip the zero words of a short factor or divisor.
    let suits = match shape {
        Shape::Root => !a.header.is_negative(),
        Shape::Quotient => b.words[0] != 0,
        _ => a.words[0] != 0 && b.words[0] != 0,
    };
    let run = kernel.in_use().filter(|_| suits && all_normal(&operands))?;
    let (mut room, mut input_room) = (Scratch::new(), Scratch::new());
    let output = room.zeros(size + 2);
    let (first, scale) = match shape {
        Shape::Root => (
            &*input_room.fraction(size + 1, a.words, exponent(a) as u32 & 1),
            (exponent(a) + 1) >> 1,
        ),
        Shape::Quotient => (a.words, exponent(a) - exponent(b) + 1),
        _ => (a.words, exponent(a) + exponent(b)),
    };
    run(first, b.words, output);

    // The true value is at least 1/4, and a last place below 1. Normalising at most doubles the error.
    let (top, output) = (output[size], &output[..size + 1]);
    let shift = (!top >> 63) as u32;
    if top >> 62 == 0 || !decides(output[0] << shift, 2 * kernel.error()) {
        return None;
    }
    for (index, word) in target.words.iter_mut().enumerate() {
        *word = limbs::funnel_left(output[index + 1], output[index], shift);
    }
    Some(target.finish(signs_differ(a, b), scale - i64::from(shift), output[0] << shift | 1))
}
