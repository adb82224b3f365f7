//! Calls some kernels for `cargo xtask measure` to give to llvm-mca, and prints what their plans predict.

#[path = "../../../tune/src/model.rs"]
mod model;

use elemfn_foreign::{kernel_span, plan, products};
use elemfn_kernels::Shape;
use elemfn_plan::recipe::{Backend, catalogue};

fn main() {
    let random = &mut fastrand::Rng::with_seed(0);
    let recipes = catalogue(elemfn_generated::kernels::RECIPES).expect("the shipped recipes");
    for shape in [Shape::Exp, Shape::Log, Shape::SinCos, Shape::Atan] {
        for size in [2, 4, 8, 16, 32] {
            let scalar = kernel_span(shape, size, random).expect("a kernel of every size");
            print!("{} {size},{}", scalar.recipe.shape, model::cycles(&scalar));
            // NEON would take the plan of AVX2, as both multiply 32 bits by 32.
            let key = (scalar.recipe.shape, scalar.recipe.size, Backend::Avx2);
            if let Some(lanes) = recipes.iter().find(|recipe| recipe.key() == key).map(plan) {
                let products = products(&lanes) as f64;
                print!(",{products},{}", model::cycles(&lanes) - products * model::AVX2_PRODUCT);
            }
            println!();
        }
    }
}
