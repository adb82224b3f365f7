//! Runs the targets of cargo-fuzz.

use anyhow::Result;
use clap::ValueEnum;

use crate::cargo::{cargo, target_directory};
use crate::prerequisites::{self, Prerequisite::M4};
use crate::process::{require, succeeds};

/// A fuzz target.
#[derive(Clone, Copy, ValueEnum)]
pub enum Target {
    /// The functions and the arithmetic, against MPFR
    Functions,
    /// The complex functions and arithmetic, against MPC
    Complex,
    /// The parsers of real and complex numbers and balls
    Parsers,
}

/// Fuzzes for so long, or until a finding.
pub fn fuzz(target: Target, seconds: u32) -> Result<()> {
    prerequisites::ensure(&[M4])?;
    if !succeeds(&["cargo", "fuzz", "--version"]) {
        eprintln!("Missing: cargo-fuzz. Installing with: cargo install --locked cargo-fuzz");
        require(cargo().args(["install", "--locked", "cargo-fuzz"]))?;
    }
    let mut command = cargo();
    command.current_dir("elemfn-runtime").args(["fuzz", "run", "--release", "--debug-assertions"]);
    // Sanitizers need a nightly compiler, and do not see into assembly.
    command.args(["--sanitizer", "none", "--codegen-units", "8", "--strip-dead-code"]);
    command.arg("--target-dir").arg(target_directory()?.join("fuzz"));
    command.args(match target {
        Target::Functions => ["functions", "--", "-max_len=256", "-len_control=0"],
        Target::Complex => ["complex", "--", "-max_len=256", "-timeout=60"],
        Target::Parsers => ["parsers", "--", "-max_len=1600", "-dict=fuzz/parsers.dict"],
    });
    require(command.arg(format!("-max_total_time={seconds}")))
}
