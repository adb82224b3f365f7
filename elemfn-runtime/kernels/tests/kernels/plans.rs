//! Every printed kernel gives exactly the bits of its plan, and those are within the proved bound
//! of MPFR's result. Kernels that this processor cannot run are tested as plans alone.

use elemfn_kernels::Shape;
use elemfn_kernels::raw::{self, Printed};
use elemfn_plan::ladder::{GUESSES, levels};
use elemfn_plan::{Plan, Recipe};
use elemfn_verify::plan::{Contents, expand, prove, simulate};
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

/// Random words, long runs of ones and zeros, or a number beside an edge of the tables.
fn fraction(random: &mut Rng, recipe: &Recipe) -> Integer {
    let bits = 64 * (recipe.size + 1);
    let uniform = Integer::from_digits(
        &Vec::from_iter((0..=recipe.size).map(|_| random.u64(..))),
        Order::Lsf,
    );
    let number = match random.u32(..6) {
        0 | 1 => uniform,
        2 => (0..random.u32(..7))
            .fold(Integer::new(), |runs, _| runs ^ ((Integer::from(1) << random.u32(..=bits)) - 1)),
        3 => uniform >> random.u32(..bits),
        _ => {
            let ladder = levels(recipe.shape, recipe.ladder);
            let level = random.choice(&ladder[..recipe.levels as usize]);
            let below = bits - level.map_or(GUESSES[0].depth, |level| level.depth);
            let offset = (uniform.clone() >> random.u32(bits - below..=bits)) + random.i32(-1..=1);
            (uniform >> below << below) + if random.bool() { -offset } else { offset }
        }
    };
    number.keep_bits(bits)
}

/// Inputs in the domain, in units of their last word.
fn inputs(random: &mut Rng, recipe: &Recipe, shape: Shape) -> Vec<Integer> {
    let (bits, x) = (64 * (recipe.size + 1), fraction(random, recipe));
    let one = Integer::from(1) << bits;
    let significand = |x: Integer| (x | (one.clone() >> 1u32)) >> 64u32;
    match shape {
        Shape::Product | Shape::Quotient => {
            vec![significand(x), significand(fraction(random, recipe))]
        }
        Shape::Square => vec![significand(x)],
        Shape::Root if x < one.clone() >> 2u32 => vec![x + (one >> 2u32)],
        Shape::Atan => vec![x, if random.bool() { one } else { one + fraction(random, recipe) }],
        Shape::SinCos if random.bool() => vec![(Integer::from(403) << (bits - 8)) - 1 - x],
        _ => vec![x],
    }
}

fn truths(shape: Shape, inputs: &[Integer], bits: u32) -> Vec<Float> {
    let point = bits - 64 * u32::from(shape.input_words(1) == 1);
    let real = |index: usize| Float::with_val(bits + 32, &inputs[index]) >> point;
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
    inputs: &[Integer],
) -> Vec<Integer> {
    let bits = 64 * (plan.recipe.size + 1);
    let exact = inputs.iter().map(|input| BigUint::new(input.to_digits(Order::Lsf)));
    let outputs = simulate(plan, contents, &Vec::from_iter(exact));
    let outputs: Vec<_> = outputs
        .iter()
        .map(|output| Integer::from_digits(&output.to_u64_digits(), Order::Lsf))
        .collect();
    for (output, truth) in outputs.iter().zip(truths(shape, inputs, bits)) {
        let error = truth - output.clone().keep_signed_bits(bits + 16);
        assert!(
            *error.as_abs() <= bound,
            "{}: error {error:.5} over {bound} at {inputs:x?}",
            plan.recipe
        );
    }
    outputs
}

/// Numbers as a kernel takes them: by group, by number, by word, by lane.
fn interleave(cases: &[Vec<Integer>], [numbers, length]: [usize; 2], kernel: &Printed) -> Vec<u64> {
    let mut words = Vec::new();
    for (group, number) in
        cases.chunks(kernel.lanes).flat_map(|group| (0..numbers).map(move |number| (group, number)))
    {
        let digits: Vec<Vec<u64>> =
            group.iter().map(|case| case[number].to_digits(Order::Lsf)).collect();
        words.extend(
            (0..length)
                .flat_map(|word| digits.iter().map(move |digits| *digits.get(word).unwrap_or(&0))),
        );
    }
    words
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
        let given: Vec<_> =
            (0..count).map(|_| inputs(&mut random, &recipe, kernel.shape)).collect();
        let wanted: Vec<_> = given
            .iter()
            .map(|inputs| expected(&plan, contents, kernel.shape, bound, inputs))
            .collect();
        left = left.saturating_sub(count);
        if is_supported {
            let wanted = interleave(
                &wanted,
                [random.usize(1..=kernel.shape.outputs()), kernel.size + 2],
                kernel,
            );
            // Words after the output show a kernel that writes too far.
            let mut output = vec![0x5555_5555_5555_5555; wanted.len() + 8];
            // SAFETY: the processor runs it, and the inputs are in the domain and of the kernel's lengths.
            unsafe {
                kernel.call(
                    &interleave(&given, [kernel.shape.inputs(), recipe.input_words()], kernel),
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
