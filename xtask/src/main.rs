//! The development commands. This crate links no C, so that it starts on any machine.

mod c;
mod cargo;
mod cross;
mod features;
mod footprint;
mod fuzz;
mod package;
mod prerequisites;
mod process;
mod python;

use std::env;
use std::ffi::OsString;
use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::Result;
use clap::Parser;

use crate::cargo::{Profile, cargo, enter_workspace, run_binary};
use crate::cross::Platform;
use crate::prerequisites::Prerequisite::{self, Aarch64Linker, Autotools, M4, Qd, Qemu};
use crate::process::run;

/// The variable that multiplies the number of cases in each randomised test.
const TEST_SCALE: &str = "ELEMFN_TEST_SCALE";

/// Its value in the long mode.
const LONG_SCALE: &str = "100";

/// Development commands of elemfn.
#[derive(Parser)]
#[command(bin_name = "cargo xtask")]
enum Task {
    /// Write the tables, recipes and bounds in generated/
    Generate {
        /// Write nothing, and fail if generated/ is out of date
        #[arg(long)]
        check: bool,
    },
    /// Prove the tables, the plans, the printed kernels, and the reduction and rounding around them
    Verify {
        /// Instead, test the checker on printed kernels with faults, which this seed picks
        #[arg(long, value_name = "SEED", num_args = 0..=1, default_missing_value = "1")]
        mutants: Option<u64>,
        /// Print the verdict on each mutant
        #[arg(long, requires = "mutants")]
        list: bool,
        /// Instead, test its model of each instruction on the processor, or under QEMU. This needs Linux
        #[arg(long, conflicts_with = "mutants")]
        models: bool,
    },
    /// Print a plan with its running bounds and operation counts
    Show {
        /// The function, such as exp
        function: String,
        /// The size in 64-bit words
        size: u32,
        /// The back end
        #[arg(long)]
        backend: Option<String>,
    },
    /// Run the tests of every crate
    Test {
        /// Run a hundred times as many random cases, or ELEMFN_TEST_SCALE times if that is set
        #[arg(long)]
        long: bool,
        /// Passed on to `cargo test`, such as part of a test's name
        #[arg(trailing_var_arg = true, allow_hyphen_values = true)]
        arguments: Vec<OsString>,
    },
    /// Time elemfn beside its peers; `cargo xtask bench help` lists the reports and their flags
    Bench {
        /// Leave out Arb, whose first build takes about ten minutes
        #[arg(long)]
        no_arb: bool,
        /// Also build malachite, dashu and astro-float
        #[arg(long)]
        rust_peers: bool,
        /// Also time QD, libquadmath, CORE-MATH and the two C libraries
        #[arg(long)]
        c_peers: bool,
        /// Build Float<N> for all 72 sizes, not only for the usual ones
        #[arg(long)]
        all_sizes: bool,
        /// The report and its flags, which come after the options below
        #[arg(trailing_var_arg = true, allow_hyphen_values = true)]
        arguments: Vec<OsString>,
    },
    /// Time the proved recipes, and record the fastest
    #[command(disable_help_flag = true)]
    Tune {
        /// Passed on to the tuner
        #[arg(trailing_var_arg = true, allow_hyphen_values = true)]
        arguments: Vec<OsString>,
    },
    /// Check results that MPFR wrote here on other platforms, and build for the rest
    Cross {
        /// Where to test; everywhere if none is named
        platforms: Vec<Platform>,
        /// Build other targets with Debian's Rust, without trying rustup first
        #[arg(long)]
        debian: bool,
    },
    /// Measure a processor that this machine lacks
    Measure {
        /// What to measure
        report: cross::Measure,
    },
    /// Build libelemfn_quad and libelemfn_mpfr, for programs in C, C++ and Fortran
    C {
        /// The libraries and their pkg-config files go to its folder lib
        #[arg(long, value_name = "DIR")]
        prefix: PathBuf,
    },
    /// Test those libraries with programs that are built outside the checkout
    CTest {
        /// Run MPFR's own test programs instead
        #[arg(long)]
        mpfr_suite: bool,
        /// Build them for aarch64 instead, and run the programs in C under QEMU. This needs Debian
        #[arg(long, conflicts_with = "mpfr_suite")]
        aarch64: bool,
    },
    /// Install the Python package outside the checkout, then lint and test it
    PythonTest {
        /// Also install a wheel, an sdist and the last commit by URL, each into an empty environment
        #[arg(long)]
        packages: bool,
    },
    /// Check the combinations of the library's features
    Features,
    /// Measure what one call of Exp::<2>::eval adds to a program, and fail above 100 KiB
    Size,
    /// Measure the stack that release and debug builds need
    Stack,
    /// Run a fuzz target
    Fuzz {
        /// What to fuzz
        target: fuzz::Target,
        /// For how long
        #[arg(long, default_value_t = 600)]
        seconds: u32,
    },
    /// Package the published crates, then use and install them from outside the checkout
    Package,
    /// Install prerequisites that are missing. The other commands do this for themselves
    Install {
        /// What to look for
        #[arg(required = true)]
        prerequisites: Vec<Prerequisite>,
    },
}

fn main() -> Result<ExitCode> {
    let prover = || run_binary("elemfn-verify", "elemfn-verify", Profile::Checked, &["shipped"]);
    // With that feature, it shares one build of the kernels with the tests.
    let checker = || {
        run_binary("elemfn-checker", "elemfn-checker", Profile::Checked, &["elemfn-kernels/lanes"])
    };
    match Task::parse() {
        Task::Generate { check } => {
            prerequisites::ensure(&[M4])?;
            let name = "elemfn-generator";
            run(run_binary(name, name, Profile::Checked, &[]).args(check.then_some("--check")))
        }
        Task::Verify { mutants: Some(seed), list, .. } => run(checker()
            .args(["mutants", "--seed", &seed.to_string()])
            .args(list.then_some("--list"))),
        Task::Verify { models: true, .. } => {
            prerequisites::ensure(&chosen(
                [Qemu, Aarch64Linker].map(|it| (env::consts::ARCH != "aarch64", it)),
            ))?;
            run(checker().arg("models"))
        }
        Task::Verify { .. } => {
            for (mut command, part) in
                [(prover(), "all"), (checker(), "kernels"), (checker(), "stages")]
            {
                match run(command.arg(part))? {
                    ExitCode::SUCCESS => {}
                    failure => return Ok(failure),
                }
            }
            Ok(ExitCode::SUCCESS)
        }
        Task::Show { function, size, backend } => {
            let backend = backend.map(|name| format!("--backend={name}"));
            run(prover().arg("show").args(backend).args(["--", &function, &size.to_string()]))
        }
        Task::Test { long, arguments } => test(long, &arguments),
        Task::Bench { no_arb, rust_peers, c_peers, all_sizes, arguments } => {
            let needs = chosen([(true, M4), (!no_arb, Autotools), (c_peers, Qd)]);
            prerequisites::ensure(&needs)?;
            let features = chosen([
                (!no_arb, "arb"),
                (rust_peers, "rust-peers"),
                (c_peers, "c-peers"),
                (all_sizes, "all-sizes"),
            ]);
            if !no_arb {
                eprintln!("The first build of Arb takes about ten minutes; --no-arb skips it.");
            }
            run(run_binary("elemfn-benches", "compare", Profile::Release, &features)
                .args(arguments))
        }
        Task::Tune { arguments } => {
            run(run_binary("elemfn-tune", "tune", Profile::Release, &[]).args(arguments))
        }
        Task::Cross { platforms, debian } => in_workspace(|| cross::cross(&platforms, debian)),
        Task::Measure { report } => in_workspace(|| cross::measure(report)),
        Task::C { prefix } => c::install(&prefix).map(|()| ExitCode::SUCCESS),
        Task::CTest { aarch64: true, .. } => in_workspace(c::test_on_aarch64),
        Task::CTest { mpfr_suite, .. } => {
            in_workspace(if mpfr_suite { c::run_mpfr_suite } else { c::test_programs })
        }
        Task::PythonTest { packages } => in_workspace(|| python::test(packages)),
        Task::Features => in_workspace(features::check),
        Task::Size => in_workspace(footprint::size),
        Task::Stack => in_workspace(footprint::stack),
        Task::Fuzz { target, seconds } => in_workspace(|| fuzz::fuzz(target, seconds)),
        Task::Package => in_workspace(package::package),
        Task::Install { prerequisites } => {
            prerequisites::ensure(&prerequisites).map(|()| ExitCode::SUCCESS)
        }
    }
}

/// Runs a task whose paths start at the top of the checkout.
fn in_workspace(task: impl FnOnce() -> Result<()>) -> Result<ExitCode> {
    enter_workspace()?;
    task().map(|()| ExitCode::SUCCESS)
}

fn chosen<T>(options: impl IntoIterator<Item = (bool, T)>) -> Vec<T> {
    options.into_iter().filter_map(|(wanted, option)| wanted.then_some(option)).collect()
}

/// One call of cargo tests everything, so that the kernels are compiled once.
fn test(long: bool, arguments: &[OsString]) -> Result<ExitCode> {
    prerequisites::ensure(&[M4])?;
    let mut command = cargo();
    // The Python package and the checker are tested by tasks of their own.
    command.args([
        "test",
        "--workspace",
        "--exclude",
        "elemfn-python",
        "--exclude",
        "elemfn-checker",
    ]);
    command.args(["--features", &cargo::tested_features()?.join(",")]);
    if long && env::var_os(TEST_SCALE).is_none() {
        command.env(TEST_SCALE, LONG_SCALE);
    }
    run(command.args(arguments))
}
