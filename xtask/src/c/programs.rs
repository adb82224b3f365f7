//! The programs of `bindings/c/tests`, each linked first with a library and then with it preloaded.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

use anyhow::{Context, Result, ensure};

use super::install;
use crate::prerequisites::{self, Prerequisite};
use crate::process::{require, text_of};

/// Where the programs are, in the checkout.
pub(super) const SOURCES: &str = "bindings/c/tests";

pub(super) const FLAGS: [&str; 5] = ["-O1", "-Wall", "-Wextra", "-Werror", "-fopenmp"];

/// These judge their own results, and fail on the system's functions. Each has its further flags.
const QUAD_PROGRAMS: [(&str, &[&str]); 3] = [
    ("quad.c", &["-frounding-math", "-fno-builtin", "-lmpc", "-lmpfr", "-lquadmath", "-lm"]),
    ("quad.cpp", &["-lmpfr", "-lquadmath"]),
    ("quad.f90", &[]),
];

/// These print results, which must be those of MPFR alone.
const MPFR_PROGRAMS: [(&str, &[&str]); 3] = [
    ("mpfr.c", &["-lmpfr", "-lgmp", "-lm"]),
    ("mpfr.cpp", &["-lmpfr", "-lgmp"]),
    ("copies.c", &[]),
];

/// A folder outside the checkout, with the libraries in its `lib`.
pub(super) struct Site(tempfile::TempDir);

impl Site {
    pub(super) fn new() -> Result<Self> {
        prerequisites::ensure(&[Prerequisite::CPrograms])?;
        let site = Self(tempfile::tempdir()?);
        install(site.0.path())?;
        Ok(site)
    }

    pub(super) fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub(super) fn library(&self, name: &str) -> PathBuf {
        self.path(&format!("lib/libelemfn_{name}.so"))
    }

    fn compile(&self, source: &str, output: &str, flags: &[&str]) -> Result<Command> {
        let compiler = match source.rsplit('.').next() {
            Some("cpp") => "g++",
            Some("f90") => "gfortran",
            _ => "gcc",
        };
        fs::copy(Path::new(SOURCES).join(source), self.path(source))?;
        let mut command = Command::new(compiler);
        command.current_dir(self.0.path()).args(FLAGS);
        require(command.args([source, "-o", output]).args(flags))?;
        let mut program = Command::new(self.path(output));
        program.current_dir(self.0.path()).env("OMP_NUM_THREADS", "4").env("ELEMFN_REPORT", "1");
        Ok(program)
    }

    /// What a program does alone, with the library preloaded, and linked with it as pkg-config says.
    fn run(&self, library: &str, source: &str, flags: &[&str]) -> Result<[Output; 3]> {
        eprintln!("testing {source}");
        let mut query = Command::new("pkg-config");
        query.env("PKG_CONFIG_PATH", self.path("lib/pkgconfig"));
        let first = text_of(query.args(["--libs", &format!("elemfn-{library}")]))?;
        let linked: Vec<_> = first.split_whitespace().chain(flags.iter().copied()).collect();
        let mut plain = self.compile(source, "plain", flags)?;
        Ok([
            plain.output()?,
            plain.env("LD_PRELOAD", self.library(library)).output()?,
            self.compile(source, "linked", &linked)?.output()?,
        ])
    }

    /// The plugins of `copies.c`. The second has a renamed copy of MPFR, as a Python wheel does.
    fn build_plugins(&self) -> Result<()> {
        let system = text_of(Command::new("gcc").arg("-print-file-name=libmpfr.so"))?;
        fs::copy(system.trim(), self.path("libmpfr-own.so"))?;
        require(
            Command::new("patchelf")
                .args(["--set-soname", "libmpfr-own.so"])
                .arg(self.path("libmpfr-own.so")),
        )?;
        for (name, mpfr) in [("system", "-lmpfr"), ("own", "-lmpfr-own")] {
            let flags = ["-shared", "-fPIC", "-L.", "-Wl,-rpath,$ORIGIN", mpfr];
            self.compile("plugin.c", &format!("plugin-{name}.so"), &flags)?;
        }
        Ok(())
    }
}

/// Builds the libraries, and runs every program.
pub fn test_programs() -> Result<()> {
    let site = Site::new()?;
    for (library, is_meant) in [
        ("quad", (|name| name.ends_with('q') || name.ends_with("f128")) as fn(&str) -> bool),
        ("mpfr", |name| name.trim_start_matches("__gmpfr_").starts_with("mpfr_")),
    ] {
        let names =
            text_of(Command::new("nm").args(["-Dj", "--defined-only"]).arg(site.library(library)))?;
        ensure!(names.lines().all(is_meant), "libelemfn_{library} exports other names:\n{names}");
        let unrelated =
            Command::new("env").env("LD_PRELOAD", site.library(library)).arg("true").output()?;
        ensure!(
            succeeded("true", &unrelated)?.is_empty(),
            "libelemfn_{library} disturbs other programs"
        );
    }
    for (source, flags) in QUAD_PROGRAMS {
        let [alone, with @ ..] = site.run("quad", source, flags)?;
        judge_quad(source, &alone, &with)?;
    }
    let example =
        ["-fsyntax-only", "-Wall", "-Wextra", "-Werror", "bindings/c/examples/quadrature.cpp"];
    require(Command::new("g++").args(example))?;
    site.build_plugins()?;
    for (source, flags) in MPFR_PROGRAMS {
        let [alone, with @ ..] = site.run("mpfr", source, flags)?;
        judge_mpfr(source, &alone, &with)?;
    }
    Ok(())
}

/// Judges the runs of a program without `libelemfn_quad`, and with it.
pub(super) fn judge_quad(source: &str, alone: &Output, with: &[Output]) -> Result<()> {
    ensure!(alone.status.code() == Some(1), "{source} finds no fault in the system's functions");
    with.iter().try_for_each(|run| succeeded(source, run).map(drop))
}

/// The same for `libelemfn_mpfr`.
pub(super) fn judge_mpfr(source: &str, alone: &Output, with: &[Output]) -> Result<()> {
    succeeded(source, alone)?;
    for run in with {
        let [answered, passed] = counts(&succeeded(source, run)?).context("no call arrived")?;
        eprintln!("  answered {answered} calls, and passed {passed} on");
        ensure!(answered > 0, "the library answered no call of {source}");
        let [expected, found] = [alone, run].map(|it| String::from_utf8_lossy(&it.stdout));
        let difference = expected.lines().zip(found.lines()).find(|(a, b)| a != b);
        ensure!(expected == found, "{source} differs from MPFR, which is first: {difference:#?}");
    }
    Ok(())
}

/// The standard error of a run that must have succeeded.
fn succeeded(name: &str, run: &Output) -> Result<String> {
    let [output, errors] = [&run.stdout, &run.stderr].map(|bytes| String::from_utf8_lossy(bytes));
    ensure!(run.status.success(), "{name} failed ({}):\n{output:.3000}{errors:.3000}", run.status);
    Ok(errors.into())
}

/// The calls that `libelemfn_mpfr` reports to have answered, and to have passed on.
pub(super) fn counts(errors: &str) -> Option<[u64; 2]> {
    let line = errors.lines().find(|line| line.starts_with("libelemfn_mpfr: answered"))?;
    line.split(' ').filter_map(|word| word.parse().ok()).collect::<Vec<_>>().try_into().ok()
}
