//! Finds or installs what the C libraries need. The library and the command need none of it.

use std::io::{IsTerminal, stdin};
use std::process::{Command, Stdio};

use anyhow::{Result, bail};
use clap::ValueEnum;

/// Something from outside Rust.
#[derive(Clone, Copy, ValueEnum)]
pub enum Prerequisite {
    /// m4 and make, which build GMP and MPFR
    M4,
    /// autoconf, automake and libtool, which build Arb
    Autotools,
    /// The QD library, an optional peer in the benchmarks
    Qd,
}

impl Prerequisite {
    fn purpose(self) -> &'static str {
        match self {
            Self::M4 => "to build GMP and MPFR",
            Self::Autotools => "to build Arb",
            Self::Qd => "to time the QD library",
        }
    }

    /// The packages that are missing, by the names that `manager` has for them.
    fn missing(self, manager: Option<&Manager>) -> Vec<&'static str> {
        let tool = |program| succeeds(&[program, "--version"]);
        let packages = match self {
            Self::M4 => vec![("m4", tool("m4")), ("make", tool("make"))],
            Self::Autotools => vec![
                ("autoconf", tool("autoconf")),
                ("automake", tool("automake")),
                ("libtool", tool("libtoolize") || tool("glibtoolize")),
            ],
            Self::Qd => {
                let found = succeeds(&["c++", "-E", "-xc++", "-include", "qd/qd_real.h", "-"]);
                vec![(manager.map_or("qd", |manager| manager.qd), found)]
            }
        };
        packages.into_iter().filter(|&(_, found)| !found).map(|(name, _)| name).collect()
    }
}

/// A system's package manager.
struct Manager {
    /// Fetches the list of packages, where installing does not.
    refresh: Option<&'static str>,
    install: &'static str,
    needs_root: bool,
    /// The name of QD's development package.
    qd: &'static str,
}

const MANAGERS: [Manager; 5] = [
    Manager {
        refresh: Some("apt-get update"),
        install: "apt-get install -y --no-install-recommends",
        needs_root: true,
        qd: "libqd-dev",
    },
    Manager { refresh: None, install: "dnf install -y", needs_root: true, qd: "qd-devel" },
    Manager { refresh: None, install: "pacman -S --noconfirm", needs_root: true, qd: "qd" },
    Manager { refresh: None, install: "apk add", needs_root: true, qd: "qd-dev" },
    Manager { refresh: None, install: "brew install", needs_root: false, qd: "qd" },
];

/// Installs what is missing, saying so. Where that fails, the error holds the command to run.
pub fn ensure(prerequisites: &[Prerequisite]) -> Result<()> {
    let manager = MANAGERS.iter().find(|manager| {
        manager.install.split(' ').next().is_some_and(|program| succeeds(&[program, "--version"]))
    });
    for prerequisite in prerequisites {
        let missing = prerequisite.missing(manager).join(" ");
        if missing.is_empty() {
            continue;
        }
        let need = format!("Missing, and needed {}: {missing}.", prerequisite.purpose());
        let Some(manager) = manager else {
            bail!("{need} Install that with your system's package manager, then try again.");
        };
        let sudo = if manager.needs_root && !is_root() { "sudo " } else { "" };
        let install = format!("{} {missing}", manager.install);
        let lines = manager.refresh.into_iter().chain([install.as_str()]);
        let lines: Vec<String> = lines.map(|line| format!("{sudo}{line}")).collect();
        let script = lines.join(" && ");
        // Without a terminal, sudo could not ask for a password.
        if sudo.is_empty() || stdin().is_terminal() || succeeds(&["sudo", "-n", "true"]) {
            eprintln!("{need} Installing with: {script}");
            // One unreachable source fails a refresh and may not matter: only the outcome counts.
            lines.iter().for_each(|line| attempt(line));
        }
        if !prerequisite.missing(Some(manager)).is_empty() {
            bail!("{need} Run this, then try again:\n\n    {script}");
        }
    }
    Ok(())
}

fn attempt(line: &str) {
    let mut words = line.split(' ');
    let program = words.next().unwrap_or_default();
    // Standard output is left to the task, whose report may be going to a file.
    if let Err(error) = Command::new(program).args(words).stdout(std::io::stderr()).status() {
        eprintln!("cannot start {program}: {error}");
    }
}

fn succeeds(words: &[&str]) -> bool {
    let mut command = Command::new(words[0]);
    command.args(&words[1..]).stdin(Stdio::null()).stdout(Stdio::null()).stderr(Stdio::null());
    command.status().is_ok_and(|status| status.success())
}

fn is_root() -> bool {
    Command::new("id").arg("-u").output().is_ok_and(|output| output.stdout.trim_ascii() == b"0")
}
