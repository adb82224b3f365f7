//! Tests what the checker believes of instructions and of the library's operations against the real ones.

mod aarch64;
mod instructions;
mod operations;
mod x86_64;

use crate::algebra::{Graph, Node};
use crate::machine::aarch64::Aarch64;
use crate::machine::x86_64::X86;
use anyhow::Result;
use elemfn_plan::Recipe;
use elemfn_plan::recipe::Backend;
use fastrand::Rng;
use rustc_hash::FxHashMap;

pub fn test(recipes: &[Recipe]) -> Result<()> {
    let random = &mut Rng::with_seed(1);
    operations::test_columns(random)?;
    operations::test_words(random)?;
    println!("Columns and words: the models agree with the library");
    instructions::test::<Aarch64>(&[Backend::Aarch64], recipes, random)?;
    instructions::test::<X86>(
        &[Backend::Adx, Backend::Avx2, Backend::Ifma, Backend::Lanes],
        recipes,
        random,
    )
}

/// A word that is likely to carry, to fill a field, or to serve as a count.
fn edgy(random: &mut Rng) -> u64 {
    match random.u32(..6) {
        0 => random.u64(..3),
        1 => !random.u64(..3),
        2 => u64::MAX >> random.u32(..64),
        3 => random.u64(..) >> random.u32(..64),
        4 => 1 << random.u32(..64),
        _ => random.u64(..),
    }
}

/// The values that the unknowns of a test really have.
type Leaves = FxHashMap<Node, i128>;

/// An unknown with this value, in a range that may be narrow, and may be below zero if that is allowed.
fn disguise(
    graph: &mut Graph,
    leaves: &mut Leaves,
    random: &mut Rng,
    word: u64,
    may_be_negative: bool,
) -> Node {
    let value =
        if may_be_negative && random.bool() { i128::from(word as i64) } else { word.into() };
    let [below, above] = [(); 2].map(|()| i128::from(edgy(random)));
    let least = if value < 0 { i64::MIN.into() } else { 0 };
    let node = graph.fresh(((value - below).max(least), (value + above).min(u64::MAX.into())));
    leaves.insert(node, value);
    node
}
