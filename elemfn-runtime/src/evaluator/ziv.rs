//! Ziv's loop: try at rising accuracy until the format of every result decides it.
//!
//! This is the only loop that raises the precision of a function.

use super::Evaluator;
use super::format::Format;
use crate::base::number::Precision;

/// The bits past the precision that a first try aims at. A kernel has 16 to spare, so a formula may
/// lose 8 more before it needs the next size.
pub(super) const FIRST_GUARD: u32 = 8;

/// The most bits that a try aims at without allocating: those of the largest kernel.
pub(super) const KERNEL_BITS: u32 = 64 * elemfn_kernels::MAX_SIZE as u32 + FIRST_GUARD;

/// One pass of the loop.
#[derive(Clone, Copy)]
pub(super) struct Try {
    /// The accuracy to aim at.
    pub(super) bits: u32,
    pub(super) is_last: bool,
}

/// The arguments of a function, in a form that can give results of the format `F`.
pub(super) trait Arguments<F: Format> {
    /// Finds what is known of the results without computing them.
    fn analyse(&mut self, function: &Evaluator, results: &mut [F]);

    /// The bits of the first try, and those of the last if there is one.
    fn limits(&self, function: &Evaluator, precision: Precision) -> (u32, Option<u32>);

    /// Encloses the results that are still open, and lets their formats judge.
    fn attempt(&self, function: &Evaluator, this: Try, results: &mut [F]);
}

impl Evaluator<'_> {
    /// Decides the results, or leaves open those that the last try does not decide.
    ///
    /// The second try has a word more than the first, and each later one twice the bits, with a
    /// stop at the largest kernel.
    #[inline(always)]
    pub(super) fn run<F: Format>(&self, arguments: &mut impl Arguments<F>, results: &mut [F]) {
        debug_assert_eq!(results.len(), self.results.len());
        arguments.analyse(self, results);
        let open = results.iter().filter(|result| result.is_open());
        let Some(precision) = open.map(F::precision).max() else { return };
        let (first, last) = arguments.limits(self, precision);
        let mut bits = first;
        loop {
            let is_last = last.is_some_and(|last| bits >= last);
            #[cfg(all(test, feature = "std"))]
            super::tests::record_try(bits);
            arguments.attempt(self, Try { bits, is_last }, results);
            if is_last || !results.iter().any(F::is_open) {
                return;
            }
            let next = if bits == first { bits + 64 } else { 2 * bits - FIRST_GUARD };
            bits = if bits < KERNEL_BITS { next.min(KERNEL_BITS) } else { next };
            bits = last.map_or(bits, |last| bits.min(last));
        }
    }
}
