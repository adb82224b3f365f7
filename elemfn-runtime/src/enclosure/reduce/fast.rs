//! The first try on one ordinary argument. It gives no result for anything else, or where in doubt.

use super::normalise::{Packed, Rounding, is_ordinary, pack, unpack};
use super::stages::{self, StaticTask};
use crate::base::limbs::Scratch;
use crate::base::number::{Header, Target, View};
use crate::base::radius::{Bounded, Radius};
use elemfn_kernels::Kernel;

/// Up to this size, the stages around a kernel are compiled for each size.
pub(super) const INLINED_SIZE: usize = 16;

/// What a try found. It has written the significands to their targets, whatever their worth.
pub(crate) struct Attempt<const RESULTS: usize> {
    packed: [Packed<u64>; RESULTS],
    bits: u32,
}

impl<const RESULTS: usize> Attempt<RESULTS> {
    /// Tries a task at `N` words, which the argument and the targets have.
    #[inline(always)]
    pub(crate) fn sized<T: StaticTask, const N: usize>(
        x: View,
        targets: [Target; RESULTS],
    ) -> Option<Self> {
        let kernel = const { &Kernel::new(T::TASK.shape(), N) };
        if const { N <= INLINED_SIZE } {
            Self::inlined::<T>(kernel, x, targets)
        } else {
            Self::shared::<T>(kernel, x, targets)
        }
    }

    /// Tries a task at the targets' precision, if the argument has no more words than they.
    #[cfg(feature = "alloc")]
    #[inline(always)]
    pub(crate) fn any<T: StaticTask>(x: View, targets: [Target; RESULTS]) -> Option<Self> {
        macro_rules! by_size {
            ($($inlined:literal)*; $($outlined:literal)*) => {{
                const { assert!([$($inlined,)* $($outlined),*].len() == INLINED_SIZE) };
                match (x.words.len(), targets[0].words.len()) {
                    $(($inlined, $inlined) => Self::sized::<T, $inlined>(x, targets),)*
                    $(($outlined, $outlined) => Self::outlined::<T, $outlined>(x, targets),)*
                    _ => Self::compact::<T>(x, targets),
                }
            }};
        }
        by_size!(1 2 3 4; 5 6 7 8 9 10 11 12 13 14 15 16)
    }

    /// The same in little code, and a little slower at small sizes.
    #[cfg(feature = "alloc")]
    #[inline(always)]
    pub(crate) fn compact<T: StaticTask>(x: View, targets: [Target; RESULTS]) -> Option<Self> {
        use super::KernelSet;
        let kernels = const { &KernelSet::EMPTY.with(&[T::TASK.shape()], KernelSet::every()) };
        let size = targets[0].words.len();
        if targets.iter().any(|target| target.words.len() != size) {
            return None;
        }
        Self::shared::<T>(kernels.reaching(T::TASK, 64 * size as i64)?, x, targets)
    }

    /// One copy serves balls and rounding.
    #[cfg(feature = "alloc")]
    #[inline(never)]
    fn outlined<T: StaticTask, const N: usize>(
        x: View,
        targets: [Target; RESULTS],
    ) -> Option<Self> {
        Self::sized::<T, N>(x, targets)
    }

    #[inline(never)]
    fn shared<T: StaticTask>(kernel: &Kernel, x: View, targets: [Target; RESULTS]) -> Option<Self> {
        let size = kernel.size();
        let mut room = Scratch::new();
        let words = match size.checked_sub(x.words.len())? {
            0 => x.words,
            padding => {
                let words = room.zeros(size);
                words[padding..].copy_from_slice(x.words);
                words
            }
        };
        Self::inlined::<T>(kernel, View { words, ..x }, targets)
    }

    #[inline(always)]
    fn inlined<T: StaticTask>(
        kernel: &Kernel,
        x: View,
        mut targets: [Target; RESULTS],
    ) -> Option<Self> {
        let (task, size) = (T::TASK, kernel.size());
        if x.words.len() != size || !is_ordinary(task, x.header.0) {
            return None;
        }
        let (mut input, mut output) = (Scratch::new(), Scratch::new());
        let input = input.zeros((size + 2) * task.shape().inputs());
        let output = output.zeros((size + 2) * RESULTS);
        let (context, inside) = unpack(task, x.header.0, |index| x.words[index], input);
        kernel.run(input, output);
        stages::after(task, output, &context);

        let mut packed = [Packed { header: 0, grew: 0, rest: 0, error: 0, valid: false }; RESULTS];
        for number in 0..RESULTS {
            let Target { words, spare, mode } = targets[number].reborrow();
            let fixed = &mut output[number * (size + 2)..][..size + 2];
            packed[number] = pack(
                task.shape(),
                fixed,
                &context,
                number,
                Rounding { mode, spare, error: stages::error(kernel.error()) },
            );
            words.copy_from_slice(&fixed[..size]);
        }
        inside.then_some(Self { packed, bits: targets[0].precision().get() })
    }

    /// The balls, each with a radius under 1 ulp, if the targets rounded to nearest.
    #[inline(always)]
    pub(crate) fn bounded(self) -> Option<[Bounded; RESULTS]> {
        let ball = |packed: Packed<u64>| bounded(packed.header, packed.distance(), self.bits);
        self.packed.iter().all(|packed| packed.valid).then(|| self.packed.map(ball))
    }

    /// The correctly rounded results.
    #[cfg(feature = "alloc")]
    #[inline(always)]
    pub(crate) fn rounded(self) -> Option<[crate::base::number::Rounded; RESULTS]> {
        let result = |Packed { header, grew, .. }: Packed<u64>| {
            (
                Header(header),
                crate::base::number::side(Header(header).is_negative(), grew != 0, true),
            )
        };
        self.packed.iter().all(Packed::is_decided).then(|| self.packed.map(result))
    }
}

/// A header, and a radius from a distance in 2^-64 of the last of `bits` places.
#[inline(always)]
pub(super) fn bounded(header: u64, distance: u64, bits: u32) -> Bounded {
    let scale = i64::from(Header(header).exponent()) - i64::from(bits) - 64;
    (Header(header), Radius::from_scaled(distance, scale))
}
