//! Prints plans for x86-64: one block of assembly for each kernel, and routines that they share.

#[macro_use]
mod assembly;

mod adx;
mod ifma;
mod lanes;
mod operands;
mod scalar;

use super::{Code, portable};
use crate::routines::Routines;
use elemfn_plan::Plan;
use elemfn_plan::recipe::Backend;

/// An ADX kernel with no more products than this is left to the compiler, which keeps its limbs in
/// registers. Longer ones are as fast in assembly, which builds far sooner.
const COMPILED_PRODUCTS: usize = 450;

pub fn print(plan: &Plan, name: &str, routines: &mut Routines) -> Result<Code, String> {
    Ok(match plan.recipe.backend {
        Backend::Adx if portable::is_short(plan, COMPILED_PRODUCTS) => {
            let function = portable::print(plan, name).function;
            Code::single(format!("#[target_feature(enable = \"bmi1,bmi2,adx\")] {function}"), "ADX")
        }
        Backend::Adx => Code::single(adx::print(plan, name, routines), "ADX"),
        Backend::Ifma => Code::single(ifma::print(plan, name, routines)?, "IFMA"),
        Backend::Avx2 => lanes::print(plan, name, routines, &lanes::AVX2),
        Backend::Lanes => lanes::print(plan, name, routines, &lanes::AVX512),
        other => return Err(format!("{other} is not for x86-64")),
    })
}
