//! The number type whose precision is fixed at compile time.

mod arithmetic;
mod compare;
mod constants;
mod convert;
mod derived;
mod inspect;
mod integral;
mod literal;
mod operators;
mod text;

use crate::base::number::{Header, Precision, Round, Rounded, Target, View};
use core::cmp::Ordering;

/// A binary floating-point number with `N` 64-bit words of significand, for `N` in `1..=72`.
///
/// It is `Copy`, and its arithmetic never allocates. It has signed zeros, infinities and NaN, but
/// no subnormals.
/// Methods have the names of `f64`'s and round to nearest. Their `_round` forms take a [`Round`]
/// and also return the side of the result against the true value.
///
/// ```
/// use elemfn::{Float, Round};
/// use std::cmp::Ordering;
///
/// let (one, three) = (Float::<4>::ONE, Float::from(3));
/// let (third, side) = one.div_round(three, Round::Down);
/// assert_eq!(side, Ordering::Less);
/// assert_eq!(third.next_up(), one / three);
/// ```
///
/// Any other `N` is a compile error:
///
/// ```compile_fail
/// let x = elemfn::Float::<73>::ONE;
/// ```
#[derive(Clone, Copy)]
#[repr(C)]
pub struct Float<const N: usize> {
    pub(crate) words: [u64; N],
    pub(crate) header: Header,
}

impl<const N: usize> Float<N> {
    /// The precision: `64 × N` bits.
    pub const PRECISION: Precision = {
        assert!(1 <= N && N <= 72, "Float<N> needs N in 1..=72; use BigFloat for more precision");
        Precision::working(64 * N as u32)
    };

    /// The top bit of `words` is set if `header` is normal, and otherwise they are all zero.
    #[inline(always)]
    pub(crate) const fn from_raw(header: Header, words: [u64; N]) -> Self {
        let _ = Self::PRECISION;
        Self { words, header }
    }

    /// The number that `write` rounds into its target, and its side.
    #[inline(always)]
    pub(crate) fn build(mode: Round, write: impl FnOnce(Target) -> Rounded) -> (Self, Ordering) {
        let mut words = [0; N];
        let (header, side) = write(Target::whole(&mut words, mode));
        (Self::from_raw(header, words), side)
    }

    #[inline(always)]
    pub(crate) const fn view(&self) -> View<'_> {
        View { header: self.header, words: &self.words }
    }
}
