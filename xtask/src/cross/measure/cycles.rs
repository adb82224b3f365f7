//! The cycles that llvm-mca expects of the instructions that a kernel executes.

use std::fs;
use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result, ensure};

use super::trace::trace;
use crate::prerequisites::{self, Prerequisite};
use crate::process::text_of;

const CORES: [&str; 3] = ["neoverse-n1", "neoverse-v2", "apple-m1"];

/// Two products of short limbs, added to their columns.
const LANE_PRODUCTS: &str = "umlal v0.2d, v1.2s, v2.2s";

/// Each line of the program's output has a kernel's name and the cycles of the tuner's model. If there
/// is a plan for lanes, its products and the model's cycles for its other work follow.
pub fn print(program: &Path) -> Result<()> {
    prerequisites::ensure(&[Prerequisite::LlvmMca])?;
    let (output, spans) = trace(program)?;
    ensure!(output.lines().count() == spans.len(), "the log lacks a span");
    println!(
        "Cycles by llvm-mca. The other columns are multiples of those: the tuner's model, the"
    );
    println!("multiplications alone, and an estimate for one of two values in NEON lanes.");
    for core in CORES {
        let peak = |code: &str| simulate(core, code, "Block RThroughput:");
        let lane_products = peak(LANE_PRODUCTS)?;
        println!("\n{core}\n\n| Kernel | Cycles | Model | Multiplications | NEON |");
        println!("|---|---:|---:|---:|---:|");
        for (line, span) in output.lines().zip(&spans) {
            let (name, figures) = line.split_once(',').context("a kernel has no figures")?;
            let figures = figures.split(',').map(str::parse).collect::<Result<Vec<f64>, _>>()?;
            let cycles = simulate(core, &listing(span.instructions()), "Total Cycles:")?;
            let floor = peak(&listing(span.instructions().filter(|text| multiplies(text))))?;
            print!("| {name} | {cycles} | {:.2} | {:.2} |", figures[0] / cycles, floor / cycles);
            match figures[1..] {
                [products, rest] => {
                    println!(" {:.2} |", (products * lane_products + rest) / 2.0 / cycles)
                }
                _ => println!(" |"),
            }
        }
    }
    Ok(())
}

fn multiplies(instruction: &str) -> bool {
    matches!(instruction.split(' ').next(), Some("mul" | "madd" | "msub" | "umulh"))
}

/// Instructions as llvm-mca reads them. Calls and returns, which it does not model, become jumps.
fn listing<'a>(instructions: impl Iterator<Item = &'a str>) -> String {
    let line = |text: &str| match text.split(' ').next() {
        Some("b" | "bl" | "blr" | "ret") => "b 0\n".into(),
        // These end with an address, which is out of reach from here.
        Some(name) if ["b.", "cb", "tbz", "tbnz", "adr"].iter().any(|it| name.starts_with(it)) => {
            format!("{}0\n", text.rsplit_once('#').map_or(text, |(start, _)| start))
        }
        _ => format!("{text}\n"),
    };
    instructions.map(line).collect()
}

/// One figure from the summary of llvm-mca, for one pass over some code.
fn simulate(core: &str, code: &str, label: &str) -> Result<f64> {
    let file = tempfile::NamedTempFile::new()?;
    fs::write(&file, code)?;
    let mut mca = Command::new("llvm-mca-19");
    mca.args(["-mtriple=aarch64", &format!("-mcpu={core}"), "-iterations=1"]);
    let summary = text_of(mca.args(["-all-views=false", "-summary-view"]).arg(file.path()))?;
    let figure = summary.lines().find_map(|line| line.strip_prefix(label)?.trim().parse().ok());
    figure.with_context(|| format!("llvm-mca gave no {label:?}"))
}
