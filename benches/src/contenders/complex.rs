//! The complex functions of elemfn and of MPC. A call's two arguments are the parts of one number.

use elemfn::Round::Nearest;
use elemfn::complex::{self, Complex};
use elemfn::{Float, Precision};
use rug::Assign;

use super::ours::{Form, floats, for_size, to_big, to_mpfr};
use crate::case::Case;
use crate::job::{self, Job};

/// Calls a macro with each function's name, its type and method here, and its name in rug and in Arb.
macro_rules! with_complex_functions {
    ($callback:ident) => {
        $callback! {
            "cexp" Exp exp exp_ref acb_exp;
            "clog" Log ln ln_ref acb_log;
            "csin" Sin sin sin_ref acb_sin;
            "ctanh" Tanh tanh tanh_ref acb_tanh;
            "catan" Atan atan atan_ref acb_atan;
            "casin" Asin asin asin_ref acb_asin;
            "csqrt" Sqrt sqrt sqrt_ref acb_sqrt;
        }
    };
}
#[cfg(feature = "arb")]
pub(super) use with_complex_functions;

/// One real number by which both parts of a result are checked.
pub fn mixed(parts: Complex<rug::Float>) -> rug::Float {
    parts.re + 2 * parts.im
}

pub fn prepare(case: &Case, form: Form) -> Option<Box<dyn Job>> {
    macro_rules! by_name {
        ($($name:literal $type:ident $method:ident $mpc:ident $arb:ident;)*) => {
            match (case.function.name, form) {
                $(
                    ($name, Form::Round) => for_size!(case.bits, N => {
                        Some(fixed_size::<N>(case, |z, to| *to = complex::$type::round(z, Nearest).0))
                    }),
                    ($name, Form::BigRound) => {
                        let precision = Precision::bits(case.bits).ok()?;
                        let inputs = numbers(case.convert(to_big));
                        let output = inputs[0].clone();
                        Some(job::calls(
                            inputs,
                            output,
                            move |z, to| *to = z.$method(precision, Nearest).0,
                            |w| mixed(w.clone().map(|part| to_mpfr(part.to_parts()))),
                        ))
                    }
                )*
                _ => None,
            }
        };
    }
    with_complex_functions!(by_name)
}

fn numbers<T>(pairs: Vec<[T; 2]>) -> Vec<Complex<T>> {
    pairs.into_iter().map(|[re, im]| Complex::new(re, im)).collect()
}

fn fixed_size<const N: usize>(
    case: &Case,
    call: fn(&Complex<Float<N>>, &mut Complex<Float<N>>),
) -> Box<dyn Job> {
    let read = |w: &Complex<Float<N>>| mixed(w.map(|part| to_mpfr(part.to_parts())));
    job::calls(numbers(floats(case)), Complex::ZERO, call, read)
}

pub fn by_mpc(case: &Case) -> Option<Box<dyn Job>> {
    macro_rules! by_name {
        ($($name:literal $type:ident $method:ident $mpc:ident $arb:ident;)*) => {
            match case.function.name {
                $($name => |z, to| to.assign(z.$mpc()),)*
                _ => return None,
            }
        };
    }
    let call: fn(&rug::Complex, &mut rug::Complex) = with_complex_functions!(by_name);
    let inputs = case.convert(rug::Float::clone).into_iter().map(|[re, im]| (re, im).into());
    let read = |w: &rug::Complex| mixed(Complex::new(w.real(), w.imag()).map(Clone::clone));
    Some(job::calls(inputs.collect(), rug::Complex::new(case.bits), call, read))
}
