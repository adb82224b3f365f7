//! The forms on `Float<N>`, slices included.

use super::{MODES, Verdict};
use crate::Case;
use elemfn::{Ball, Float, Powi, Round, SinCos};
#[cfg(feature = "std")]
use std::cmp::Ordering;

const FORM: &str = "Float<N>";

/// A slice fills a group of lanes, and leaves some values over.
const LEAST_SLICE: usize = 9;

/// The calls of a function's type. Each takes one entry for each argument.
struct Calls<const N: usize> {
    eval: fn(&[Float<N>]) -> Ball<N>,
    eval_slice: fn(&[Vec<Float<N>>], &mut [Ball<N>]),
    #[cfg(feature = "std")]
    round: fn(&[Float<N>], Round) -> (Float<N>, Ordering),
    #[cfg(feature = "std")]
    round_slice: fn(&[Vec<Float<N>>], &mut [Float<N>], Round),
}

fn number<const N: usize>(text: &str, mode: Round) -> Float<N> {
    Float::parse(text, mode).expect("a number of a recorded case")
}

fn arguments<const N: usize>(case: &Case) -> Vec<Float<N>> {
    case.arguments.iter().map(|text| number(text, Round::Zero)).collect()
}

pub(super) fn check<const N: usize>(batch: &[Case]) -> Verdict {
    macro_rules! by_operation {
        ($($kind:ident $type:ident $method:ident $round:ident $ball:ident $mpfr:ident [$($i:literal)?] $rest:tt;)*) => {
            match batch[0].operation.as_str() {
                $(stringify!($method) => Calls::<N> {
                    eval: |x| elemfn::$type::eval(&x[0] $(, &x[$i])?),
                    eval_slice: |x, y| elemfn::$type::eval_slice(&x[0], $(&x[$i],)? y),
                    #[cfg(feature = "std")]
                    round: |x, mode| elemfn::$type::round(&x[0], $(&x[$i],)? mode),
                    #[cfg(feature = "std")]
                    round_slice: |x, y, mode| elemfn::$type::round_slice(&x[0], $(&x[$i],)? y, mode),
                },)*
                // A slice call has one exponent.
                "powi" => return batch.chunks(1).try_for_each(|case| integer_power::<N>().check(case)),
                _ => return batch.iter().try_for_each(check_other::<N>),
            }
        };
    }
    let function = with_functions!(by_operation);
    function.check(batch)?;
    match ["sin", "cos"].iter().position(|name| *name == batch[0].operation) {
        Some(0) => half_of_sin_cos::<N, 0>().check(batch),
        Some(_) => half_of_sin_cos::<N, 1>().check(batch),
        None => Ok(()),
    }
}

/// `Powi`, whose second argument is an `i32`.
fn integer_power<const N: usize>() -> Calls<N> {
    fn exponent<const N: usize>(n: Float<N>) -> i32 {
        n.try_into().expect("an exponent of a recorded case")
    }
    Calls {
        eval: |x| Powi::eval(&x[0], exponent(x[1])),
        eval_slice: |x, y| Powi::eval_slice(&x[0], exponent(x[1][0]), y),
        #[cfg(feature = "std")]
        round: |x, mode| Powi::round(&x[0], exponent(x[1]), mode),
        #[cfg(feature = "std")]
        round_slice: |x, y, mode| Powi::round_slice(&x[0], exponent(x[1][0]), y, mode),
    }
}

/// The sine or the cosine, by way of `SinCos`.
fn half_of_sin_cos<const N: usize, const HALF: usize>() -> Calls<N> {
    fn keep<T: Copy>(half: usize, kept: &mut [T], fill: impl FnOnce(&mut [T], &mut [T])) {
        let other = &mut kept.to_vec();
        if half == 0 { fill(kept, other) } else { fill(other, kept) }
    }
    Calls {
        eval: |x| <[_; 2]>::from(SinCos::eval(&x[0]))[HALF],
        eval_slice: |x, y| keep(HALF, y, |sin, cos| SinCos::eval_slice(&x[0], sin, cos)),
        #[cfg(feature = "std")]
        round: |x, mode| <[_; 2]>::from(SinCos::round(&x[0], mode))[HALF],
        #[cfg(feature = "std")]
        round_slice: |x, y, mode| {
            keep(HALF, y, |sin, cos| SinCos::round_slice(&x[0], sin, cos, mode));
        },
    }
}

impl<const N: usize> Calls<N> {
    fn check(&self, batch: &[Case]) -> Verdict {
        let rows: Vec<_> = batch.iter().map(arguments::<N>).collect();
        for (case, x) in batch.iter().zip(&rows) {
            check_ball(case, FORM, (self.eval)(x))?;
            #[cfg(feature = "std")]
            case.compare_modes(FORM, |mode| (self.round)(x, mode))?;
        }

        let length = batch.len().max(LEAST_SLICE);
        let column = |index: usize| rows.iter().cycle().take(length).map(|x| x[index]).collect();
        let columns: Vec<_> = (0..rows[0].len()).map(column).collect();
        let mut balls = vec![Ball::from(Float::NAN); length];
        (self.eval_slice)(&columns, &mut balls);
        for (case, ball) in batch.iter().cycle().zip(balls) {
            check_ball(case, "eval_slice", ball)?;
        }
        #[cfg(feature = "std")]
        for (index, mode) in MODES.into_iter().enumerate() {
            let mut values = vec![Float::NAN; length];
            (self.round_slice)(&columns, &mut values, mode);
            for (case, value) in batch.iter().cycle().zip(values) {
                case.compare_value("round_slice", index, value)?;
            }
        }
        Ok(())
    }
}

#[cfg(feature = "std")]
fn check_ball<const N: usize>(case: &Case, form: &str, ball: Ball<N>) -> Verdict {
    super::big::check_ball(case, form, &ball.into())
}

/// Without an allocator a ball may be wide. It must meet the bounds, and not round wrongly.
#[cfg(not(feature = "std"))]
fn check_ball<const N: usize>(case: &Case, form: &str, ball: Ball<N>) -> Verdict {
    let (low, high) = (number(&case.bounds[0], Round::Down), number(&case.bounds[1], Round::Up));
    let holds = !low.is_finite()
        || !high.is_finite()
        || ball.resize::<72>().overlaps(&Ball::from_endpoints(low, high));
    case.require(holds, || format!("{form} gives {ball:x}, which misses"))?;
    for (index, mode) in MODES.into_iter().enumerate() {
        if let Some((value, side)) = ball.round::<N>(mode) {
            case.compare(form, index, &crate::case::outcome(format_args!("{value:x}"), side))?;
        }
    }
    Ok(())
}

fn check_other<const N: usize>(case: &Case) -> Verdict {
    if case.operation == "parse" {
        let parse = |mode| Float::<N>::parse_with_side(&case.arguments[0], mode);
        return case.compare_modes(FORM, |mode| parse(mode).expect("valid text"));
    }
    let x = arguments::<N>(case);
    let round: fn(&[Float<N>], Round) -> _ = match case.operation.as_str() {
        "add" => |x, mode| x[0].add_round(x[1], mode),
        "sub" => |x, mode| x[0].sub_round(x[1], mode),
        "mul" => |x, mode| x[0].mul_round(x[1], mode),
        "div" => |x, mode| x[0].div_round(x[1], mode),
        "rem" => |x, mode| x[0].rem_round(x[1], mode),
        "sqrt" => |x, mode| x[0].sqrt_round(mode),
        "mul_add" => |x, mode| x[0].mul_add_round(x[1], x[2], mode),
        "to_f64" => |x, mode| {
            let (value, side) = x[0].to_f64_round(mode);
            (value.into(), side)
        },
        #[cfg(feature = "std")]
        "print" => return case.compare_decimals(FORM, &x[0]),
        #[cfg(not(feature = "std"))]
        "print" => return Ok(()),
        unknown => return Err(format!("unknown operation {unknown:?}")),
    };
    case.compare_modes(FORM, |mode| round(&x, mode))
}
