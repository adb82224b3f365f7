//! Kernels that take several values at once, behind a safe call.

use crate::arch::{LANE_KERNELS, launch};
use crate::catalogue::find;
use crate::raw::Printed;
use crate::{Shape, Word};

/// The kinds of vector that the target has.
const KINDS: usize = LANE_KERNELS.len();

/// Work that is written for any kind of [`Word`], around a lane kernel.
pub trait LaneJob {
    /// Does the work. It must be inlined, to be compiled for the instructions of its words.
    ///
    /// `kernel` takes the inputs of 1 to `groups` groups of values and writes their outputs. Each
    /// group has the form that [`crate::Kernel::run`] takes, and the same causes of a panic.
    fn run<W: Word>(self, groups: usize, kernel: impl Fn(&[W], &mut [W]));
}

/// One shape at one size, for the processors and sizes at which lanes win.
#[derive(Clone, Copy)]
pub struct LaneKernel([Option<Printed>; KINDS]);

impl LaneKernel {
    /// The most [`Word`]s in the inputs or the outputs of one call.
    pub const MOST_WORDS: usize = 2 * (crate::MAX_SIZE + 2);

    /// The lane kernels for a size, if any. Call this in a constant, as [`crate::Kernel::new`].
    pub const fn new(shape: Shape, size: usize) -> Self {
        let (mut kernels, mut kind) = ([None; KINDS], 0);
        while kind != KINDS {
            kernels[kind] = find(&[LANE_KERNELS[kind]], shape, size);
            kind += 1;
        }
        Self(kernels)
    }

    /// Runs the job if this processor has a lane kernel for it, and otherwise hands it back.
    #[inline(always)]
    pub fn launch<Job: LaneJob>(self, job: Job) -> Option<Job> {
        launch(self.0, job)
    }
}

/// Whether a lane kernel may be called on these groups.
#[inline(always)]
#[allow(dead_code, reason = "a target may have no lanes")]
pub(crate) fn accepts<W: Word>(kernel: &Printed, input: &[W], output: &[W]) -> bool {
    let (words, shape) = (kernel.size + 2, kernel.shape);
    let length = shape.input_words(kernel.size) * shape.inputs();
    let groups = input.len() / length;
    let mut admitted = u32::MAX;
    for group in input.chunks_exact(length) {
        admitted &= W::bits(shape.admits(group));
    }
    (1..=kernel.groups).contains(&groups)
        && input.len() == groups * length
        && (output.len() == groups * words || output.len() == groups * words * shape.outputs())
        && admitted.count_ones() as usize == W::LANES
}
