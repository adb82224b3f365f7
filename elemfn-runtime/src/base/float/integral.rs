//! The integer and fractional parts of a `Float<N>`.

use super::Float;
use crate::base::arithmetic::{self, IntegerRounding, integer_methods};
use crate::base::number::Round;
use core::cmp::Ordering;

impl<const N: usize> Float<N> {
    integer_methods!(self, "elemfn::Float::<2>");

    /// `self - self.trunc()`, which is exact.
    ///
    /// [`round_to_integer`](Self::round_to_integer) has an example.
    #[must_use]
    pub fn fract(self) -> Self {
        self - self.trunc()
    }

    fn integer(self, mode: Round, rounding: IntegerRounding) -> (Self, Ordering) {
        Self::build(mode, |target| arithmetic::round_to_integer(target, self.view(), rounding))
    }
}
