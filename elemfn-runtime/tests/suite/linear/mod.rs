//! `vector` and `matrix` against MPFR, on every back end.

mod elementwise;
mod matrices;
mod sums;

use crate::oracle::{MODES, to_float};
use elemfn::Float;
use gmp_mpfr_sys::mpfr;
use rug::Float as Mpfr;
use std::cmp::Ordering;

fn floats<const N: usize>(xs: &[Mpfr]) -> Vec<Float<N>> {
    xs.iter().map(to_float).collect()
}

/// `mpfr_sum` of the exact products in each of the [`MODES`]. No product leaves the range on the way.
#[allow(unsafe_code)]
fn dot_by_mpfr(xs: &[Mpfr], ys: &[Mpfr], bits: u32) -> [(Mpfr, Ordering); 4] {
    let modes = [mpfr::rnd_t::RNDN, mpfr::rnd_t::RNDZ, mpfr::rnd_t::RNDD, mpfr::rnd_t::RNDU];
    // SAFETY: the range belongs to this thread, and is restored. Each number that outlives the wide
    // range is brought into the narrow one before it is used.
    unsafe {
        let (least, most) = (mpfr::get_emin(), mpfr::get_emax());
        mpfr::set_emin(mpfr::get_emin_min());
        mpfr::set_emax(mpfr::get_emax_max());
        let terms: Vec<_> =
            xs.iter().zip(ys).map(|(x, y)| Mpfr::with_val(x.prec() + y.prec(), x * y)).collect();
        let mut sums =
            MODES.map(|(_, mode)| Mpfr::with_val_round(bits, Mpfr::sum(terms.iter()), mode));
        mpfr::set_emin(least);
        mpfr::set_emax(most);
        for ((sum, side), mode) in sums.iter_mut().zip(modes) {
            *side = mpfr::check_range(sum.as_raw_mut(), *side as i32, mode).cmp(&0);
        }
        sums
    }
}
