//! A contender that is ready to take its turns.

use std::hint::black_box;
use std::time::{Duration, Instant};

use anyhow::{Context, Result, ensure};
use elemfn_kernels::BackEnd;

use crate::case::Case;
use crate::job::Job;

/// Last bits that may be wrong. The check is for wrong wiring: some peers promise no accuracy.
const LOOSE_BITS: u32 = 16;

/// A contender's calls for one case, known to compute the case's function.
pub struct Entrant {
    job: Box<dyn Job>,
    back_end: BackEnd,
}

impl Entrant {
    /// Compares the first and the last result with MPFR's.
    pub(super) fn new(mut job: Box<dyn Job>, back_end: BackEnd, case: &Case) -> Result<Self> {
        back_end.select();
        let mut mpfr = super::mpfr::prepare(case).context("MPFR has no reference for it")?;
        for index in [0, case.len() - 1] {
            let Some((found, expected)) = job.result(index).zip(mpfr.result(index)) else { break };
            let error = (expected.clone() - &found).abs() << case.bits;
            let allowed = (expected.clone().abs() + 1u32) << LOOSE_BITS;
            ensure!(error <= allowed, "the result is {found:.20}, but MPFR's is {expected:.20}");
        }
        Ok(Self { job, back_end })
    }

    /// Calls `before`, then times at least `values` evaluations. Returns the time and their number.
    pub fn time(&mut self, values: usize, before: impl FnOnce()) -> (Duration, usize) {
        self.back_end.select();
        before();
        // The clock's own code and data must be in the caches.
        black_box(Instant::now().elapsed());
        let start = Instant::now();
        let done = self.job.run(values);
        (start.elapsed(), done)
    }
}
