//! Calls of cargo on this workspace.

use std::env;
use std::path::Path;
use std::process::{Command, ExitCode, Stdio};

use anyhow::{Context, Result, ensure};
use serde_json::Value;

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
    let mut command = Command::new(env::var_os("CARGO").unwrap_or_else(|| "cargo".into()));
    // Build scripts may watch these variables, which describe xtask and not what is being built.
    for (name, _) in env::vars_os() {
        let prefixes = ["CARGO_PKG_", "CARGO_MANIFEST_"];
        if prefixes.iter().any(|prefix| name.as_encoded_bytes().starts_with(prefix.as_bytes())) {
            command.env_remove(name);
        }
    }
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

/// Runs a command to its end, and passes on its exit status.
pub fn run(command: &mut Command) -> Result<ExitCode> {
    let status = command.status();
    let status = status.with_context(|| format!("cannot start {:?}", command.get_program()))?;
    let code = status.code().with_context(|| format!("cargo was stopped ({status})"))?;
    Ok(u8::try_from(code).map_or(ExitCode::FAILURE, ExitCode::from))
}

/// Every `package/feature` of the workspace, except those below `benches`, which build the peers.
pub fn tested_features() -> Result<Vec<String>> {
    let mut command = cargo();
    command.args(["metadata", "--no-deps", "--format-version=1"]).stderr(Stdio::inherit());
    let output = command.output().context("cannot start cargo")?;
    ensure!(output.status.success(), "cargo cannot read the workspace");
    let metadata = serde_json::from_slice(&output.stdout)?;
    features_outside_benches(&metadata).context("`cargo metadata` has an unknown format")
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
