//! The models of `Column` and of `Word`, beside the library's own code.

use super::{Leaves, disguise, edgy};
use crate::machine::{self, Machine};
use crate::reduction::cases;
use crate::reduction::symbol::Symbol;
use anyhow::{Error, Result, ensure};
use elemfn_kernels::Word;
use elemfn_kernels::raw::portable::{limbs32, limbs64};
use fastrand::Rng;

const TRIALS: usize = 2000;

/// Chains of random methods, on unknown limbs.
pub fn test_columns(random: &mut Rng) -> Result<()> {
    macro_rules! chain {
        ($limbs:ident, $($method:ident($($operand:ident),*)),*) => {{
            let (mut machine, mut leaves, radix) = (Machine::new(), Leaves::default(), $limbs::Limb::BITS);
            let (mut real, mut model, mut limbs) = ($limbs::Column::ZERO, [machine::Word::ZERO; 3], Vec::new());
            for _ in 0..24 {
                let name = random.choice([$(stringify!($method)),*]).expect("there are methods");
                let mut operands = Vec::new();
                $(if name == stringify!($method) {
                    $(let $operand = edgy(random) as $limbs::Limb;
                    let node = disguise(&mut machine.graph, &mut leaves, random, u64::from($operand), false);
                    operands.push(machine.number(node, None));)*
                    real = real.$method($($operand),*);
                })*
                model = machine.column(radix, model, name, &operands).map_err(Error::msg)?;
                let ([limb], _) = machine::numbers([model[0]]).map_err(Error::msg)?;
                limbs.push((machine.graph.low(limb, radix), u64::from(real.limb())));
            }
            let value = machine.graph.evaluate(&leaves).map_err(Error::msg)?;
            ensure!(limbs.into_iter().all(|(model, real)| value(model) == real), "the model of `Column` is wrong");
        }};
        ($limbs:ident) => {
            chain!($limbs, add_limb(a), sub_limb(a), add_high(a, b), sub_high(a, b), add_product(a, b),
                sub_product(a, b), extend_sign(), next())
        };
    }
    for _ in 0..TRIALS {
        chain!(limbs32);
        chain!(limbs64);
    }
    Ok(())
}

/// Each operation that the stages use, on two words and a constant.
fn apply<W: Word<Mask = bool>>(operation: usize, [a, b]: [W; 2], constant: u64) -> Option<[W; 2]> {
    let (count, ones) = (constant as u32 % 64, W::splat(!0));
    Some(match operation {
        0 => [a.plus(b), a.minus(b)],
        1 => [a << count, a >> count],
        2 => [a.shift_signed(count), W::select(a.below(b), a, b)],
        3 => a.spread(W::splat(count.into())).into(),
        4 => [a & W::splat(constant), a << count | b >> 1 >> (63 - count)],
        5 => [a ^ (a ^ b) & ones, a ^ ones],
        6 => [a.zeros(), (b >> 12).mul_high_52(constant >> 12)],
        7 => {
            let (_, borrow) = b.sub_product(b >> 32, !constant, W::ZERO);
            a.sub_product(b >> 32, constant, borrow).into()
        }
        8 => [a << 62, a.plus(W::splat(constant)) << 62 | a & W::splat(1)],
        _ => return None,
    })
}

/// Of the cases into which an operation splits, some must hold for given words, and give their results.
pub fn test_words(random: &mut Rng) -> Result<()> {
    for operation in (0..).take_while(|&operation| apply(operation, [0; 2], 0).is_some()) {
        for _ in 0..TRIALS {
            let ([a, b, constant], fork) = ([(); 3].map(|()| edgy(random)), random.fork());
            let results = cases::each(|| {
                let (mut random, mut leaves) = (fork.clone(), Leaves::default());
                let mut hide = |word| {
                    cases::with(|case| {
                        disguise(&mut case.graph, &mut leaves, &mut random, word, false)
                    })
                };
                let results = apply(operation, [a, b].map(|word| Symbol(hide(word))), constant);
                // The range of an assumed node fails in the cases that are not this one.
                let value = cases::with(|case| case.graph.evaluate(&leaves));
                Ok(value.ok().map(|value| results.map(|words| words.map(|word| value(word.0)))))
            });
            let (results, real) =
                (results.map_err(Error::msg)?, apply(operation, [a, b], constant));
            ensure!(
                !results.is_empty() && results.iter().all(|&result| result == real),
                "operation {operation} on {a:#x}, {b:#x} and {constant:#x} gives {real:x?}, and its model {results:x?}"
            );
        }
    }
    Ok(())
}
