//! Packages the published crates, and uses them as a stranger would.

use std::env::consts::EXE_SUFFIX;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use anyhow::{Context, Result, ensure};

use crate::cargo::{cargo, metadata, target_directory};
use crate::process::{require, text_of};

const VERSION: &str = env!("CARGO_PKG_VERSION");
const OLDEST_RUST: &str = env!("CARGO_PKG_RUST_VERSION");
/// What every package must hold, beside its code.
const PAPERS: [&str; 3] = ["LICENSE-APACHE", "LICENSE-MIT", "README.md"];

const PROGRAM: &str = r#"
fn main() {
    let (e, _) = elemfn::Exp::<4>::round(&1.into(), elemfn::Round::Nearest);
    println!("{e:.49}");
}
"#;
/// What the program and the command must print.
const E: &str = "2.7182818284590452353602874713526624977572470937000";

/// Uses the library and installs the command: from the packages, and from the last commit by URL.
pub fn package() -> Result<()> {
    let outside = tempfile::tempdir()?;
    let outside = outside.path();
    let patches = unpack(outside)?;
    let library = outside.join(format!("elemfn-{VERSION}"));
    let user = User { folder: outside.join("from-packages"), configuration: &patches };
    user.call(&format!("version = \"={VERSION}\""))?;
    user.install(&["--path", &library.to_string_lossy()])?;

    let url = checkout_url()?;
    let user = User { folder: outside.join("from-git"), configuration: &[] };
    user.call(&format!("git = {url:?}"))?;
    user.install(&["--git", &url, "elemfn", "--debug"])?;
    println!("The packages and the git URL give a working library and command.");
    Ok(())
}

/// The URL of the current folder, for git.
pub fn checkout_url() -> Result<String> {
    Ok(format!("file:///{}", slashed(&env::current_dir()?).trim_start_matches('/')))
}

/// Packages and unpacks each published crate. Gives the options that make these stand in for the
/// registry's.
fn unpack(folder: &Path) -> Result<Vec<String>> {
    let metadata = metadata()?;
    let packages = metadata["packages"].as_array().into_iter().flatten();
    let published = packages.filter(|package| package["publish"].is_null());
    let names: Vec<_> = published.filter_map(|package| package["name"].as_str()).collect();
    // The users below build every package, so cargo need not.
    let mut command = cargo();
    command.args(["package", "--allow-dirty", "--no-verify"]);
    require(command.args(names.iter().map(|name| format!("--package={name}"))))?;

    let mut patches = Vec::new();
    for name in names {
        let archive = target_directory()?.join(format!("package/{name}-{VERSION}.crate"));
        require(Command::new("tar").arg("-xzf").arg(archive).current_dir(folder))?;
        let root = folder.join(format!("{name}-{VERSION}"));
        for paper in PAPERS {
            let packed = fs::read(root.join(paper)).with_context(|| format!("{name}: {paper}"))?;
            ensure!(packed == fs::read(paper)?, "the {paper} of {name} is not the project's");
        }
        patches.push(format!("--config=patch.crates-io.{name}.path={:?}", slashed(&root)));
    }
    Ok(patches)
}

fn slashed(path: &Path) -> String {
    path.to_string_lossy().replace('\\', "/")
}

/// Someone outside the checkout, who has the oldest Rust that we support.
struct User<'a> {
    folder: PathBuf,
    configuration: &'a [String],
}

impl User<'_> {
    fn cargo(&self, subcommand: &str) -> Result<Command> {
        let mut command = cargo();
        if !text_of(cargo().arg("--version"))?.starts_with(&format!("cargo {OLDEST_RUST}.")) {
            eprintln!("Using Rust {OLDEST_RUST}, which rustup installs if it is missing.");
            command = Command::new("rustup");
            command.args(["run", "--install", OLDEST_RUST, "cargo"]);
        }
        command.arg(subcommand).args(self.configuration).current_dir(&self.folder);
        command.arg("--target-dir").arg(self.folder.join("target"));
        Ok(command)
    }

    /// Runs a program that depends on the library in that way.
    fn call(&self, source: &str) -> Result<()> {
        fs::create_dir_all(self.folder.join("src"))?;
        let manifest = "[package]\nname = \"user\"\nedition = \"2024\"\n[dependencies]";
        fs::write(
            self.folder.join("Cargo.toml"),
            format!("{manifest}\nelemfn = {{ {source} }}\n"),
        )?;
        fs::write(self.folder.join("src/main.rs"), PROGRAM)?;
        prints_e(&mut self.cargo("run")?)
    }

    fn install(&self, source: &[&str]) -> Result<()> {
        let mut install = self.cargo("install")?;
        require(install.args(source).args(["--features", "cli", "--root"]).arg(&self.folder))?;
        let command = self.folder.join(format!("bin/elemfn{EXE_SUFFIX}"));
        prints_e(Command::new(command).args(["exp", "1", "--digits", "50"]))
    }
}

fn prints_e(command: &mut Command) -> Result<()> {
    let text = text_of(command)?;
    ensure!(text.trim_end() == E, "exp(1) came out as {text:?}");
    Ok(())
}
