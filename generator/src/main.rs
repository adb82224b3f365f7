//! Writes the source of the crate `elemfn-generated`, or checks that it is up to date.

mod constants;
mod denominators;
mod enclosure;
mod kernels;
mod output;
mod source;
mod tables;

use std::path::Path;

use anyhow::{Result, bail};
use clap::Parser;

use crate::source::{COMMAND, Files};

/// Writes the tables, recipes and bounds in generated/src.
#[derive(Parser)]
#[command(bin_name = COMMAND)]
struct Arguments {
    /// Write nothing, and fail if generated/src differs from what would be written
    #[arg(long)]
    check: bool,
}

/// The whole crate, in memory.
fn render() -> Result<Files> {
    let mut files = Files::new();
    files.extend(constants::render()?);
    files.extend(denominators::render());
    files.extend(tables::render(&elemfn_plan::ladder::all_tables())?);
    files.push(kernels::render(&files)?);
    files.push(source::crate_root(&files));
    Ok(files)
}

fn main() -> Result<()> {
    let Arguments { check } = Arguments::parse();
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).with_file_name("generated").join("src");
    let files = render()?;
    let differences = output::differences(&folder, &files)?;
    if differences.is_empty() {
        eprintln!("generated/src is up to date ({} files)", files.len());
    } else if check {
        bail!("generated/src is out of date; run `{COMMAND}`\n  {}", differences.join("\n  "));
    } else {
        output::replace(&folder, &files)?;
        eprintln!("wrote generated/src ({} files, {} changes)", files.len(), differences.len());
    }
    Ok(())
}
