//! What every printer needs of a plan: the order of its computed steps, and a place for each value.

use elemfn_plan::plan::{Op, Operand, Term, Value, Window, field, operands, storage};
use elemfn_plan::{Natural, Plan};
use std::ops::Range;

/// One thing for a kernel to do.
#[derive(Clone, Copy)]
pub enum Action {
    Compute(Value),
    /// Writes this value as the output with this number.
    Write(Value, usize),
    /// Returns unless the caller wants the second output.
    StopIfSingle,
}

/// One limb of one value.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Limb {
    Known(u64),
    Of(Value, i32),
}

/// What one column of a sum adds or subtracts.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Part {
    Addend(Limb),
    /// The high half of a product from the column below the window.
    HighHalf(Limb, Limb),
    Product(Limb, Limb),
}

pub struct Schedule<'a> {
    pub plan: &'a Plan,
    pub actions: Vec<Action>,
}

impl<'a> Schedule<'a> {
    pub fn new(plan: &'a Plan) -> Self {
        let (mut actions, mut done) = (Vec::new(), vec![false; plan.steps.len()]);
        for (number, &output) in plan.outputs.iter().enumerate() {
            actions.extend((number > 0).then_some(Action::StopIfSingle));
            for value in plan.needed_for(&[output]) {
                let computed = storage(&plan.steps, value) == value && !is_constant(plan, value);
                if !std::mem::replace(&mut done[value.0], true) && computed {
                    actions.push(Action::Compute(value));
                }
            }
            actions.push(Action::Write(storage(&plan.steps, output), number));
        }
        Self { plan, actions }
    }

    /// Orders the steps of the first output by the time at which they could start, so that a
    /// processor finds independent chains side by side.
    pub fn interleave(&mut self, latency: impl Fn(&Self, Value) -> usize) {
        let (mut finish, mut timed) = (vec![0; self.plan.steps.len()], Vec::new());
        for &action in &self.actions {
            let Action::Compute(value) = action else { break };
            let start = operands(&self.plan.steps, value)
                .iter()
                .map(|&of| finish[self.storage(of).0])
                .max();
            finish[value.0] = start.unwrap_or(0) + latency(self, value);
            timed.push((start, value));
        }
        timed.sort();
        self.actions
            .iter_mut()
            .zip(timed)
            .for_each(|(action, (_, value))| *action = Action::Compute(value));
    }

    pub fn radix(&self) -> i32 {
        self.plan.recipe.backend.radix() as i32
    }

    /// The bits of one limb.
    pub fn limb_mask(&self) -> u64 {
        u64::MAX >> (64 - self.radix())
    }

    /// The words of one output: `size + 1` of fraction, then the integer.
    pub fn words(&self) -> usize {
        self.plan.recipe.size as usize + 2
    }

    /// Where limb `position` starts, in bits from the bottom of `words` words of fraction.
    pub fn bit(&self, position: i32, words: usize) -> i32 {
        position * self.radix() + 64 * words as i32
    }

    pub fn window(&self, value: Value) -> Window {
        self.plan[value].window.expect("a computed value has limbs")
    }

    pub fn storage(&self, value: Value) -> Value {
        storage(&self.plan.steps, value)
    }

    pub fn is_unrolled(&self, value: Value) -> bool {
        self.window(value).limbs() <= self.plan.recipe.unroll as usize
    }

    /// The limbs of a constant, lowest first.
    pub fn constant(&self, value: Value) -> Option<Vec<u64>> {
        let Op::Constant { ulps, .. } = &self.plan[value].op else { return None };
        Some(split(ulps, self.radix(), self.window(value).limbs()))
    }

    /// The limbs of an operand that is a constant, lowest first.
    pub fn known(&self, operand: Operand) -> Option<Vec<u64>> {
        let mut limbs = self.constant(operand.value)?;
        Some(limbs.split_off(limbs.len() - operand.window.limbs()))
    }

    /// The terms of a sum: the subtracted ones, then the added ones. The shorter factor of a
    /// product comes first, and of two alike the constant.
    pub fn terms(&self, terms: &[Term]) -> [Vec<(Operand, Option<Operand>)>; 2] {
        let rank =
            |operand: Operand| (operand.window.limbs(), !is_constant(self.plan, operand.value));
        let ordered = |term: &Term| match term.operands(&self.plan.steps) {
            (left, Some(right)) if rank(right) < rank(left) => (right, Some(left)),
            operands => operands,
        };
        [true, false]
            .map(|sign| terms.iter().filter(|term| term.negative == sign).map(ordered).collect())
    }

    /// The limbs of a bias, if it has this sign.
    pub fn bias(&self, bias: i128, negative: bool, window: Window) -> Option<Vec<u64>> {
        if bias == 0 || (bias < 0) != negative {
            return None;
        }
        let size = bias.unsigned_abs();
        let size = Natural::new(vec![size as u64, (size >> 64) as u64]);
        let limbs = (size.bits().div_ceil(self.radix() as u32) as usize).min(window.limbs());
        Some(split(&size, self.radix(), limbs))
    }

    /// A sum by columns, lowest first: each part, and whether it is subtracted.
    ///
    /// In a column the products come last, and the equal parts of a square are neighbours.
    pub fn columns(&self, window: Window, terms: &[Term], bias: i128) -> Vec<Vec<(Part, bool)>> {
        let mut columns = vec![Vec::new(); window.limbs()];
        let mut put = |position: i32, part: Part, negative: bool| {
            columns[(position.max(window.low) - window.low) as usize].push((part, negative));
        };
        let limbs = |operand: Operand| -> Vec<Limb> {
            match self.known(operand) {
                Some(limbs) => limbs.into_iter().map(Limb::Known).collect(),
                None => operand.window.positions().map(|at| Limb::Of(operand.value, at)).collect(),
            }
        };
        for (limb, at) in self.bias(bias, bias < 0, window).into_iter().flatten().zip(window.low..)
        {
            put(at, Part::Addend(Limb::Known(limb)), bias < 0);
        }
        for term in terms {
            let (negative, (left, right)) = (term.negative, term.operands(&self.plan.steps));
            let right = right.map(|right| (right.window, limbs(right)));
            for (a, i) in limbs(left).into_iter().zip(left.window.low..) {
                let Some((right, right_limbs)) = &right else {
                    if window.positions().contains(&i) && a != Limb::Known(0) {
                        put(i, Part::Addend(a), negative);
                    }
                    continue;
                };
                for j in window.row(i, *right) {
                    let part = match (a, right_limbs[(j - right.low) as usize]) {
                        (Limb::Known(0), _) | (_, Limb::Known(0)) => continue,
                        (a, b) if i + j < window.low => Part::HighHalf(a.min(b), a.max(b)),
                        (Limb::Known(1), other) | (other, Limb::Known(1)) => Part::Addend(other),
                        (a, b) => Part::Product(a.min(b), a.max(b)),
                    };
                    put(i + j, part, negative);
                }
            }
        }
        columns.iter_mut().for_each(|parts| parts.sort());
        columns
    }

    /// For a digit or a remainder: the value that it comes from, and the mask for each limb.
    pub fn masks(&self, value: Value) -> (Value, Vec<(i32, u64)>) {
        let (source, bits) = field(&self.plan.steps, value);
        let (source, radix) = (self.storage(source), i64::from(self.radix()));
        let mask = |position: i32| {
            let below = |bit: i32| {
                (1u128 << (i64::from(bit) - i64::from(position) * radix).clamp(0, radix)) - 1
            };
            let present = self.window(source).positions().contains(&position);
            (position, if present { (below(bits.end) & !below(bits.start)) as u64 } else { 0 })
        };
        (source, self.window(value).positions().map(mask).collect())
    }

    /// The row that a digit selects is the sum of its limbs, each shifted left by this much.
    pub fn index_shifts(&self, digit: Value, depth: u32) -> impl Iterator<Item = (i32, i32)> {
        // An index has under 32 bits, so higher limbs are zero.
        let shift = move |position| (position, position * self.radix() + depth as i32);
        self.window(digit).positions().map(shift).filter(|&(_, shift)| shift < 32)
    }

    /// What `raw::divide` needs to know of a division.
    pub fn division(&self, quotient: Value, dividend: Value, by: u64) -> [u64; 7] {
        let (own, of, (shift, divisor, inverse)) =
            (self.window(quotient), self.window(dividend), divisor(by, 64));
        let [low, high, from, to] = [own.low, own.high, of.low, of.high].map(|it| it as u64);
        [low, high, from, to, shift.into(), divisor, inverse]
    }

    /// Gives each computed value `room(value)` cells from `start` on, and reuses those of dead values.
    /// Returns the first cell of each, and the total.
    pub fn allocate(&self, start: usize, room: impl Fn(Value) -> usize) -> (Vec<usize>, usize) {
        self.allocate_at(&Vec::from_iter(0..self.actions.len()), start, room)
    }

    /// The same where the actions have these times. Those of one time share no cell.
    pub fn allocate_at(
        &self,
        times: &[usize],
        start: usize,
        room: impl Fn(Value) -> usize,
    ) -> (Vec<usize>, usize) {
        let mut last_use = vec![0; self.plan.steps.len()];
        for (&time, action) in times.iter().zip(&self.actions) {
            match *action {
                Action::Compute(value) => {
                    operands(&self.plan.steps, value)
                        .iter()
                        .for_each(|&of| last_use[self.storage(of).0] = time);
                }
                Action::Write(value, _) => last_use[value.0] = time,
                Action::StopIfSingle => {}
            }
        }
        let (mut places, mut total) = (vec![0; last_use.len()], start);
        let mut taken: Vec<(Range<usize>, usize)> = Vec::new();
        for (&time, action) in times.iter().zip(&self.actions) {
            let Action::Compute(value) = *action else { continue };
            taken.retain(|&(_, until)| until >= time);
            let (room, mut place, mut rank) = (room(value), start, 0);
            while rank < taken.len() && taken[rank].0.start < place + room {
                place = taken[rank].0.end;
                rank += 1;
            }
            taken.insert(rank, (place..place + room, last_use[value.0]));
            places[value.0] = place;
            total = total.max(place + room);
        }
        (places, total)
    }
}

pub fn is_constant(plan: &Plan, value: Value) -> bool {
    matches!(plan[value].op, Op::Constant { .. })
}

/// The lowest `count` limbs of an integer.
fn split(integer: &Natural, radix: i32, count: usize) -> Vec<u64> {
    let mask = u64::MAX >> (64 - radix);
    (0..count as u32).map(|index| integer.bits_from(index * radix as u32) & mask).collect()
}

/// For division by a one-limb constant: its leading zeros, itself without them, and the low limb
/// of `(β² - 1) / that`.
pub fn divisor(by: u64, radix: i32) -> (u32, u64, u64) {
    let shift = by.leading_zeros() - (64 - radix as u32);
    let inverse = (u128::MAX >> (128 - 2 * radix)) / u128::from(by << shift) - (1 << radix);
    (shift, by << shift, inverse as u64)
}
