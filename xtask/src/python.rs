//! Installs the Python package outside the checkout, and tests it there.

use std::ffi::OsStr;
use std::path::{Path, PathBuf, absolute};
use std::process::Command;
use std::{env, fs};

use anyhow::{Context, Result};

use crate::cargo::{cargo_at, target_directory};
use crate::package::checkout_url;
use crate::process::{require, text_of};

const PACKAGE: &str = "bindings/python";

/// Lints and tests the package. With `packages`, also installs it in each way that a user can.
pub fn test(packages: bool) -> Result<()> {
    let outside = tempfile::tempdir()?;
    let package = absolute(PACKAGE)?;
    let settings = package.join("pyproject.toml");
    let tests = Environment::new(outside.path().join("tests"), target_directory()?)?;
    tests.install(format!("{}[test]", package.display()))?;

    let listing = ["ls-files", "-z", "--cached", "--others", "--exclude-standard", "*.py", "*.pyi"];
    let sources = text_of(Command::new("git").args(listing))?;
    for task in [&["check"][..], &["format", "--check"]] {
        let mut ruff = tests.module("ruff");
        ruff.current_dir(&package).args(task).args(["--no-cache", "--config"]).arg(&settings);
        let root = env::current_dir()?;
        require(ruff.args(sources.split_terminator('\0').map(|file| root.join(file))))?;
    }
    require(tests.module("mypy").arg("--config-file").arg(&settings).arg(package.join("python")))?;
    let mut stubtest = tests.module("mypy.stubtest");
    stubtest.args(["elemfn", "--allowlist"]).arg(package.join("tests/unstubbed.txt"));
    require(stubtest.arg("--mypy-config-file").arg(&settings))?;
    require(tests.module("pytest").args(["-q", "-pno:cacheprovider"]).arg(package.join("tests")))?;
    tests.run_example()?;
    if packages { test_packages(&tests, &package, outside.path()) } else { Ok(()) }
}

fn test_packages(builder: &Environment, package: &Path, outside: &Path) -> Result<()> {
    builder.install("build")?;
    let mut sources = vec![("git", format!("git+{}#subdirectory={PACKAGE}", checkout_url()?))];
    for kind in ["wheel", "sdist"] {
        let folder = outside.join(format!("built-{kind}"));
        let mut build = builder.module("build");
        require(build.arg(format!("--{kind}")).arg("--outdir").arg(&folder).arg(package))?;
        let file = fs::read_dir(&folder)?.next().with_context(|| format!("no {kind} was built"))?;
        sources.push((kind, file?.path().display().to_string()));
    }
    for (kind, source) in sources {
        // In a shared folder, cargo would take one copy's build for that of another.
        let user = Environment::new(outside.join(kind), outside.join(format!("target-{kind}")))?;
        user.install(source)?;
        require(user.python().args(["-c", "import elemfn; print(elemfn.pi(digits=30))"]))?;
        // The example may use NumPy, which the package does not require.
        user.install("numpy")?;
        user.run_example()?;
    }
    println!("The wheel, the sdist and the git URL each give a working package.");
    Ok(())
}

/// A virtual environment. Its commands run in its own folder, so they import only what it holds.
struct Environment {
    folder: PathBuf,
    cargo_target: PathBuf,
}

impl Environment {
    fn new(folder: PathBuf, cargo_target: PathBuf) -> Result<Self> {
        let python = if cfg!(windows) { "python" } else { "python3" };
        require(Command::new(python).args(["-m", "venv"]).arg(&folder))
            .context("the Python package needs Python 3.11 or later, with its module venv")?;
        Ok(Self { folder, cargo_target })
    }

    fn python(&self) -> Command {
        let python = if cfg!(windows) { "Scripts/python.exe" } else { "bin/python" };
        // pip starts cargo, so it gets the variables that cargo would.
        let mut command = cargo_at(&self.folder.join(python));
        command.current_dir(&self.folder).env("CARGO_TARGET_DIR", &self.cargo_target);
        command.env_remove("PYTHONPATH").env("PYTHONDONTWRITEBYTECODE", "1");
        command
    }

    fn module(&self, name: &str) -> Command {
        let mut command = self.python();
        command.args(["-m", name]);
        command
    }

    fn install(&self, requirement: impl AsRef<OsStr>) -> Result<()> {
        let quietly = ["install", "--quiet", "--disable-pip-version-check"];
        require(self.module("pip").args(quietly).arg(requirement))
    }

    /// Runs the README's first block of Python.
    fn run_example(&self) -> Result<()> {
        let readme = fs::read_to_string("README.md")?;
        let (_, rest) =
            readme.split_once("```python").context("the README has no Python example")?;
        let (example, _) = rest.split_once("```").context("the README's example has no end")?;
        require(self.python().args(["-c", example]))
    }
}
