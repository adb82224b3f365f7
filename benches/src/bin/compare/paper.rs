//! The paper's table of speed-ups over MPFR, beside the same measurement today.

use std::time::Duration;

use anyhow::{Result, ensure};
use clap::Args;
use elemfn_benches::case::Case;
use elemfn_benches::contenders::Contender;
use elemfn_benches::timing::Turn;
use elemfn_benches::workload::{BASIC, Workload};

use crate::markdown::{self, ABSENT, figure, row};
use crate::measure::{Grid, TURNS};
use crate::options::{self, Common};

/// "Speedup vs MPFR 3.1.2" in F. Johansson, *Efficient implementation of elementary functions in
/// the medium-precision range*: the precision, then a figure for each of [`BASIC`].
const PUBLISHED: [(u32, [f64; 5]); 9] = [
    (32, [7.9, 8.2, 3.6, 11.8, 29.7]),
    (53, [9.1, 8.2, 3.9, 10.9, 25.9]),
    (64, [7.6, 6.9, 3.2, 9.3, 23.7]),
    (128, [6.9, 6.9, 3.6, 10.4, 30.6]),
    (256, [5.6, 5.4, 2.9, 10.7, 31.3]),
    (512, [3.7, 3.2, 2.1, 6.9, 14.5]),
    (1024, [2.7, 2.2, 1.8, 3.6, 8.8]),
    (2048, [1.9, 1.6, 1.4, 2.0, 4.9]),
    (4096, [1.7, 1.5, 1.3, 1.3, 3.1]),
];

#[derive(Args)]
#[group(skip)]
pub struct Options {
    #[command(flatten)]
    common: Common,
    /// Contenders to set beside the paper's figures
    #[arg(long, short, value_delimiter = ',')]
    #[arg(default_value = if cfg!(feature = "arb") { "arb,big-eval" } else { "big-eval" })]
    contenders: Vec<Contender>,
}

pub fn report(options: &Options, text: &mut String) -> Result<()> {
    let Options { common, contenders } = options;
    options::probe(common.save.as_deref())?;
    let mut functions = common.functions();
    functions.retain(|function| BASIC.contains(&function.name));
    ensure!(!functions.is_empty(), "the paper has only {}", BASIC.join(", "));
    let mpfr = "mpfr".parse()?;
    let grid = Grid {
        functions,
        precisions: PUBLISHED.map(|(bits, _)| bits).into(),
        contenders: [contenders.as_slice(), &[mpfr]].concat(),
    };
    let turn = Turn::Lasting(Duration::from_millis(2));
    let figures = grid.measure(Case::of_the_paper, common.turns_or(TURNS), turn)?;

    let mut rows = vec![row("Bits", grid.functions.iter().map(|it| it.name.into()))];
    for (bits, published) in PUBLISHED {
        let cell = |function: &&Workload| {
            let times = |contender| figures.times(function, bits, contender);
            let speed = |contender| Some(figure(times(contender)?.speed_over(times(mpfr)?)));
            let measured = contenders.iter().map(|&it| speed(it).unwrap_or(ABSENT.into()));
            let quoted = function.among_basic(published).map(|it| format!("{it:.1}"));
            row(quoted.unwrap_or(ABSENT.into()), measured).join(" / ")
        };
        rows.push(row(bits, grid.functions.iter().map(cell)));
    }
    use gmp_mpfr_sys::mpfr::{VERSION_MAJOR, VERSION_MINOR, VERSION_PATCHLEVEL};
    *text += &format!(
        "Speed-up over MPFR at the one input √2 + 1. Each cell is {}. The paper's figure is over \
         MPFR 3.1.2 on an Intel i7-2600S; the others are over MPFR \
         {VERSION_MAJOR}.{VERSION_MINOR}.{VERSION_PATCHLEVEL} on this processor.\n\n{}",
        row("paper", contenders.iter().map(Contender::to_string)).join(" / "),
        markdown::table(&rows)
    );
    options::write(common.save.as_deref(), || Ok(figures.to_csv()))
}
