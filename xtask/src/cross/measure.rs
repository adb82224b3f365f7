//! Measures processors that this machine lacks, with the programs of `benches/foreign`.

use std::io::{BufRead, BufReader};
use std::process::Stdio;

use anyhow::{Context, Result, ensure};
use clap::ValueEnum;

use super::Platform;
use crate::cargo::executable;
use crate::prerequisites;
use crate::process::require;

/// Where to measure.
#[derive(Clone, Copy, ValueEnum)]
pub enum Measure {
    /// Count instructions under QEMU
    Aarch64,
    /// Time elemfn beside dashu and astro-float under Node.js
    Wasm32,
}

pub fn measure(measure: Measure) -> Result<()> {
    let (platform, name, features) = match measure {
        Measure::Aarch64 => (Platform::Aarch64, "counted", ""),
        Measure::Wasm32 => (Platform::Wasm32, "timed", "peers"),
    };
    prerequisites::ensure(platform.prerequisites())?;
    let mut build = platform.build(false)?;
    build.args(["--release", "--package", "elemfn-foreign", "--bin", name, "--features", features]);
    let program = executable(&mut build, name)?;
    if platform == Platform::Wasm32 {
        return require(platform.run(&[], &program).stdin(Stdio::null()));
    }

    // QEMU logs each instruction with the name of its function.
    let mut emulator = platform.run(&["-d", "exec,nochain"], &program);
    emulator.env("QEMU_SINGLESTEP", "1").env("QEMU_ONE_INSN_PER_TB", "1");
    let mut emulator = emulator.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn()?;
    let (mut counts, mut count) = (Vec::new(), 0_u32);
    for line in BufReader::new(emulator.stderr.take().context("QEMU has no log")?).split(b'\n') {
        match line? {
            line if line.ends_with(b"start_count") => count = 0,
            line if line.ends_with(b"end_count") => {
                counts.extend(Some(std::mem::take(&mut count)).filter(|&it| it > 0))
            }
            _ => count += 1,
        }
    }
    let report = emulator.wait_with_output()?;
    ensure!(report.status.success(), "the program failed ({})", report.status);
    // The report has `{d}` where the next count goes, divided by `d`.
    let (report, mut counts) = (String::from_utf8(report.stdout)?, counts.into_iter());
    for piece in report.split('{') {
        let Some((divisor, rest)) = piece.split_once('}') else {
            print!("{piece}");
            continue;
        };
        let figure =
            f64::from(counts.next().context("the log lacks a count")?) / divisor.parse::<f64>()?;
        print!("{figure:.*}{rest}", if figure < 50.0 { 2 } else { 0 });
    }
    Ok(())
}
