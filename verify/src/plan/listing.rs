//! A proved plan as text.

use super::Proof;
use super::dyadic::integer;
use elemfn_plan::plan::{Equation, Op, Term, Value, Window};
use std::fmt;

impl fmt::Display for Proof<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let plan = self.facts.plan;
        writeln!(f, "{}\n", plan.recipe)?;
        writeln!(f, "step  stage      limbs       at most        error          operation")?;
        for (number, step) in plan.steps.iter().enumerate() {
            let fact = &self.facts[Value(number)];
            let limbs =
                step.window.map_or("ghost".into(), |Window { low, high }| format!("{low}..{high}"));
            let (size, error) = (fact.held.magnitude(), fact.error.magnitude());
            writeln!(
                f,
                "v{number:<4} {:10} {limbs:11} {size:14} {error:14} {}",
                step.stage,
                describe(&step.op)
            )?;
        }
        let counts = plan.counts(&plan.needed_for(&plan.outputs));
        writeln!(f, "\n{} steps, {} table rows", counts.steps, counts.lookups)?;
        writeln!(
            f,
            "limbs: {} multiplications, {} additions, {} divisions",
            counts.multiplications, counts.additions, counts.divisions
        )?;
        writeln!(f, "tail and drift {}, rounding {}", self.method, self.rounding)?;
        write!(f, "error at most {} units of 2^{}", self.units, self.facts.last_place())
    }
}

fn describe(op: &Op) -> String {
    match op {
        Op::Input(number) => format!("input {number}"),
        Op::Constant { numerator, denominator, .. }
            if numerator.bits() + denominator.bits() < 140 =>
        {
            format!("{}/{}", integer(numerator), integer(denominator))
        }
        Op::Constant { numerator, denominator, .. } => {
            format!("a ratio of {} to {} bits", numerator.bits(), denominator.bits())
        }
        Op::Sum { terms, bias, equals } => {
            let term = |&Term { negative, left, right, .. }| {
                let right = right.map_or(String::new(), |right: Value| format!("·v{}", right.0));
                format!("{} v{}{right}", if negative { '-' } else { '+' }, left.0)
            };
            let mut parts: Vec<String> = terms.iter().map(term).collect();
            parts.extend((*bias != 0).then(|| format!("{bias:+} ulp")));
            parts.extend(equals.map(|other| format!("(= v{})", other.0)));
            parts.join(" ").trim_start_matches("+ ").into()
        }
        Op::Digit { of, depth } => format!("v{} to {depth} places", of.0),
        Op::Remainder(digit) => format!("what v{} left", digit.0),
        Op::Lookup { table, digit } => format!("{}[v{}]", table.name(), digit.0),
        Op::Divide { of, by } => format!("v{} / {by}", of.0),
        Op::Name(of) => format!("name v{}", of.0),
        Op::Freeze(of) => format!("freeze v{}", of.0),
        Op::Drift(of) => format!("drift of v{}", of.0),
        Op::Solve { of, equation, .. } => match equation {
            Equation::Quotient(n, d) => format!("v{} as v{} / v{}", of.0, n.0, d.0),
            Equation::Root(square) => format!("v{} as sqrt(v{})", of.0, square.0),
            Equation::InverseRoot(square) => format!("v{} as 1/sqrt(v{}) - 1", of.0, square.0),
        },
    }
}
