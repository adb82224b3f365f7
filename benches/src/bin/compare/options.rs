//! The flags that several reports share.

use std::fs::{self, File};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use clap::{Args, value_parser};
use elemfn_benches::contenders::SIZES;
use elemfn_benches::workload::{WORKLOADS, Workload};

const LARGEST_SIZE: u32 = 72;

#[derive(Args)]
pub struct Common {
    /// Functions, such as exp,log; or add,mul,div,sqrt, parse,print,shortest, dot,matmul, or the
    /// complex cexp,clog,csin,ctanh,catan,casin,csqrt [default: all]
    #[arg(long, short, value_delimiter = ',', value_parser = function)]
    functions: Vec<&'static Workload>,
    /// Turns that each contender takes [default: 15, or 3 on long slices]
    #[arg(long, short, value_parser = value_parser!(u16).range(1..))]
    turns: Option<u16>,
    /// Save the time of every turn as CSV
    #[arg(long, value_name = "FILE")]
    pub save: Option<PathBuf>,
}

impl Common {
    pub fn functions(&self) -> Vec<&'static Workload> {
        if self.functions.is_empty() { WORKLOADS.iter().collect() } else { self.functions.clone() }
    }

    pub fn turns_or(&self, default: u16) -> usize {
        self.turns.unwrap_or(default).into()
    }
}

fn function(name: &str) -> Result<&'static Workload> {
    let names = || WORKLOADS.iter().map(|it| it.name).collect::<Vec<_>>().join(", ");
    let found = WORKLOADS.iter().find(|it| it.name == name || (it.name, name) == ("log", "ln"));
    found.with_context(|| format!("the functions are {}", names()))
}

/// Sizes in words, all of which this build has.
#[derive(Clone)]
pub struct Sizes(pub Vec<u32>);

/// Reads a list such as `1,2,8-12`, or `all`.
pub fn sizes(text: &str) -> Result<Sizes> {
    let sizes = size_list(text)?;
    ensure!(
        sizes.iter().all(|size| SIZES.contains(size)),
        "this build has only the sizes {SIZES:?}; use `cargo xtask bench --all-sizes`"
    );
    Ok(Sizes(sizes))
}

fn size_list(text: &str) -> Result<Vec<u32>> {
    let size = |text: &str| {
        let size = text.trim().parse().ok().filter(|size| (1..=LARGEST_SIZE).contains(size));
        size.with_context(|| format!("{text:?} is not a size from 1 to {LARGEST_SIZE}"))
    };
    let mut sizes = Vec::new();
    for item in text.split(',') {
        let range = match item.split_once('-').or(item.split_once("..=")) {
            Some((first, last)) => size(first)?..=size(last)?,
            None if item == "all" => 1..=LARGEST_SIZE,
            None => size(item)?..=size(item)?,
        };
        ensure!(!range.is_empty(), "the range {item:?} is empty");
        sizes.extend(range);
    }
    Ok(sizes)
}

/// Fails before a long run, not after it, if `path` cannot be written. The file keeps its contents.
pub fn probe(path: Option<&Path>) -> Result<()> {
    let Some(path) = path else { return Ok(()) };
    let existed = path.exists();
    File::options().append(true).create(true).open(path).with_context(|| cannot_write(path))?;
    if existed { Ok(()) } else { fs::remove_file(path).with_context(|| cannot_write(path)) }
}

/// Writes what `contents` makes, if there is a path.
pub fn write(path: Option<&Path>, contents: impl FnOnce() -> Result<String>) -> Result<()> {
    path.map_or(Ok(()), |path| fs::write(path, contents()?).with_context(|| cannot_write(path)))
}

fn cannot_write(path: &Path) -> String {
    format!("cannot write {path:?}")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sizes_are_lists_and_ranges_within_the_limits() -> Result<()> {
        assert_eq!(size_list("1,4-6,71..=72")?, [1, 4, 5, 6, 71, 72]);
        assert_eq!(size_list("all")?.len(), 72);
        for bad in ["", "0", "73", "6-4", "1-", "x"] {
            assert!(size_list(bad).is_err(), "{bad}");
        }
        Ok(())
    }
}
