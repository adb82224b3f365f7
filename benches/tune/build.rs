//! Hands the timer the candidates in the file that `ELEMFN_CANDIDATES` names.

use std::{env, fs, io, path::Path};

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-env-changed=ELEMFN_CANDIDATES");
    let mut recipes = String::new();
    if let Ok(path) = env::var("ELEMFN_CANDIDATES") {
        println!("cargo::rerun-if-changed={path}");
        recipes = fs::read_to_string(path)?;
    }
    let folder = env::var_os("OUT_DIR").ok_or(io::ErrorKind::NotFound)?;
    fs::write(
        Path::new(&folder).join("candidates.rs"),
        format!("elemfn_macros::from_recipes!({recipes:?});"),
    )
}
