//! The parts that all generated source files share.

/// The command that runs the generator.
pub const COMMAND: &str = "cargo xtask generate";

/// A path below `generated/src`, with `/` between its parts, and the bytes to be stored there.
pub type File = (String, Vec<u8>);

/// What each module of the generator renders.
pub type Files = Vec<File>;

/// A Rust file: the header, the module's documentation, then `items`.
pub fn rust_file(path: &str, documentation: &str, items: &str) -> File {
    let mut text = format!("// Written by `{COMMAND}`. Do not edit.\n\n");
    for line in documentation.lines() {
        text += format!("//! {line}").trim_end();
        text.push('\n');
    }
    text += &format!("\n{}\n", items.trim());
    (path.to_owned(), text.into_bytes())
}

/// The bracketed elements of an array, `per_line` to a line.
pub fn array(elements: impl IntoIterator<Item = String>, per_line: usize) -> String {
    let elements: Vec<String> = elements.into_iter().collect();
    let lines = elements.chunks(per_line).map(|line| format!("    {},\n", line.join(", ")));
    format!("[\n{}]", lines.collect::<String>())
}

/// `lib.rs`, with a public module for each `NAME.rs` and `NAME/mod.rs` among `files`.
pub fn crate_root(files: &[File]) -> File {
    let mut modules: Vec<&str> = files
        .iter()
        .filter_map(|(path, _)| path.strip_suffix("/mod.rs").or(path.strip_suffix(".rs")))
        .filter(|name| !name.contains('/'))
        .collect();
    modules.sort_unstable();
    let mut items = String::from("#![no_std]\n\n");
    for name in modules {
        items += &format!("#[rustfmt::skip]\npub mod {name};\n");
    }
    rust_file("lib.rs", "The tables, constants, recipes and proved bounds of `elemfn`.", &items)
}
