//! The chosen recipes, each proved against the tables that are being written, and their bounds.

use anyhow::{Result, anyhow};
use elemfn_plan::denominators::{LIMB_BITS, Sequence};
use elemfn_plan::recipe::{Backend, Recipe, Shape, catalogue};
use elemfn_verify::plan::{Contents, admit, error_table};
use indicatif::ProgressBar;

use crate::denominators::collect;
use crate::source::{File, array, rust_file};

const DOCUMENTATION: &str = "The recipe of every kernel, and the proved bounds on their errors.";

/// The kernels of arithmetic that beat the library's loops, by `cargo xtask bench`. They have so few
/// choices that they need no tuner.
fn arithmetic() -> impl Iterator<Item = Recipe> {
    use {Backend::*, Shape::*};
    let shipped = [
        (Product, Ifma, 12..=72),
        (Quotient, Ifma, 9..=72),
        (Root, Ifma, 20..=72),
        (Product, Adx, 12..=72),
        (Product, Aarch64, 12..=72),
        (Product, Lanes, 1..=16),
        (Square, Lanes, 1..=16),
        (Quotient, Lanes, 1..=16),
        (Root, Lanes, 1..=16),
        (Quotient, Avx2, 2..=16),
        (Root, Avx2, 2..=16),
    ];
    shipped.into_iter().flat_map(|(shape, backend, sizes)| {
        let unroll = if backend == Ifma { 24 } else { 10 };
        sizes.map(move |size| Recipe { unroll, ..Recipe::plain(shape, size, backend) })
    })
}

/// The module `kernels`. `files` holds the tables.
pub fn render(files: &[File]) -> Result<File> {
    let mut recipes = catalogue(include_str!("../recipes.txt"))
        .map_err(|cause| anyhow!("recipes.txt: {cause}"))?;
    let name =
        |path: &str| Some(path.strip_prefix("tables/")?.strip_suffix(".bin")?.to_ascii_uppercase());
    let named: Vec<_> =
        files.iter().filter_map(|(path, bytes)| Some((name(path)?, bytes))).collect();
    let tables: Vec<_> =
        named.iter().map(|(name, bytes)| (name.as_str(), bytes.as_slice())).collect();
    let collected = LIMB_BITS.map(|bits| Sequence::ALL.map(|sequence| collect(sequence, bits)));
    let denominators = collected.each_ref().map(|tables| tables.each_ref().map(Vec::as_slice));

    let contents = Contents::new(&tables, denominators);
    for recipe in arithmetic() {
        recipes.push(admit(recipe, &contents)?);
    }

    eprintln!("proving {} kernels", recipes.len());
    let progress = ProgressBar::new(recipes.len() as u64);
    let bounds = error_table(&recipes, &contents, &|| progress.inc(1))?;
    progress.finish_and_clear();

    let lines: String = recipes.iter().map(|recipe: &Recipe| format!("{recipe}\n")).collect();
    let (shapes, sizes) = (bounds.len(), bounds[0].len());
    let bounds = array(
        bounds.iter().map(|row| array(row.iter().map(u64::to_string), 5).replace('\n', "\n    ")),
        1,
    );
    let items = format!(
        "/// For each shape, and each size `N` from 1: a bound on the error of every back end's kernel,\n\
         /// in units of `2^(-64 (N + 1))`.\n\
         pub const ERROR_UNITS: [[u64; {sizes}]; {shapes}] = {bounds};\n\n\
         /// One recipe a line, as `elemfn_plan::Recipe` reads it.\n\
         pub const RECIPES: &str = \"\\\n{lines}\";"
    );
    Ok(rust_file("kernels.rs", DOCUMENTATION, &items))
}
