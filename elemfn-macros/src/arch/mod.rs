//! One folder for each processor. Each has a function `print`, from a plan to [`Code`].

mod aarch64;
mod portable;
mod x86_64;

use crate::routines::Routines;
use elemfn_plan::Plan;
use elemfn_plan::recipe::Backend;

/// A printed kernel.
pub struct Code {
    /// A public Rust function of the type `raw::Entry`. The module `raw` is in scope.
    pub function: String,
    /// The constant in `raw` that names the back end whose instructions it needs.
    pub back_end: &'static str,
    /// The values in a group.
    pub lanes: usize,
    /// The most groups in a call.
    pub groups: usize,
}

impl Code {
    /// A kernel for one value.
    fn single(function: String, back_end: &'static str) -> Self {
        Self { function, back_end, lanes: 1, groups: 1 }
    }
}

/// Prints a plan as the function `name`, and adds the routines that it calls.
pub fn print(plan: &Plan, name: &str, routines: &mut Routines) -> Result<Code, String> {
    match plan.recipe.backend {
        Backend::Portable32 | Backend::Portable64 => Ok(portable::print(plan, name)),
        Backend::Aarch64 => Ok(aarch64::print(plan, name, routines)),
        Backend::Adx | Backend::Avx2 | Backend::Ifma | Backend::Lanes => {
            x86_64::print(plan, name, routines)
        }
    }
}
