//! Proves the stages around the kernels, by running the library's own source on symbolic words.
//!
//! The fast path is `unpack`, a kernel, `after`, `align` and `round`. There is a lemma for each, whose
//! conclusion is what the next assumes. The constants here are their common terms.

mod arguments;
pub mod cases;
mod claims;
pub mod library;
mod results;
mod rounding;
pub mod symbol;

use crate::machine::Outcome;
use arguments::Headers;
use elemfn_kernels::MAX_SIZE;
use elemfn_verify::Rejection;
use elemfn_verify::plan::Dyadic;
use library::basic::Basic;
use library::number::Round;
use library::stages::{self, Task};
use rayon::prelude::*;

/// A result's exponent is within 63 of its scale, so below 2^30 as that of every number is.
const MOST_SCALE: u64 = (1 << 30) - 64;

/// How often a logarithm adds log 2.
const MOST_TURNS: u64 = (1 << 31) + 1;

/// The error that comes to rounding, in units of the word below the significand.
const MOST_ERROR: u64 = 1 << 62;

pub const TASKS: [(&str, Task); 6] = [
    ("exp", Task::Single(Basic::Exp)),
    ("log", Task::Single(Basic::Log)),
    ("sin", Task::Single(Basic::Sin)),
    ("cos", Task::Single(Basic::Cos)),
    ("sin_cos", Task::SinCos),
    ("atan", Task::Single(Basic::Atan)),
];

/// The greatest conclusion of a lemma over its cases. One must reach it, or the lemma would be empty.
fn greatest<T: Ord>(lemma: &str, prove: impl Fn() -> Outcome<Option<T>>) -> Outcome<T> {
    let conclusion =
        cases::each(prove).and_then(|all| Ok(all.into_iter().max().ok_or("it never succeeds")?));
    conclusion.map_err(|reason| format!("{lemma}: {reason}"))
}

/// Proves a task at every size. Returns the most units of error that its stages add.
pub fn prove_stages(name: &str, task: Task) -> Result<Dyadic, Rejection> {
    let ordinary = Headers::ordinary(task).map_err(|reason| Rejection::new(name, reason))?;
    let prove_size = |size: usize| {
        let mut before = Dyadic::default();
        for &headers in &ordinary {
            let lemma = format!("unpacking {headers:?}");
            before = before.max(greatest(&lemma, || arguments::prove(task, size, headers))?);
        }
        let added =
            &before + &greatest("after the kernel", || results::prove_magnitudes(task, size))?;
        let (of_kernel, allowed) =
            (task.shape().error(size), stages::error(task.shape().error(size)));
        if &added + &Dyadic::new(of_kernel, 0) > Dyadic::new(allowed, 0) {
            return Err(format!("the stages may add {added} units, which is more than is allowed"));
        }
        greatest("aligning", || results::prove_alignment(task, size, allowed)).map(|()| added)
    };
    let named =
        |size| prove_size(size).map_err(|reason| Rejection::new(format!("{name} {size}"), reason));
    let errors: Vec<_> = (1..=MAX_SIZE).into_par_iter().map(named).collect();
    errors.into_iter().try_fold(Dyadic::default(), |most, error| Ok(most.max(error?)))
}

/// Proves rounding in every mode, for every precision.
pub fn prove_rounding() -> Result<(), Rejection> {
    for mode in [Round::Nearest, Round::Zero, Round::Down, Round::Up] {
        for (size, spare) in
            rounding::SIZES.into_iter().flat_map(|size| (0..64).map(move |it| (size, it)))
        {
            let lemma = format!("{mode:?}, with {spare} spare bits in {size} words");
            greatest(&lemma, || rounding::prove(mode, size, spare))
                .map_err(|reason| Rejection::new("rounding", reason))?;
        }
    }
    Ok(())
}
