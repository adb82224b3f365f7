//! From a kernel's outputs to the magnitudes of the results, and from those to floating-point numbers.

use super::cases;
use super::claims::*;
use super::library::basic::Basic;
use super::library::normalise::align;
use super::library::stages::{self, Context, Task};
use super::symbol::Symbol;
use super::{MOST_ERROR, MOST_SCALE, MOST_TURNS};
use crate::algebra::Linear;
use crate::calls::INTEGER_BITS;
use crate::machine::Outcome;
use elemfn_generated::constants::{FRAC_PI_2, FRAC_PI_2_EXPONENT, LN_2, LN_2_EXPONENT};
use elemfn_kernels::Word;
use elemfn_verify::plan::Dyadic;

/// A fixed number whose integer word reaches this is negative or too large, and gives no result.
const INTEGER_END: u64 = 1 << 32;

/// Any context that unpacking may give.
fn context(task: Task) -> Context<Symbol> {
    let negative =
        [2, task.results() as u64].map(|signs| Symbol::splat(cases::pick(signs).wrapping_neg()));
    let (scale, turns) = match task {
        Task::Single(Basic::Exp) if cases::pick(2) == 0 => {
            (Symbol::among(0..=MOST_SCALE), Symbol::ZERO)
        }
        Task::Single(Basic::Exp) => {
            (Symbol::among(MOST_SCALE.wrapping_neg()..=u64::MAX), Symbol::ZERO)
        }
        Task::Single(Basic::Log) => (Symbol::ZERO, Symbol::among(0..=MOST_TURNS)),
        Task::Single(Basic::Atan) | Task::SinCos => (Symbol::ZERO, Symbol::splat(cases::pick(2))),
        Task::Single(Basic::Sin | Basic::Cos) => (Symbol::ZERO, Symbol::ZERO),
    };
    Context { negative, scale, turns }
}

/// The stage after the kernel gives the magnitudes that the context asks for. Returns a bound on the
/// error that it adds.
pub fn prove_magnitudes(task: Task, size: usize) -> Outcome<Option<Dyadic>> {
    let (context, mut words, mut outputs) = (context(task), Vec::new(), Vec::new());
    for _ in 0..task.results() {
        let fraction = Vec::from_iter((0..=size).map(|_| Symbol::any()));
        let (sign, small) = (cases::pick(2) << (INTEGER_BITS - 1), (1 << (INTEGER_BITS - 1)) - 1);
        let whole = Symbol::among(sign..=sign + small);
        outputs
            .push(integer(&fraction).plus(&Dyadic::power(one(size)), &whole.signed(INTEGER_BITS)));
        words.extend(fraction.into_iter().chain([Symbol::any() << INTEGER_BITS | whole]));
    }
    stages::after(task, &mut words, &context);
    settle_fold();

    let (turns, is_turned) = (Linear::of(context.turns.0), context.turns != Symbol::ZERO);
    let mut error = None;
    for (number, fixed) in words.chunks(size + 2).enumerate() {
        let wanted = match task {
            Task::Single(Basic::Log) => {
                let logs = turns.times(&constant(&LN_2, LN_2_EXPONENT, size));
                logs.plus(&sign(is_set(context.negative[0])?), &outputs[0])
            }
            Task::Single(Basic::Atan) if is_turned => {
                turns.times(&constant(&FRAC_PI_2, FRAC_PI_2_EXPONENT, size)).minus(&outputs[0])
            }
            _ => outputs[number ^ usize::from(is_turned)].clone(),
        };
        if fixed[size + 1].below(Symbol::splat(INTEGER_END)) {
            error = error.max(Some(&distance(integer(fixed), &wanted) + &Dyadic::power(0)));
        }
    }
    Ok(error)
}

/// A fixed number, with an error of so many units, becomes a normal significand and one more word,
/// under the right header, with an error that covers the old one.
pub fn prove_alignment(task: Task, size: usize, error: u64) -> Outcome<Option<()>> {
    let mut fixed = Vec::from_iter((0..size).map(|_| Symbol::any()));
    // The cases are the lengths of the number that the top two words make.
    let of_length = |bits: u64| Symbol::among(1 << (bits - 1)..=u64::MAX >> (64 - bits));
    fixed.extend(match cases::pick(66) {
        0 => [Symbol::among(0..=u32::MAX.into()), Symbol::ZERO],
        bits @ 1..=32 => [of_length(32 + bits), Symbol::ZERO],
        bits @ 33..=64 => [Symbol::any(), of_length(bits - 32)],
        _ => [Symbol::any(), Symbol::among(INTEGER_END..=u64::MAX)],
    });
    let (context, number) = (context(task), cases::pick(task.results() as u64) as usize);
    let (before, top) = (integer(&fixed), fixed[size + 1]);
    let (header, tail, new_error, is_valid) =
        align(task.shape(), &mut fixed, &context, number, error);
    if !is_valid {
        return Ok(None);
    }
    require(top.below(Symbol::splat(INTEGER_END)), "it takes a negative number")?;
    require(!fixed[size - 1].below(Symbol::splat(1 << 63)), "the significand is not normal")?;
    require_value(
        header >> 32,
        i128::from(is_set(context.negative[number])?) << 31,
        "the sign or the class is wrong",
    )?;
    let exponent = (header & Symbol::splat(u32::MAX.into())).signed(32);
    let shift = span(&exponent.minus(&context.scale.signed(64)));
    let power = i8::try_from(shift.low.units(0))
        .ok()
        .filter(|power| power.unsigned_abs() < 64 && shift.low == shift.high);
    let factor = Dyadic::power(-i32::from(power.ok_or("the exponent is wrong")?));
    let moved = distance(before.times(&factor), &integer(&[&[tail], &fixed[..size]].concat()));
    let allowed =
        new_error.known().filter(|&error| error <= MOST_ERROR).ok_or("the error is too large")?;
    require(
        &moved + &(&factor * &Dyadic::new(error, 0)) <= Dyadic::new(allowed, 0),
        "the error is too small",
    )?;
    Ok(Some(()))
}
