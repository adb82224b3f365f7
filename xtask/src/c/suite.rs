//! MPFR's own test programs, as black boxes, with `libelemfn_mpfr` preloaded.

use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};
use serde_json::Value;

use super::programs::{Site, counts};
use crate::cargo::{cargo, target_directory};
use crate::process::{require, text_of};

/// Those of the exported functions. The last few call many of them, with odd ranges and shared operands.
const PROGRAMS: &str = "texp texp2 texp10 texpm1 tlog tlog_ui tlog2 tlog10 tlog1p tpow tpow3 tpow_all \
    tpow_z tpowr tui_pow trec_sqrt tcbrt thypot tsin tcos tsin_cos ttan tasin tacos tatan tsinh tcosh \
    tsinh_cosh ttanh tasinh tacosh tatanh tsinu tcosu ttanu reuse texceptions";

/// Builds MPFR as a shared library from the source in `gmp-mpfr-sys`, and runs its tests.
pub fn run_mpfr_suite() -> Result<()> {
    let site = Site::new()?;
    let folder = target_directory()?.join("mpfr-suite");
    let tests = folder.join("tests");
    if !folder.join("Makefile").exists() {
        std::fs::create_dir_all(&folder)?;
        let mut configure = Command::new("sh");
        configure.arg(source()?.join("configure")).current_dir(&folder);
        require(configure.args([
            "--quiet",
            "--disable-static",
            "--disable-maintainer-mode",
            "CFLAGS=-O1",
        ]))?;
    }
    let programs = || PROGRAMS.split_whitespace();
    require(Command::new("make").args(["-sj4", "-C"]).arg(folder.join("src")))?;
    require(Command::new("make").args(["-sj4", "-C"]).arg(&tests).args(programs()))?;
    let mut failures = Vec::new();
    for program in programs() {
        let mut command = Command::new(tests.join(program));
        command
            .current_dir(&tests)
            .env("LD_PRELOAD", site.library("mpfr"))
            .env("ELEMFN_REPORT", "1");
        let run = command.output()?;
        let [answered, passed] = counts(&String::from_utf8_lossy(&run.stderr)).unwrap_or_default();
        println!("{program}: {}; answered {answered} calls, and passed {passed} on", run.status);
        if !run.status.success() || answered == 0 {
            println!("{:.2000}", String::from_utf8_lossy(&run.stdout));
            failures.push(program);
        }
    }
    ensure!(failures.is_empty(), "these failed, or never reached the library: {failures:?}");
    Ok(())
}

fn source() -> Result<PathBuf> {
    let metadata: Value =
        serde_json::from_str(&text_of(cargo().args(["metadata", "--format-version=1"]))?)?;
    let mut packages = metadata["packages"].as_array().into_iter().flatten();
    let package = packages.find(|package| package["name"] == "gmp-mpfr-sys");
    let folder = package.and_then(|it| Path::new(it["manifest_path"].as_str()?).parent());
    let mut entries = folder.context("the workspace lacks gmp-mpfr-sys")?.read_dir()?.flatten();
    let entry = entries.find(|entry| entry.file_name().to_string_lossy().starts_with("mpfr-"));
    Ok(entry.context("gmp-mpfr-sys has no folder of MPFR")?.path())
}
