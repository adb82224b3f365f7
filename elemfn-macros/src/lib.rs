//! Prints the plans of `elemfn` as code. It neither searches nor proves.
//!
//! Both macros define `KERNELS`, an array of `elemfn_kernels::raw::Printed`.
//!
//! A user's build runs this crate unoptimised, on megabytes of output. So the printers write text,
//! which the compiler's own lexer reads, and do not build tokens one at a time.

#[macro_use]
mod text;

mod arch;
mod catalogue;
mod pool;
mod routines;
mod schedule;

use elemfn_plan::recipe::{Backend, Recipe, catalogue};
use proc_macro::{TokenStream, TokenTree};

/// The shipped kernels of one back end, such as `shipped!(adx)`. With `shipped!(portable64 5)`,
/// those above size 5 unroll nothing, which changes no result and shortens the build.
#[proc_macro]
pub fn shipped(arguments: TokenStream) -> TokenStream {
    finish(shipped_recipes(&arguments.to_string()))
}

/// Kernels for recipes in their text form, for tests and the tuner. The caller proves them.
#[proc_macro]
pub fn from_recipes(literals: TokenStream) -> TokenStream {
    let lines = literals.into_iter().map(|token| match token {
        TokenTree::Punct(comma) if comma == ',' => "\n".into(),
        other => other.to_string().trim_matches('"').replace("\\n", "\n"),
    });
    finish(catalogue(&lines.collect::<String>()))
}

fn shipped_recipes(arguments: &str) -> Result<Vec<Recipe>, String> {
    let (name, limit) = match arguments.split_once(' ') {
        Some((name, limit)) => (name, limit.parse().map_err(|_| format!("{limit:?} is no size"))?),
        None => (arguments, u32::MAX),
    };
    let backend: Backend = name.parse()?;
    let mut recipes = catalogue(elemfn_generated::kernels::RECIPES)?;
    recipes.retain(|recipe| recipe.backend == backend);
    recipes.iter_mut().filter(|recipe| recipe.size > limit).for_each(|recipe| recipe.unroll = 0);
    Ok(recipes)
}

fn finish(recipes: Result<Vec<Recipe>, String>) -> TokenStream {
    let mut items = Vec::new();
    let mut take = |source: &str| {
        items.push(source.parse::<TokenStream>().expect("the printers write Rust"));
    };
    if let Err(cause) = recipes.and_then(|recipes| catalogue::print(&recipes, &mut take)) {
        take(&format!("compile_error!({cause:?});"));
    }
    items.into_iter().collect()
}
