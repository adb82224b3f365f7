//! With `ELEMFN_REPORT` set, a line at the program's exit says how many calls were answered here.

use std::io::{Write, stderr};
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};

static IS_WANTED: AtomicBool = AtomicBool::new(false);

/// The calls that went on to MPFR, and those that did not.
static COUNTS: [AtomicU64; 2] = [const { AtomicU64::new(0) }; 2];

/// Comes before the first count.
pub fn start() {
    extern "C" fn print() {
        let [passed, answered] = COUNTS.each_ref().map(|count| count.load(Relaxed));
        _ = writeln!(
            stderr(),
            "libelemfn_mpfr: answered {answered} calls, and passed {passed} on to MPFR"
        );
    }
    if std::env::var_os("ELEMFN_REPORT").is_some() && !IS_WANTED.swap(true, Relaxed) {
        // SAFETY: `print` may run at any time, and the C library runs it before it unloads this one.
        unsafe { libc::atexit(print) };
    }
}

#[inline(always)]
pub fn count(is_answered: bool) {
    if IS_WANTED.load(Relaxed) {
        COUNTS[usize::from(is_answered)].fetch_add(1, Relaxed);
    }
}
