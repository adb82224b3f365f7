//! What a processor gives where it has no lanes, and no tuned code besides its kernels.

use crate::LaneJob;
use crate::catalogue::Index;
use crate::raw::Printed;

pub const LANE_KERNELS: [&Index; 0] = [];

pub fn launch<Job: LaneJob>([]: [Option<Printed>; 0], job: Job) -> Option<Job> {
    Some(job)
}

/// Hands the job back: there are no such vectors.
pub fn launch_fused<Job: crate::FusedJob>(job: Job) -> Option<Job> {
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

    /// The longest factor that vectors multiply.
    pub const MOST_VECTOR_WORDS: usize = 0;

    /// Whether vectors multiply.
    pub fn has_vectors(self) -> bool {
        match self {}
    }

    /// Some words of a product, if vectors serve these lengths.
    pub fn mul_in_vectors(
        self,
        _window: &mut [u64],
        _long: &[u64],
        _short: &[u64],
        _from: usize,
    ) -> bool {
        match self {}
    }

    /// `out += a × factor`; returns the word that does not fit.
    pub fn add_mul(self, _out: &mut [u64], _a: &[u64], _factor: u64) -> u64 {
        match self {}
    }

    /// The same for a constant length.
    pub fn add_mul_short(self, _out: &mut [u64], _a: &[u64], _factor: u64) -> u64 {
        match self {}
    }

    /// `out -= a × factor`; returns the word still to subtract.
    pub fn sub_mul(self, _out: &mut [u64], _a: &[u64], _factor: u64) -> u64 {
        match self {}
    }
}

/// `a + b + carry`, and the next carry.
#[inline(always)]
pub fn add_carrying(a: u64, b: u64, carry: bool) -> (u64, bool) {
    a.carrying_add(b, carry)
}

/// `a - b - borrow`, and the next borrow.
#[inline(always)]
pub fn sub_borrowing(a: u64, b: u64, borrow: bool) -> (u64, bool) {
    a.borrowing_sub(b, borrow)
}

#[inline(always)]
pub fn spread(word: u64, count: u64) -> (u64, u64) {
    (word << (count % 64), word >> 1 >> (!count % 64))
}

/// Just does the work.
#[inline(always)]
pub fn accelerated<R>(work: impl FnOnce() -> R) -> R {
    work()
}

#[inline(always)]
pub fn opaque(word: u64) -> u64 {
    word
}
