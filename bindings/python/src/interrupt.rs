//! Long calls that Ctrl-C can stop.

use elemfn::{BigFloat, Precision};
use pyo3::prelude::*;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::Duration;
use std::{panic, thread};

/// How often a waiting call looks for signals.
const POLL: Duration = Duration::from_millis(20);

/// The stack of a worker, which is that of a main thread on Linux.
const STACK_BYTES: usize = 8 << 20;

/// The bits in the longest number that a call may work with.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Size(pub u64);

impl Size {
    /// Up to here a call takes a few milliseconds at most.
    const SHORT: Self = Self(20_000);

    /// The exponent counts too: the sine of 2^n needs n bits of π.
    #[inline]
    pub fn of(x: &BigFloat) -> Self {
        Self(x.precision().get().max(x.exponent().map_or(0, i32::unsigned_abs)).into())
    }

    #[inline]
    pub fn is_short(self) -> bool {
        self <= Self::SHORT
    }
}

impl From<Precision> for Size {
    #[inline]
    fn from(precision: Precision) -> Self {
        Self(precision.get().into())
    }
}

/// Runs a short job here, and a long one on a worker while this thread waits without the GIL.
///
/// If a signal handler raises, so does this call. The library cannot stop halfway, so the worker
/// then runs to its end, and its result is dropped.
pub fn interruptibly<T: Send + 'static>(
    py: Python,
    size: Size,
    job: impl FnOnce() -> T + Send + 'static,
) -> PyResult<T> {
    if size.is_short() {
        return Ok(job());
    }
    let (sender, mut receiver) = mpsc::channel();
    let worker =
        thread::Builder::new().stack_size(STACK_BYTES).spawn(move || drop(sender.send(job())))?;
    loop {
        let receiver = &mut receiver;
        match py.detach(move || receiver.recv_timeout(POLL)) {
            Ok(result) => return Ok(result),
            Err(RecvTimeoutError::Timeout) => py.check_signals()?,
            Err(RecvTimeoutError::Disconnected) => {
                panic::resume_unwind(worker.join().expect_err("only a panic sends nothing"))
            }
        }
    }
}
