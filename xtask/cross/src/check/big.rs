//! The forms on `BigFloat`.

use super::Verdict;
use crate::Case;
use elemfn::{BigBall, BigFloat, Precision, Radius, Round};

/// The number that hex text names.
fn exact(text: &str) -> BigFloat {
    let precision = Precision::bits(4 * text.len() as u32).expect("a number of a recorded case");
    BigFloat::parse(text, precision, Round::Zero).expect("a number of a recorded case")
}

pub(super) fn check(case: &Case) -> Verdict {
    const FORM: &str = "BigFloat";
    let p = Precision::bits(case.bits).map_err(|error| error.to_string())?;
    if case.operation == "parse" {
        let parse = |mode| BigFloat::parse_with_side(&case.arguments[0], p, mode);
        return case.compare_modes(FORM, |mode| parse(mode).expect("valid text"));
    }
    let x: Vec<_> = case.arguments.iter().map(|text| exact(text)).collect();
    macro_rules! by_operation {
        ($($kind:ident $type:ident $method:ident $round:ident $ball:ident $mpfr:ident [$($i:literal)?] $rest:tt;)*) => {
            match case.operation.as_str() {
                $(stringify!($method) => {
                    case.compare_modes(FORM, |mode| x[0].$method($(&x[$i],)? p, mode))?;
                    check_ball(case, FORM, &x[0].$ball($(&x[$i],)? p))
                })*
                "powi" => {
                    let n = i32::try_from(&x[1]).expect("an exponent of a recorded case");
                    case.compare_modes(FORM, |mode| x[0].powi(n, p, mode))?;
                    check_ball(case, FORM, &x[0].powi_ball(n, p))
                }
                "add" => case.compare_modes(FORM, |mode| x[0].add(&x[1], p, mode)),
                "sub" => case.compare_modes(FORM, |mode| x[0].sub(&x[1], p, mode)),
                "mul" => case.compare_modes(FORM, |mode| x[0].mul(&x[1], p, mode)),
                "div" => case.compare_modes(FORM, |mode| x[0].div(&x[1], p, mode)),
                "rem" => case.compare_modes(FORM, |mode| x[0].rem(&x[1], p, mode)),
                "sqrt" => case.compare_modes(FORM, |mode| x[0].sqrt(p, mode)),
                "mul_add" => case.compare_modes(FORM, |mode| x[0].mul_add(&x[1], &x[2], p, mode)),
                "to_f64" => case.compare_modes(FORM, |mode| {
                    let (value, side) = x[0].to_f64_round(mode);
                    (BigFloat::from(value), side)
                }),
                "print" => case.compare_decimals(FORM, &BigFloat::from_round(&x[0], p, Round::Zero).0),
                unknown => Err(format!("unknown operation {unknown:?}")),
            }
        };
    }
    with_functions!(by_operation)
}

/// A ball must meet the bounds on the true value, and in range its radius is at most 2 ulp.
pub(super) fn check_ball(case: &Case, form: &str, ball: &BigBall) -> Verdict {
    let [low, high] = [0, 1].map(|index| exact(&case.bounds[index]));
    let holds = if low.is_finite() && high.is_finite() {
        ball.overlaps(&BigBall::from_endpoints(&low, &high, low.precision().max(high.precision())))
    } else {
        ball.midpoint().is_nan() || !low.is_nan()
    };
    case.require(holds, || format!("{form} gives {ball:x}, which misses"))?;

    let is_normal = |result: &String| exact(result.trim_end_matches(['<', '=', '>'])).is_normal();
    let in_range = low.is_normal() && high.is_normal() && case.results.iter().all(is_normal);
    let two_ulp = |exponent| Radius::power_of_two(i64::from(exponent) - i64::from(case.bits) + 1);
    let tight = ball.midpoint().exponent().is_some_and(|e| ball.radius() <= two_ulp(e));
    case.require(tight || !in_range, || format!("{form} gives {ball:x}, which is wide"))
}
