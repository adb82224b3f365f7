//! `cargo xtask install`, on a search path that holds nothing but stand-ins for the system's tools.
#![cfg(unix)]

use std::fs;
use std::os::unix::fs::PermissionsExt;
use std::process::{Command, Stdio};

/// Whether installing m4 succeeds, and what it says, given `(name, script)` for each program.
fn install_m4(programs: &[(&str, &str)]) -> (bool, String) {
    let folder = tempfile::tempdir().unwrap();
    for (name, script) in programs {
        let path = folder.path().join(name);
        fs::write(&path, format!("#!/bin/sh\n{script}\n")).unwrap();
        fs::set_permissions(&path, fs::Permissions::from_mode(0o755)).unwrap();
    }
    let mut command = Command::new(env!("CARGO_BIN_EXE_xtask"));
    command.args(["install", "m4"]).env("PATH", folder.path()).stdin(Stdio::null());
    let output = command.output().unwrap();
    (output.status.success(), String::from_utf8(output.stderr).unwrap())
}

// One test: a script cannot be run while another thread's child still holds it open for writing.
#[test]
fn m4_is_found_or_installed_or_else_the_command_is_printed() {
    let make = ("make", "");
    assert_eq!(install_m4(&[make, ("m4", "")]), (true, String::new()));

    let m4 = ("m4", r#"[ -e "$PATH/installed" ]"#);
    let apt = ("apt-get", r#"case "$*" in install*m4) : > "$PATH/installed";; esac"#);
    let (succeeded, message) = install_m4(&[make, m4, apt, ("id", "echo 0")]);
    assert!(succeeded && message.contains("Installing with: apt-get update"), "{message}");

    let (succeeded, message) = install_m4(&[make, m4, apt, ("id", "echo 1000")]);
    let command = "sudo apt-get update && sudo apt-get install -y --no-install-recommends m4\n";
    assert!(!succeeded && message.contains(command), "{message}");

    let (succeeded, message) = install_m4(&[]);
    assert!(!succeeded && message.contains("GMP and MPFR: m4 make."), "{message}");
}
