//! Prints some kernels, the routines that they share, and the array that lists them.

use crate::arch::{self, Code};
use crate::routines::Routines;
use elemfn_plan::recipe::{Recipe, Shape};

/// Hands over, a few items at a time, Rust source that defines `KERNELS`.
pub fn print(recipes: &[Recipe], mut take: impl FnMut(&str)) -> Result<(), String> {
    let (mut entries, mut routines) = (String::new(), Routines::default());
    for (number, recipe) in recipes.iter().enumerate() {
        let name = recipe.kernel().replace(' ', "_");
        let Code { function, back_end, lanes, groups } =
            elemfn_plan::expand(recipe, elemfn_generated::denominators::ALL)
                .and_then(|plan| arch::print(&plan, &name, &mut routines))
                .map_err(|cause| format!("{}: {cause}", recipe.kernel()))?;
        let (contract, shape, size) = (contract(recipe), recipe.shape, recipe.size);
        // A module each lets the compiler spread the kernels over its threads.
        take(&format!(
            "mod kernel_{number} {{
                use ::elemfn_kernels::raw;
                /// {contract}
                #[inline(never)]
                {function}
            }}"
        ));
        put!(
            entries,
            "raw::Printed {{
                recipe: \"{recipe}\",
                shape: Shape::{shape:?},
                size: {size},
                back_end: raw::{back_end},
                lanes: {lanes},
                groups: {groups},
                entry: kernel_{number}::{name},
            }},"
        );
    }
    let count = recipes.len();
    take(&format!(
        "{routines}
        /// The printed kernels, in the order of their recipes.
        pub const KERNELS: [::elemfn_kernels::raw::Printed; {count}] = {{
            use ::elemfn_kernels::{{Shape, raw}};
            [{entries}]
        }};"
    ));
    Ok(())
}

/// The equation, the input range and the error of a kernel.
fn contract(recipe: &Recipe) -> String {
    let equation = match recipe.shape {
        Shape::Exp => "`exp(x)` for `0 <= x < 1`",
        Shape::Log => "`log(1 + x)` for `0 <= x < 1`",
        Shape::SinCos => "`sin(x)`, then `cos(x)` if there is room, for `0 <= x < 403/256`",
        Shape::Atan => "`atan(b / a)` for `0 <= b < 1 <= a < 2`",
        Shape::Product => "`a b` for `a` and `b` in `[1/2, 1)`",
        Shape::Square => "`a²` for `a` in `[1/2, 1)`",
        Shape::Quotient => "`a / 2b` for `a` and `b` in `[1/2, 1)`",
        Shape::Root => "`sqrt(x)` for `1/4 <= x < 1`",
    };
    format!("{equation}, within `2^-{}`. The recipe is `{recipe}`.", recipe.accuracy())
}
