//! Checks the combinations of the library's features.

use anyhow::{Context, Result};

use crate::cargo::{cargo, metadata};
use crate::process::require;

/// The only feature that reaches the kernels. The library's own code does not test for it.
const KERNEL_FEATURE: &str = "lanes";

/// The levels of the standard library that the code distinguishes.
const LEVELS: [&str; 3] = ["", "alloc", "std"];

/// Checks, with warnings denied, no feature, each feature at each level, and all together.
pub fn check() -> Result<()> {
    let metadata = metadata()?;
    let mut packages = metadata["packages"].as_array().into_iter().flatten();
    let library = packages.find(|package| package["name"] == "elemfn");
    let features = library.and_then(|package| package["features"].as_object());
    let features = features.context("`cargo metadata` has an unknown format")?;
    for combination in combinations(&features.keys().map(String::as_str).collect::<Vec<_>>()) {
        eprintln!("features: [{combination}]");
        let mut command = cargo();
        command.args(["clippy", "--quiet", "--no-deps", "--package", "elemfn"]);
        command.args(["--no-default-features", "--features", &combination]);
        require(command.args(["--", "--deny", "warnings"]))?;
    }
    Ok(())
}

fn combinations(features: &[&str]) -> Vec<String> {
    let is_option =
        |name: &&str| !LEVELS.contains(name) && !["default", KERNEL_FEATURE].contains(name);
    let options = [""].into_iter().chain(features.iter().copied().filter(is_option));
    let pairs = options.flat_map(|option| LEVELS.map(|level| [level, option].join(" ")));
    pairs.chain([KERNEL_FEATURE.into(), features.join(" ")]).map(|it| it.trim().into()).collect()
}

#[cfg(test)]
mod tests {
    #[test]
    fn each_option_meets_each_level() {
        let all = "alloc default lanes serde std";
        assert_eq!(
            super::combinations(&all.split(' ').collect::<Vec<_>>()),
            ["", "alloc", "std", "serde", "alloc serde", "std serde", "lanes", all]
        );
    }
}
