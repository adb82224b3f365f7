//! The cases of the functions and of the arithmetic.

use super::{hex, in_each_mode};
use crate::case::Case;
use crate::oracle::{Reference, reference, root_by_mpfr};
use rug::Float as Mpfr;
use rug::float::Round;
use rug::ops::Pow;
use std::cmp::Ordering;

/// How much more precise than a result the bounds on it are.
const BOUND_BITS: u32 = 128;

/// Something that takes numbers and gives a rounded one.
pub struct Operation {
    pub(super) reference: Reference,
    pub(super) kind: Kind,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind {
    /// A function with kernels of its own.
    Kernel,
    /// Any other function. Both kinds give balls too.
    Formula,
    Arithmetic,
}

macro_rules! operations {
    (@kernel) => { Kind::Kernel };
    (@formula) => { Kind::Formula };
    ($($kind:ident $type:ident $method:ident $round:ident $ball:ident $mpfr:ident $more:tt $rest:tt;)*) => {
        /// The functions, and then the arithmetic.
        pub static OPERATIONS: &[Operation] = &[
            $(Operation { reference: reference!($method $mpfr $more), kind: operations!(@$kind) },)*
            Operation { reference: reference!(powi pow [1]), kind: Kind::Formula },
            basic("add", 2, |x, bits, mode| Mpfr::with_val_round(bits, &x[0] + &x[1], mode)),
            basic("sub", 2, |x, bits, mode| Mpfr::with_val_round(bits, &x[0] - &x[1], mode)),
            basic("mul", 2, |x, bits, mode| Mpfr::with_val_round(bits, &x[0] * &x[1], mode)),
            basic("div", 2, |x, bits, mode| Mpfr::with_val_round(bits, &x[0] / &x[1], mode)),
            basic("rem", 2, |x, bits, mode| Mpfr::with_val_round(bits, &x[0] % &x[1], mode)),
            basic("sqrt", 1, |x, bits, mode| root_by_mpfr(&x[0], bits, mode)),
            basic("mul_add", 3, |x, bits, mode| {
                Mpfr::with_val_round(bits, x[0].mul_add_ref(&x[1], &x[2]), mode)
            }),
            basic("to_f64", 1, |x, _, mode| {
                let value = Mpfr::with_val(53, x[0].to_f64_round(mode));
                let side = value.partial_cmp(&x[0]).unwrap_or(Ordering::Equal);
                (value, side)
            }),
        ];
    };
}
with_functions!(operations);

const fn basic(
    name: &'static str,
    arity: usize,
    round: fn(&[Mpfr], u32, Round) -> (Mpfr, Ordering),
) -> Operation {
    Operation { reference: Reference { name, arity, round }, kind: Kind::Arithmetic }
}

impl Operation {
    /// How many arguments it takes.
    pub fn arity(&self) -> usize {
        self.reference.arity
    }

    /// The same arguments, but that the exponent of `powi` becomes the nearest `i32`.
    pub(super) fn admitted(&self, x: &[Mpfr]) -> Vec<Mpfr> {
        let mut x = x.to_vec();
        if self.reference.name == "powi" {
            x[1] = Mpfr::with_val(32, x[1].to_i32_saturating().unwrap_or(0));
        }
        x
    }

    /// The case of these arguments, unless they are an angle of more than `2^most_turns`, whose
    /// reduction is slow.
    pub fn case(&self, x: &[Mpfr], bits: u32, most_turns: i32) -> Option<Case> {
        let (reference, x) = (&self.reference, self.admitted(x));
        if reference.has_angle_past(&x, most_turns) {
            return None;
        }
        let bounds =
            (self.kind != Kind::Arithmetic).then(|| reference.bounds(&x, bits + BOUND_BITS));
        Some(Case {
            operation: reference.name.into(),
            bits,
            arguments: x.iter().map(hex).collect(),
            results: in_each_mode(|mode| reference.value(&x, bits, mode)),
            bounds: bounds.iter().flatten().map(hex).collect(),
        })
    }
}
