//! Proves the code that ships: the printed kernels against their plans, and the stages around them.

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

#[macro_use]
#[path = "../../../elemfn-runtime/kernels/src/arch/x86_64/row_text.rs"]
mod row_text;

mod algebra;
mod calls;
mod equivalence;
mod machine;
mod models;
mod mutants;
mod reduction;
mod rows;
mod source;

// The library's source imports by these paths.
use reduction::{library as base, library as enclosure};

use anyhow::{Result, ensure};
use clap::Parser;
use elemfn_plan::recipe::Backend;
use elemfn_verify::shipped;

/// Proves the code of elemfn on all inputs at once.
#[derive(Parser)]
#[command(bin_name = "elemfn-checker")]
enum Command {
    /// Prove the printed kernels
    Kernels,
    /// Prove range reduction and rounding
    Stages,
    /// Test the checker on printed code with faults
    Mutants {
        /// Which faults
        #[arg(long)]
        seed: u64,
        /// Print the verdict on each
        #[arg(long)]
        list: bool,
    },
    /// Test the checker's models of instructions and of operations on words
    Models,
}

fn main() -> Result<()> {
    ensure!(cfg!(debug_assertions), "a proof needs overflow checks: run `cargo xtask verify`");
    let (command, recipes) = (Command::parse(), shipped::recipes()?);
    match command {
        Command::Kernels => {
            let contents = shipped::contents();
            println!(
                "Printed kernels that give the bits of their plans, and keep to their memory:"
            );
            for &backend in Backend::ALL {
                match calls::prove_back_end(backend, &recipes, &contents)? {
                    [proved, all] if proved == all => println!("  {backend:10} all {all}"),
                    [proved, all] => println!(
                        "  {backend:10} {proved} of {all}; the others have loops, and are not read"
                    ),
                }
            }
            println!("Rows of arithmetic in ADX: all {} are exact", rows::prove_all()?);
        }
        Command::Stages => {
            println!(
                "The stages around the kernels, at every size, and the units of error that they add:"
            );
            for (name, task) in reduction::TASKS {
                println!("  {name:10} about {}", reduction::prove_stages(name, task)?);
            }
            reduction::prove_rounding()?;
            println!(
                "Rounding: a decided result is correct, and a ball holds its value, at every precision"
            );
        }
        Command::Mutants { seed, list } => {
            mutants::run(&recipes, &shipped::contents(), seed, list)?
        }
        Command::Models => models::test(&recipes)?,
    }
    Ok(())
}
