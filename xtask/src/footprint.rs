//! What the library costs a program, in bytes of code and of stack.

use std::fs::{self, File};
use std::path::Path;
use std::process::{Command, Stdio};

use anyhow::{Result, ensure};

use crate::cargo::{self, executable, target_directory};
use crate::cross;

const KIB: u64 = 1024;
const MOST_GROWTH: u64 = 100 * KIB;
/// What Rust gives a new thread.
const THREAD_STACK_KIB: u32 = 2048;

/// Prints by how much one call of `Exp::<2>::eval` lengthens a stripped program without `alloc`.
pub fn size() -> Result<()> {
    let length = |features| -> Result<u64> {
        let mut build = cargo::build();
        build.args(["--release", "--package", "elemfn-bare", "--features", features]);
        build.args(["--config", "profile.release.package.elemfn-bare.strip=true"]);

        Ok(fs::metadata(executable(&mut build, "bare")?)?.len())
    };
    let growth = length("exp")? - length("")?;
    println!("Exp::<2>::eval adds {growth} bytes ({} KiB) to a program", growth.div_ceil(KIB));
    ensure!(growth <= MOST_GROWTH, "that is more than {} KiB", MOST_GROWTH / KIB);
    Ok(())
}

/// Prints the least stack on which the recorded cases of some sizes pass.
pub fn stack() -> Result<()> {
    let cases = fs::read_to_string(cross::record()?)?;
    let chosen = target_directory()?.join("stack-cases.txt");
    for profile in ["release", "dev"] {
        let mut build = cargo::build();
        build.args(["--package", "elemfn-cross", "--profile", profile]);
        let replay = executable(&mut build, "replay")?;
        for words in [2, 72] {
            let bits = (64 * words).to_string();
            let lines = cases.lines().filter(|line| line.split(' ').nth(1) == Some(&bits));
            fs::write(&chosen, lines.collect::<Vec<_>>().join("\n"))?;
            println!("{profile}, Float<{words}>: {} KiB", least_stack(&replay, &chosen)?);
        }
    }
    Ok(())
}

/// In KiB, to within a sixteenth.
fn least_stack(replay: &Path, cases: &Path) -> Result<u32> {
    let passes = |kib: u32| -> Result<bool> {
        let mut command = Command::new(replay);
        command.arg(kib.to_string()).stdin(File::open(cases)?);
        Ok(command.stdout(Stdio::null()).stderr(Stdio::null()).status()?.success())
    };
    // No thread has a smaller stack than this.
    let (mut too_small, mut enough) = (15, THREAD_STACK_KIB);
    ensure!(passes(enough)?, "the cases fail on a stack of {enough} KiB");
    while enough - too_small > enough / 16 {
        let middle = (too_small * enough).isqrt().max(too_small + 1);
        *(if passes(middle)? { &mut enough } else { &mut too_small }) = middle;
    }
    Ok(enough)
}
