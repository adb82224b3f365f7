//! From a recipe to a plan. Each function is written once as formulas; `layout` tapers them.

mod atan;
mod builder;
mod exp;
mod expression;
mod layout;
mod log;
mod newton;
mod reduction;
mod series;
mod sin_cos;

use crate::denominators::{Denominators, Stored};
use crate::ladder;
use crate::plan::{Plan, Value};
use crate::recipe::{Function, MAX_SIZE, Recipe, Scheme};
use builder::Builder;

/// The landmarks of a plan, which become the fields of [`Plan`] with the same names.
struct Outline {
    reduced: Value,
    series: Vec<Value>,
    points: Vec<(Value, Value)>,
    outputs: Vec<Value>,
}

/// Expands a recipe.
///
/// An error means that the recipe describes no program. Whether a program is right is for the
/// prover to say.
pub fn expand(recipe: &Recipe, denominators: Stored) -> Result<Plan, String> {
    let denominators = Denominators::for_limbs(denominators, recipe.backend.radix());
    let mut levels = ladder::levels(recipe.function, recipe.ladder);
    let has_root = matches!(recipe.function, Function::Exp | Function::SinCos);
    let terms_stored = denominators.odd.len().min(denominators.harmonic.len());
    let faults = [
        (!(1..=MAX_SIZE).contains(&recipe.size), "no such size"),
        (!(1..=levels.len()).contains(&(recipe.levels as usize)), "no such level"),
        (recipe.block < 1 + u32::from(recipe.scheme != Scheme::Stored), "too short a block"),
        (!(3..=terms_stored).contains(&(recipe.degree as usize)), "no series of that degree"),
        (recipe.scheme == Scheme::Collected && recipe.backend.is_vector(), "no division here"),
        (recipe.root && !has_root, "no square-root shortcut for this function"),
        (recipe.scout && recipe.function != Function::Log, "only log can scout"),
        (recipe.thirds && recipe.function != Function::Atan, "only atan divides"),
    ];
    if let Some((_, cause)) = faults.iter().find(|(applies, _)| *applies) {
        return Err((*cause).into());
    }
    levels.truncate(recipe.levels as usize);

    let mut builder = Builder::new(*recipe, denominators);
    let Outline { reduced, series, points, outputs } = match recipe.function {
        Function::Exp => exp::build(&mut builder, &levels),
        Function::Log => log::build(&mut builder, &levels),
        Function::SinCos => sin_cos::build(&mut builder, &levels),
        Function::Atan => atan::build(&mut builder, &levels),
    };
    let steps = layout::assign_windows(builder, &outputs);
    Ok(Plan { recipe: *recipe, steps, reduced, series, points, outputs })
}
