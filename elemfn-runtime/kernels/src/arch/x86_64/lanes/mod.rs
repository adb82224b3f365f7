//! The words of the lane kernels, and the choice between the two kinds of vector.

#[macro_use]
mod vector;
mod avx2;
mod avx512;

pub use avx512::launch_fused;

use crate::LaneJob;
use crate::raw::Printed;

#[inline(always)]
pub fn launch<Job: LaneJob>([wide, narrow]: [Option<Printed>; 2], job: Job) -> Option<Job> {
    avx2::launch(narrow, avx512::launch(wide, job)?)
}
