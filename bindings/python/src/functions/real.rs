//! The operations on real numbers.

use super::operation::{Operation, Outcome, Refusal};
use super::{complex, fraction};
use crate::exact::{Real, dot};
use elemfn::{Precision, Round};

pub(super) fn compute(
    operation: Operation,
    xs: &[Real],
    precision: Precision,
    mode: Round,
) -> Result<Outcome, Refusal> {
    Ok(Outcome::Real(match operation {
        Operation::Arithmetic(operation) => operation.real(&xs[0], &xs[1], precision, mode),
        Operation::FloorDiv => xs[0].floor_div(&xs[1], precision),
        Operation::Modulo => xs[0].modulo(&xs[1], precision),
        Operation::Dot => dot(xs.as_chunks().0, precision, mode),
        Operation::Constant(constant) => constant(precision, mode).0,
        Operation::Listed(function) => {
            let results = fraction::round(function, xs, precision, mode)?;
            return Ok(Outcome::of(results.into_iter().map(Outcome::Real)));
        }
        Operation::Phase | Operation::Polar | Operation::Rect => {
            let zs: Vec<_> = xs.iter().map(|x| (x.clone(), None)).collect();
            return complex::compute(operation, &zs, precision, mode);
        }
    }))
}
