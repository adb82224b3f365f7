//! Kernels that take several values at once, behind a safe call.
#![allow(unsafe_code)]

use crate::catalogue::{AVX2, LANES, find};
use crate::raw::Printed;
use crate::{Shape, Word};

cfg_select! {
    all(target_arch = "x86_64", target_pointer_width = "64", target_feature = "sse2") => {
        #[macro_use]
        mod vector;
        mod avx2;
        mod avx512;

        #[inline(always)]
        fn launch<Job: LaneJob>([wide, narrow]: [Option<Printed>; 2], job: Job) -> Option<Job> {
            avx2::launch(narrow, avx512::launch(wide, job)?)
        }
    }
    _ => {
        fn launch<Job: LaneJob>(_: [Option<Printed>; 2], job: Job) -> Option<Job> {
            Some(job)
        }
    }
}

/// Work that is written for any kind of [`Word`], around a lane kernel.
pub trait LaneJob {
    /// Does the work. It must be inlined, to be compiled for the instructions of its words.
    ///
    /// `kernel` takes the inputs of 1 to `groups` groups of values and writes their outputs. Each
    /// group has the form that [`crate::Kernel::run`] takes, and the same causes of a panic.
    fn run<W: Word>(self, groups: usize, kernel: impl Fn(&[W], &mut [W]));
}

/// One function at one size, for the processors and sizes at which lanes win.
#[derive(Clone, Copy)]
pub struct LaneKernel([Option<Printed>; 2]);

impl LaneKernel {
    /// The most [`Word`]s in the inputs or the outputs of one call.
    pub const MOST_WORDS: usize = 2 * (crate::MAX_SIZE + 2);

    /// The lane kernels for a size, if any. Call this in a constant, as [`crate::Kernel::new`].
    pub const fn new(shape: Shape, size: usize) -> Self {
        Self([find(LANES, shape, size), find(AVX2, shape, size)])
    }

    /// Runs the job if this processor has a lane kernel for it, and otherwise hands it back.
    #[inline(always)]
    pub fn launch<Job: LaneJob>(self, job: Job) -> Option<Job> {
        launch(self.0, job)
    }
}
