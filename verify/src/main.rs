//! Proves the committed data of `elemfn-generated`, or shows one of its plans.

use anyhow::{Result, anyhow};
use clap::Parser;
use elemfn_generated::{constants, denominators, kernels, tables};
use elemfn_plan::denominators::{Denominators, LIMB_BITS};
use elemfn_plan::ladder::all_tables;
use elemfn_plan::recipe::{Backend, Shape};
use elemfn_verify::taylor::{self, Series};
use elemfn_verify::{data, plan, shipped};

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
        /// The back end: portable32, portable64, aarch64, adx, avx2, ifma or lanes
        #[arg(long, default_value = "adx")]
        backend: Backend,
    },
}

fn main() -> Result<()> {
    match Command::parse() {
        Command::All => {
            prove_data()?;
            prove_algorithm_1()?;
            prove_plans()
        }
        Command::Show { function, size, backend } => show(&function, size, backend),
    }
}

fn by_limb_width() -> [(u32, Denominators<'static>); 2] {
    LIMB_BITS.map(|bits| (bits, Denominators::for_limbs(denominators::ALL, bits)))
}

fn prove_data() -> Result<()> {
    for (limb_bits, denominators) in by_limb_width() {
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
        for (limb_bits, denominators) in by_limb_width() {
            let error = taylor::prove(series, denominators, limb_bits)?;
            println!("  {series:5} {limb_bits}-bit limbs: no overflow, error at most {error} ulp");
        }
    }
    Ok(())
}

fn prove_plans() -> Result<()> {
    let recipes = shipped::recipes()?;
    plan::prove_all(&recipes, &shipped::contents(), &kernels::ERROR_UNITS)?;
    println!("Plans: all {} are within the bounds that the library uses", recipes.len());
    Ok(())
}

fn show(function: &str, size: u32, backend: Backend) -> Result<()> {
    let function = match function {
        "sin" | "cos" => Shape::SinCos,
        other => other.parse().map_err(|cause: String| anyhow!(cause))?,
    };
    let key = (function, size, backend);
    let recipe = shipped::recipes()?.into_iter().find(|recipe| recipe.key() == key);
    let recipe = recipe
        .ok_or_else(|| anyhow!("no {function} kernel of size {size} is shipped for {backend}"))?;
    let contents = shipped::contents();
    println!("{}", plan::prove(&plan::expand(&recipe, &contents)?, &contents)?);
    Ok(())
}
