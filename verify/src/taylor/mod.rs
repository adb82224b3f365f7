//! The theorem on Algorithm 1 of F. Johansson, *Efficient implementation of elementary functions in
//! the medium-precision range*: rectangular splitting over collected denominators.
//!
//! For `0 <= X <= 2^-4`, `2 < N < 300` and any number `n >= 1` of fraction limbs, the algorithm and
//! its variants never overflow, and return the first `N` terms of their series within 2 ulp.
//!
//! The statement is sharper than the paper's in two ways, and departs from it in one:
//!
//! - The paper asks that `|S|` fit where `S` is multiplied or divided. Those operations are
//!   unsigned, so `S >= 0` is proved as well.
//! - Each `+ ε` is a truncation. The proof of `S >= 0` depends on that.
//! - The paper gives an integer limb to the result of exp alone. Cos needs one too: it returns
//!   exactly 1 whenever `X^2` is below 1 ulp.

mod bounds;
mod polynomial;
mod program;
#[cfg(test)]
mod tests;

use std::ops::Range;

use elemfn_plan::denominators::Denominators;

pub use self::bounds::Ulps;
use self::program::Program;
pub use self::program::Series;
use crate::Rejection;

/// The numbers of terms that the theorem covers.
pub const TERMS: Range<usize> = 3..300;

/// The error that the theorem allows.
const ALLOWED_ULPS: u64 = 2;

/// Proves the theorem for one series and limb width, and returns the largest bound on the error.
pub fn prove(series: Series, tables: Denominators, limb_bits: u32) -> Result<Ulps, Rejection> {
    let mut worst = Ulps::whole(0);
    for terms in TERMS {
        let error = Program::new(series, terms, tables).and_then(|it| prove_one(&it, limb_bits));
        let subject = || format!("Algorithm 1 for {series}, N = {terms}, {limb_bits}-bit limbs");
        worst = worst.max(error.map_err(|reason| Rejection::new(subject(), reason))?);
    }
    Ok(worst)
}

fn prove_one(program: &Program, limb_bits: u32) -> Result<Ulps, String> {
    polynomial::check(program)?;
    let error = bounds::error(program, limb_bits)?;
    if error > Ulps::whole(ALLOWED_ULPS) {
        return Err(format!("the error may reach {error} ulp"));
    }
    Ok(error)
}
