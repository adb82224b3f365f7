//! Builds the two C libraries, and tests them from outside the checkout.

mod emulated;
mod programs;
mod suite;

pub use emulated::test_on_aarch64;
pub use programs::test_programs;
pub use suite::run_mpfr_suite;

use std::fs;
use std::path::{Path, absolute};

use anyhow::{Context, Result, ensure};

use crate::cargo::{cargo, enter_workspace, target_directory};
use crate::process::require;

/// GCC has no libquadmath where `long double` is binary128.
const QUAD_ORIGINALS: &str = if cfg!(target_arch = "aarch64") { "-lm" } else { "-lquadmath -lm" };

/// Each library's name, what it is, and the libraries that it goes before.
const LIBRARIES: [(&str, &str, &str); 2] = [
    ("quad", "Correctly rounded elementary functions for binary128", QUAD_ORIGINALS),
    ("mpfr", "Faster elementary functions for MPFR", "-lmpfr -lgmp"),
];

const PACKAGES: [&str; 2] = ["--package=elemfn-quad", "--package=elemfn-mpfr"];

/// Writes the libraries and their pkg-config files to `prefix/lib`. It enters the workspace.
pub fn install(prefix: &Path) -> Result<()> {
    let is_supported = cfg!(all(target_os = "linux", target_env = "gnu"))
        && cfg!(any(target_arch = "x86_64", target_arch = "aarch64"));
    ensure!(is_supported, "the C libraries are for Linux with glibc, on x86-64 or aarch64");
    let folder = absolute(prefix.join("lib"))?;
    fs::create_dir_all(folder.join("pkgconfig"))
        .with_context(|| format!("cannot create {folder:?}"))?;
    enter_workspace()?;
    require(cargo().args(["build", "--release"]).args(PACKAGES))?;
    for (name, description, others) in LIBRARIES {
        let file = format!("libelemfn_{name}.so");
        // A program may have the old file mapped, so that one is replaced and not overwritten.
        let (new, path) = (folder.join(format!("{file}.new")), folder.join(&file));
        fs::copy(target_directory()?.join("release").join(&file), &new)
            .and_then(|_| fs::rename(&new, &path))
            .with_context(|| format!("cannot write {path:?}"))?;
        let text = format!(
            "libdir=${{pcfiledir}}/..\n\nName: elemfn-{name}\nDescription: {description}\nVersion: {}\n\
             Libs: -L${{libdir}} -Wl,-rpath,${{libdir}} \
             -Wl,--push-state,--no-as-needed,-lelemfn_{name},--pop-state {others}\n",
            env!("CARGO_PKG_VERSION")
        );
        fs::write(folder.join(format!("pkgconfig/elemfn-{name}.pc")), text)?;
        eprintln!("wrote {}", path.display());
    }
    Ok(())
}
