//! Neighbouring cases, answered together by one thread.

use crate::interface::command::case::{self, Failure};
use crate::interface::command::job::Job;

/// Where the cases of a batch come from, which sets how a failure is told.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Origin {
    /// Standard input, after that many earlier lines.
    Lines { before: u64 },
    /// One of several cases on the command line, after that many others.
    Arguments { before: u64 },
    /// The only case on the command line.
    Alone,
}

/// What a batch adds to standard output and standard error.
#[derive(Default)]
pub struct Report {
    pub lines: u64,
    pub output: String,
    pub messages: String,
}

impl Report {
    pub fn of(job: &Job, lines: &[Vec<u8>], origin: Origin) -> Self {
        let mut report = Self::default();
        for line in lines {
            report.lines += 1;
            if let Origin::Lines { before } = origin
                && (job.has_header && before + report.lines == 1 || case::is_blank(job, line))
            {
                report.output.push('\n');
                continue;
            }
            match case::answer(job, line) {
                Ok(answer) => report.output.extend([&answer, "\n"]),
                Err(failure) => report.fail(job, &failure, origin),
            }
        }
        report
    }

    fn fail(&mut self, job: &Job, failure: &Failure, origin: Origin) {
        let place = match origin {
            Origin::Lines { before } => format!("line {}: ", before + self.lines),
            Origin::Arguments { before } => format!("case {}: ", before + self.lines),
            Origin::Alone => String::new(),
        };
        self.messages += &format!("elemfn: {place}{failure}\n");
        // A lone argument that is no number has no place in the output to keep.
        if origin != Origin::Alone
            || matches!(failure, Failure::Limit(_) | Failure::ComplexLimit(_))
        {
            self.output.extend([&failure.placeholder(job), "\n"]);
        }
    }
}
