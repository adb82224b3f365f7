//! A processor with no folder of its own: it has the portable kernels, and nothing else.

use crate::LaneJob;
use crate::back_end::Listing;
use crate::catalogue::{Index, shipped};
use crate::raw::Printed;

const PORTABLE: &Index = cfg_select! {
    target_pointer_width = "64" => { &shipped!(portable64) }
    _ => { &shipped!(portable32) }
};

pub const BACK_ENDS: [Listing; 1] = [Listing::portable(&[PORTABLE])];

pub const LANE_KERNELS: [&Index; 0] = [];

pub fn launch<Job: LaneJob>([]: [Option<Printed>; 0], job: Job) -> Option<Job> {
    Some(job)
}

/// Tuned rows of products, which this processor does not have.
#[derive(Clone, Copy, Debug)]
pub enum TunedRows {}

impl TunedRows {
    /// Always `None`.
    #[inline]
    pub fn detect() -> Option<Self> {
        None
    }

    /// `out += a × factor`; returns the word that does not fit.
    pub fn add_mul(self, _out: &mut [u64], _a: &[u64], _factor: u64) -> u64 {
        match self {}
    }

    /// `out -= a × factor`; returns the word still to subtract.
    pub fn sub_mul(self, _out: &mut [u64], _a: &[u64], _factor: u64) -> u64 {
        match self {}
    }
}

#[inline(always)]
pub fn opaque(word: u64) -> u64 {
    word
}

pub mod raw {
    /// The only back end.
    pub const PORTABLE: crate::BackEnd = crate::BackEnd::listed(0);
}
