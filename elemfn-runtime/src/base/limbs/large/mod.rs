//! The algorithms for long operands. Quotients and roots are made of products, so that they gain
//! from vectors and from the subquadratic methods.

mod product;
mod quotient;
mod root;

pub(super) use product::{mul, product_cost};
pub(super) use quotient::divide;
pub(super) use root::{estimate_root, exact_root};

use super::Tuned;
use num_bigint::BigUint;

/// The lengths, in words, from which each method pays.
pub(super) struct Thresholds {
    pub(super) karatsuba: usize,
    pub(super) toom: usize,
    pub(super) quotient: usize,
    pub(super) exact_root: usize,
    pub(super) estimated_root: usize,
}

impl Thresholds {
    /// No shorter factor is split, so that `Float<N>` never allocates.
    pub(super) const LEAST_SPLIT: usize = 80;

    #[inline]
    pub(super) fn of(rows: Tuned) -> Self {
        match rows.has_vectors() {
            true => Self {
                karatsuba: 170,
                toom: 600,
                quotient: 48,
                exact_root: 40,
                estimated_root: 176,
            },
            false => Self {
                karatsuba: 48,
                toom: 240,
                quotient: 800,
                exact_root: 3000,
                estimated_root: 6000,
            },
        }
    }
}

/// The integer that these words are.
pub(crate) fn to_big_integer(words: &[u64]) -> BigUint {
    let mut halves = alloc::vec![0; 2 * words.len()];
    for (halves, &word) in halves.as_chunks_mut().0.iter_mut().zip(words) {
        *halves = [word as u32, (word >> 32) as u32];
    }
    BigUint::new(halves)
}
