//! Cases in, answers out, in order and on every core.
//!
//! One thread reads batches and hands each to the pool, and queues the place where its report will
//! arrive. The main thread writes the reports in that order. The queue is short, which bounds memory.

mod batch;
mod input;
mod progress;

use crate::interface::command::job::Job;
use batch::{Origin, Report};
use input::Lines;
use progress::Progress;
use std::io::{self, IsTerminal, Write};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, SyncSender};
use std::thread;
use std::time::Duration;

/// How often progress is looked at while nothing arrives.
const TICK: Duration = Duration::from_millis(100);
/// How many batches may be under way for each thread.
const BATCHES_PER_THREAD: usize = 4;

/// Where the cases come from.
pub enum Source {
    Arguments(Vec<Vec<u8>>),
    StandardInput,
}

/// Answers every case, and clears `all_answered` if one fails.
pub fn run(job: Job, source: Source, all_answered: &mut bool) -> io::Result<()> {
    let (queue, pending) = mpsc::sync_channel(BATCHES_PER_THREAD * rayon::current_num_threads());
    let reader = thread::Builder::new().spawn(move || read(job, source, &queue))?;
    write(&pending, all_answered).map_err(|error| explained("cannot write the output", &error))?;
    let result = reader.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic));
    result.map_err(|error| explained("cannot read the input", &error))
}

fn explained(what: &str, error: &io::Error) -> io::Error {
    io::Error::new(error.kind(), format!("{what}: {error}"))
}

/// Starts batches until the cases end or nothing takes their reports.
fn read(job: Job, source: Source, queue: &SyncSender<Receiver<Report>>) -> io::Result<()> {
    let start = |lines: Vec<Vec<u8>>, origin| {
        let (sender, receiver) = mpsc::sync_channel(1);
        // A report has no taker only when the program is ending.
        rayon::spawn(move || drop(sender.send(Report::of(&job, &lines, origin))));
        queue.send(receiver).is_ok()
    };
    match source {
        Source::Arguments(cases) => {
            let alone = cases.len() == 1;
            let origin = |before| if alone { Origin::Alone } else { Origin::Arguments { before } };
            (0..).zip(cases).all(|(before, case)| start(vec![case], origin(before)));
        }
        Source::StandardInput => {
            // A line costs about the square of its bits; a batch should take a few milliseconds.
            let most = ((1 << 26) / u64::from(job.width.bits()).pow(2)).clamp(1, 512);
            let (mut input, mut before) = (Lines::new(io::stdin().lock())?, 0);
            loop {
                let lines = input.next_batch(most as usize)?;
                let count = lines.len() as u64;
                if count == 0 || !start(lines, Origin::Lines { before }) {
                    break;
                }
                before += count;
            }
        }
    }
    Ok(())
}

fn write(pending: &Receiver<Receiver<Report>>, all_answered: &mut bool) -> io::Result<()> {
    let mut output = io::stdout().lock();
    let output_shows_progress = output.is_terminal();
    let (mut progress, mut done) = (Progress::new(), 0);
    while let Ok(batch) = pending.recv_timeout(TICK).or_else(|_| {
        // The wait is for input, which someone may be typing.
        progress.clear();
        pending.recv()
    }) {
        let report = loop {
            progress.show(done);
            match batch.recv_timeout(TICK) {
                Err(RecvTimeoutError::Timeout) => {}
                report => break report.map_err(io::Error::other)?,
            }
        };
        done += report.lines;
        if output_shows_progress {
            progress.clear();
        }
        if !report.messages.is_empty() {
            *all_answered = false;
            // Losing the messages is no reason to lose the answers; the exit status still tells.
            let _ = progress.suspend(|| io::stderr().write_all(report.messages.as_bytes()));
        }
        output.write_all(report.output.as_bytes())?;
        output.flush()?;
    }
    Ok(())
}
