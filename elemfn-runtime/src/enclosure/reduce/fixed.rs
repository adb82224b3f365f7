//! The bare kernels on `[0, 1)`.

use super::stages::{self, HALF_PI, Task};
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
pub(crate) fn run<const N: usize, const RESULTS: usize>(
    task: Task,
    kernel: &Kernel,
    x: &[u64; N],
) -> [Fixed<N>; RESULTS] {
    let (mut input, mut output) = (Scratch::new(), Scratch::new());
    let (input, output) =
        (input.zeros((N + 2) * task.shape().inputs()), output.zeros((N + 2) * RESULTS));
    input[1..=N].copy_from_slice(x);
    match task {
        Task::Single(Basic::Cos) => stages::fold(input, 0, 1, HALF_PI, !0),
        Task::Single(Basic::Atan) => input[2 * N + 3] = 1,
        _ => {}
    }
    kernel.run(input, output);
    core::array::from_fn(|number| {
        // A slightly negative output rounds to 0 here, modulo the 16 bits of its integer that count.
        let (guard, words) = output[number * (N + 2)..][..N + 2].split_at_mut(1);
        let mut carry = guard[0] >> 63 != 0;
        words.iter_mut().for_each(|word| (*word, carry) = word.carrying_add(0, carry));
        Fixed { fraction: core::array::from_fn(|index| words[index]), integer: words[N] & 0xffff }
    })
}
