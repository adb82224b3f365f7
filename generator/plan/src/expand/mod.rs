//! From a recipe to a plan. Each function is written once as formulas; `layout` tapers them.

mod arithmetic;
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
use crate::recipe::{MAX_SIZE, Recipe, Scheme, Shape};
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
    let mut levels = ladder::levels(recipe.shape, recipe.ladder);
    let has_root = matches!(recipe.shape, Shape::Exp | Shape::SinCos);
    let terms_stored = denominators.odd.len().min(denominators.harmonic.len());
    let is_function = !recipe.shape.is_arithmetic();
    let faults = [
        (!(1..=MAX_SIZE).contains(&recipe.size), "no such size"),
        (is_function && !(1..=levels.len()).contains(&(recipe.levels as usize)), "no such level"),
        (
            is_function && recipe.block < 1 + u32::from(recipe.scheme != Scheme::Stored),
            "too short a block",
        ),
        (
            is_function && !(3..=terms_stored).contains(&(recipe.degree as usize)),
            "no series of that degree",
        ),
        (recipe.scheme == Scheme::Collected && recipe.backend.is_vector(), "no division here"),
        (recipe.root && !has_root, "no square-root shortcut for this function"),
        (recipe.scout && recipe.shape != Shape::Log, "only log can scout"),
        (
            recipe.thirds && !matches!(recipe.shape, Shape::Atan | Shape::Quotient),
            "nothing is divided",
        ),
    ];
    if let Some((_, cause)) = faults.iter().find(|(applies, _)| *applies) {
        return Err((*cause).into());
    }
    levels.truncate(recipe.levels as usize);

    let mut builder = Builder::new(*recipe, denominators);
    let Outline { reduced, series, points, outputs } = match recipe.shape {
        Shape::Exp => exp::build(&mut builder, &levels),
        Shape::Log => log::build(&mut builder, &levels),
        Shape::SinCos => sin_cos::build(&mut builder, &levels),
        Shape::Atan => atan::build(&mut builder, &levels),
        Shape::Product | Shape::Square => arithmetic::product(&mut builder),
        Shape::Quotient => arithmetic::quotient(&mut builder),
        Shape::Root => arithmetic::root(&mut builder),
    };
    let steps = layout::assign_windows(builder, &outputs);
    Ok(Plan { recipe: *recipe, steps, reduced, series, points, outputs })
}
