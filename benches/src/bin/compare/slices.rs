//! Time per value and extra memory of `round_slice` and `par_round_slice`, as slices grow.

use std::fs;
use std::time::Duration;

use anyhow::{Context, Result, ensure};
use clap::{Args, value_parser};
use elemfn_benches::case::Case;
use elemfn_benches::contenders::Contender;
use elemfn_benches::timing::{Times, Turn, race};
use elemfn_benches::workload::Kind;

use crate::markdown::{self, ABSENT, figure, row};
use crate::measure::{csv_lines, progress};
use crate::options::{self, Common, Sizes};

/// The most memory that the slices of one race may take.
const LIMIT_GIB: u64 = 8;

#[derive(Args)]
#[group(skip)]
pub struct Options {
    #[command(flatten)]
    common: Common,
    /// Sizes in 64-bit words
    #[arg(long, short, default_value = "2", value_parser = options::sizes)]
    sizes: Sizes,
    /// Values in a slice
    #[arg(long, short, value_delimiter = ',', default_value = "100000,1000000,10000000")]
    #[arg(value_parser = value_parser!(u32).range(1..))]
    lengths: Vec<u32>,
    /// Numbers of threads: one calls `round_slice`, and more call `par_round_slice`
    #[arg(long, value_delimiter = ',', default_value = "1,2")]
    #[arg(value_parser = value_parser!(u8).range(1..))]
    threads: Vec<u8>,
}

pub fn report(options: &Options, text: &mut String) -> Result<()> {
    let Options { common, sizes: Sizes(sizes), lengths, threads } = options;
    options::probe(common.save.as_deref())?;
    let largest = |list: &[u32]| list.iter().copied().max().map_or(0, u64::from);
    // Up to two arguments and a result, each with a word beside its significand.
    let bytes = 3 * 8 * (largest(sizes) + 1) * largest(lengths) * threads.len() as u64;
    ensure!(bytes <= LIMIT_GIB << 30, "these slices could take more than {LIMIT_GIB} GiB");

    let (mut functions, turns) = (common.functions(), common.turns_or(3));
    functions.retain(|function| function.kind == Kind::Function);
    ensure!(!functions.is_empty(), "this report is for the elementary functions");
    let progress = progress(functions.len() * sizes.len() * lengths.len());
    let mut heading = ["Function", "Bits", "Values"].map(String::from).to_vec();
    heading.extend(threads.iter().map(|count| format!("Threads: {count}")));
    heading.push("Extra KiB".into());
    let (mut rows, mut csv) =
        (vec![heading], String::from("function,bits,values,threads,turn,ns\n"));
    for function in functions {
        for (bits, &length) in
            sizes.iter().flat_map(|size| lengths.iter().map(move |it| (64 * size, it)))
        {
            let mut case = Case::random(function, bits);
            case.slice_length = length as usize;
            let (times, extra) = measure(case, threads, turns)?;
            let mut cells = vec![bits.to_string(), length.to_string(), figure(times[0].median())];
            cells.extend(times[1..].iter().map(|it| {
                format!("{} ({}×)", figure(it.median()), figure(it.speed_over(&times[0])))
            }));
            cells.push(extra.map_or(ABSENT.into(), |kib| kib.to_string()));
            rows.push(row(function.name, cells));
            for (count, times) in threads.iter().zip(&times) {
                csv += &csv_lines(&format!("{},{bits},{length},{count}", function.name), times);
            }
            progress.inc(1);
        }
    }
    *text += &format!(
        "Nanoseconds a value in `round_slice` on one thread and in `par_round_slice` on more, and \
         in brackets the speed-up over the first count of threads: medians of {turns} interleaved \
         turns. Extra memory is the peak of resident memory during the \
         calls, less what was resident before them.\n\n{}",
        markdown::table(&rows)
    );
    options::write(common.save.as_deref(), || Ok(csv))
}

/// The times for each count of threads, and the extra memory in KiB where the system tells.
fn measure(mut case: Case, threads: &[u8], turns: usize) -> Result<(Vec<Times>, Option<u64>)> {
    let contender: Contender = "round-slice".parse()?;
    let mut entrants = Vec::new();
    for &count in threads {
        case.threads = count.into();
        entrants.push(contender.enter(&case)?.context("this build lacks the size")?);
    }
    // On Linux, this resets the peak of this process's resident memory.
    let before = fs::write("/proc/self/clear_refs", "5").ok().and_then(|()| kib("VmRSS:"));
    let times = race(&mut entrants, turns, &mut Turn::Lasting(Duration::from_millis(2)));
    Ok((times, before.and_then(|before| Some(kib("VmHWM:")?.saturating_sub(before)))))
}

fn kib(key: &str) -> Option<u64> {
    let status = fs::read_to_string("/proc/self/status").ok()?;
    status.lines().find_map(|line| line.strip_prefix(key))?.split_whitespace().next()?.parse().ok()
}
