//! Imports in the library run one way.

use std::fs;
use std::path::{Path, PathBuf};

/// The modules of the four layers, from the bottom up. Each may name only those before it.
const MODULES: &[&str] = &[
    "base::limbs",
    "base::number",
    "base::radius",
    "base::arithmetic",
    "base::sums",
    "base::convert",
    "base::text",
    "base::float",
    "base::big_float",
    "base::binary128",
    "base::borrowed",
    "base::packed",
    "enclosure::basic",
    "enclosure::reduce",
    "enclosure::working",
    "enclosure::formula",
    "enclosure::rough",
    "evaluator",
    "interface::ball",
    "interface::bulk",
    "interface::functions",
    "interface::ieee",
    "interface::linear",
    "interface::packed",
    "interface::complex",
    "interface::ecosystem",
    "interface::command",
];

/// From here up, a module may use every public type by its name at the root.
const USERS_OF_THE_ROOT: &str = "interface::bulk";

/// The place in the order of the module that a path starts with.
fn rank(path: &str) -> Option<usize> {
    let ends_name = |rest: &str| !rest.starts_with(|c: char| c.is_alphanumeric() || c == '_');
    MODULES.iter().position(|module| path.strip_prefix(module).is_some_and(ends_name))
}

fn files(path: PathBuf) -> Vec<PathBuf> {
    match fs::read_dir(&path) {
        Ok(entries) => entries.flat_map(|entry| files(entry.unwrap().path())).collect(),
        Err(_) => vec![path],
    }
}

#[test]
fn no_module_names_a_higher_one() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    for file in files(root.clone()) {
        let names = file.strip_prefix(&root).unwrap().with_extension("");
        let names: Vec<_> = names.iter().map(|name| name.to_str().unwrap()).collect();
        let own = match (rank(&names.join("::")), &names[..]) {
            (_, [.., "tests"] | [_, "tests", ..]) | (None, ["lib"] | ["bin", _] | [_, "mod"]) => {
                continue;
            }
            (own, _) => own.unwrap_or_else(|| panic!("{file:?} needs its place in the order")),
        };
        let source = fs::read_to_string(&file).unwrap();
        let code = source.lines().take_while(|line| !line.starts_with("mod tests {"));
        for line in code.filter(|line| !line.trim_start().starts_with("//")) {
            // What a macro names belongs to the place where it is expanded.
            for named in line.replace("$crate::", "").split("crate::").skip(1) {
                assert!(rank(named).or(rank(USERS_OF_THE_ROOT)) <= Some(own), "{file:?}: {line}");
            }
        }
    }
}
