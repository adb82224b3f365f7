//! The kernels that an evaluation may climb through. A program links only those of its sets.

use super::Task;
use elemfn_kernels::{Kernel, MAX_SIZE, Shape};

/// For each shape, some kernels in rising order of size.
#[derive(Clone, Copy)]
pub(crate) struct KernelSet([&'static [Kernel]; 4]);

const SHAPES: [Shape; 4] = [Shape::Exp, Shape::Log, Shape::SinCos, Shape::Atan];

const fn kernels<const COUNT: usize>(shape: Shape, sizes: [usize; COUNT]) -> [Kernel; COUNT] {
    let (mut kernels, mut rung) = ([Kernel::new(shape, 1); COUNT], 0);
    while rung < COUNT {
        kernels[rung] =
            Kernel::new(shape, if sizes[rung] < MAX_SIZE { sizes[rung] } else { MAX_SIZE });
        rung += 1;
    }
    kernels
}

/// Holds the constants for one size.
struct Near<const N: usize>;

/// A separate constant for each shape, so that naming one keeps no other in the program.
macro_rules! by_shape {
    ($sizes:expr) => {
        KernelSet([
            const { &kernels(SHAPES[0], $sizes) },
            const { &kernels(SHAPES[1], $sizes) },
            const { &kernels(SHAPES[2], $sizes) },
            const { &kernels(SHAPES[3], $sizes) },
        ])
    };
}

impl<const N: usize> Near<N> {
    /// A result that cancels to its argument's last bit needs `2N + 1`, and its hardest roundings
    /// about `N` more.
    const RUNGS: KernelSet = by_shape!([N, N + 1, N + N / 2 + 1, 2 * N + 1, 3 * N + 2]);
    const FIRST: KernelSet = by_shape!([N]);
}

impl KernelSet {
    pub(crate) const EMPTY: Self = Self([&[]; 4]);

    /// The kernels of size `N` alone. Call this in a constant.
    pub(crate) const fn single<const N: usize>() -> Self {
        Near::<N>::FIRST
    }

    /// The kernels that numbers of `N` words need. Call this in a constant.
    pub(crate) const fn near<const N: usize>() -> Self {
        Near::<N>::RUNGS
    }

    /// The kernels of every size. Call this in a constant.
    #[cfg(feature = "alloc")]
    pub(crate) const fn every() -> Self {
        const SIZES: [usize; MAX_SIZE] = {
            let (mut sizes, mut rung) = ([0; MAX_SIZE], 0);
            while rung < MAX_SIZE {
                sizes[rung] = rung + 1;
                rung += 1;
            }
            sizes
        };
        by_shape!(SIZES)
    }

    /// This set, with the kernels of these shapes that `other` has.
    pub(crate) const fn with(mut self, mut shapes: &[Shape], other: Self) -> Self {
        while let [shape, rest @ ..] = shapes {
            self.0[*shape as usize] = other.0[*shape as usize];
            shapes = rest;
        }
        self
    }

    /// Whether there is any kernel of a function's shape.
    pub(crate) const fn has(&self, shape: Shape) -> bool {
        !self.0[shape as usize].is_empty()
    }

    /// The kernel of a size that is the first of its shape, or of any size in a set of every one.
    #[inline(always)]
    pub(crate) fn of_size(&self, shape: Shape, size: usize) -> &'static Kernel {
        let kernels = self.0[shape as usize];
        &kernels[size - kernels[0].size()]
    }

    /// The smallest kernel for a task that gives `bits` bits after the point. Without the fallback,
    /// the largest kernel is better than none.
    #[inline]
    pub(crate) fn reaching(&self, task: Task, bits: i64) -> Option<&'static Kernel> {
        // Estimates are good to 15 bits past the size, and the smallest size is 1.
        let size = usize::try_from((bits + 48) >> 6).unwrap_or(usize::MAX).max(1);
        let kernels = self.0[task.shape() as usize];
        let found = match kernels.len() {
            MAX_SIZE => kernels.get(size - 1),
            _ => kernels.iter().find(|kernel| kernel.size() >= size),
        };
        found.or(kernels.last().filter(|_| !cfg!(feature = "alloc")))
    }
}
