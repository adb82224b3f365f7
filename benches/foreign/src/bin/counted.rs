//! Makes calls for `cargo xtask measure` to count, and prints tables with a place for each count.

use elemfn::{Atan, Cos, Exp, Float, Log, Round, Sin};
use elemfn_foreign::{kernel_span, products, span};
use elemfn_kernels::{BackEnd, Shape};
use std::hint::black_box;

/// A rounded call is the mean of so many.
const CALLS: usize = 6;

fn rounded<const N: usize>() {
    let random = &mut fastrand::Rng::with_seed(0);
    print!("| {N} |");
    let xs: [Float<N>; CALLS] = std::array::from_fn(|index| {
        (Float::from(random.u64(1 << 63..)) / Float::from(random.u64(1 << 62..1 << 63)))
            .scale(index as i64 - 4)
    });
    for function in [Exp::<N>::round, Log::round, Sin::round, Cos::round, Atan::round] {
        span(|| xs.iter().for_each(|x| _ = black_box(function(black_box(x), Round::Nearest))));
        print!(" {{{CALLS}}} |");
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
            match kernel_span(shape, size, random) {
                Some(plan) => print!(" {{{}}} |", products(&plan)),
                None => print!(" |"),
            }
        }
        println!();
    }
    println!("\nInstructions of a rounded call\n");
    println!("| Words | exp | log | sin | cos | atan |\n|---:|---:|---:|---:|---:|---:|");
    macro_rules! sizes {
        ($($n:literal)*) => { $(rounded::<$n>();)* };
    }
    sizes!(1 2 3 4 5 6 7 8 9 10 11 12 13 16 32 72);
}
