//! MPFR and MPC, rounding to nearest. rug's assignments are its own calls, and allocate nothing.

use rug::Assign;
use rug::Float;
use rug::ops::Pow;

use crate::case::{Case, MATRIX_SIDE as SIDE, TERMS};
use crate::job::{self, Job};

pub fn prepare(case: &Case) -> Option<Box<dyn Job>> {
    macro_rules! by_name {
        ($($kind:ident $type:ident $method:ident $round:ident $ball:ident $mpfr:ident [$($i:literal)?] ($name:literal, $inverse:expr);)*) => {
            match case.function.name {
                $($name => calls::<{ 1 $(+ $i)? }>(case, |x, to| to.assign((&x[0]).$mpfr($(&x[$i])?))),)*
                "add" => calls(case, |[x, y], to| to.assign(x + y)),
                "mul" => calls(case, |[x, y], to| to.assign(x * y)),
                "div" => calls(case, |[x, y], to| to.assign(x / y)),
                "sqrt" => calls(case, |[x], to| to.assign(x.sqrt_ref())),
                "parse" => {
                    let parse = |[text]: &[String; 1], to: &mut Float| {
                        to.assign(Float::parse(text).expect("the text is a number"));
                    };
                    job::calls(case.texts(), Float::new(case.bits), parse, Float::clone)
                }
                // rug has no shortest form. It writes all the digits that the precision may need.
                "print" | "shortest" => {
                    let digits = (case.function.name == "print").then_some(case.digits());
                    job::printing(case.convert(Float::clone), move |x| x.to_string_radix(10, digits))
                }
                "dot" | "matmul" => return sums(case),
                _ => return super::complex::by_mpc(case),
            }
        };
    }
    Some(with_functions!(by_name))
}

fn calls<const ARITY: usize>(case: &Case, call: fn(&[Float; ARITY], &mut Float)) -> Box<dyn Job> {
    job::calls(case.convert(Float::clone), Float::new(case.bits), call, Float::clone)
}

/// Plain loops of fused steps.
fn sums(case: &Case) -> Option<Box<dyn Job>> {
    fn dot<'a>(to: &mut Float, pairs: impl Iterator<Item = (&'a Float, &'a Float)>) {
        to.assign(0);
        pairs.for_each(|(x, y)| *to += x * y);
    }
    let operands: [Vec<Float>; 3] = [0, 1, 0].map(|index| case.column(index).cloned().collect());
    match case.function.name {
        "dot" => {
            let call =
                |[x, y, to]: &mut [Vec<Float>; 3]| dot(&mut to[0], x[..TERMS].iter().zip(&*y));
            job::whole(case, operands, call, |[.., to], _| to[0].clone())
        }
        _ => {
            let call = |[a, b, c]: &mut [Vec<Float>; 3]| {
                for (index, entry) in c.iter_mut().enumerate() {
                    let column = b[index % SIDE..].iter().step_by(SIDE);
                    dot(entry, a[index - index % SIDE..].iter().zip(column));
                }
            };
            job::whole(case, operands, call, |[.., c], index| c[index].clone())
        }
    }
}
