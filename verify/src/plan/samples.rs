//! Inputs that aim at a kernel's weak places.

use elemfn_plan::Recipe;
use elemfn_plan::ladder::{GUESSES, levels};
use elemfn_plan::recipe::Shape;
use fastrand::Rng;
use num_bigint::{BigInt, BigUint};

/// Inputs in the domain, in units of their last word.
pub fn sample(random: &mut Rng, recipe: &Recipe) -> Vec<BigUint> {
    let (bits, x) = (64 * (recipe.size + 1), fraction(random, recipe));
    let one = BigUint::from(1u8) << bits;
    let significand = |x: BigUint| (x | (&one >> 1)) >> 64;
    match recipe.shape {
        Shape::Product | Shape::Quotient => {
            vec![significand(x), significand(fraction(random, recipe))]
        }
        Shape::Square => vec![significand(x)],
        Shape::Root if x < &one >> 2 => vec![x + (one >> 2)],
        Shape::Atan => vec![x, if random.bool() { one } else { one + fraction(random, recipe) }],
        Shape::SinCos if random.bool() => vec![(BigUint::from(403u16) << (bits - 8)) - 1u8 - x],
        _ => vec![x],
    }
}

/// Random words, long runs of ones and zeros, or a number beside an edge of the tables.
fn fraction(random: &mut Rng, recipe: &Recipe) -> BigUint {
    let (bits, ones) = (64 * (recipe.size + 1), |count: u32| (BigInt::from(1) << count) - 1u8);
    let uniform = BigInt::from(BigUint::new((0..bits / 32).map(|_| random.u32(..)).collect()));
    let number: BigInt = match random.u32(..6) {
        0 | 1 => uniform,
        2 => (0..random.u32(..7)).fold(BigInt::ZERO, |runs, _| runs ^ ones(random.u32(..=bits))),
        3 => uniform >> random.u32(..bits),
        _ => {
            let ladder = levels(recipe.shape, recipe.ladder);
            let level = random.choice(&ladder[..recipe.levels as usize]);
            let below = bits - level.map_or(GUESSES[0].depth, |level| level.depth);
            let offset = (&uniform >> random.u32(bits - below..=bits)) + random.i32(-1..=1);
            (uniform >> below << below) + if random.bool() { -offset } else { offset }
        }
    };
    (number & ones(bits)).into_parts().1
}

/// Numbers of `length` words each, as a kernel with so many lanes takes and gives them: by group, by
/// number, by word, by lane. Of each case it takes the first `numbers`.
pub fn interleave(cases: &[Vec<BigUint>], [numbers, length]: [usize; 2], lanes: usize) -> Vec<u64> {
    let mut words = Vec::new();
    for (group, number) in
        cases.chunks(lanes).flat_map(|group| (0..numbers).map(move |it| (group, it)))
    {
        let digits = Vec::from_iter(group.iter().map(|case| case[number].to_u64_digits()));
        let word = |word: usize| digits.iter().map(move |digits| *digits.get(word).unwrap_or(&0));
        words.extend((0..length).flat_map(word));
    }
    words
}
