//! Measures processors that this machine lacks, with the programs of `benches/foreign`.

mod cycles;
mod trace;

use std::path::Path;
use std::process::Stdio;

use anyhow::{Context, Result};
use clap::ValueEnum;

use super::Platform;
use crate::cargo::executable;
use crate::prerequisites;
use crate::process::require;

/// What to measure.
#[derive(Clone, Copy, ValueEnum)]
pub enum Measure {
    /// Count instructions under QEMU
    Aarch64,
    /// Compare the tuner's model of aarch64 with llvm-mca, and estimate the gain from vectors
    Aarch64Cycles,
    /// Time elemfn beside dashu and astro-float under Node.js
    Wasm32,
}

pub fn measure(measure: Measure) -> Result<()> {
    let (platform, name, features) = match measure {
        Measure::Aarch64 => (Platform::Aarch64, "counted", ""),
        Measure::Aarch64Cycles => (Platform::Aarch64, "modelled", ""),
        Measure::Wasm32 => (Platform::Wasm32, "timed", "peers"),
    };
    prerequisites::ensure(platform.prerequisites())?;
    let mut build = platform.build(false)?;
    build.args(["--release", "--package", "elemfn-foreign", "--bin", name, "--features", features]);
    let program = executable(&mut build, name)?;
    match measure {
        Measure::Aarch64 => print_counts(&program),
        Measure::Aarch64Cycles => cycles::print(&program),
        Measure::Wasm32 => require(platform.run(&[], &program).stdin(Stdio::null())),
    }
}

/// The program's output has `{d}` where the length of the next span goes, divided by `d`.
fn print_counts(program: &Path) -> Result<()> {
    let (output, spans) = trace::trace(program)?;
    let mut spans = spans.iter();
    for piece in output.split('{') {
        let Some((divisor, rest)) = piece.split_once('}') else {
            print!("{piece}");
            continue;
        };
        let count = spans.next().context("the log lacks a span")?.instructions().count();
        let figure = count as f64 / divisor.parse::<f64>()?;
        print!("{figure:.*}{rest}", if figure < 50.0 { 2 } else { 0 });
    }
    Ok(())
}
