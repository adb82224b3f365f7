//! Hostile input under a cap on memory and processor time, and calls from many threads.

#[cfg(feature = "cli")]
mod command;
mod limits;
mod threads;

use std::ffi::OsStr;
use std::process::Command;
use std::{env, thread};

const MEMORY_CAP_KIB: usize = 128 << 10;
/// Processor time does not depend on the machine's load. Refusals take milliseconds, so this
/// catches only work that grows with the input.
const REFUSAL_SECONDS: u32 = 10;
/// Set in the process that [`in_capped_process`] starts.
const INSIDE: &str = "ELEMFN_TEST_CAPPED";

/// A program that the system stops at the caps.
fn capped(program: impl AsRef<OsStr>, seconds: u32) -> Command {
    let script = format!("ulimit -d {MEMORY_CAP_KIB} && ulimit -t {seconds} && exec \"$@\"");
    let mut command = Command::new("sh");
    command.args(["-c", &script, "sh"]).arg(program);
    command
}

/// Runs the current test again, alone in a new process under the caps, and calls `body` there.
fn in_capped_process(seconds: u32, body: impl FnOnce()) {
    const FINISHED: &str = "the capped body finished";
    if env::var_os(INSIDE).is_some() {
        let past_the_cap =
            std::hint::black_box(&mut Vec::<u8>::new()).try_reserve(MEMORY_CAP_KIB << 10);
        assert!(past_the_cap.is_err(), "the cap on memory does not hold");
        body();
        return println!("{FINISHED}");
    }
    let mut command = capped(env::current_exe().unwrap(), seconds);
    // The harness names each test's thread after it.
    command.args(["--exact", "--nocapture", thread::current().name().unwrap()]).env(INSIDE, "");
    // A backtrace needs more memory than the cap leaves.
    let done = command.env("RUST_BACKTRACE", "0").output().unwrap();
    let [output, messages] =
        [&done.stdout, &done.stderr].map(|bytes| String::from_utf8_lossy(bytes));
    assert!(done.status.success() && output.contains(FINISHED), "{}\n{messages}", done.status);
}
