//! Runs checks on each back end that this processor has.

use elemfn_kernels::BackEnd;
use std::io::{Write, stderr};
use std::sync::{Mutex, Once, PoisonError};

/// Calls `check` once on each supported back end, which is in force for the whole call.
///
/// The choice belongs to the process, so callers take turns, and should ask MPFR beforehand. Other
/// tests meanwhile run on whichever back end is chosen, where they must pass too.
pub fn on_each_back_end(mut check: impl FnMut(BackEnd)) {
    static TURN: Mutex<()> = Mutex::new(());
    let _turn = TURN.lock().unwrap_or_else(PoisonError::into_inner);
    static REPORT: Once = Once::new();
    REPORT.call_once(report_skipped);
    // The best one comes last, and stays.
    for back_end in BackEnd::all().filter(|back_end| back_end.select()) {
        check(back_end);
        assert_eq!(BackEnd::in_use(), back_end, "another test changed the back end");
    }
}

/// Goes round the harness, which would hide `eprintln!`.
fn report_skipped() {
    for back_end in BackEnd::all().filter(|back_end| !back_end.is_supported()) {
        let line = format!("skipped: the library on `{back_end}`, which this processor lacks\n");
        stderr().write_all(line.as_bytes()).unwrap();
    }
}
