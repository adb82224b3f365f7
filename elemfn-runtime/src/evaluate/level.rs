//! The stages of Ziv's loop.

use crate::number::Precision;

/// The bits past the precision that the first try aims at. A kernel has 16 to spare, so a formula
/// may lose 8 more before it needs the next size.
const FIRST_GUARD: u32 = 8;

/// The most bits that a try aims at without allocating: those of the largest kernel.
const STACK_BITS: u32 = 64 * 73 + FIRST_GUARD;

/// One try.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Level {
    /// The relative accuracy aimed at. No bound relies on its being reached.
    pub(super) bits: u32,
}

impl Level {
    pub(super) const fn first(precision: Precision) -> Self {
        Self { bits: precision.get() + FIRST_GUARD }
    }

    /// The try after this one: a word more at first, then twice the bits, with a stop at the
    /// largest kernel.
    pub(super) fn next(self, precision: Precision) -> Self {
        let is_first = self.bits == Self::first(precision).bits;
        let bits = if is_first { self.bits + 64 } else { 2 * self.bits - FIRST_GUARD };
        Self { bits: if self.bits < STACK_BITS { bits.min(STACK_BITS) } else { bits } }
    }

    /// Whether no try can follow, for want of an allocator.
    pub(super) const fn is_last(self) -> bool {
        !cfg!(feature = "alloc") && self.bits >= STACK_BITS
    }
}
