//! Proves a whole set of kernels.

use super::{Contents, Proof, expand, prove};
use crate::Rejection;
use elemfn_plan::recipe::{Backend, MAX_SIZE, Recipe, Shape};
use rayon::prelude::*;

/// A bound for each function and size, in the units of [`Proof::units`].
pub type ErrorTable = [[u64; MAX_SIZE as usize]; Shape::ALL.len()];

/// Proves every recipe, and hands each proof to `examine`.
fn each<T: Send>(
    recipes: &[Recipe],
    contents: &Contents,
    examine: impl Fn(&Recipe, Proof) -> Result<T, Rejection> + Sync,
) -> Result<Vec<T>, Rejection> {
    for &shape in Shape::ALL {
        for (size, &backend) in
            (1..=MAX_SIZE).flat_map(|size| Backend::ALL.iter().map(move |backend| (size, backend)))
        {
            // Vectors, and kernels of arithmetic, serve only the sizes at which they win.
            let fewest = usize::from(!backend.is_vector() && !shape.is_arithmetic());
            let count =
                recipes.iter().filter(|recipe| recipe.key() == (shape, size, backend)).count();
            if !(fewest..=1).contains(&count) {
                return Err(Rejection::new(
                    format!("{shape} {size} {backend}"),
                    format!("it has {count} recipes"),
                ));
            }
        }
    }
    let results: Vec<_> = recipes
        .par_iter()
        .map(|recipe| examine(recipe, prove(&expand(recipe, contents)?, contents)?))
        .collect();
    results.into_iter().collect()
}

/// The largest proved error over the back ends, for each function and size.
pub fn error_table(
    recipes: &[Recipe],
    contents: &Contents,
    progress: &(dyn Fn() + Sync),
) -> Result<ErrorTable, Rejection> {
    let errors = each(recipes, contents, |_, proof| {
        progress();
        Ok(proof.units())
    })?;
    let mut table = [[0; MAX_SIZE as usize]; Shape::ALL.len()];
    for (recipe, units) in recipes.iter().zip(errors) {
        let bound = &mut table[recipe.shape as usize][recipe.size as usize - 1];
        *bound = units.max(*bound);
    }
    Ok(table)
}

/// Proves that there is a kernel for every size, and that each is within its bound.
pub fn prove_all(
    recipes: &[Recipe],
    contents: &Contents,
    bounds: &ErrorTable,
) -> Result<(), Rejection> {
    each(recipes, contents, |recipe, proof| confirm(recipe, &proof, bounds)).map(drop)
}

pub(super) fn confirm(
    recipe: &Recipe,
    proof: &Proof,
    bounds: &ErrorTable,
) -> Result<(), Rejection> {
    proof.confirm(bounds[recipe.shape as usize][recipe.size as usize - 1])
}
