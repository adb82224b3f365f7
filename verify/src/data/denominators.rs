//! Checks the Taylor coefficients over collected denominators.

use elemfn_plan::denominators::{Denominators, Sequence};
use num_bigint::BigUint;
use num_traits::One;

use crate::Rejection;

/// Proves that each `u_k` and `v_k` fits a limb, and that `u_k / v_k` is what [`Sequence`] says.
pub fn check(tables: Denominators, limb_bits: u32) -> Result<(), Rejection> {
    for sequence in Sequence::ALL {
        // The coefficient is 1 / denominator, and u / common should equal it.
        let (mut denominator, mut common) = (BigUint::one(), BigUint::one());
        let mut last_v = None;
        for (k, &(u, v)) in tables.of(sequence).iter().enumerate() {
            let reject = |reason| {
                let subject = format!("{sequence:?} coefficient {k} for {limb_bits}-bit limbs");
                Err(Rejection::new(subject, reason))
            };
            if v == 0 || u.max(v).ilog2() >= limb_bits {
                return reject("u or v does not fit a limb, or v is 0");
            }
            (denominator, common) = match sequence {
                Sequence::Odd => ((2 * k + 1).into(), v.into()),
                Sequence::Harmonic => ((k + 1).into(), v.into()),
                Sequence::Factorial if last_v == Some(v) => (denominator * k, common),
                Sequence::Factorial => (denominator * k.max(1), common * v),
            };
            if &denominator * u != common {
                return reject("u / v has the wrong value");
            }
            last_v = Some(v);
        }
    }
    Ok(())
}
