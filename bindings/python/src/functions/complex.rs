//! The operations on complex numbers.

use super::operation::{Arithmetic, Operation, Outcome, Refusal};
use crate::BigComplex;
use crate::exact::{Ratio, Real, dot};
use elemfn::{BigFloat, Precision, Round};

/// A real part, and an imaginary part unless the operand is real.
type Parts = (Real, Option<Real>);

type ComplexFunction = fn(&[&BigComplex], Precision, Round) -> BigComplex;

/// The complex function or operation of that name. It takes as many arguments as the real one.
pub fn complex_function(name: &str) -> Option<ComplexFunction> {
    macro_rules! choose {
        ($($name:literal $method:ident $([$second:literal])?),*) => {
            match name {
                $($name => |zs, precision, mode| zs[0].$method($(zs[$second],)? precision, mode).0,)*
                _ => return None,
            }
        };
    }
    Some(choose!(
        "add" add[1], "sub" sub[1], "mul" mul[1], "div" div[1], "pow" powf[1], "sqrt" sqrt,
        "exp" exp, "expm1" exp_m1, "log" ln, "log10" log10, "log1p" ln_1p,
        "sin" sin, "cos" cos, "tan" tan, "asin" asin, "acos" acos, "atan" atan,
        "sinh" sinh, "cosh" cosh, "tanh" tanh, "asinh" asinh, "acosh" acosh, "atanh" atanh
    ))
}

pub(super) fn compute(
    operation: Operation,
    zs: &[Parts],
    precision: Precision,
    mode: Round,
) -> Result<Outcome, Refusal> {
    let unknown = Refusal::Kind("a complex number");
    Ok(Outcome::Complex(match operation {
        Operation::Arithmetic(operation) => arithmetic(operation, &zs[0], &zs[1], precision, mode)?,
        Operation::Dot => complex_dot(zs.as_chunks().0, precision, mode),
        Operation::Listed(function) => {
            let function = complex_function(function.name()).ok_or(unknown)?;
            let zs: Vec<_> = zs.iter().map(binary).collect::<Result<_, _>>()?;
            function(&zs.iter().collect::<Vec<_>>(), precision, mode)
        }
        Operation::Phase => return Ok(Outcome::Real(binary(&zs[0])?.arg(precision, mode).0)),
        Operation::Polar => {
            let z = binary(&zs[0])?;
            let results = [z.abs(precision, mode), z.arg(precision, mode)];
            return Ok(Outcome::of(results.map(|(x, _)| Outcome::Real(x))));
        }
        Operation::Rect if zs.iter().all(|(_, im)| im.is_none()) => {
            BigComplex::from_polar(&binary(&zs[0])?.re, &binary(&zs[1])?.re, precision, mode).0
        }
        _ => return Err(unknown),
    }))
}

fn binary((re, im): &Parts) -> Result<BigComplex, Refusal> {
    let inexact = "a fraction with no exact binary value here: round it to a Float first";
    let re = re.binary().ok_or(Refusal::Kind(inexact))?.clone();
    Ok(BigComplex::new(re, im.as_ref().map_or(0.into(), Real::stand_in)))
}

/// As in C, a real operand has no imaginary part, so it changes no sign of a zero and makes no NaN.
fn arithmetic(
    operation: Arithmetic,
    z: &Parts,
    w: &Parts,
    precision: Precision,
    mode: Round,
) -> Result<BigComplex, Refusal> {
    use Arithmetic::{Add, Div, Mul, Sub};
    let on = |x, y| operation.real(x, y, precision, mode);
    let im = match (operation, &z.1, &w.1) {
        (Add | Sub, Some(im), None) | (Add, None, Some(im)) => im.round(precision, mode).0,
        (Sub, None, Some(im)) => (-im.clone()).round(precision, mode).0,
        (Mul | Div, Some(im), None) => on(im, &w.0),
        (Mul, None, Some(im)) => on(&z.0, im),
        _ => {
            let [z, w] = match &z.0 {
                Real::Ratio(dividend) => clear_denominator(dividend, binary(w)?)?,
                Real::Binary(_) => [binary(z)?, binary(w)?],
            };
            let operation = match operation {
                Add => BigComplex::add,
                Sub => BigComplex::sub,
                Mul => BigComplex::mul,
                Div => BigComplex::div,
            };
            return Ok(operation(&z, &w, precision, mode).0);
        }
    };
    Ok(BigComplex::new(on(&z.0, &w.0), im))
}

/// Two binary numbers with the quotient `x / z`.
fn clear_denominator(x: &Ratio, z: BigComplex) -> Result<[BigComplex; 2], Refusal> {
    // The factor is below 1, so that nothing overflows.
    let shift = -(x.denominator.bits() as i64);
    let factor = Ratio::scaled(x.denominator.clone(), shift);
    let times = |part: BigFloat| match Ratio::of(&part) {
        Some(value) if part.is_normal() => value.times(&factor).to_binary(),
        _ => Some(part),
    };
    let dividend = Ratio::scaled(x.numerator.clone(), x.scale + shift).to_binary();
    match (dividend, times(z.re), times(z.im)) {
        (Some(x), Some(re), Some(im)) => Ok([x.into(), BigComplex::new(re, im)]),
        _ => Err(Refusal::Undecided),
    }
}

fn complex_dot(pairs: &[[Parts; 2]], precision: Precision, mode: Round) -> BigComplex {
    let (mut re, mut im) = (Vec::new(), Vec::new());
    for [(a, b), (c, d)] in pairs {
        re.push([a.clone(), c.clone()]);
        re.extend(b.clone().zip(d.clone()).map(|(b, d)| [-b, d]));
        im.extend(d.clone().map(|d| [a.clone(), d]));
        im.extend(b.clone().map(|b| [b, c.clone()]));
    }
    BigComplex::new(dot(&re, precision, mode), dot(&im, precision, mode))
}
