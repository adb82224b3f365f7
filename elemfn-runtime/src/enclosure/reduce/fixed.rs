//! The bare kernels on `[0, 1)`.

use super::fast::INLINED_SIZE;
use super::stages::{self, HALF_PI, StaticTask, Task};
use crate::base::limbs::Scratch;
use crate::enclosure::basic::Basic;
use elemfn_kernels::Kernel;

/// An unsigned fixed-point number, as the bare kernels return it.
///
/// ```
/// use elemfn::{Exp, Fixed};
///
/// let Fixed { integer, fraction } = Exp::<1>::fixed(&[1 << 63]);
/// // The square root of e is 1.a612 98e1 e069 bc97 2d… in hexadecimal.
/// assert_eq!(integer, 1);
/// assert!(fraction[0].abs_diff(0xa612_98e1_e069_bc97) <= Exp::<1>::ERROR_ULPS);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Fixed<const N: usize> {
    /// The words after the point, low word first.
    pub fraction: [u64; N],
    /// The part before the point.
    pub integer: u64,
}

/// The bound on the error of [`run`], in its last place: the kernel's proved error, the two units of
/// a cosine's reflection, and half a place for rounding off the guard word.
pub(crate) const fn error_ulps(kernel: &Kernel) -> u64 {
    (kernel.error() as u128 + 2 + (1 << 63)).div_ceil(1 << 64) as u64
}

/// The results of a task at the fraction `x`, or for log at `1 + x`. The kernel has the size `N`.
#[inline(always)]
pub(crate) fn run<T: StaticTask, const N: usize, const RESULTS: usize>(
    kernel: &Kernel,
    x: &[u64; N],
) -> [Fixed<N>; RESULTS] {
    let mut room = Scratch::new();
    let output = if const { N <= INLINED_SIZE } {
        inlined::<T>(kernel, x, &mut room)
    } else {
        shared::<T>(kernel, x, &mut room)
    };
    core::array::from_fn(|number| {
        let words = &output[number * (N + 2)..][..N + 2];
        let fraction = *words[1..].first_chunk().expect("N words follow the guard");
        Fixed { fraction, integer: words[N + 1] & 0xffff }
    })
}

#[inline(never)]
fn shared<'r, T: StaticTask>(kernel: &Kernel, x: &[u64], room: &'r mut Scratch) -> &'r [u64] {
    inlined::<T>(kernel, x, room)
}

/// The kernel's outputs, each rounded to the word above its guard.
#[inline(always)]
fn inlined<'r, T: StaticTask>(kernel: &Kernel, x: &[u64], room: &'r mut Scratch) -> &'r [u64] {
    let (task, words, mut input) = (T::TASK, x.len() + 2, Scratch::new());
    let (input, output) =
        (input.zeros(words * task.shape().inputs()), room.zeros(words * task.results()));
    input[1..words - 1].copy_from_slice(x);
    match task {
        Task::Single(Basic::Cos) => stages::fold(input, 0, 1, HALF_PI, !0),
        Task::Single(Basic::Atan) => input[2 * words - 1] = 1,
        _ => {}
    }
    kernel.run(input, output);
    for number in 0..task.results() {
        // A slightly negative output rounds to 0 here, modulo the 16 bits of its integer that count.
        let (guard, words) = output[number * words..][..words].split_at_mut(1);
        let mut carry = guard[0] >> 63 != 0;
        words.iter_mut().for_each(|word| (*word, carry) = word.carrying_add(0, carry));
    }
    output
}
