//! Imports in the library run one way.

use std::fs;
use std::path::Path;

/// The modules, from the bottom up. Each may name only those before it.
const LAYERS: [&str; 17] = [
    "limbs",
    "function",
    "number",
    "radius",
    "arithmetic",
    "convert",
    "text",
    "reduce",
    "fallback",
    "working",
    "evaluate",
    "float",
    "big_float",
    "ball",
    "functions",
    "ecosystem",
    "command",
];

/// From here up, a module may use every public type by its name at the root.
const USERS_OF_THE_ROOT: &str = "functions";

fn rank(module: &str) -> Option<usize> {
    LAYERS.iter().position(|layer| *layer == module)
}

fn check(path: &Path, own: usize) {
    if path.is_dir() {
        return fs::read_dir(path).unwrap().for_each(|entry| check(&entry.unwrap().path(), own));
    }
    let source = fs::read_to_string(path).unwrap();
    let code = source.lines().take_while(|line| !line.starts_with("mod tests"));
    for line in code.filter(|line| !line.trim_start().starts_with("//")) {
        // What a macro names belongs to the place where it is expanded.
        for rest in line.replace("$crate::", "").split("crate::").skip(1) {
            let named = rest.split(|c: char| !c.is_alphanumeric() && c != '_').next().unwrap();
            assert!(rank(named).or(rank(USERS_OF_THE_ROOT)) <= Some(own), "{path:?}: {line}");
        }
    }
}

#[test]
fn no_module_names_a_higher_one() {
    for entry in fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("src")).unwrap() {
        let path = entry.unwrap().path();
        match path.file_stem().unwrap().to_str().unwrap() {
            "lib" | "bin" => {}
            module => check(&path, rank(module).expect("a new module needs its layer")),
        }
    }
}
