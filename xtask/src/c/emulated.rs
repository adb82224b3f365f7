//! Builds the libraries for aarch64, and runs the test programs in C under QEMU.

use std::fs;
use std::path::Path;
use std::process::{Command, Output};

use anyhow::{Context, Result};

use super::PACKAGES;
use super::programs::{FLAGS, SOURCES, judge_mpfr, judge_quad};
use crate::cargo::artifacts;
use crate::cross::Platform;
use crate::prerequisites;
use crate::process::require;

/// The judges of the programs. They are unpacked into a temporary folder, and not installed.
const JUDGES: [&str; 6] =
    ["libgmp10", "libgmp-dev", "libmpfr6", "libmpfr-dev", "libmpc3", "libmpc-dev"];

pub fn test_on_aarch64() -> Result<()> {
    let platform = Platform::Aarch64;
    prerequisites::ensure(platform.prerequisites())?;
    let site = tempfile::tempdir()?;
    unpack_packages(site.path())?;
    // With this profile, `cargo xtask cross aarch64` has already built the library.
    let built = artifacts(platform.build(false)?.arg("--profile=cross").args(PACKAGES))?;
    let [headers, own_headers, libraries] =
        ["include", "include/aarch64-linux-gnu", "lib/aarch64-linux-gnu"]
            .map(|folder| site.path().join("usr").join(folder).display().to_string());

    type Judge = fn(&str, &Output, &[Output]) -> Result<()>;
    for (name, judge) in [("quad", judge_quad as Judge), ("mpfr", judge_mpfr)] {
        let (source, program) = (format!("{SOURCES}/{name}.c"), site.path().join(name));
        eprintln!("testing {source} on aarch64");
        let mut compiler = Command::new("aarch64-linux-gnu-gcc");
        compiler.args(FLAGS).args(["-frounding-math", "-fno-builtin", &source, "-o"]).arg(&program);
        compiler.args(["-I", &headers, "-I", &own_headers, "-L", &libraries]);
        require(compiler.args(["-lmpc", "-lmpfr", "-lgmp", "-lm"]))?;

        let file = format!("libelemfn_{name}.so");
        let library = built.iter().find(|path| path.ends_with(&file)).context(file)?;
        let run = |preloaded: &Path| {
            let paths = format!("LD_LIBRARY_PATH={libraries},LD_PRELOAD={}", preloaded.display());
            platform.run(&["-E", &paths], &program).env("ELEMFN_REPORT", "1").output()
        };
        judge(&source, &run(Path::new(""))?, &[run(library)?])?;
    }
    Ok(())
}

/// Fetches Debian's packages for arm64, with lists of its own so that the system's stay as they are.
fn unpack_packages(folder: &Path) -> Result<()> {
    fs::create_dir_all(folder.join("lists/partial"))?;
    let apt = || {
        let mut apt = Command::new("apt-get");
        apt.current_dir(folder).args([
            "-qq",
            "-oAPT::Architecture=arm64",
            "-oAPT::Architectures=arm64",
        ]);
        apt.arg(format!("-oDir::State::Lists={}/lists", folder.display()));
        apt.arg(format!("-oDir::Cache={}", folder.display()));
        apt
    };
    require(apt().arg("update"))?;
    require(apt().arg("download").args(JUDGES))?;
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        if path.extension().is_some_and(|it| it == "deb") {
            require(Command::new("dpkg-deb").arg("--extract").arg(path).arg(folder))?;
        }
    }
    Ok(())
}
