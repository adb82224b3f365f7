//! MPFR, rounding to nearest. rug's assignments are its own calls, and allocate nothing.

use rug::Assign;
use rug::Float;
use rug::ops::Pow;

use crate::case::Case;
use crate::job::{self, Job};

pub fn prepare(case: &Case) -> Option<Box<dyn Job>> {
    macro_rules! by_name {
        ($($kind:ident $type:ident $method:ident $ball:ident $mpfr:ident [$($i:literal)?] ($name:literal, $inverse:expr);)*) => {
            match case.function.name {
                $($name => calls::<{ 1 $(+ $i)? }>(case, |x, to| to.assign((&x[0]).$mpfr($(&x[$i])?))),)*
                "add" => calls(case, |[x, y], to| to.assign(x + y)),
                "mul" => calls(case, |[x, y], to| to.assign(x * y)),
                "div" => calls(case, |[x, y], to| to.assign(x / y)),
                "sqrt" => calls(case, |[x], to| to.assign(x.sqrt_ref())),
                _ => return None,
            }
        };
    }
    Some(with_functions!(by_name))
}

fn calls<const ARITY: usize>(case: &Case, call: fn(&[Float; ARITY], &mut Float)) -> Box<dyn Job> {
    job::calls(case.convert(Float::clone), Float::new(case.bits), call, Float::clone)
}
