//! Times elemfn and its peers side by side, and prints Markdown.

mod floor;
mod markdown;
mod measure;
mod options;
mod paper;
mod plot;
mod slices;
mod table;

use std::io::{self, Write};

use anyhow::Result;
use clap::{Parser, Subcommand};
use elemfn_kernels::BackEnd;

/// Times elemfn and its peers side by side. Without a report's name it prints the table.
#[derive(Parser)]
#[command(bin_name = "cargo xtask bench", args_conflicts_with_subcommands = true)]
struct Arguments {
    #[command(subcommand)]
    report: Option<Report>,
    #[command(flatten)]
    table: table::Options,
}

#[derive(Subcommand)]
enum Report {
    /// Time and speed-up for each function, precision and contender
    Table(table::Options),
    /// The paper's table of speed-ups over MPFR, beside those of today
    Paper(paper::Options),
    /// Time per value and extra memory, on long slices
    Slices(slices::Options),
    /// The time of some kernels against that of their multiplications alone
    Floor(floor::Options),
}

fn main() -> Result<()> {
    let Arguments { report, table } = Arguments::parse();
    let mut text = format!("{}\n\n", machine());
    let outcome = match report.unwrap_or(Report::Table(table)) {
        Report::Table(options) => table::report(&options, &mut text),
        Report::Paper(options) => paper::report(&options, &mut text),
        Report::Floor(options) => floor::report(&options, &mut text),
        Report::Slices(options) => slices::report(&options, &mut text),
    };
    // What was measured is printed even if a file could not be written.
    match io::stdout().write_all(text.as_bytes()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(error.into()),
        _ => outcome,
    }
}

fn machine() -> String {
    let info = std::fs::read_to_string("/proc/cpuinfo").unwrap_or_default();
    let model = info.lines().find_map(|line| line.strip_prefix("model name")?.split_once(':'));
    let model = model.map_or(std::env::consts::ARCH, |(_, name)| name.trim());
    format!("Processor: {model}, back end `{}`.", BackEnd::best())
}
