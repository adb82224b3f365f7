//! Proves everything that is shipped: the data, the plans, and the code that is printed from them.

// The macro's own printers. A crate of procedural macros can export nothing else.
#[macro_use]
#[path = "../../../elemfn-macros/src/text.rs"]
mod text;
#[path = "../../../elemfn-macros/src/arch/mod.rs"]
mod arch;
#[path = "../../../elemfn-macros/src/catalogue.rs"]
mod catalogue;
#[path = "../../../elemfn-macros/src/pool.rs"]
mod pool;
#[path = "../../../elemfn-macros/src/routines.rs"]
mod routines;
#[path = "../../../elemfn-macros/src/schedule.rs"]
mod schedule;

mod algebra;
mod calls;
mod equivalence;
mod machine;
mod mutants;
mod reduction;
mod source;

// The library's source imports by these paths.
use reduction::{library as base, library as enclosure};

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
    Try,
    /// Test the checker on printed code with faults
    Mutants {
        /// Which faults
        #[arg(long, default_value_t = 1)]
        seed: u64,
        /// Print the verdict on each
        #[arg(long)]
        list: bool,
    },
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
            prove_plans()?;
            prove_code()?;
            prove_stages()
        }
        Command::Try => {
            println!("{:?}", reduction::prove_rounding());
            for (name, task) in reduction::TASKS { let t = std::time::Instant::now(); println!("{:?} {:?}", reduction::prove_stages(name, task).map(|it| it.to_string()), t.elapsed()); }
            Ok(())
        }
        Command::Mutants { seed, list } => {
            mutants::run(&shipped::recipes()?, &shipped::contents(), seed, list)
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

fn prove_code() -> Result<()> {
    let (recipes, contents) = (shipped::recipes()?, shipped::contents());
    println!("Printed kernels that give the bits of their plans, and keep to their memory:");
    for &backend in Backend::ALL {
        match calls::prove_back_end(backend, &recipes, &contents)? {
            [proved, all] if proved == all => println!("  {backend:10} all {all}"),
            [proved, all] => println!("  {backend:10} {proved} of {all}; the others have loops in safe Rust, and are not read"),
        }
    }
    Ok(())
}

fn prove_stages() -> Result<()> {
    println!("The stages around the kernels, at every size, and the units of error that they add:");
    for (name, task) in reduction::TASKS {
        println!("  {name:10} at most {}", reduction::prove_stages(name, task)?);
    }
    reduction::prove_rounding()?;
    println!("Rounding: a decided result is correct, and a ball holds the value, at every precision");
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
