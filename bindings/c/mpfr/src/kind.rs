//! Which calls are worth answering here. The limits are where MPFR became as quick, without AVX-512.

use crate::answer::regular;
use elemfn::borrowed::Number;
use std::ffi::c_long;

/// Functions that MPFR speeds up in the same cases.
#[derive(Clone, Copy)]
pub enum Kind {
    /// One that is nearly linear beside zero. MPFR is quicker for a tiny argument, and for a huge angle.
    Smooth,
    /// MPFR's repeated squaring is quicker for a short integer exponent.
    Power,
    /// The same, where a negative base is an error.
    PositivePower,
    /// A root, whose time is that of a few products.
    Root,
    Other,
}

const MOST_BITS: c_long = 40_000;
const MOST_ROOT_BITS: c_long = 10_000;
const MOST_EXPONENT: c_long = 16_384;

impl Kind {
    /// Whether to answer a call whose result has that precision.
    #[inline(always)]
    pub fn suits(self, xs: &[Number], bits: c_long) -> bool {
        let Some((negative, exponent, _)) = regular(xs[0]) else { return false };
        bits <= MOST_BITS
            && match self {
                Self::Smooth => (-bits..=MOST_EXPONENT).contains(&exponent.into()),
                Self::PositivePower if negative => false,
                Self::Power | Self::PositivePower => {
                    !is_integer_below(xs[xs.len() - 1], 6 + bits / 64)
                }
                Self::Root => bits <= MOST_ROOT_BITS,
                Self::Other => true,
            }
    }
}

/// Whether `x` is an integer of at most that many bits, and of less than a word.
fn is_integer_below(x: Number, bits: c_long) -> bool {
    matches!(regular(x), Some((_, exponent @ 1..64, [low @ .., top]))
        if c_long::from(exponent) <= bits && top << exponent == 0 && low.iter().all(|&word| word == 0))
}
