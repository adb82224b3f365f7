//! Marks the spans of a program whose instructions `cargo xtask measure` reads from QEMU's log.
#![allow(unsafe_code)]

use elemfn_kernels::{BackEnd, Shape, raw};
use elemfn_plan::{Plan, Recipe};
use std::hint::black_box;

// SAFETY: no other symbol has this name, which the log shows.
#[unsafe(no_mangle)]
#[inline(never)]
extern "C" fn start_span() {
    black_box(0);
}

// SAFETY: likewise.
#[unsafe(no_mangle)]
#[inline(never)]
extern "C" fn end_span() {
    black_box(1);
}

/// Does some work as one span.
pub fn span(work: impl FnOnce()) {
    start_span();
    work();
    end_span();
}

/// The plan of a recipe that is shipped.
pub fn plan(recipe: &Recipe) -> Plan {
    elemfn_plan::expand(recipe, elemfn_generated::denominators::ALL).expect("a proved plan")
}

/// The products of two limbs that the first output of a plan needs.
pub fn products(plan: &Plan) -> usize {
    plan.counts(&plan.needed_for(&plan.outputs[..1])).multiplications
}

/// Calls the best back end's kernel, if it has one, as one span. Returns its plan.
pub fn kernel_span(shape: Shape, size: usize, random: &mut fastrand::Rng) -> Option<Plan> {
    let wanted = (shape, size, BackEnd::best());
    let kernel = raw::shipped().find(|it| (it.shape, it.size, it.back_end) == wanted)?;
    let recipe: Recipe = kernel.recipe.parse().expect("a shipped recipe");
    let mut input = Vec::from_iter((0..recipe.input_fraction()).map(|_| random.u64(1 << 63..)));
    input.resize(recipe.input_words(), 0);
    let (mut second, mut output) = (input.clone(), vec![0; size + 2]);
    second[recipe.input_fraction()..].fill(1);
    second.truncate((shape.inputs() - 1) * input.len());
    // SAFETY: the processor runs the kernel, the lengths are its own, and [1/2, 1) is in every domain.
    span(|| unsafe { (kernel.entry)(&input, &second, &mut output) });
    Some(plan(&recipe))
}
