//! All that a result is checked against, from one call of MPFR.

use crate::functions::subjects::subject;
use crate::oracle::{MAX_EXPONENT, MODES, hex, holds, is_tight};
use elemfn::{Radius, Round};
use rug::Float as Mpfr;
use rug::float::Round::Down;
use std::cmp::Ordering;
use std::fmt::Debug;
use std::slice;

/// The bits past the precision to which a ball is checked.
const EXTRA_BITS: u32 = 128;

/// The value of a function at one argument.
pub struct Truth {
    name: &'static str,
    x: Mpfr,
    bits: u32,
    /// In the order of [`MODES`].
    rounded: [(Mpfr, Ordering); 4],
    bounds: [Mpfr; 2],
}

impl Truth {
    pub fn new(name: &'static str, x: &Mpfr, bits: u32) -> Self {
        let (subject, arguments) = (subject(name), slice::from_ref(x));
        let (low, side) = subject.value(arguments, bits + EXTRA_BITS, Down);
        let (rounded, bounds) =
            if side.is_ne() && low.get_exp().is_some_and(|e| e.abs() < MAX_EXPONENT) {
                // All points strictly between two neighbours round alike to fewer bits.
                let (mut between, mut high) = (Mpfr::with_val(low.prec() + 1, &low), low.clone());
                between.next_up();
                high.next_up();
                (MODES.map(|(_, mode)| Mpfr::with_val_round(bits, &between, mode)), [low, high])
            } else {
                let rounded = MODES.map(|(_, mode)| subject.value(arguments, bits, mode));
                (rounded, subject.bounds(arguments, bits + EXTRA_BITS))
            };
        Self { name, x: x.clone(), bits, rounded, bounds }
    }

    /// The correctly rounded value and its side.
    pub fn rounded(&self, mode: Round) -> &(Mpfr, Ordering) {
        &self.rounded[MODES.iter().position(|&(ours, _)| ours == mode).unwrap()]
    }

    /// Asserts the value, its sign and its side. `place` says where a failure was.
    pub fn check_rounded(&self, (value, side): &(Mpfr, Ordering), mode: Round, place: &dyn Debug) {
        let (expected, expected_side) = self.rounded(mode);
        let same = value.is_nan() && expected.is_nan() || value.total_cmp(expected).is_eq();
        assert!(
            same && value.prec() == self.bits && side == expected_side,
            "{}, {mode:?}\n  ours {} {side:?}\n  MPFR {} {expected_side:?}",
            self.case(place),
            hex(value),
            hex(expected),
        );
    }

    /// Asserts that a ball holds the value, and within 2 ulp if that is in range.
    pub fn check_ball(&self, (midpoint, radius): &(Mpfr, Radius), place: &dyn Debug) {
        let ball = || format!("{} gives {} +/- {radius:?}", self.case(place), hex(midpoint));
        assert!(holds(midpoint, *radius, &self.bounds), "{}, which misses", ball());
        assert!(is_tight(midpoint, *radius, &self.bounds, self.bits), "{}, which is wide", ball());
    }

    fn case(&self, place: &dyn Debug) -> String {
        format!("{place:?}: {}({}) to {} bits", self.name, hex(&self.x), self.bits)
    }
}
