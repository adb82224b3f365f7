//! Tapering: gives each value the fewest limbs that its effect on the result allows.
//!
//! A backward pass hands each value the error that it may have, which fixes its lowest limb. Its
//! bound fixes the highest. Values that the pass does not reach stay ghosts.

use super::builder::{Builder, Sketch};
use crate::magnitude::Magnitude;
use crate::natural::Natural;
use crate::plan::{Op, Step, Value, Window, field, operands, storage};
use crate::recipe::Backend;

/// Stands for "any error will do", as for a digit, which is exact whatever it is read from.
const INDIFFERENT: Magnitude = Magnitude::power(1 << 20);

pub(super) fn assign_windows(builder: Builder, outputs: &[Value]) -> Vec<Step> {
    let tolerances = tolerances(&builder, outputs);
    let radix = builder.radix();
    let Builder { mut steps, sketches, recipe, .. } = builder;
    for (number, (sketch, tolerance)) in sketches.iter().copied().zip(tolerances).enumerate() {
        let Some(tolerance) = tolerance else { continue };
        let value = Value(number);
        // Biases count on whole operands, and a vector reads all the limbs that there are.
        if sketch.pin.is_none() && !sketch.nudge && recipe.backend != Backend::Ifma {
            skip_limbs(&mut steps, &sketches, value, tolerance, radix);
        }
        let mut window = window(&steps, value, sketch, tolerance, radix);
        if matches!(steps[number].op, Op::Input(_)) {
            window.low = window.low.max((-64 * recipe.input_fraction() as i32).div_euclid(radix));
        }
        if outputs.iter().any(|&output| storage(&steps, output) == value) {
            window.high = 1;
        }
        match &mut steps[number].op {
            Op::Constant { numerator, denominator, ulps } => {
                (*ulps, window) = round_constant(numerator, denominator, window, sketch, radix);
            }
            Op::Sum { bias, .. } if sketch.nudge => {
                *bias = 4 << (tolerance.ceil_log2() - radix * window.low).clamp(0, 100);
            }
            _ => {}
        }
        steps[number].window = Some(window);
    }
    steps
}

/// Lets each product of a sum leave out the low limbs that its factors have only for other uses.
fn skip_limbs(
    steps: &mut [Step],
    sketches: &[Sketch],
    sum: Value,
    tolerance: Magnitude,
    radix: i32,
) {
    let (earlier, own) = steps.split_at_mut(sum.0);
    let Op::Sum { terms, equals: None, .. } = &mut own[0].op else { return };
    for term in terms {
        let Some(right) = term.right else { continue };
        term.skipped = [(term.left, right), (right, term.left)].map(|(factor, other)| {
            let Window { low, high } =
                earlier[factor.0].window.expect("operands are laid out first");
            let wanted = (tolerance / sketches[other.0].bound).floor_log2().div_euclid(radix);
            wanted.clamp(low, high - 1) - low
        });
    }
}

fn tolerances(builder: &Builder, outputs: &[Value]) -> Vec<Option<Magnitude>> {
    let mut tolerances: Vec<Option<Magnitude>> = vec![None; builder.steps.len()];
    outputs.iter().for_each(|output| tolerances[output.0] = Some(builder.tolerance()));
    for (number, step) in builder.steps.iter().enumerate().rev() {
        let Some(wanted) = tolerances[number] else { continue };
        let own = builder.sketches[number].pin.map_or(wanted, |pin| pin.tolerance);
        tolerances[number] = Some(own);
        let mut demand = |value: Value, tolerance: Magnitude| {
            tolerances[value.0] = Some(tolerances[value.0].unwrap_or(tolerance).min(tolerance));
        };
        match &step.op {
            Op::Sum { terms, .. } => {
                for term in terms {
                    let Some(right) = term.right else {
                        demand(term.left, own);
                        continue;
                    };
                    demand(term.left, own / builder.bound(right));
                    demand(right, own / builder.bound(term.left));
                }
            }
            Op::Divide { of, by } => demand(*of, own * (*by).into()),
            Op::Digit { .. } | Op::Lookup { .. } => {
                operands(&builder.steps, Value(number))
                    .iter()
                    .for_each(|&of| demand(of, INDIFFERENT));
            }
            _ => operands(&builder.steps, Value(number)).iter().for_each(|&of| demand(of, own)),
        }
    }
    tolerances
}

fn window(
    steps: &[Step],
    value: Value,
    sketch: Sketch,
    tolerance: Magnitude,
    radix: i32,
) -> Window {
    let limb_of = |bit: i32| bit.div_euclid(radix);
    let known = |value: Value| steps[value.0].window.expect("operands are laid out first");
    let high = limb_of(sketch.bound.ceil_log2() - 1) + 1;
    let low_for = |ulps: u64| limb_of((tolerance / ulps.into()).floor_log2());
    let low = match &steps[value.0].op {
        Op::Name(of) | Op::Freeze(of) | Op::Solve { of, .. } => return known(*of),
        Op::Digit { depth, .. } => limb_of(-(*depth as i32)),
        Op::Remainder(_) => {
            let wanted = sketch.pin.map_or(low_for(1), |pin| pin.low);
            wanted.max(known(field(steps, value).0).low)
        }
        _ if sketch.pin.is_some() => sketch.pin.map_or(0, |pin| pin.low),
        Op::Lookup { table, .. } if table.entry.is_short() => {
            limb_of(-(table.factor_bits() as i32))
        }
        Op::Sum { terms, .. } => {
            let (mut ulps, mut exact_low) = (0, i32::MAX);
            for term in terms {
                let (left, right) = term.operands(steps);
                let (left, right) = (left.window, right.map(|right| right.window));
                // A high product drops under two ulps for each limb of its shorter factor.
                ulps += right.map_or(1, |right| 2 * left.limbs().min(right.limbs()) as u64);
                exact_low = exact_low.min(left.low + right.map_or(0, |right| right.low));
            }
            if sketch.nudge { low_for(ulps) } else { low_for(ulps).max(exact_low) }
        }
        _ => low_for(1),
    };
    Window { low: low.min(high - 1), high }
}

/// The constant rounded down, in a window with no zero limb at either end.
fn round_constant(
    numerator: &Natural,
    denominator: &Natural,
    Window { low, .. }: Window,
    sketch: Sketch,
    radix: i32,
) -> (Natural, Window) {
    let shift = low * radix;
    let scaled = &(numerator << (-shift).max(0) as u32) / &(denominator << shift.max(0) as u32);
    let ulps = if sketch.nudge { &scaled - &1.into() } else { scaled };
    let zero_limbs = ulps.trailing_zeros() as i32 / radix;
    let limbs = (ulps.bits().max(1) as i32 + radix - 1) / radix;
    (&ulps >> (zero_limbs * radix) as u32, Window { low: low + zero_limbs, high: low + limbs })
}
