//! Proves the committed data of `elemfn-generated`, or shows one of its plans.

use anyhow::{Result, bail};
use clap::Parser;
use elemfn_generated::denominators::{
    FACTORIAL_32, FACTORIAL_64, HARMONIC_32, HARMONIC_64, ODD_32, ODD_64,
};
use elemfn_generated::{constants, tables};
use elemfn_plan::denominators::Denominators;
use elemfn_plan::ladder::all_tables;
use elemfn_verify::data;
use elemfn_verify::taylor::{self, Series};

/// The coefficients for each limb width.
const DENOMINATORS: [(u32, Denominators); 2] = [
    (32, Denominators { odd: ODD_32, harmonic: HARMONIC_32, factorial: FACTORIAL_32 }),
    (64, Denominators { odd: ODD_64, harmonic: HARMONIC_64, factorial: FACTORIAL_64 }),
];

/// Proves the tables and plans of elemfn in exact arithmetic.
#[derive(Parser)]
#[command(bin_name = "cargo xtask")]
enum Command {
    /// Prove everything that is shipped
    All,
    /// Print a plan with its running bounds and operation counts
    Show {
        /// The function, such as exp
        function: String,
        /// The size in 64-bit words
        size: u32,
        /// The back end
        #[arg(long)]
        backend: Option<String>,
    },
}

fn main() -> Result<()> {
    match Command::parse() {
        Command::All => {
            prove_data()?;
            prove_algorithm_1()
        }
        Command::Show { function, size, backend } => show(&function, size, backend.as_deref()),
    }
}

fn prove_data() -> Result<()> {
    for (limb_bits, denominators) in DENOMINATORS {
        data::denominators::check(denominators, limb_bits)?;
    }
    println!("Denominators: exact, for both limb widths");
    for &(name, significand, exponent) in constants::ALL {
        data::constants::check(name, significand, exponent)?;
    }
    println!("Constants: all {} are correctly rounded", constants::ALL.len());
    let described = all_tables();
    data::tables::check_all(&described, tables::ALL)?;
    let rows: u32 = described.iter().map(|table| table.rows).sum();
    println!("Tables: all {rows} rows of {} tables are correctly rounded", described.len());
    Ok(())
}

fn prove_algorithm_1() -> Result<()> {
    let (fewest, most) = (taylor::TERMS.start, taylor::TERMS.end - 1);
    println!("Algorithm 1, with {fewest} to {most} terms:");
    for series in Series::ALL {
        for (limb_bits, denominators) in DENOMINATORS {
            let error = taylor::prove(series, denominators, limb_bits)?;
            println!("  {series:5} {limb_bits}-bit limbs: no overflow, error at most {error} ulp");
        }
    }
    Ok(())
}

fn show(function: &str, size: u32, backend: Option<&str>) -> Result<()> {
    let backend = backend.map_or("any back end".into(), |name| format!("{name:?}"));
    bail!("no plan of {function:?} at {size} words is shipped for {backend}")
}
