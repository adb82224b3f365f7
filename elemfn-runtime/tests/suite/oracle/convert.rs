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

impl<const N: usize> ToMpfr for Float<N> {
    fn to_mpfr(&self) -> Mpfr {
        assemble(self.to_parts(), 64 * N as u32)
    }
}

impl ToMpfr for BigFloat {
    fn to_mpfr(&self) -> Mpfr {
        assemble(self.to_parts(), self.precision().get())
    }
}

pub(super) fn assemble(parts: Parts<impl AsRef<[u64]>>, bits: u32) -> Mpfr {
    let (negative, magnitude) = match parts {
        Parts::Normal { negative, exponent, significand } => {
            let words = significand.as_ref();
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

/// The parts of `x`, with a significand that `words` makes from an integer of `length` words.
fn take_apart<W>(x: &Mpfr, length: usize, words: impl FnOnce(Vec<u64>) -> W) -> Parts<W> {
    let negative = x.is_sign_negative();
    match x.get_exp() {
        Some(exponent) => {
            let scaled = x.clone().abs() >> exponent << (64 * length as u32);
            assert!(scaled.is_integer(), "{x} does not fit in {length} words");
            let significand = words(scaled.to_integer().unwrap().to_digits(Order::Lsf));
            Parts::Normal { negative, exponent, significand }
        }
        None if x.is_zero() => Parts::Zero { negative },
        None if x.is_infinite() => Parts::Infinite { negative },
        None => Parts::Nan { negative },
    }
}

/// The same value, which must fit.
pub fn to_float<const N: usize>(x: &Mpfr) -> Float<N> {
    Float::from_parts(take_apart(x, N, |words| words.try_into().unwrap())).unwrap()
}

/// The same value at the same precision.
pub fn to_big(x: &Mpfr) -> BigFloat {
    let mut store = None;
    let parts = take_apart(x, x.prec().div_ceil(64) as usize, |words| &store.insert(words)[..]);
    BigFloat::from_parts(parts, precision(x.prec())).unwrap()
}
