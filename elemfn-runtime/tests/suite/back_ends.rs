//! Runs checks on each back end that this processor has.

use elemfn_kernels::cpu::{self, Level};
use std::sync::{Mutex, PoisonError};

/// Calls `check` once at each supported level, which is in force for the whole call.
///
/// The level belongs to the process, so callers take turns, and should ask MPFR beforehand. Other
/// tests meanwhile run on whichever back end is chosen, where they must pass too.
pub fn on_each_back_end(mut check: impl FnMut(Level)) {
    static TURN: Mutex<()> = Mutex::new(());
    let _turn = TURN.lock().unwrap_or_else(PoisonError::into_inner);
    // The best level comes last, and stays.
    for level in [Level::Portable, Level::Adx, Level::Ifma] {
        if cpu::limit(level) == level {
            check(level);
            assert_eq!(cpu::level(), level, "another test changed the back end");
        }
    }
}
