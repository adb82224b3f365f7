//! The integer and fractional parts of a `BigFloat`, which keep its precision.

use super::BigFloat;
use crate::base::arithmetic::{self, IntegerRounding, integer_methods};
use crate::base::number::Round;
use core::cmp::Ordering;

impl BigFloat {
    integer_methods!(&self, "elemfn::BigFloat");

    /// This number minus its integer part, which is exact at the same precision.
    ///
    /// [`round_to_integer`](Self::round_to_integer) has an example.
    #[must_use]
    pub fn fract(&self) -> Self {
        self.sub(&self.trunc(), self.precision, Round::Nearest).0
    }

    fn integer(&self, mode: Round, rounding: IntegerRounding) -> (Self, Ordering) {
        Self::build(self.precision, mode, |target| {
            arithmetic::round_to_integer(target, self.view(), rounding)
        })
    }
}
