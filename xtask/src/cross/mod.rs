//! Replays, on each platform, results that MPFR wrote on the host.

mod measure;
mod platform;
mod toolchain;

use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Instant;

use anyhow::{Result, ensure};
use clap::ValueEnum;

pub use measure::{Measure, measure};
pub use platform::Platform;

use crate::cargo::{executable, target_directory};
use crate::prerequisites::{self, Prerequisite::M4};
use crate::process::{require, text_of};

/// Tries each platform, or all if none is named. One that fails does not stop the others.
pub fn cross(platforms: &[Platform], debian: bool) -> Result<()> {
    let platforms = if platforms.is_empty() { Platform::value_variants() } else { platforms };
    let needs = platforms.iter().flat_map(|platform| platform.prerequisites());
    prerequisites::ensure(&needs.copied().collect::<Vec<_>>())?;
    let cases = record()?;
    let mut failed = Vec::new();
    for &platform in platforms {
        let (name, start) = (platform.name(), Instant::now());
        match try_on(platform, debian, &cases) {
            Ok(()) => println!("{name}: passed in {} s", start.elapsed().as_secs()),
            Err(error) => {
                println!("{name}: FAILED: {error:#}");
                failed.push(name);
            }
        }
    }
    ensure!(failed.is_empty(), "failed on {}", failed.join(", "));
    Ok(())
}

/// Writes MPFR's answers to a file.
pub fn record() -> Result<PathBuf> {
    record_by("record")
}

fn record_by(recorder: &str) -> Result<PathBuf> {
    prerequisites::ensure(&[M4])?;
    let path = target_directory()?.join(format!("cross-{recorder}.txt"));
    let recorder = executable(build(Platform::Host, false)?.args(["--bin", recorder]), recorder)?;
    fs::write(&path, text_of(&mut Command::new(recorder))?)?;
    Ok(path)
}

/// The call of cargo that builds what a platform tests.
fn build(platform: Platform, debian: bool) -> Result<Command> {
    let mut command = platform.build(debian)?;
    let options = match platform {
        // These share one build with the recorder.
        Platform::Host | Platform::OldX86 | Platform::AdxX86 => {
            "--package elemfn-cross --profile cross --features mpfr"
        }
        Platform::I686 | Platform::Aarch64 | Platform::Wasm32 => {
            "--package elemfn-cross --profile cross"
        }
        Platform::Debug => "--package elemfn-cross --profile dev",
        Platform::NoAlloc => "--package elemfn-cross --profile cross --no-default-features",
        Platform::BareMetal => "--package elemfn-bare --profile dev --features exp",
        Platform::Msvc => "--package elemfn --profile dev --features cli",
        Platform::ArmMacos | Platform::ArmMsvc => "--package elemfn-kernels --profile dev",
    };
    command.args(options.split(' '));
    Ok(command)
}

fn try_on(platform: Platform, debian: bool, cases: &Path) -> Result<()> {
    let replay = |name: &str, cases: &Path| {
        let program = executable(build(platform, debian)?.args(["--bin", name]), name)?;
        require(platform.run(&[], &program).stdin(File::open(cases)?))
    };
    match platform {
        Platform::BareMetal | Platform::Msvc | Platform::ArmMacos | Platform::ArmMsvc => {
            return require(&mut build(platform, debian)?);
        }
        // No test on the host runs these kernels.
        Platform::Aarch64 => replay("replay_kernels", &record_by("record_kernels")?)?,
        _ => {}
    }
    replay("replay", cases)
}
