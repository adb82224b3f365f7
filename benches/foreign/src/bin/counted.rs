//! Makes calls for `cargo xtask measure` to count, and prints tables with a place for each count.
#![allow(unsafe_code)]

use elemfn::{Atan, Cos, Exp, Float, Log, Round, Sin};
use elemfn_kernels::{BackEnd, Shape, raw};
use std::hint::black_box;

/// A rounded call is the mean of so many.
const CALLS: usize = 6;

// SAFETY: no other symbol has this name, which the emulator's log shows.
#[unsafe(no_mangle)]
#[inline(never)]
extern "C" fn start_count() {
    black_box(0);
}

// SAFETY: likewise.
#[unsafe(no_mangle)]
#[inline(never)]
extern "C" fn end_count() {
    black_box(1);
}

fn count(divisor: usize, work: impl FnOnce()) {
    start_count();
    work();
    end_count();
    print!(" {{{divisor}}} |");
}

/// A kernel's instructions for each product of two limbs in its plan.
fn kernel(shape: Shape, size: usize, random: &mut fastrand::Rng) {
    let is_wanted =
        |it: &raw::Printed| (it.shape, it.size, it.back_end) == (shape, size, BackEnd::best());
    let Some(kernel) = raw::shipped().find(is_wanted) else { return print!(" |") };
    let recipe: elemfn_plan::Recipe = kernel.recipe.parse().expect("a shipped recipe");
    let plan =
        elemfn_plan::expand(&recipe, elemfn_generated::denominators::ALL).expect("a proved plan");
    let mut input = Vec::from_iter((0..recipe.input_fraction()).map(|_| random.u64(1 << 63..)));
    input.resize(recipe.input_words(), 0);
    let (mut second, mut output) = (input.clone(), vec![0; size + 2]);
    second[recipe.input_fraction()..].fill(1);
    second.truncate((shape.inputs() - 1) * input.len());
    // SAFETY: the processor runs the kernel, the lengths are its own, and [1/2, 1) is in every domain.
    let call = || unsafe { (kernel.entry)(&input, &second, &mut output) };
    count(plan.counts(&plan.needed_for(&plan.outputs[..1])).multiplications, call);
}

fn rounded<const N: usize>(random: &mut fastrand::Rng) {
    print!("| {N} |");
    let xs: [Float<N>; CALLS] = std::array::from_fn(|index| {
        (Float::from(random.u64(1 << 63..)) / Float::from(random.u64(1 << 62..1 << 63)))
            .scale(index as i64 - 4)
    });
    for function in [Exp::<N>::round, Log::round, Sin::round, Cos::round, Atan::round] {
        count(CALLS, || {
            xs.iter().for_each(|x| _ = black_box(function(black_box(x), Round::Nearest)))
        });
    }
    println!();
}

fn main() {
    let random = &mut fastrand::Rng::with_seed(0);
    println!("Instructions of the back end `{}` for each product of limbs\n", BackEnd::in_use());
    println!("| Words | exp | log | sin | atan | product |\n|---:|---:|---:|---:|---:|---:|");
    for size in 1..=72 {
        print!("| {size} |");
        for shape in [Shape::Exp, Shape::Log, Shape::SinCos, Shape::Atan, Shape::Product] {
            kernel(shape, size, random);
        }
        println!();
    }
    println!("\nInstructions of a rounded call\n");
    println!("| Words | exp | log | sin | cos | atan |\n|---:|---:|---:|---:|---:|---:|");
    macro_rules! sizes {
        ($($n:literal)*) => { $(rounded::<$n>(random);)* };
    }
    sizes!(1 2 3 4 6 8 12 16 32 72);
}
