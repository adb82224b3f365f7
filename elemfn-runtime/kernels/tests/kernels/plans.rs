//! Every printed kernel gives exactly the bits of its plan, and those are within the proved bound
//! of MPFR's result. Kernels that this processor cannot run are tested as plans alone.

use elemfn_kernels::Shape;
use elemfn_kernels::raw::{self, Printed};
use elemfn_plan::{Plan, Recipe};
use elemfn_verify::plan::{Contents, expand, interleave, prove, sample, simulate};
use elemfn_verify::shipped;
use fastrand::Rng;
use num_bigint::BigUint;
use rayon::prelude::*;
use rug::integer::Order;
use rug::{Float, Integer};

/// Cases for a kernel. Small kernels are quick, and get more.
fn cases(size: usize) -> usize {
    let scale =
        std::env::var("ELEMFN_TEST_SCALE").map_or(1, |scale| scale.parse().expect("an integer"));
    scale * (32 + 1024 / (size + 3)).next_multiple_of(32)
}

fn integer(number: &BigUint) -> Integer {
    Integer::from_digits(&number.to_u64_digits(), Order::Lsf)
}

fn truths(shape: Shape, inputs: &[BigUint], bits: u32) -> Vec<Float> {
    let point = bits - 64 * u32::from(shape.input_words(1) == 1);
    let real = |index: usize| Float::with_val(bits + 32, integer(&inputs[index])) >> point;
    let values = match shape {
        Shape::Exp => vec![real(0).exp()],
        Shape::Log => vec![real(0).ln_1p()],
        Shape::SinCos => vec![real(0).sin(), real(0).cos()],
        Shape::Atan => vec![real(0).atan2(&real(1))],
        Shape::Product => vec![real(0) * real(1)],
        Shape::Square => vec![real(0).square()],
        Shape::Quotient => vec![real(0) / real(1) / 2],
        Shape::Root => vec![real(0).sqrt()],
    };
    values.into_iter().map(|value| value << bits).collect()
}

/// The outputs of the plan for one case, once they are shown to be within the bound.
fn expected(
    plan: &Plan,
    contents: &Contents,
    shape: Shape,
    bound: u64,
    inputs: &[BigUint],
) -> Vec<BigUint> {
    let (bits, outputs) = (64 * (plan.recipe.size + 1), simulate(plan, contents, inputs));
    for (output, truth) in outputs.iter().zip(truths(shape, inputs, bits)) {
        let error = truth - integer(output).keep_signed_bits(bits + 16);
        assert!(
            *error.as_abs() <= bound,
            "{}: error {error:.5} over {bound} at {inputs:x?}",
            plan.recipe
        );
    }
    outputs
}

fn check(kernel: &Printed, contents: &Contents) {
    let recipe: Recipe = kernel.recipe.parse().unwrap();
    let plan = expand(&recipe, contents).unwrap();
    let bound = prove(&plan, contents).unwrap().units();
    let mut random = Rng::with_seed(u64::from(recipe.size) << 8 | recipe.backend as u64);
    let is_supported = kernel.back_end.is_supported();
    let mut left = cases(kernel.size);
    while left > 0 {
        let count = kernel.lanes * random.usize(1..=kernel.groups);
        let given: Vec<_> = (0..count).map(|_| sample(&mut random, &recipe)).collect();
        let wanted: Vec<_> = given
            .iter()
            .map(|inputs| expected(&plan, contents, kernel.shape, bound, inputs))
            .collect();
        left = left.saturating_sub(count);
        if is_supported {
            let wanted = interleave(
                &wanted,
                [random.usize(1..=kernel.shape.outputs()), kernel.size + 2],
                kernel.lanes,
            );
            // Words after the output show a kernel that writes too far.
            let mut output = vec![0x5555_5555_5555_5555; wanted.len() + 8];
            // SAFETY: the processor runs it, and the inputs are in the domain and of the kernel's lengths.
            unsafe {
                kernel.call(
                    &interleave(
                        &given,
                        [kernel.shape.inputs(), recipe.input_words()],
                        kernel.lanes,
                    ),
                    &mut output[..wanted.len()],
                )
            };
            assert!(
                output == [wanted, vec![0x5555_5555_5555_5555; 8]].concat(),
                "{recipe} departs from its plan at {given:x?}"
            );
        }
    }
}

fn check_all(kernels: Vec<Printed>) {
    assert!(!kernels.is_empty());
    let contents = shipped::contents();
    kernels.par_iter().for_each(|kernel| check(kernel, &contents));
}

#[test]
fn shipped_kernels() {
    crate::report_skipped("running the shipped kernels of");
    check_all(raw::shipped().collect());
}

#[test]
fn kernels_on_32_bit_limbs() {
    check_all(elemfn_unshipped::narrow_limbs::KERNELS.to_vec());
}

#[test]
fn complete_unrolling_and_other_unshipped_recipes() {
    crate::report_skipped("running the unshipped kernels of");
    check_all(
        [&elemfn_unshipped::portable::KERNELS[..], &elemfn_unshipped::native::KERNELS].concat(),
    );
}
