//! The `elemfn` command: `job` answers one case, and `stream` carries cases in and answers out.

mod argument;
mod ball;
mod case;
mod job;
mod options;
mod stream;
mod text;
mod words;

use options::Options;
use std::io::{self, Write};
use std::process::ExitCode;

/// Runs the command on the arguments and the standard streams of this process.
pub fn run_command() -> ExitCode {
    let (job, source) = Options::from_environment().into_work();
    let mut all_answered = true;
    match stream::run(job, source, &mut all_answered) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            // With standard error gone too, the status is all that is left to say it.
            let _ = writeln!(io::stderr(), "elemfn: {error}");
            ExitCode::FAILURE
        }
        _ if all_answered => ExitCode::SUCCESS,
        _ => ExitCode::FAILURE,
    }
}
