//! Ziv's loop, which every function shares: try at rising accuracy until a ball is narrow enough.

use super::definitions::Definition;
use crate::base::number::{Precision, Target, View};
use crate::base::radius::Bounded;
use crate::enclosure::working::{Working, Workspace};

/// The bits past the precision that the first try aims at. A kernel has 16 to spare, so a formula
/// may lose 8 more before it needs the next size.
const FIRST_GUARD: u32 = 8;

/// The most bits that a try aims at without allocating: those of the largest kernel.
const KERNEL_BITS: u32 = 64 * elemfn_kernels::MAX_SIZE as u32 + FIRST_GUARD;

/// A ball that holds the function's value, with its midpoint in a `target` that rounds to nearest.
///
/// The radius is at most 1 ulp for a result in range, unless that needs an allocator and there is
/// none.
pub(crate) fn eval(definition: &Definition, arguments: &[View], mut target: Target) -> Bounded {
    let precision = target.precision();
    if let Some(known) = (definition.analyse)(arguments, precision) {
        return known.eval(target);
    }
    climb(definition, arguments, precision, |ball, is_last| {
        (is_last || ball.has_accuracy(i64::from(precision.get()) + 1))
            .then(|| ball.shorten(target.reborrow()))
    })
}

/// The function's value, correctly rounded.
#[cfg(feature = "alloc")]
pub(crate) fn round(
    definition: &Definition,
    arguments: &[View],
    mut target: Target,
) -> crate::base::number::Rounded {
    let precision = target.precision();
    if let Some(known) = (definition.analyse)(arguments, precision) {
        return known.round(target);
    }
    climb(definition, arguments, precision, |ball, _| {
        ball.decides(precision).then(|| ball.round(target.reborrow()))
    })
}

/// The first try on balls that do not hold zero, if it reaches that accuracy. Analysis must leave
/// their midpoints open.
pub(crate) fn try_on_balls(
    definition: &Definition,
    arguments: &[Working],
    accuracy: i64,
    mut target: Target,
) -> Option<Bounded> {
    let (bits, mut result) = (target.precision().get() + FIRST_GUARD, None);
    Workspace::run(bits, definition.formula, &definition.kernels, arguments, &mut |ball| {
        result = ball.has_accuracy(accuracy).then(|| ball.shorten(target.reborrow()));
    });
    result
}

/// Offers ever narrower balls, each with whether it is the last, until one gives a result.
///
/// The second try has a word more, and each later one twice the bits, with a stop at the largest
/// kernel. Only without an allocator is there a last one.
#[inline]
fn climb<R>(
    definition: &Definition,
    arguments: &[View],
    precision: Precision,
    mut accept: impl FnMut(Working, bool) -> Option<R>,
) -> R {
    let mut balls = [Working::ZERO; 2];
    balls.iter_mut().zip(arguments).for_each(|(ball, &x)| *ball = Working::of(x));
    let first = precision.get() + FIRST_GUARD;
    let mut bits = first;
    loop {
        let is_last = !cfg!(feature = "alloc") && bits >= KERNEL_BITS;
        let mut result = None;
        Workspace::run(bits, definition.formula, &definition.kernels, &balls, &mut |ball| {
            result = accept(ball, is_last)
        });
        if let Some(result) = result {
            return result;
        }
        let next = if bits == first { bits + 64 } else { 2 * bits - FIRST_GUARD };
        bits = if bits < KERNEL_BITS { next.min(KERNEL_BITS) } else { next };
    }
}

#[cfg(all(test, feature = "std"))]
mod tests {
    use super::*;
    use crate::enclosure::reduce::KernelSet;
    use crate::evaluator::definitions::EXP;
    use crate::{BigFloat, Float, Round};
    use core::cell::RefCell;
    use elemfn_kernels::Shape;
    use std::vec::Vec;

    std::thread_local! {
        static TRIES: RefCell<Vec<i64>> = const { RefCell::new(Vec::new()) };
    }

    /// exp on the kernels of `Float<2>`, which records the accuracy of each try.
    static WATCHED: Definition = Definition {
        formula: |w, x| {
            TRIES.with_borrow_mut(|tries| tries.push(w.bits()));
            w.exp(x[0])
        },
        ..EXP.with(KernelSet::near::<2>(&[Shape::Exp]))
    };

    /// The logarithm of a number, rounded down or up, has its exponential just to that side of it.
    /// The tries use kernels of 2, 3 and 8 words, and then the fallback.
    #[test]
    fn a_nearer_boundary_takes_one_more_try() {
        let boundary = Float::<2>::SQRT_2;
        let all = [136, 200, 392, 776, 1544, 3080, 4680, 9352];
        for (count, width) in (1..).zip([128, 170, 300, 600, 1000, 2000, 4000, 6000]) {
            for (mode, neighbour) in
                [(Round::Down, boundary.next_down()), (Round::Up, boundary.next_up())]
            {
                let (x, side) = BigFloat::from(boundary).ln(Precision::working(width), mode);
                TRIES.take();
                let rounded = Float::<2>::build(mode, |to| round(&WATCHED, &[x.view()], to));
                assert_eq!(rounded, (neighbour, side), "{width} bits");
                assert_eq!(TRIES.take(), all[..count], "{width} bits");
            }
        }
    }
}
