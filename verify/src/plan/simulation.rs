//! Runs a plan on one input, exactly as its operations are defined.
//!
//! Printed kernels must give these very bits. That is a sharper test than their error bound, whose
//! slack would hide a slip in a low limb.

use super::contents::Contents;
use super::dyadic::Dyadic;
use elemfn_plan::Plan;
use elemfn_plan::plan::{Op, Operand, Term, Value, Window, field};
use num_bigint::{BigInt, BigUint};
use num_traits::{One, ToPrimitive};

/// The outputs of a proved plan for inputs in its domain.
///
/// Both are in units of `2^(-64 (size + 1))`. An output is in two's complement, with one integer limb.
pub fn simulate(plan: &Plan, contents: &Contents, inputs: &[BigUint]) -> Vec<BigUint> {
    let (radix, last_place) =
        (plan.recipe.backend.radix() as i32, -64 * (plan.recipe.size as i32 + 1));
    let mut values: Vec<Dyadic> = Vec::new();
    let below = |value: &Dyadic, bit: i32| {
        if bit == i32::MAX { value.clone() } else { value + &-&value.floor(bit) }
    };
    for (number, step) in plan.steps.iter().enumerate() {
        let Some(window) = step.window else {
            values.push(Dyadic::default());
            continue;
        };
        let ulp = radix * window.low;
        let exact = match &step.op {
            Op::Input(number) => Dyadic::new(inputs[*number].clone(), last_place),
            Op::Constant { ulps, .. } => Dyadic::new(ulps.clone(), ulp),
            Op::Sum { terms, bias, .. } => {
                let term = |term| signed_term(plan, &values, window, term);
                Dyadic::new(terms.iter().map(term).sum::<BigInt>() + bias, ulp)
            }
            Op::Digit { .. } | Op::Remainder(_) => {
                let (source, bits) = field(&plan.steps, Value(number));
                below(&values[source.0], bits.end).floor(bits.start.max(ulp))
            }
            Op::Lookup { table, digit } => {
                let row = values[digit.0]
                    .units(-(table.depth as i32))
                    .to_usize()
                    .expect("a proved index");
                contents.rows(*table).expect("a proved table").values[row].clone()
            }
            Op::Divide { of, by } => Dyadic::new(values[of.0].units(ulp) / by, ulp),
            Op::Name(of) | Op::Freeze(of) | Op::Solve { of, .. } | Op::Drift(of) => {
                values[of.0].clone()
            }
        };
        values.push(below(&exact.floor(ulp), radix * window.high));
    }
    plan.outputs.iter().map(|output| values[output.0].units(last_place).into_parts().1).collect()
}

/// What a term adds to a sum, in ulps.
fn signed_term(plan: &Plan, values: &[Dyadic], window: Window, term: &Term) -> BigInt {
    let radix = plan.recipe.backend.radix() as i32;
    // The limbs of an operand from a position up, and the one limb at a position.
    let from = |operand: Operand, position: i32| {
        values[operand.value.0].floor(radix * operand.window.low).units(radix * position)
    };
    let limb = |operand, position| from(operand, position) & ((BigInt::one() << radix) - 1);
    let size = match term.operands(&plan.steps) {
        (addend, None) => from(addend, window.low),
        (left, Some(right)) => {
            let row = |i: i32| {
                let (multiplier, whole) = (limb(left, i), window.low - i);
                let high_half = (&multiplier * limb(right, whole - 1)) >> radix;
                multiplier * from(right, whole) + high_half
            };
            left.window.positions().map(row).sum()
        }
    };
    if term.negative { -size } else { size }
}
