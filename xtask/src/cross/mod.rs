//! Replays, on each platform, results that MPFR wrote on the host.

mod platform;
mod toolchain;

use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Instant;

use anyhow::{Result, ensure};
use clap::ValueEnum;

pub use platform::Platform;

use crate::cargo::{self, executable, target_directory};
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
    prerequisites::ensure(&[M4])?;
    let recorder = executable(build(Platform::Host, false)?.args(["--bin", "record"]), "record")?;
    let path = target_directory()?.join("cross-cases.txt");
    fs::write(&path, text_of(&mut Command::new(recorder))?)?;
    Ok(path)
}

/// The call of cargo that builds what a platform tests.
fn build(platform: Platform, debian: bool) -> Result<Command> {
    let mut command = match platform.target() {
        Some(target) => toolchain::build_for(&target, debian)?,
        None => cargo::build(),
    };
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
    };
    command.args(options.split(' '));
    Ok(command)
}

fn try_on(platform: Platform, debian: bool, cases: &Path) -> Result<()> {
    let mut build = build(platform, debian)?;
    if matches!(platform, Platform::BareMetal | Platform::Msvc) {
        return require(&mut build);
    }
    let replay = executable(build.args(["--bin", "replay"]), "replay")?;
    let mut words = platform.runner().iter().map(Path::new).chain([replay.as_path()]);
    let program = words.next().unwrap_or(&replay);
    require(Command::new(program).args(words).stdin(File::open(cases)?))
}
