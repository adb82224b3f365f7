//! A result that is called decided is the correctly rounded one, and a ball holds the true value.

use super::MOST_ERROR;
use super::cases;
use super::claims::*;
use super::library::normalise::{Rounding, round};
use super::library::number::Round;
use super::symbol::Symbol;
use crate::algebra::Linear;
use crate::machine::Outcome;
use elemfn_kernels::Word;
use elemfn_verify::plan::Dyadic;

/// Rounding sees only the two lowest words of a significand, so three stand for any more.
pub const SIZES: [usize; 3] = [1, 2, 3];

/// Numbers are in units of the word below the significand. Concludes where the result is decided.
pub fn prove(mode: Round, size: usize, spare: u32) -> Outcome<Option<()>> {
    let (is_negative, is_valid) = (cases::pick(2) == 1, cases::pick(2) == 1);
    let header = Symbol::splat(u64::from(is_negative) << 63) | Symbol::among(0..=u32::MAX.into());
    let (tail, error) = (Symbol::any(), Symbol::among(0..=MOST_ERROR));
    let old = Vec::from_iter((0..size).map(|_| Symbol::any()));
    let mut new = old.clone();
    let packed = round(header, &mut new, tail, error, is_valid, Rounding { mode, spare });
    if !packed.valid {
        return require(!packed.is_decided(), "a result that is not valid is decided")
            .map(|()| None);
    }
    require(is_valid && packed.header == header, "the header is wrong")?;

    // The result is one of the two numbers of the precision around the significand, in its binade.
    let (grew, place) = (is_set(packed.grew)?, Dyadic::power(64 + spare as i32));
    let result = integer(&new).times(&Dyadic::power(64));
    let cut = integer(&old[1..])
        .times(&Dyadic::power(128))
        .plus(&place, &Linear::of((old[0] >> spare).0));
    let growth = Linear::constant(if grew { place.clone() } else { Dyadic::default() });
    require_equal(result.clone().minus(&cut), &growth, "the result is no neighbour")?;

    // How far the true value is from the result, towards the other neighbour: the least and the most.
    let inward = integer(&[&[tail], &old[..]].concat()).minus(&result).times(&sign(grew));
    let [least, most] =
        [true, false].map(|it| inward.clone().plus(&sign(it), &Linear::of(error.0)));
    if mode == Round::Nearest {
        let radius = Linear::of(packed.distance().0).times(&Dyadic::power(spare as i32));
        let misses = [most.clone().minus(&radius), least.times(&sign(true)).minus(&radius)];
        require(
            misses.iter().all(|miss| tight_span(miss).high <= Dyadic::default()),
            "a ball may miss",
        )?;
    }
    if !packed.is_decided() {
        return Ok(None);
    }
    let (reach, must_grow) = match mode {
        Round::Nearest => (&place * &Dyadic::power(-1), grew),
        Round::Zero => (place, false),
        Round::Down => (place, is_negative),
        Round::Up => (place, !is_negative),
    };
    require(grew == must_grow, "it rounds the wrong way")?;
    require(tight_span(&least).low > Dyadic::default(), "the true value may be on the other side")?;
    require(tight_span(&most).high < reach, "the true value may round to another number")?;
    Ok(Some(()))
}
