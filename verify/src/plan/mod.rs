//! Proves a plan: that no step overflows or reads outside a table, that it computes the intended
//! polynomial, and one bound over reduction, tables, rounding and tail.

mod catalogue;
mod contents;
mod dyadic;
mod facts;
mod listing;
mod polynomial;
mod samples;
mod simulation;
mod span;
mod sum;
#[cfg(test)]
mod tests;
mod theorem;

pub use catalogue::{error_table, prove_all};
pub use contents::Contents;
pub use dyadic::Dyadic;
pub use samples::{interleave, sample};
pub use simulation::simulate;
pub use span::Span;

use crate::Rejection;
use elemfn_plan::plan::Value;
use elemfn_plan::{Plan, Recipe};
use facts::{Facts, Fault};
use num_traits::ToPrimitive;

/// A proved plan. It prints as a listing with running bounds and operation counts.
pub struct Proof<'a> {
    facts: Facts<'a>,
    method: Dyadic,
    rounding: Dyadic,
    units: u64,
}

impl Proof<'_> {
    /// The bound on the error of each output, in units of the last of its `size + 1` words.
    pub fn units(&self) -> u64 {
        self.units
    }

    /// Proves that the error is within a bound that someone relies on.
    pub fn confirm(&self, claimed: u64) -> Result<(), Rejection> {
        if self.units <= claimed {
            return Ok(());
        }
        let reason = format!("the bound {claimed} is below the proved error of {}", self.units);
        Err(reject(self.facts.plan, (self.facts.plan.outputs[0], reason)))
    }
}

fn reject(plan: &Plan, (value, reason): Fault) -> Rejection {
    let stage = plan.steps.get(value.0).map_or("absent", |step| step.stage);
    Rejection::new(format!("{}, step v{} ({stage})", plan.recipe.kernel(), value.0), reason)
}

/// The plan of a recipe: the one that the macro prints.
pub fn expand(recipe: &Recipe, contents: &Contents) -> Result<Plan, Rejection> {
    elemfn_plan::expand(recipe, contents.denominators)
        .map_err(|cause| Rejection::new(recipe.kernel(), cause))
}

/// Bounds the error of a plan, however large it is.
fn bound<'a>(plan: &'a Plan, contents: &'a Contents) -> Result<Proof<'a>, Fault> {
    let facts = Facts::establish(plan, contents)?;
    let method = theorem::method_error(&facts)?;
    if let Some(&ghost) = plan.outputs.iter().find(|&&output| plan[output].window.is_none()) {
        return Err((ghost, "an output is not computed".into()));
    }
    let errors = plan.outputs.iter().map(|&output| facts[output].error.magnitude());
    let rounding = errors.max().unwrap_or_default();
    // One unit rounds this bound up, and one covers cutting the output to whole words.
    let units =
        ((&method + &rounding).units(facts.last_place()) + 2u32).to_u64().unwrap_or(u64::MAX);
    Ok(Proof { facts, method, rounding, units })
}

/// The largest admitted error, in the units of [`Proof::units`].
const ALLOWANCE: u64 = 1 << (64 - elemfn_plan::recipe::GUARD_BITS);

/// Proves a plan, and that it reaches the accuracy of its size.
pub fn prove<'a>(plan: &'a Plan, contents: &'a Contents) -> Result<Proof<'a>, Rejection> {
    let proof = bound(plan, contents).map_err(|fault| reject(plan, fault))?;
    if proof.units <= ALLOWANCE {
        return Ok(proof);
    }
    let (step, culprit, size): (Value, _, _) = if proof.method > proof.rounding {
        (
            plan.series.first().copied().unwrap_or(plan.outputs[0]),
            "the tail of the series",
            &proof.method,
        )
    } else {
        (plan.outputs[0], "the rounding error", &proof.rounding)
    };
    let accuracy = plan.recipe.accuracy();
    Err(reject(plan, (step, format!("{culprit} may reach {size}, which spoils {accuracy} bits"))))
}

/// Raises the degree and the margin of a recipe until it is proved.
pub fn admit(mut recipe: Recipe, contents: &Contents) -> Result<Recipe, Rejection> {
    for _ in 0..12 {
        let plan = expand(&recipe, contents)?;
        let proof = bound(&plan, contents).map_err(|fault| reject(&plan, fault))?;
        if proof.units <= ALLOWANCE {
            return Ok(recipe);
        }
        // The drift of atan counts with the tail, but falls with the margin.
        let longer = Recipe { degree: recipe.degree + 2, ..recipe };
        let shrinks = || {
            let plan = expand(&longer, contents).ok()?;
            Some(bound(&plan, contents).ok()?.method.top() < proof.method.top())
        };
        if proof.method > proof.rounding && shrinks() == Some(true) {
            recipe.degree += 1;
        } else {
            recipe.margin += 1;
        }
    }
    prove(&expand(&recipe, contents)?, contents).map(|_| recipe)
}
