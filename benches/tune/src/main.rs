//! Searches the proved recipes of each kernel, times the best, and rewrites generator/recipes.txt.

mod model;
mod search;

use anyhow::{Context, Result, anyhow, ensure};
use clap::Parser;
use elemfn_plan::recipe::{Backend, MAX_SIZE, Recipe, Shape, catalogue};
use elemfn_verify::plan::admit;
use elemfn_verify::shipped;
use indicatif::ProgressBar;
use rayon::prelude::*;
use std::collections::BTreeMap;
use std::path::Path;
use std::process::{Command, Stdio};
use std::{env, fs};

const HEADER: &str = "\
# The recipe of each kernel, as chosen by `cargo xtask tune`. `cargo xtask generate` proves and ships them.
# A vector back end has a line only where it was the faster.
";

/// A newcomer must beat the recipe in place by this factor, so that noise changes nothing.
const HANDICAP: f64 = 1.02;

type Key = (Shape, u32, Backend);

/// Searches the proved recipes, times the best, and records the fastest. Run `cargo xtask generate` next.
#[derive(Parser)]
#[command(bin_name = "cargo xtask tune")]
struct Arguments {
    /// The functions
    #[arg(long, value_delimiter = ',', default_values_t = Shape::FUNCTIONS.to_vec())]
    functions: Vec<Shape>,
    /// The back ends. Those of other processors are skipped, unless nothing is timed
    #[arg(long, value_delimiter = ',', default_values_t = Backend::ALL.to_vec())]
    backends: Vec<Backend>,
    /// The smallest size
    #[arg(long, default_value_t = 1, value_parser = clap::value_parser!(u32).range(1..=MAX_SIZE as i64))]
    from: u32,
    /// The largest size
    #[arg(long, default_value_t = MAX_SIZE, value_parser = clap::value_parser!(u32).range(1..=MAX_SIZE as i64))]
    to: u32,
    /// How many recipes to time for each kernel, beside the one in place
    #[arg(long, default_value_t = 4)]
    candidates: usize,
    /// Time nothing, and take the cost model's choice
    #[arg(long)]
    model_only: bool,
}

fn main() -> Result<()> {
    let arguments = Arguments::parse();
    if let Some(shape) = arguments.functions.iter().find(|shape| shape.is_arithmetic()) {
        return Err(anyhow!("a {shape} has nothing to tune: see generator/src/kernels.rs"));
    }
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    let file = root.join("generator/recipes.txt");
    let text = fs::read_to_string(&file).context("cannot read generator/recipes.txt")?;
    let recipes = catalogue(&text).map_err(|cause| anyhow!(cause))?;
    let mut chosen: BTreeMap<Key, Recipe> =
        recipes.iter().map(|recipe| (recipe.key(), *recipe)).collect();

    let mut backends = arguments.backends.clone();
    backends.retain(|&backend| arguments.model_only || is_built_here(backend));
    ensure!(!backends.is_empty(), "this processor cannot time that back end; try --model-only");

    let sizes = arguments.from..=arguments.to;
    let kernels: Vec<_> = arguments
        .functions
        .iter()
        .flat_map(|&shape| sizes.clone().map(move |size| (shape, size)))
        .collect();
    let keys = kernels
        .iter()
        .flat_map(|&(shape, size)| backends.iter().map(move |&backend| (shape, size, backend)));
    let count = if arguments.model_only { 1 } else { arguments.candidates };
    let mut field = shortlist(keys.collect(), count);
    if arguments.model_only {
        chosen.extend(field.into_iter().map(|recipe| (recipe.key(), recipe)));
    } else {
        // The recipes in place run too. Those of other back ends are what a vector one must beat.
        let contents = shipped::contents();
        let rival = |backend: Backend| {
            backends.contains(&backend)
                || is_built_here(backend) && matches!(backend, Backend::Adx | Backend::Ifma)
        };
        let standing = recipes.iter().filter(|recipe| {
            kernels.contains(&(recipe.shape, recipe.size)) && rival(recipe.backend)
        });
        field.extend(standing.filter_map(|&recipe| admit(recipe, &contents).ok()));
        field.sort();
        field.dedup();
        choose(&mut chosen, time(&root, &field)?);
    }

    let lines: String = chosen.values().map(|recipe| format!("{recipe}\n")).collect();
    let draft = file.with_extension("new");
    fs::write(&draft, format!("{HEADER}{lines}"))
        .and_then(|()| fs::rename(&draft, &file))
        .context("cannot write generator/recipes.txt")
}

/// Whether the kernels of a back end compile for this processor.
fn is_built_here(backend: Backend) -> bool {
    match backend {
        Backend::Portable32 | Backend::Portable64 => true,
        Backend::Aarch64 => cfg!(target_arch = "aarch64"),
        Backend::Adx | Backend::Avx2 | Backend::Ifma | Backend::Lanes => {
            cfg!(target_arch = "x86_64")
        }
    }
}

fn shortlist(keys: Vec<Key>, count: usize) -> Vec<Recipe> {
    eprintln!("searching and proving recipes for {} kernels", keys.len());
    let (contents, progress) = (shipped::contents(), ProgressBar::new(keys.len() as u64));
    let search = |key| search::candidates(key, count, &contents);
    let field = keys.into_par_iter().map(search).inspect(|_| progress.inc(1)).flatten().collect();
    progress.finish_and_clear();
    field
}

/// Builds and runs the timer. Recipes that this processor cannot run get no time.
fn time(root: &Path, field: &[Recipe]) -> Result<Vec<(f64, Recipe)>> {
    eprintln!("building and timing {} candidates", field.len());
    let file = env::current_exe()?.with_file_name("candidates.txt");
    fs::write(&file, field.iter().map(|recipe| format!("{recipe}\n")).collect::<String>())?;
    let mut timer = Command::new(env::var_os("CARGO").unwrap_or("cargo".into()));
    timer.args([
        "run",
        "--release",
        "--package",
        "elemfn-tune",
        "--bin",
        "timer",
        "--features",
        "timer",
    ]);
    let output =
        timer.current_dir(root).env("ELEMFN_CANDIDATES", file).stderr(Stdio::inherit()).output()?;
    ensure!(output.status.success(), "the timer failed ({})", output.status);
    let read = |line: &str| {
        println!("{line}");
        let (time, recipe) = line.split_once(' ').context("the timer's output is garbled")?;
        Ok((time.parse()?, recipe.parse().map_err(|cause: String| anyhow!(cause))?))
    };
    String::from_utf8(output.stdout)?.lines().map(read).collect()
}

/// Takes the fastest recipe of each kernel, and drops a vector kernel that a simpler one matches.
fn choose(chosen: &mut BTreeMap<Key, Recipe>, times: Vec<(f64, Recipe)>) {
    let mut fastest: BTreeMap<Key, (f64, Recipe)> = BTreeMap::new();
    for (time, recipe) in times {
        let time = if chosen.get(&recipe.key()) == Some(&recipe) { time } else { time * HANDICAP };
        if fastest.get(&recipe.key()).is_none_or(|&(best, _)| time < best) {
            fastest.insert(recipe.key(), (time, recipe));
        }
    }
    for (&key, &(time, recipe)) in &fastest {
        let (shape, size, backend) = key;
        // Without masks, the reduction and rounding around an AVX2 kernel cost more.
        let handicap = if backend == Backend::Avx2 { 1.1 } else { HANDICAP };
        let mut simpler =
            [Backend::Adx, Backend::Ifma].into_iter().filter(|&other| other < backend);
        if simpler.any(|other| {
            fastest.get(&(shape, size, other)).is_some_and(|&(best, _)| best < time * handicap)
        }) {
            chosen.remove(&key);
        } else {
            chosen.insert(key, recipe);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn noise_changes_nothing_and_a_slow_vector_kernel_goes() {
        let recipe = |backend: &str, levels: u32| -> Recipe {
            format!("exp 9 {backend} wide={levels} stored=1 degree=20 margin=1 unroll=0")
                .parse()
                .unwrap()
        };
        let standing = [recipe("adx", 5), recipe("ifma", 5), recipe("lanes", 5)];
        let mut chosen = standing.iter().map(|recipe| (recipe.key(), *recipe)).collect();
        let newcomers = [(99.0, recipe("adx", 6)), (30.0, recipe("lanes", 6))];
        choose(
            &mut chosen,
            [100.0, 120.0, 40.0].into_iter().zip(standing).chain(newcomers).collect(),
        );
        assert_eq!(Vec::from_iter(chosen.into_values()), [recipe("adx", 5), recipe("lanes", 6)]);
    }
}
