//! MPFR, called directly and rounding to nearest.

use rug::Float;

use crate::case::Case;
use crate::job::Job;

pub fn prepare<const ARITY: usize>(
    case: &Case,
    call: fn(&[Float; ARITY], &mut Float),
) -> Box<dyn Job> {
    crate::job::calls(case.convert(Float::clone), Float::new(case.bits), call, Float::clone)
}

/// The closure that prepares `mpfr_NAME`.
macro_rules! job {
    (($($x:ident),+), $name:ident) => {
        |case| {
            use gmp_mpfr_sys::mpfr::{rnd_t::RNDN, $name};
            $crate::contenders::mpfr::prepare::<{ arity!(($($x),+)) }>(case, |[$($x),+], to| {
                // SAFETY: every pointer comes from a reference to an initialised number.
                unsafe { $name(to.as_raw_mut(), $($x.as_raw(),)+ RNDN) };
            })
        }
    };
}
pub(crate) use job;
