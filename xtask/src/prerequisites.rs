//! Finds or installs what the C libraries and the other platforms need.
//! The library and the command need none of it.

use std::io::{IsTerminal, stdin};
use std::path::Path;
use std::process::Command;

use anyhow::{Result, bail};
use clap::ValueEnum;

use crate::process::succeeds;

/// Something from outside Rust.
#[derive(Clone, Copy, ValueEnum)]
pub enum Prerequisite {
    /// m4 and make, which build GMP and MPFR
    M4,
    /// autoconf, automake and libtool, which build Arb
    Autotools,
    /// The QD library, an optional peer in the benchmarks
    Qd,
    /// The compilers, libraries and tools of the programs that test the C libraries
    CPrograms,
    /// QEMU's emulation of other processors
    Qemu,
    /// A linker and a C library for i686
    I686Linker,
    /// A linker and a C library for aarch64
    Aarch64Linker,
    /// LLVM's simulator of pipelines, in a release that knows the Neoverse cores
    LlvmMca,
    /// Node.js, which runs WebAssembly
    Node,
    /// Debian's Rust with the source of its standard library
    DebianRust,
}

impl Prerequisite {
    fn purpose(self) -> &'static str {
        match self {
            Self::M4 => "to build GMP and MPFR",
            Self::Autotools => "to build Arb",
            Self::Qd => "to time the QD library",
            Self::CPrograms => "to test the C libraries",
            Self::Qemu => "to emulate other processors",
            Self::I686Linker => "to link for i686",
            Self::Aarch64Linker => "to link for aarch64",
            Self::LlvmMca => "to model ARM processors",
            Self::Node => "to run WebAssembly",
            Self::DebianRust => "to build the standard library for other targets",
        }
    }

    /// The packages that are missing, by the names that `manager` has for them. Those for
    /// other platforms and for the C programs have Debian's names.
    fn missing(self, manager: Option<&Manager>) -> Vec<&'static str> {
        let tool = |program| succeeds(&[program, "--version"]);
        let file = |path| Path::new(path).exists();
        let header = |name| succeeds(&["c++", "-E", "-xc++", "-include", name, "-"]);
        let packages = match self {
            Self::M4 => vec![("m4", tool("m4")), ("make", tool("make"))],
            Self::Autotools => vec![
                ("autoconf", tool("autoconf")),
                ("automake", tool("automake")),
                ("libtool", tool("libtoolize") || tool("glibtoolize")),
            ],
            Self::Qd => vec![(manager.map_or("qd", |manager| manager.qd), header("qd/qd_real.h"))],
            Self::CPrograms => vec![
                ("g++", tool("g++")),
                ("gfortran", tool("gfortran")),
                ("make", tool("make")),
                ("patchelf", tool("patchelf")),
                ("pkg-config", tool("pkg-config")),
                ("libmpc-dev", header("mpc.h")),
                ("libboost-dev", header("boost/version.hpp")),
            ],
            Self::Qemu => vec![("qemu-user", tool("qemu-i386"))],
            Self::I686Linker => vec![
                ("gcc-i686-linux-gnu", tool("i686-linux-gnu-gcc")),
                ("libc6-dev-i386-cross", file("/usr/i686-linux-gnu/lib/crt1.o")),
            ],
            Self::Aarch64Linker => vec![
                ("gcc-aarch64-linux-gnu", tool("aarch64-linux-gnu-gcc")),
                ("libc6-dev-arm64-cross", file("/usr/aarch64-linux-gnu/lib/crt1.o")),
            ],
            Self::LlvmMca => vec![("llvm-19", tool("llvm-mca-19"))],
            Self::Node => vec![("nodejs", tool("node"))],
            Self::DebianRust => ["rustc-web", "cargo-web", "rust-web-src"]
                .map(|package| (package, is_installed(package)))
                .into(),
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

fn is_installed(debian_package: &str) -> bool {
    let query = Command::new("dpkg-query").args(["-Wf", "${Status}", debian_package]).output();
    query.is_ok_and(|output| output.stdout.ends_with(b" installed"))
}

fn is_root() -> bool {
    Command::new("id").arg("-u").output().is_ok_and(|output| output.stdout.trim_ascii() == b"0")
}
