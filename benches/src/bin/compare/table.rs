//! The side-by-side table.

use std::path::PathBuf;
use std::time::Duration;

use anyhow::Result;
use clap::{Args, ValueEnum, value_parser};
use elemfn_benches::arguments::Arguments;
use elemfn_benches::case::{Case, INPUTS};
use elemfn_benches::contenders::Contender;
use elemfn_benches::timing::Turn;
use elemfn_benches::workload::Workload;

use crate::markdown::{self, ABSENT, figure, row};
use crate::measure::{Figures, Grid, TURNS};
use crate::options::{self, Common, Sizes};
use crate::plot;

const USUAL_SIZES: [u32; 7] = [1, 2, 4, 8, 16, 32, 64];

#[derive(Args)]
pub struct Options {
    #[command(flatten)]
    common: Common,
    /// Sizes in 64-bit words, such as 1,2,8-12 or all [default: 1,2,4,8,16,32,64]
    #[arg(long, short, value_parser = options::sizes)]
    sizes: Option<Sizes>,
    /// Precisions in bits, such as 113,212
    #[arg(long, short, value_delimiter = ',', value_parser = value_parser!(u32).range(2..=1 << 20))]
    bits: Vec<u32>,
    /// Contenders [default: all that are built]
    ///
    /// The bare kernel, on inputs in [0, 1): fixed.
    /// On Float<N>: eval, round, round-slice. On inexact balls: ball, arb-ball.
    /// On BigFloat: big-eval, big-round, big-assign. Peers: mpfr, arb, nfloat,
    /// malachite, dashu, astro-float, qd (106, 113 and 212 bits), quadmath and core-math (113 bits).
    /// Through the C libraries: elemfn-quad (113 bits), elemfn-mpfr. Add @adx or
    /// @portable to cap the instructions that elemfn uses: round@adx runs without IFMA.
    #[arg(long, short, value_delimiter = ',')]
    contenders: Vec<Contender>,
    /// The contender that speed-ups refer to, or several for whichever is fastest in each cell
    #[arg(long, value_delimiter = ',')]
    #[arg(default_value = if cfg!(feature = "arb") { "arb" } else { "mpfr" })]
    baseline: Vec<Contender>,
    /// Kinds of argument, each with tables of its own
    ///
    /// ordinary: in [1/8, 8). 2^E: near that power, such as 2^-20; for log, 1 plus a small one.
    /// quarter: the same near 2^(-p/4), at p bits. spread: exponents from -30 to 10. integers: 2 to 100.
    /// wide: twice the bits of the result. turns: rounded multiples of π.
    #[arg(long, short, value_delimiter = ',', default_value = "ordinary")]
    arguments: Vec<Arguments>,
    /// What gets a table of its own
    #[arg(long, default_value = "function")]
    by: Layout,
    /// The length of a turn in milliseconds
    #[arg(long, default_value_t = 2, value_parser = value_parser!(u64).range(1..=10_000))]
    turn_ms: u64,
    /// Values in one call of round-slice
    #[arg(long, default_value_t = INPUTS as u16, value_parser = value_parser!(u16).range(1..))]
    slice_length: u16,
    /// Time single calls on cold caches, writing this many MiB before each [default: 128]
    ///
    /// That empties every cache that is well below this size. Some servers have a larger last level.
    #[arg(long, value_name = "MIB", num_args = 0..=1, default_missing_value = "128")]
    #[arg(conflicts_with = "turn_ms", value_parser = value_parser!(u16).range(1..=2047))]
    cold: Option<u16>,
    /// Draw time as SVG: against precision, or at one precision against the E of several kinds 2^E
    #[arg(long, value_name = "FILE")]
    plot: Option<PathBuf>,
}

#[derive(Clone, Copy, ValueEnum)]
enum Layout {
    Function,
    Contender,
}

impl Options {
    fn grid(&self) -> Grid {
        let usual: &[u32] = if self.bits.is_empty() { &USUAL_SIZES } else { &[] };
        let sizes = self.sizes.as_ref().map_or(usual, |sizes| &sizes.0);
        let mut precisions: Vec<u32> = sizes.iter().map(|size| 64 * size).collect();
        precisions.extend(&self.bits);
        precisions.sort_unstable();
        precisions.dedup();
        let mut contenders = self.contenders.clone();
        if contenders.is_empty() {
            contenders.extend(Contender::all());
        }
        for baseline in &self.baseline {
            if !contenders.contains(baseline) {
                contenders.push(*baseline);
            }
        }
        Grid { functions: self.common.functions(), precisions, contenders }
    }
}

pub fn report(options: &Options, text: &mut String) -> Result<()> {
    let Options { common, baseline, turn_ms, .. } = options;
    options::probe(common.save.as_deref())?;
    options::probe(options.plot.as_deref())?;
    let (grid, turns) = (options.grid(), common.turns_or(TURNS));
    if options.plot.is_some() {
        plot::check(&grid, &options.arguments)?;
    }
    let (turn, method) = match options.cold {
        Some(mib) => (
            Turn::Cold(vec![0; usize::from(mib) << 20]),
            format!("one call, each after writing {mib} MiB (the clock's own cost is included)"),
        ),
        None => (Turn::Lasting(Duration::from_millis(*turn_ms)), format!("{turn_ms} ms")),
    };
    let mut runs = Vec::new();
    for &kind in &options.arguments {
        let case = |function, bits| {
            let mut case = Case::with_arguments(function, bits, kind);
            case.slice_length = options.slice_length.into();
            case
        };
        runs.push((kind, grid.measure(case, turns, turn.clone())?));
    }
    let peers =
        baseline.iter().map(Contender::to_string).collect::<Vec<_>>().join(" or, if faster, ");
    *text += &format!(
        "Nanoseconds a value, and in brackets the speed-up over {peers}: medians of {turns} \
         interleaved turns of {method}, on {INPUTS} random inputs.\n\n"
    );
    for (kind, figures) in &runs {
        let suffix = if *kind == Arguments::Ordinary { String::new() } else { format!(", {kind}") };
        let mut section = |title: String, columns: Vec<(String, &Workload, Contender)>| {
            *text +=
                &format!("### {title}{suffix}\n\n{}", table(&grid, figures, baseline, columns));
        };
        match options.by {
            Layout::Function => grid.functions.iter().for_each(|&function| {
                let columns = grid.contenders.iter().map(|&it| (it.to_string(), function, it));
                section(function.name.into(), columns.collect());
            }),
            Layout::Contender => grid.contenders.iter().for_each(|&contender| {
                let columns = grid.functions.iter().map(|&it| (it.name.into(), it, contender));
                section(contender.to_string(), columns.collect());
            }),
        }
    }
    options::write(common.save.as_deref(), || Ok(csv(&runs)))?;
    options::write(options.plot.as_deref(), || plot::svg(&grid, &runs))
}

/// With several kinds of argument, a last column names the kind.
fn csv(runs: &[(Arguments, Figures)]) -> String {
    if let [(_, figures)] = runs {
        return figures.to_csv();
    }
    let mut text = String::new();
    for (kind, figures) in runs {
        let lines = figures.to_csv();
        let mut lines = lines.lines();
        if let Some(heading) = lines.next().filter(|_| text.is_empty()) {
            text = format!("{heading},arguments\n");
        }
        text.extend(lines.map(|line| format!("{line},{kind}\n")));
    }
    text
}

/// A row for each precision. Columns without any figure are left out.
fn table(
    grid: &Grid,
    figures: &Figures,
    baseline: &[Contender],
    mut columns: Vec<(String, &Workload, Contender)>,
) -> String {
    let cell = |bits, &(_, function, contender): &(String, &Workload, Contender)| {
        let times = figures.times(function, bits, contender)?;
        let time = figure(times.median());
        let peers = baseline.iter().filter_map(|&peer| figures.times(function, bits, peer));
        let fastest = peers.min_by(|a, b| a.median().total_cmp(&b.median()));
        Some(match fastest.filter(|_| !baseline.contains(&contender)) {
            Some(other) => format!("{time} ({}×)", figure(times.speed_over(other))),
            None => time,
        })
    };
    columns.retain(|column| grid.precisions.iter().any(|&bits| cell(bits, column).is_some()));
    let mut rows = vec![row("Bits", columns.iter().map(|(heading, ..)| heading.clone()))];
    for &bits in &grid.precisions {
        rows.push(row(bits, columns.iter().map(|it| cell(bits, it).unwrap_or(ABSENT.into()))));
    }
    markdown::table(&rows)
}
