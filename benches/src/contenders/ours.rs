//! The calls of elemfn, rounding to nearest.
//!
//! Each goes through a function pointer, as the peers' calls do. So the compiler cannot fit a call
//! to its loop, and the loops are compiled once for all functions.

use elemfn::{Ball, BigBall, BigFloat, Float, Parts, Precision, Radius, Round};

use crate::case::{Case, from_fraction, to_scaled};
use crate::job::{self, Job, SliceCall};

/// One of the ways to call a function.
#[derive(Clone, Copy)]
pub enum Form {
    Eval,
    Round,
    RoundSlice,
    BigEval,
    BigRound,
    /// Into a `BigFloat` that exists.
    BigAssign,
    /// On `Ball<N>` with a radius of one ulp.
    Ball,
}

/// The calls of one function on `Float<N>`.
pub struct Static<const N: usize, const ARITY: usize> {
    pub eval: fn(&[Float<N>; ARITY], &mut Ball<N>),
    pub round: fn(&[Float<N>; ARITY], &mut Float<N>),
    pub ball: fn(&[Ball<N>; ARITY], &mut Ball<N>),
    pub round_slice: SliceCall<Float<N>, Float<N>, ARITY>,
    pub par_round_slice: SliceCall<Float<N>, Float<N>, ARITY>,
}

impl<const N: usize, const ARITY: usize> Static<N, ARITY> {
    pub fn job(self, case: &Case, form: Form) -> Option<Box<dyn Job>> {
        match form {
            Form::Eval => {
                let read = |y: &Ball<N>| to_mpfr(y.midpoint().to_parts());
                Some(job::calls(floats(case), Float::NAN.into(), self.eval, read))
            }
            Form::Round => Some(rounded(case, self.round)),
            Form::RoundSlice => {
                let call = if case.threads == 1 { self.round_slice } else { self.par_round_slice };
                Some(job::slices(case, &floats(case), Float::NAN, call, |y| to_mpfr(y.to_parts())))
            }
            Form::Ball => Some(balls(case, self.ball)),
            Form::BigEval | Form::BigRound | Form::BigAssign => None,
        }
    }
}

/// The calls of one function on `BigFloat`.
pub struct RunTime<const ARITY: usize> {
    pub eval: fn(&[BigFloat; ARITY], Precision) -> BigBall,
    pub round: fn(&[BigFloat; ARITY], Precision) -> BigFloat,
}

impl<const ARITY: usize> RunTime<ARITY> {
    pub fn job(self, case: &Case, form: Form) -> Option<Box<dyn Job>> {
        match form {
            Form::BigEval => big_calls(case, self.eval, |y| to_mpfr(y.midpoint().to_parts())),
            Form::BigRound => big_rounded(case, self.round),
            _ => None,
        }
    }
}

/// A job whose calls give a `Float<N>`.
pub fn rounded<const N: usize, const ARITY: usize>(
    case: &Case,
    call: fn(&[Float<N>; ARITY], &mut Float<N>),
) -> Box<dyn Job> {
    job::calls(floats(case), Float::NAN, call, |y| to_mpfr(y.to_parts()))
}

/// A job whose calls take and give a `Ball<N>`.
pub fn balls<const N: usize, const ARITY: usize>(
    case: &Case,
    call: fn(&[Ball<N>; ARITY], &mut Ball<N>),
) -> Box<dyn Job> {
    let ulp =
        |x: Float<N>| Radius::power_of_two(i64::from(x.exponent().unwrap_or(0)) - 64 * N as i64);
    let inputs = floats(case).into_iter().map(|xs| xs.map(|x| Ball::new(x, ulp(x)))).collect();
    job::calls(inputs, Float::NAN.into(), call, |y| to_mpfr(y.midpoint().to_parts()))
}

/// A job whose calls give a `BigFloat`.
pub fn big_rounded<const ARITY: usize>(
    case: &Case,
    call: fn(&[BigFloat; ARITY], Precision) -> BigFloat,
) -> Option<Box<dyn Job>> {
    big_calls(case, call, |y| to_mpfr(y.to_parts()))
}

fn big_calls<R: 'static, const ARITY: usize>(
    case: &Case,
    call: fn(&[BigFloat; ARITY], Precision) -> R,
    read: fn(&R) -> rug::Float,
) -> Option<Box<dyn Job>> {
    let precision = Precision::bits(case.bits).ok()?;
    let inputs = case.convert(to_big);
    let output = call(&inputs[0], precision);
    Some(job::calls(inputs, output, move |x, y| *y = call(x, precision), read))
}

pub fn floats<const N: usize, const ARITY: usize>(case: &Case) -> Vec<[Float<N>; ARITY]> {
    case.convert(|x| Float::from_round(to_big(x), Round::Nearest).0)
}

pub fn to_big(x: &rug::Float) -> BigFloat {
    let precision = Precision::bits(x.prec()).unwrap_or(Precision::MAX);
    let (integer, scale) = to_scaled(x);
    BigFloat::from_scaled(x.is_sign_negative(), &integer, scale.into(), precision, Round::Nearest).0
}

/// No result here is zero or infinite, so those become NaN, which fails the check.
pub fn to_mpfr(parts: Parts<impl AsRef<[u64]>>) -> rug::Float {
    match parts {
        Parts::Normal { negative, exponent, significand } => {
            from_fraction(negative, significand.as_ref(), exponent)
        }
        Parts::Zero { .. } => rug::Float::new(2),
        _ => rug::Float::with_val(2, rug::float::Special::Nan),
    }
}

/// Defines `SIZES`, and `for_size!`, which evaluates an expression with a constant for the size.
macro_rules! sizes {
    ($($size:literal)*) => {
        /// The `N` for which this build has `Float<N>`.
        pub const SIZES: &[u32] = &[$($size),*];

        macro_rules! for_size {
            ($bits:expr, $constant:ident => $job:expr) => {
                match $bits {
                    $(bits if bits == 64 * $size => {
                        const $constant: usize = $size;
                        $job
                    })*
                    _ => None,
                }
            };
        }
        pub(crate) use for_size;
    };
}

#[cfg(not(feature = "all-sizes"))]
sizes!(1 2 4 8 16 32 64);
#[cfg(feature = "all-sizes")]
sizes!(
     1  2  3  4  5  6  7  8  9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24
    25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 40 41 42 43 44 45 46 47 48
    49 50 51 52 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72
);

/// One form of a function, if elemfn has it at that precision.
pub fn prepare(case: &Case, form: Form) -> Option<Box<dyn Job>> {
    use Round::Nearest;
    macro_rules! function {
        ($type:ident $method:ident $ball:ident $arity:block $($i:literal)?) => {{
            let big = RunTime::<$arity> {
                eval: |x, precision| x[0].$ball($(&x[$i],)? precision),
                round: |x, precision| x[0].$method($(&x[$i],)? precision, Nearest).0,
            };
            big.job(case, form).or_else(|| for_size!(case.bits, N => Static::<N, $arity> {
                eval: |x, to| *to = elemfn::$type::eval(&x[0] $(, &x[$i])?),
                round: |x, to| *to = elemfn::$type::round(&x[0], $(&x[$i],)? Nearest).0,
                ball: |x, to| *to = x[0].$method($(x[$i])?),
                round_slice: |x, to| elemfn::$type::round_slice(x[0], $(x[$i],)? to, Nearest),
                par_round_slice: |x, to| elemfn::$type::par_round_slice(x[0], $(x[$i],)? to, Nearest),
            }.job(case, form)))
        }};
    }
    macro_rules! by_name {
        ($($kind:ident $type:ident $method:ident $round:ident $ball:ident $mpfr:ident [$($i:literal)?] ($name:literal, $inverse:expr);)*) => {
            match case.function.name {
                $($name if const { is_built($name) } => function!($type $method $ball { 1 $(+ $i)? } $($i)?),)*
                _ => None,
            }
        };
    }
    with_functions!(by_name)
}

/// Compiling every function at every size takes minutes, which the feature `few-functions` saves.
const fn is_built(name: &str) -> bool {
    !cfg!(feature = "few-functions")
        || matches!(name.as_bytes(), b"exp" | b"log" | b"sin" | b"atan")
}
