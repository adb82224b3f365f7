//! Exact conversions to and from MPFR.

use super::{MAX_EXPONENT, precision};
use elemfn::{BigFloat, Float, Parts};
use rug::float::{Round as MpfrRound, Special};
use rug::integer::Order;
use rug::{Float as Mpfr, Integer};
use std::cmp::Ordering;

/// A number that MPFR can hold exactly.
pub trait ToMpfr {
    /// The same value at the same precision.
    fn to_mpfr(&self) -> Mpfr;
}

// What is compiled for each `N` is kept small, as the tests use all 72.
impl<const N: usize> ToMpfr for Float<N> {
    #[inline(never)]
    fn to_mpfr(&self) -> Mpfr {
        assemble(with_words(&self.to_parts(), |words| &words[..]), 64 * N as u32)
    }
}

impl ToMpfr for BigFloat {
    fn to_mpfr(&self) -> Mpfr {
        assemble(self.to_parts(), self.precision().get())
    }
}

fn with_words<'a, A, B>(parts: &'a Parts<A>, words: impl FnOnce(&'a A) -> B) -> Parts<B> {
    match *parts {
        Parts::Normal { negative, exponent, ref significand } => {
            Parts::Normal { negative, exponent, significand: words(significand) }
        }
        Parts::Zero { negative } => Parts::Zero { negative },
        Parts::Infinite { negative } => Parts::Infinite { negative },
        Parts::Nan { negative } => Parts::Nan { negative },
    }
}

#[inline(never)]
pub(super) fn assemble(parts: Parts<&[u64]>, bits: u32) -> Mpfr {
    let (negative, magnitude) = match parts {
        Parts::Normal { negative, exponent, significand: words } => {
            let integer = Integer::from_digits(words, Order::Lsf);
            assert_eq!(integer.significant_bits() as usize, 64 * words.len(), "not normalized");
            assert!(exponent.abs() <= MAX_EXPONENT, "exponent out of range");
            let (value, side) = Mpfr::with_val_round(bits, &integer, MpfrRound::Zero);
            assert_eq!(side, Ordering::Equal, "bits past the precision");
            (negative, value >> integer.significant_bits() << exponent)
        }
        Parts::Zero { negative } => (negative, Mpfr::new(bits)),
        Parts::Infinite { negative } => (negative, Mpfr::with_val(bits, Special::Infinity)),
        Parts::Nan { negative } => (negative, Mpfr::with_val(bits, Special::Nan).abs()),
    };
    if negative { -magnitude } else { magnitude }
}

/// The parts of `x`, with a significand of `length` words.
#[inline(never)]
fn take_apart(x: &Mpfr, length: usize) -> Parts<Vec<u64>> {
    let negative = x.is_sign_negative();
    match x.get_exp() {
        Some(exponent) => {
            let scaled = x.clone().abs() >> exponent << (64 * length as u32);
            assert!(scaled.is_integer(), "{x} does not fit in {length} words");
            let significand = scaled.to_integer().unwrap().to_digits(Order::Lsf);
            Parts::Normal { negative, exponent, significand }
        }
        None if x.is_zero() => Parts::Zero { negative },
        None if x.is_infinite() => Parts::Infinite { negative },
        None => Parts::Nan { negative },
    }
}

/// The same value, which must fit.
#[inline(never)]
pub fn to_float<const N: usize>(x: &Mpfr) -> Float<N> {
    Float::from_parts(with_words(&take_apart(x, N), |words| *words.first_chunk().unwrap())).unwrap()
}

/// The same value at the same precision.
pub fn to_big(x: &Mpfr) -> BigFloat {
    let parts = take_apart(x, x.prec().div_ceil(64) as usize);
    BigFloat::from_parts(with_words(&parts, Vec::as_slice), precision(x.prec())).unwrap()
}
