//! Finds proved recipes that the cost model thinks well of.

use crate::model;
use elemfn_plan::ladder::levels;
use elemfn_plan::recipe::{Backend, Ladder, Recipe, Scheme, Shape};
use elemfn_verify::plan::{Contents, admit, expand};
use std::collections::BTreeMap;

/// The limit of unrolling in place that a size starts with, and the one for steps that call
/// routines. docs/performance.md gives the measurements.
fn unroll(size: u32, backend: Backend) -> [u32; 2] {
    let (largest, otherwise) = match backend {
        Backend::Portable32 => (3, 0),
        Backend::Portable64 => (12, 0),
        Backend::Aarch64 => (12, 6),
        Backend::Adx => (14, 4),
        Backend::Ifma => (14, 0),
        Backend::Avx2 => (4, 0),
        Backend::Lanes => (6, 0),
    };
    [if size <= largest { 255 } else { otherwise }, otherwise]
}

/// The ladders that a kernel may use. A program links the tables of every back end, so those that
/// `cargo xtask size` measures keep to one.
fn ladders(shape: Shape, size: u32) -> &'static [Ladder] {
    if shape == Shape::Exp && size <= 2 { &[Ladder::Direct] } else { Ladder::ALL }
}

/// The recipe with about the least degree that its reduction allows. `admit` has the last word.
fn with_degree(recipe: Recipe) -> Option<Recipe> {
    let level = levels(recipe.shape, recipe.ladder)
        .into_iter()
        .nth(recipe.levels.checked_sub(1)? as usize)?;
    let words = level.tables.iter().map(|table| table.words).max()?;
    let gain = f64::from(level.depth) - if recipe.ladder == Ladder::Direct { 0.0 } else { 0.1 };
    let (mut bits, mut degree) = (0.0, 0);
    loop {
        degree += 1;
        let (logarithm, extra) =
            (f64::from(degree).log2(), if recipe.shape == Shape::Exp { -2.0 } else { -0.5 });
        let factorial = matches!(recipe.shape, Shape::Exp | Shape::SinCos);
        bits += gain + if factorial { logarithm } else { 0.0 };
        if degree >= 3
            && bits + extra + if factorial { 0.0 } else { logarithm }
                >= f64::from(recipe.accuracy())
        {
            return (recipe.size < words).then_some(Recipe { degree, ..recipe });
        }
    }
}

/// About `count` proved recipes, the most promising first.
pub fn candidates(
    (shape, size, backend): (Shape, u32, Backend),
    count: usize,
    contents: &Contents,
) -> Vec<Recipe> {
    let mut costs: BTreeMap<Recipe, f64> = BTreeMap::new();
    let mut cost = |recipe: Recipe| {
        let recipe = with_degree(recipe)?;
        if let std::collections::btree_map::Entry::Vacant(place) = costs.entry(recipe) {
            place.insert(model::cycles(&expand(&recipe, contents).ok()?));
        }
        Some((costs[&recipe], recipe))
    };

    // In each family, walk downhill over the depth of the reduction and the size of a block.
    let mut leaders = Vec::new();
    for (&ladder, &scheme) in ladders(shape, size)
        .iter()
        .flat_map(|ladder| Scheme::ALL.iter().map(move |scheme| (ladder, scheme)))
    {
        // Each function has one variant of its method.
        for variant in [false, true] {
            let deepest = levels(shape, ladder).len() as u32;
            let start = Recipe {
                shape,
                size,
                backend,
                ladder,
                levels: deepest.min(2 + size / 2),
                scheme,
                block: if scheme == Scheme::Stored { 1 } else { 2 + size / 16 },
                degree: 0,
                margin: 1,
                unroll: unroll(size, backend)[0],
                root: variant && matches!(shape, Shape::Exp | Shape::SinCos),
                scout: variant && shape == Shape::Log,
                thirds: variant && shape == Shape::Atan,
            };
            let Some(mut best) = cost(start) else { continue };
            loop {
                let moves = [(1, 0), (-1, 0), (2, 0), (-2, 0), (0, 1), (0, -1), (0, 2)];
                let moved = |(levels, block): (i32, i32)| Recipe {
                    levels: best.1.levels.saturating_add_signed(levels),
                    block: best.1.block.saturating_add_signed(block),
                    ..best.1
                };
                match moves
                    .map(moved)
                    .into_iter()
                    .filter_map(&mut cost)
                    .min_by(|a, b| a.0.total_cmp(&b.0))
                {
                    Some(next) if next.0 < best.0 => best = next,
                    _ => break,
                }
            }
            leaders.push(best.1);
        }
    }

    // The model is surest within a family, so each family's leader gets a start.
    let mut ranked: Vec<(f64, Recipe)> = costs
        .into_iter()
        .map(|(recipe, cost)| (if leaders.contains(&recipe) { 0.9 * cost } else { cost }, recipe))
        .collect();
    ranked.sort_by(|a, b| a.0.total_cmp(&b.0));
    let proved = ranked.into_iter().filter_map(|(_, recipe)| admit(recipe, contents).ok());
    let mut proved: Vec<Recipe> = proved.take(count).collect();
    // Unrolling changes no arithmetic, so the proofs hold for calls too.
    let calling = |recipe: &Recipe| Recipe { unroll: unroll(size, backend)[1], ..*recipe };
    let variants: Vec<Recipe> = proved.iter().take(count / 2).map(calling).collect();
    proved.extend(variants.into_iter().filter(|_| size > 8));
    proved
}
