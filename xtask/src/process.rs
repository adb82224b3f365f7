//! Runs other programs.

use std::process::{Command, ExitCode, ExitStatus, Stdio};

use anyhow::{Context, Result, ensure};

fn status_of(command: &mut Command) -> Result<ExitStatus> {
    command.status().with_context(|| format!("cannot start {:?}", command.get_program()))
}

fn check(command: &Command, status: ExitStatus) -> Result<()> {
    let words: Vec<_> = [command.get_program()].into_iter().chain(command.get_args()).collect();
    ensure!(status.success(), "`{}` failed ({status})", words.join(" ".as_ref()).display());
    Ok(())
}

/// Runs a command to its end, and passes on its exit status.
pub fn run(command: &mut Command) -> Result<ExitCode> {
    let status = status_of(command)?;
    let code = status.code().with_context(|| format!("cargo was stopped ({status})"))?;
    Ok(u8::try_from(code).map_or(ExitCode::FAILURE, ExitCode::from))
}

/// Runs a command that must succeed.
pub fn require(command: &mut Command) -> Result<()> {
    let status = status_of(command)?;
    check(command, status)
}

/// The standard output of a command that must succeed.
pub fn text_of(command: &mut Command) -> Result<String> {
    let output = command.stderr(Stdio::inherit()).output();
    let output = output.with_context(|| format!("cannot start {:?}", command.get_program()))?;
    check(command, output.status)?;
    Ok(String::from_utf8(output.stdout)?)
}

/// Whether a command succeeds, which it does in silence.
pub fn succeeds(words: &[&str]) -> bool {
    let mut command = Command::new(words[0]);
    command.args(&words[1..]).stdin(Stdio::null()).stdout(Stdio::null()).stderr(Stdio::null());
    command.status().is_ok_and(|status| status.success())
}
