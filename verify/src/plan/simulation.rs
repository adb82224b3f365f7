//! Runs a plan on one input, exactly as its operations are defined.
//!
//! Printed kernels must give these very bits. That is a sharper test than their error bound, whose
//! slack would hide a slip in a low limb.

use super::contents::Contents;
use super::dyadic::{Dyadic, integer};
use elemfn_plan::Plan;
use elemfn_plan::plan::{Op, Operand, Term, Value, Window, field};
use num_bigint::{BigInt, BigUint};
use num_traits::ToPrimitive;

/// The limbs of each value so far, lowest first. A ghost has none.
struct Machine<'a> {
    plan: &'a Plan,
    radix: i32,
    values: Vec<Vec<u64>>,
}

/// The outputs of a proved plan for inputs in its domain.
///
/// Each is in units of its last word. An output is in two's complement, with one integer limb.
pub fn simulate(plan: &Plan, contents: &Contents, inputs: &[BigUint]) -> Vec<BigUint> {
    let (radix, last_place) =
        (plan.recipe.backend.radix() as i32, -64 * (plan.recipe.size as i32 + 1));
    let mut machine = Machine { plan, radix, values: Vec::new() };
    for (number, step) in plan.steps.iter().enumerate() {
        let Some(window) = step.window else {
            machine.values.push(Vec::new());
            continue;
        };
        let ulp = radix * window.low;
        let keep = |exact: &Dyadic| machine.limbs(exact, window);
        let limbs = match &step.op {
            Op::Input(number) => keep(&Dyadic::new(
                inputs[*number].clone(),
                -64 * plan.recipe.input_fraction() as i32,
            )),
            Op::Constant { ulps, .. } => keep(&Dyadic::new(integer(ulps), ulp)),
            Op::Sum { terms, bias, .. } => machine.sum(window, terms, *bias),
            Op::Digit { .. } | Op::Remainder(_) => {
                let (source, bits) = field(&plan.steps, Value(number));
                let source = machine.number(source);
                let above =
                    if bits.end == i32::MAX { Dyadic::default() } else { source.floor(bits.end) };
                keep(&(&source + &-&above).floor(bits.start.max(ulp)))
            }
            Op::Lookup { table, digit } => {
                let row = machine.number(*digit).units(-(table.depth as i32));
                let rows = contents.rows(*table).expect("a proved table");
                keep(&rows.values[row.to_usize().expect("a proved index")])
            }
            Op::Divide { of, by } => keep(&Dyadic::new(machine.number(*of).units(ulp) / by, ulp)),
            Op::Name(of) | Op::Freeze(of) | Op::Solve { of, .. } | Op::Drift(of) => {
                keep(&machine.number(*of))
            }
        };
        machine.values.push(limbs);
    }
    let output = |&output: &Value| machine.number(output).units(last_place).into_parts().1;
    plan.outputs.iter().map(output).collect()
}

impl Machine<'_> {
    fn mask(&self) -> u64 {
        u64::MAX >> (64 - self.radix)
    }

    /// The limbs in a window of a number that is not negative.
    fn limbs(&self, number: &Dyadic, window: Window) -> Vec<u64> {
        let (_, words) = number.units(self.radix * window.low).to_u64_digits();
        let word = |index: usize| u128::from(words.get(index).copied().unwrap_or(0));
        let limb = |bit: usize| ((word(bit / 64) | word(bit / 64 + 1) << 64) >> (bit % 64)) as u64;
        (0..window.limbs()).map(|index| limb(index * self.radix as usize) & self.mask()).collect()
    }

    /// The number that a value holds.
    fn number(&self, value: Value) -> Dyadic {
        let (mut digits, mut pending, mut bits) = (Vec::new(), 0u128, 0);
        for &limb in &self.values[value.0] {
            (pending, bits) = (pending | u128::from(limb) << bits, bits + self.radix);
            while bits >= 32 {
                digits.push(pending as u32);
                (pending, bits) = (pending >> 32, bits - 32);
            }
        }
        digits.push(pending as u32);
        let low = self.plan[value].window.map_or(0, |window| window.low);
        Dyadic::new(BigInt::from(BigUint::new(digits)), self.radix * low)
    }

    /// The limbs of an operand, lowest first.
    fn operand(&self, operand: Operand) -> &[u64] {
        let limbs = &self.values[operand.value.0];
        &limbs[limbs.len() - operand.window.limbs()..]
    }

    /// A sum, modulo the top of its window: totals each column, and then carries.
    fn sum(&self, window: Window, terms: &[Term], bias: i128) -> Vec<u64> {
        let mut columns = vec![0i128; window.limbs()];
        for term in terms {
            let mut put = |position: i32, size: i128| {
                if window.positions().contains(&position) {
                    columns[(position - window.low) as usize] +=
                        if term.negative { -size } else { size };
                }
            };
            let (left, right) = term.operands(&self.plan.steps);
            let Some(right) = right else {
                let limbs = left.window.positions().zip(self.operand(left));
                limbs.for_each(|(position, &limb)| put(position, limb.into()));
                continue;
            };
            // The products of the column below the window lose their low halves.
            for position in window.low - 1..window.high {
                let (mut lows, mut highs) = (0, 0);
                for product in self.products(left, right, position) {
                    lows += i128::from(product as u64 & self.mask());
                    highs += i128::from((product >> self.radix) as u64);
                }
                put(position, lows);
                put(position + 1, highs);
            }
        }
        let mut carry = bias;
        let limb = |column: i128| {
            let total = column + carry;
            carry = total >> self.radix;
            total as u64 & self.mask()
        };
        columns.into_iter().map(limb).collect()
    }

    /// The products of the pairs of limbs whose positions add up to this one.
    fn products(&self, left: Operand, right: Operand, position: i32) -> impl Iterator<Item = u128> {
        // The top limb of `right` meets this limb of `left`, if there is one.
        let first = position - (right.window.high - 1) - left.window.low;
        let rising = self.operand(left).get(first.max(0) as usize..).unwrap_or_default();
        let falling = self.operand(right);
        let falling = &falling[..falling.len().saturating_sub((-first).max(0) as usize)];
        rising.iter().zip(falling.iter().rev()).map(|(&a, &b)| u128::from(a) * u128::from(b))
    }
}
