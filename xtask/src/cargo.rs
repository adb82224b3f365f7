//! Calls of cargo on this workspace.

use std::env;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result};
use serde_json::Value;

use crate::process::text_of;

/// How a binary is compiled.
#[derive(Clone, Copy)]
pub enum Profile {
    /// Optimised, with overflow checks and debug assertions.
    Checked,
    /// As a user of the library would.
    Release,
}

/// The cargo that started this program.
pub fn cargo() -> Command {
    cargo_at(env::var_os("CARGO").unwrap_or_else(|| "cargo".into()).as_ref())
}

/// Some other cargo.
pub fn cargo_at(program: &Path) -> Command {
    let mut command = Command::new(program);
    // Build scripts may watch these variables, which describe xtask and not what is being built.
    for (name, _) in env::vars_os() {
        let prefixes = ["CARGO_PKG_", "CARGO_MANIFEST_"];
        if prefixes.iter().any(|prefix| name.as_encoded_bytes().starts_with(prefix.as_bytes())) {
            command.env_remove(name);
        }
    }
    command
}

/// `cargo build`.
pub fn build() -> Command {
    let mut command = cargo();
    command.arg("build");
    command
}

/// `cargo run`, ready for the binary's own arguments.
pub fn run_binary(package: &str, binary: &str, profile: Profile, features: &[&str]) -> Command {
    let profile = match profile {
        Profile::Checked => "test",
        Profile::Release => "release",
    };
    let mut command = cargo();
    command.args(["run", "--package", package, "--bin", binary, "--profile", profile]);
    command.args(["--features", &features.join(","), "--"]);
    command
}

/// Runs a `cargo build`, and gives the paths of all that it builds.
pub fn artifacts(build: &mut Command) -> Result<Vec<PathBuf>> {
    let messages = text_of(build.arg("--message-format=json-render-diagnostics"))?;
    let messages = messages.lines().filter_map(|line| serde_json::from_str::<Value>(line).ok());
    let files = messages.filter_map(|message| message["filenames"].as_array().cloned()).flatten();
    Ok(files.filter_map(|file| file.as_str().map(PathBuf::from)).collect())
}

/// The same for the binary with that name.
pub fn executable(build: &mut Command, name: &str) -> Result<PathBuf> {
    let is_program = |path: &PathBuf| {
        let ending = path.extension().unwrap_or_default();
        path.file_stem().is_some_and(|it| it == name)
            && ["", "exe", "wasm"].iter().any(|it| ending == *it)
    };
    let path = artifacts(build)?.into_iter().rfind(is_program);
    path.with_context(|| format!("cargo built no program named {name}"))
}

/// What `cargo metadata` says of the workspace's own packages.
pub fn metadata() -> Result<Value> {
    let text = text_of(cargo().args(["metadata", "--no-deps", "--format-version=1"]))?;
    Ok(serde_json::from_str(&text)?)
}

/// One of the workspace's folders, by its key in the metadata.
fn folder(key: &str) -> Result<PathBuf> {
    metadata()?[key].as_str().map(PathBuf::from).context("`cargo metadata` has an unknown format")
}

/// Where cargo builds.
pub fn target_directory() -> Result<PathBuf> {
    folder("target_directory")
}

/// Makes the top of the checkout the current folder.
pub fn enter_workspace() -> Result<()> {
    Ok(env::set_current_dir(folder("workspace_root")?)?)
}

/// Every `package/feature` of the workspace, except those below `benches`, which build the peers.
pub fn tested_features() -> Result<Vec<String>> {
    features_outside_benches(&metadata()?).context("`cargo metadata` has an unknown format")
}

fn features_outside_benches(metadata: &Value) -> Option<Vec<String>> {
    let benches = Path::new(metadata["workspace_root"].as_str()?).join("benches");
    let mut features = Vec::new();
    for package in metadata["packages"].as_array()? {
        if !Path::new(package["manifest_path"].as_str()?).starts_with(&benches) {
            let name = package["name"].as_str()?;
            features
                .extend(package["features"].as_object()?.keys().map(|it| format!("{name}/{it}")));
        }
    }
    Some(features)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn tests_enable_optional_features_but_no_peers() -> Result<()> {
        let features = tested_features()?;
        assert!(features.iter().any(|feature| feature == "elemfn-verify/shipped"));
        assert!(!features.iter().any(|feature| feature.ends_with("/arb")));
        Ok(())
    }
}
