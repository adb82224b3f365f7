//! The platforms, and how each is built and run.

use std::path::Path;
use std::process::Command;

use anyhow::Result;
use clap::ValueEnum;

use super::toolchain;
use crate::cargo;
use crate::prerequisites::Prerequisite::{self, Aarch64Linker, I686Linker, Node, Qemu};

/// Somewhere that the library must work.
#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Platform {
    /// This machine
    Host,
    /// x86-64 without BMI2, ADX or AVX
    OldX86,
    /// x86-64 with ADX, but without AVX-512
    AdxX86,
    /// 32-bit x86, with the 32-bit kernels
    I686,
    /// 64-bit ARM
    Aarch64,
    /// WebAssembly
    Wasm32,
    /// This machine, unoptimised, on a 2 MiB stack
    Debug,
    /// This machine, with the library built without an allocator
    NoAlloc,
    /// Cortex-M0 with no allocator; links, and does not run
    BareMetal,
    /// Windows with MSVC; compiles and assembles, and does not link
    Msvc,
    /// macOS on ARM; assembles the kernels
    ArmMacos,
    /// Windows on ARM; assembles the kernels
    ArmMsvc,
}

/// A target that is not the host's.
pub struct Target {
    pub triple: &'static str,
    pub linker: Linker,
    /// The crates of the standard library to build, where the toolchain lacks them.
    pub library: &'static str,
}

pub enum Linker {
    Program(&'static str),
    /// The one that comes with Rust.
    Lld,
    /// Linking is skipped.
    None,
}

impl Platform {
    pub fn name(self) -> String {
        self.to_possible_value().expect("none is hidden").get_name().into()
    }

    pub fn target(self) -> Option<Target> {
        let (triple, linker, library) = match self {
            Self::I686 => ("i686-unknown-linux-gnu", Linker::Program("i686-linux-gnu-gcc"), "std"),
            Self::Aarch64 => {
                ("aarch64-unknown-linux-gnu", Linker::Program("aarch64-linux-gnu-gcc"), "std")
            }
            Self::Wasm32 => ("wasm32-unknown-unknown", Linker::Lld, "std,panic_abort"),
            Self::BareMetal => ("thumbv6m-none-eabi", Linker::Lld, "core"),
            Self::Msvc => ("x86_64-pc-windows-msvc", Linker::None, "std"),
            Self::ArmMacos => ("aarch64-apple-darwin", Linker::None, "core"),
            Self::ArmMsvc => ("aarch64-pc-windows-msvc", Linker::None, "core"),
            Self::Host | Self::OldX86 | Self::AdxX86 | Self::Debug | Self::NoAlloc => return None,
        };
        Some(Target { triple, linker, library })
    }

    /// `cargo build` for it. `debian` asks for Debian's Rust.
    pub fn build(self, debian: bool) -> Result<Command> {
        self.target().map_or(Ok(cargo::build()), |target| toolchain::build_for(&target, debian))
    }

    /// Runs a program, with some more options for its emulator.
    pub fn run(self, options: &[&str], program: &Path) -> Command {
        let mut words = self.runner().iter().chain(options).map(Path::new).chain([program]);
        let mut command = Command::new(words.next().unwrap_or(program));
        command.args(words);
        command
    }

    /// The words before the path of a program that run it.
    fn runner(self) -> &'static [&'static str] {
        match self {
            Self::OldX86 => &["qemu-x86_64", "-cpu", "Nehalem"],
            Self::AdxX86 => &["qemu-x86_64", "-cpu", "Broadwell-noTSX,check=off"],
            Self::I686 => &["qemu-i386", "-L", "/usr/i686-linux-gnu"],
            Self::Aarch64 => &["qemu-aarch64", "-L", "/usr/aarch64-linux-gnu"],
            // Node's first, quick compiler would spoil the first times.
            Self::Wasm32 => &["node", "--no-liftoff", "xtask/cross/replay.mjs"],
            _ => &[],
        }
    }

    pub fn prerequisites(self) -> &'static [Prerequisite] {
        match self {
            Self::OldX86 | Self::AdxX86 => &[Qemu],
            Self::I686 => &[Qemu, I686Linker],
            Self::Aarch64 => &[Qemu, Aarch64Linker],
            Self::Wasm32 => &[Node],
            _ => &[],
        }
    }
}
