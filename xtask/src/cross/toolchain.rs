//! Finds or installs a Rust that builds for another target.

use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result};

use super::platform::{Linker, Target};
use crate::cargo::{build, cargo_at, target_directory};
use crate::prerequisites::{self, Prerequisite};
use crate::process::{require, text_of};

/// `cargo build` for a target. If this toolchain lacks the target and rustup cannot add it, or if
/// `debian` says so, Debian's Rust builds the standard library from source.
pub fn build_for(target: &Target, debian: bool) -> Result<Command> {
    let has_library = library_folder(Some(target.triple))?.is_dir();
    let mut command = if !debian && (has_library || add_with_rustup(target.triple)) {
        build()
    } else {
        debian_build(target)?
    };
    let linker = match target.linker {
        Linker::Program(name) => name.into(),
        Linker::Lld => library_folder(None)?.with_file_name("bin").join("rust-lld"),
        Linker::None => "true".into(),
    };
    let name = target.triple.to_uppercase().replace('-', "_");
    command.env(format!("CARGO_TARGET_{name}_LINKER"), linker).args(["--target", target.triple]);
    Ok(command)
}

fn debian_build(target: &Target) -> Result<Command> {
    prerequisites::ensure(&[Prerequisite::DebianRust])?;
    let mut command = cargo_at(Path::new("/usr/bin/cargo"));
    command.env("RUSTC", "/usr/bin/rustc").env("RUSTC_BOOTSTRAP", "1");
    command.arg("build").arg(format!("-Zbuild-std={}", target.library));
    command.arg("--target-dir").arg(target_directory()?.join("debian"));
    Ok(command)
}

fn add_with_rustup(triple: &str) -> bool {
    eprintln!("Missing: Rust's standard library for {triple}. Installing with: rustup target add");
    require(Command::new("rustup").args(["target", "add", triple])).is_ok()
}

/// Where this toolchain keeps the standard library of a target, or of the host.
fn library_folder(triple: Option<&str>) -> Result<PathBuf> {
    let mut rustc = Command::new("rustc");
    rustc.args(["--print", "target-libdir"]).args(triple.map(|it| format!("--target={it}")));
    Ok(text_of(&mut rustc).context("cannot ask rustc for its folders")?.trim().into())
}
