//! elemfn's dot products and matrix products, and the plain loops that they replace.

use elemfn::Float;
use elemfn::Round::Nearest;
use elemfn::matrix::{self, Matrix, MatrixMut};
use elemfn::vector;

use super::ours::{Form, floats, for_size, to_mpfr};
use crate::case::{Case, MATRIX_SIDE as SIDE, TERMS};
use crate::job::{self, Job};

/// Two operands, and room for the results.
type Operands<const N: usize> = [Vec<Float<N>>; 3];

pub fn prepare(case: &Case, form: Form) -> Option<Box<dyn Job>> {
    for_size!(case.bits, N => job::<N>(case, form))
}

fn job<const N: usize>(case: &Case, form: Form) -> Option<Box<dyn Job>> {
    let call: fn(&mut Operands<N>) = match (case.function.name, form, case.threads) {
        ("dot", Form::Round, _) => |[x, y, to]| to[0] = plain_dot(x[..TERMS].iter().zip(&*y)),
        ("dot", Form::RoundSlice, _) => {
            |[x, y, to]| to[0] = vector::dot(&x[..TERMS], &y[..TERMS], Nearest).0
        }
        ("matmul", Form::Round, _) => |[a, b, c]| {
            for (index, entry) in c.iter_mut().enumerate() {
                let column = b[index % SIDE..].iter().step_by(SIDE);
                *entry = plain_dot(a[index - index % SIDE..].iter().zip(column));
            }
        },
        ("matmul", Form::RoundSlice, 1) => |[a, b, c]| {
            let [a, b] = [a, b].map(|x| Matrix::row_major(x, SIDE, SIDE));
            matrix::mul(a, b, MatrixMut::row_major(c, SIDE, SIDE), Nearest);
        },
        ("matmul", Form::RoundSlice, _) => |[a, b, c]| {
            let [a, b] = [a, b].map(|x| Matrix::row_major(x, SIDE, SIDE));
            matrix::par_mul(a, b, MatrixMut::row_major(c, SIDE, SIDE), Nearest);
        },
        _ => return None,
    };
    let pairs = floats::<N, 2>(case);
    let operands = [0, 1, 0].map(|index| pairs.iter().map(|pair| pair[index]).collect());
    let read = match case.function.name {
        "dot" => |[.., to]: &mut Operands<N>, _| to_mpfr(to[0].to_parts()),
        _ => |[.., to]: &mut Operands<N>, index: usize| to_mpfr(to[index].to_parts()),
    };
    job::whole(case, operands, call, read)
}

fn plain_dot<'a, const N: usize>(
    pairs: impl Iterator<Item = (&'a Float<N>, &'a Float<N>)>,
) -> Float<N> {
    pairs.fold(Float::ZERO, |sum, (x, y)| sum + x * y)
}
