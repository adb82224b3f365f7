//! elemfn's basic operations and its text, rounding to nearest.

use elemfn::Round::Nearest;
use elemfn::{BigFloat, Float, Precision, vector};

use super::ours::{Form, balls, big_rounded, floats, for_size, rounded, to_big, to_mpfr};
use crate::case::Case;
use crate::job::{self, Job};

pub fn prepare(case: &Case, form: Form) -> Option<Box<dyn Job>> {
    macro_rules! operation {
        ($method:ident $assign:ident($x:ident $(, $y:ident)?) = $value:expr) => {
            match form {
                Form::Round => for_size!(case.bits, N => {
                    Some(rounded::<N, _>(case, |[$x $(, $y)?], to| *to = $value))
                }),
                Form::Ball => for_size!(case.bits, N => {
                    Some(balls::<N, _>(case, |[$x $(, $y)?], to| *to = $value))
                }),
                Form::RoundSlice => for_size!(case.bits, N => {
                    let read = |y: &Float<N>| to_mpfr(y.to_parts());
                    let call: job::SliceCall<_, _, _> = |[$x $(, $y)?], to| vector::$method($x, $($y,)? to, Nearest);
                    Some(job::slices(case, &floats(case), Float::NAN, call, read))
                }),
                Form::BigRound => big_rounded(case, |[$x $(, $y)?], precision| {
                    $x.$method($($y,)? precision, Nearest).0
                }),
                Form::BigAssign => assigned(case, |[$x $(, $y)?], to| {
                    to.$assign($x, $($y,)? Nearest);
                }),
                Form::Eval | Form::BigEval => None,
            }
        };
    }
    match case.function.name {
        "add" => operation!(add assign_add(x, y) = x + y),
        "mul" => operation!(mul assign_mul(x, y) = x * y),
        "div" => operation!(div assign_div(x, y) = x / y),
        "sqrt" => operation!(sqrt assign_sqrt(x) = x.sqrt()),
        _ if matches!(form, Form::BigRound) => text(case),
        _ => None,
    }
}

fn assigned<const ARITY: usize>(
    case: &Case,
    call: fn(&[BigFloat; ARITY], &mut BigFloat),
) -> Option<Box<dyn Job>> {
    let (inputs, output) = (case.convert(to_big), to_big(&rug::Float::with_val(case.bits, 1)));
    Some(job::calls(inputs, output, call, |y| to_mpfr(y.to_parts())))
}

fn text(case: &Case) -> Option<Box<dyn Job>> {
    let (precision, places) = (Precision::bits(case.bits).ok()?, case.digits() - 1);
    let numbers = case.convert::<_, 1>(to_big);
    match case.function.name {
        "parse" => {
            let parse = move |[text]: &[String; 1], to: &mut BigFloat| {
                *to = BigFloat::parse(text, precision, Nearest).expect("the text is a number");
            };
            Some(job::calls(case.texts(), BigFloat::from(0), parse, |y| to_mpfr(y.to_parts())))
        }
        "print" => Some(job::printing(numbers, move |x| format!("{x:.places$e}"))),
        "shortest" => Some(job::printing(numbers, BigFloat::to_string)),
        _ => None,
    }
}
