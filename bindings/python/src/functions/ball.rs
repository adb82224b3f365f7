//! The operations on balls, where an exact operand is a ball too.

use super::operation::{Arithmetic, Operation, Outcome, Refusal};
use crate::convert::Value;
use elemfn::{BigBall, BigFloat, Precision, Round};

pub(super) fn compute(
    operation: Operation,
    values: &[Value],
    precision: Precision,
    mode: Round,
) -> Result<Outcome, Refusal> {
    if mode != Round::Nearest {
        return Err(Refusal::Kind("a rounding mode with a Ball, which holds the true value"));
    }
    let enclose = |value: &Value| match value {
        Value::Real(x) => Ok(x.enclose(precision)),
        Value::Ball(ball) => Ok(ball.clone()),
        Value::Complex(_) => Err(Refusal::Kind("a complex number with a Ball")),
    };
    let balls: Vec<_> = values.iter().map(enclose).collect::<Result<_, _>>()?;
    Ok(Outcome::Ball(match operation {
        Operation::Arithmetic(Arithmetic::Add) => balls[0].add(&balls[1], precision),
        Operation::Arithmetic(Arithmetic::Sub) => balls[0].sub(&balls[1], precision),
        Operation::Arithmetic(Arithmetic::Mul) => balls[0].mul(&balls[1], precision),
        Operation::Arithmetic(Arithmetic::Div) => balls[0].div(&balls[1], precision),
        Operation::Dot => {
            let products = balls.as_chunks().0.iter().map(|[x, y]| x.mul(y, precision));
            products.fold(BigBall::from(BigFloat::from(0)), |sum, term| sum.add(&term, precision))
        }
        Operation::Listed(function) => {
            let results = function.image(&balls, precision).expect("the call checked the arity");
            return Ok(Outcome::of(results.into_iter().map(Outcome::Ball)));
        }
        _ => return Err(Refusal::Kind("a Ball")),
    }))
}
