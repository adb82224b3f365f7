//! The comparison of the library with a case.

#[cfg(feature = "std")]
mod big;
mod binary128;
mod sized;

use crate::case::{BINARY128, Case, outcome};
use elemfn::Round;
use std::cmp::Ordering;
use std::fmt::LowerHex;

/// What differs.
type Verdict = Result<(), String>;

/// In the order of [`Case::results`].
const MODES: [Round; 4] = [Round::Nearest, Round::Zero, Round::Down, Round::Up];

macro_rules! sizes {
    ($($n:literal)*) => {
        /// The sizes of `Float<N>` under test. `BigFloat` reaches the kernels of all others.
        pub const SIZES: &[u32] = &[$($n),*];

        fn check_sized(batch: &[Case]) -> Verdict {
            $(if batch[0].bits == 64 * $n {
                return sized::check::<$n>(batch);
            })*
            Ok(())
        }
    };
}
sizes!(1 2 3 4 8 11 72);

/// Checks cases that share an operation and a precision, in every form that the build has.
/// If the precision is that of one of the [`SIZES`], the arguments must fit it.
///
/// # Errors
///
/// The first difference, with its case.
pub fn check(batch: &[Case]) -> Result<(), String> {
    if let Some(operation) = batch[0].operation.strip_prefix(BINARY128) {
        return binary128::check(operation, batch);
    }
    #[cfg(feature = "std")]
    batch.iter().try_for_each(big::check)?;
    check_sized(batch)
}

impl Case {
    fn require(&self, holds: bool, complaint: impl FnOnce() -> String) -> Verdict {
        if holds { Ok(()) } else { Err(format!("{}\n  in the case {self}", complaint())) }
    }

    fn compare(&self, form: &str, index: usize, ours: &str) -> Verdict {
        self.require(ours == self.results[index], || {
            format!("{form} gives {ours} as result {index}")
        })
    }

    /// For a call that gives no side.
    fn compare_value(&self, form: &str, index: usize, value: impl LowerHex) -> Verdict {
        let side = self.results[index].chars().last().unwrap_or_default();
        self.compare(form, index, &format!("{value:x}{side}"))
    }

    fn compare_modes<T: LowerHex>(
        &self,
        form: &str,
        round: impl Fn(Round) -> (T, Ordering),
    ) -> Verdict {
        MODES.into_iter().map(round).enumerate().try_for_each(|(index, (value, side))| {
            self.compare(form, index, &outcome(format_args!("{value:x}"), side))
        })
    }

    /// Without an allocator, nothing is printed in decimal.
    #[cfg(feature = "std")]
    fn compare_decimals(&self, form: &str, x: &dyn std::fmt::LowerExp) -> Verdict {
        self.compare(form, 0, &format!("{x:e}"))?;
        self.results.iter().enumerate().skip(1).try_for_each(|(index, text)| {
            let places = text.rfind('e').zip(text.find('.')).map_or(0, |(e, point)| e - point - 1);
            self.compare(form, index, &format!("{x:.places$e}"))
        })
    }
}
