//! Short steps, limb by limb, with their values in registers.

use super::Printer;
use super::assembly::{OUTPUT_WORDS, Place, link};
use super::block::{Block, Word};
use crate::schedule::Action;
use elemfn_plan::plan::{Op, Operand, Term, Value, Window};
use elemfn_plan::table::Table;
use std::collections::BTreeMap;
use std::ops::Range;

/// A limb, or `None` for zero.
type Limb = Option<Word>;

/// What a link of a chain adds. A half of a product is computed just before its link.
#[derive(Clone, Copy)]
enum Addend {
    Ready(Limb),
    Low(Limb, Limb),
    High(Limb, Limb),
}

/// The steps of one turn, as they are written.
struct Turn<'a, 'b> {
    printer: &'a mut Printer<'b>,
    block: Block,
    limbs: BTreeMap<Value, Vec<Limb>>,
    /// The limbs that are known to be 1.
    ones: Vec<Word>,
}

impl Printer<'_> {
    /// Runs some actions, and stores those of their values that are to be kept.
    pub(super) fn unrolled(&mut self, actions: &[Action], is_kept: &[bool]) -> Block {
        let (schedule, limbs) = (self.schedule, BTreeMap::new());
        let mut turn = Turn { printer: self, block: Block::default(), limbs, ones: Vec::new() };
        for &action in actions {
            match action {
                Action::Compute(value) => turn.compute(value, is_kept[value.0]),
                Action::Write(value, number) => {
                    let (to, low) = turn.printer.output(number);
                    let limbs = turn.limbs_at(turn.printer.whole(value), low..1);
                    turn.block.store(&limbs, to);
                }
                Action::StopIfSingle => {
                    let words = turn.block.load(Place::cell(OUTPUT_WORDS));
                    turn.block.stop_if(words, schedule.words());
                }
            }
        }
        turn.block
    }
}

impl Turn<'_, '_> {
    /// The limbs of an operand at some positions, with zeros outside it.
    fn limbs_at(&mut self, Operand { value, window }: Operand, positions: Range<i32>) -> Vec<Limb> {
        let (schedule, all) = (self.printer.schedule, self.printer.schedule.window(value));
        if !self.limbs.contains_key(&value) {
            let (first, mut known) = (self.printer.place(value, all.low), vec![None; all.limbs()]);
            match (schedule.constant(value), &schedule.plan[value].op) {
                (Some(limbs), _) => known = limbs.into_iter().map(Some).collect(),
                (_, &Op::Input(number))
                    if schedule.plan.recipe.shape.has_unit_integer_part(number) =>
                {
                    known[all.limbs() - 1] = (all.high == 1).then_some(1);
                }
                _ => {}
            }
            let limbs = self.load(first, known);
            self.limbs.insert(value, limbs);
        }
        let limbs = &self.limbs[&value];
        let limb =
            |at: i32| window.positions().contains(&at).then(|| limbs[(at - all.low) as usize]);
        positions.map(|at| limb(at).flatten()).collect()
    }

    /// Limbs in memory, some of which are known.
    fn load(&mut self, first: Place, known: Vec<Option<u64>>) -> Vec<Limb> {
        let mut limbs = Vec::new();
        for (known, index) in known.into_iter().zip(0..) {
            let limb = (known != Some(0)).then(|| self.block.load(first.plus(index)));
            self.ones.extend(limb.filter(|_| known == Some(1)));
            limbs.push(limb);
        }
        self.block.group(&limbs);
        limbs
    }

    fn constant(&mut self, limbs: &[u64]) -> Vec<Limb> {
        let first = self.printer.asm.constant(limbs);
        self.load(first, limbs.iter().copied().map(Some).collect())
    }

    fn compute(&mut self, value: Value, is_kept: bool) {
        let (schedule, window) = (self.printer.schedule, self.printer.schedule.window(value));
        let limbs = match schedule.plan[value].op {
            Op::Input(_) => return,
            Op::Lookup { table, digit } => return self.look_up(value, table, digit),
            Op::Digit { .. } | Op::Remainder(_) => {
                let (source, masks) = schedule.masks(value);
                let limbs = self.limbs_at(self.printer.whole(source), window.positions());
                let masked = |(limb, (_, mask)): (Limb, (i32, u64))| match mask {
                    0 => None,
                    u64::MAX => limb,
                    _ => Some(self.block.immediate("and", limb?, mask)),
                };
                limbs.into_iter().zip(masks).map(masked).collect()
            }
            Op::Sum { ref terms, bias, .. } => {
                let limbs = self.sum(window, terms, bias);
                self.block.claim(value, &limbs);
                limbs
            }
            _ => unreachable!("divisions are called; constants and renamings are not scheduled"),
        };
        self.block.group(&limbs);
        if is_kept {
            self.block.store(&limbs, self.printer.place(value, window.low));
        }
        self.limbs.insert(value, limbs);
    }

    /// Keeps the address of the row that a digit selects.
    fn look_up(&mut self, value: Value, table: Table, digit: Value) {
        let (schedule, mut index) = (self.printer.schedule, None);
        for (position, shift) in schedule.index_shifts(digit, table.depth) {
            let [Some(limb)] = self.limbs_at(self.printer.whole(digit), position..position + 1)[..]
            else {
                continue;
            };
            let direction = if shift < 0 { "lsr" } else { "lsl" };
            let part = Some(self.block.immediate(direction, limb, shift.unsigned_abs().into()));
            index =
                if index.is_some() { Some(self.block.binary("orr", [index, part])) } else { part };
        }
        let bytes = self.constant(&[8 * table.row_words() as u64])[0];
        let offset = self.block.binary("mul", [index, bytes]);
        let start = self.block.load(self.printer.asm.table(table));
        let row = self.block.binary("add", [Some(start), Some(offset)]);
        self.block.store(&[Some(row)], Place::cell(self.printer.cells[value.0]));
    }

    /// Totals the terms of each sign, and subtracts.
    fn sum(&mut self, window: Window, terms: &[Term], bias: i128) -> Vec<Limb> {
        let schedule = self.printer.schedule;
        let mut totals = [true, false].map(|_| vec![None; window.limbs()]);
        for ((mut terms, negative), total) in
            schedule.terms(terms).into_iter().zip([true, false]).zip(&mut totals)
        {
            if let Some(limbs) = schedule.bias(bias, negative, window) {
                total[..limbs.len()].copy_from_slice(&self.constant(&limbs));
            }
            // The product with the most rows comes first, while the total takes no registers.
            terms.sort_by_key(|(left, right)| right.map(|_| usize::MAX - left.window.limbs()));
            for (left, right) in terms {
                match right {
                    Some(right) => self.add_product(total, window, left, right),
                    None => {
                        let limbs = self.limbs_at(left, window.positions());
                        self.chain(total, limbs.into_iter().map(Addend::Ready).collect(), false);
                    }
                }
            }
        }
        let [subtracted, mut total] = totals;
        self.chain(&mut total, subtracted.into_iter().map(Addend::Ready).collect(), true);
        total
    }

    /// Adds a high product. The top limb of each row starts as zero, so nothing carries out of it: with `n`
    /// limbs below it, the total is at most `β^n - 1 + (β^n - 1) (β - 1)`, or for a row that starts
    /// with a high half, `β^n - 1 + (β^(n + 1) - 1) (β - 1) / β`. What the total had there is added last.
    fn add_product(&mut self, total: &mut [Limb], window: Window, a: Operand, b: Operand) {
        let mut above = vec![Addend::Ready(None); total.len()];
        let multipliers = self.limbs_at(a, a.window.positions());
        for (multiplier, i) in multipliers.into_iter().zip(a.window.positions()) {
            let row = window.row(i, b.window);
            if row.is_empty() {
                continue;
            }
            let start = (i + row.start - window.low).max(0) as usize;
            let end = ((i + row.end + 1).min(window.high) - window.low) as usize;
            if i + row.end < window.high {
                above[end - 1] = Addend::Ready(total[end - 1].take());
            }
            let first = window.low + start as i32 - i;
            let limbs = self.limbs_at(b, first - 1..first + (end - start) as i32);
            let lows = limbs[1..].iter().map(|&limb| Addend::Low(multiplier, limb));
            let highs = limbs[..end - start].iter().map(|&limb| Addend::High(multiplier, limb));
            self.chain(&mut total[start..end], lows.collect(), false);
            self.chain(&mut total[start..end], highs.collect(), false);
        }
        self.chain(total, above, false);
    }

    /// Adds or subtracts as many limbs as the total has, and drops the last carry.
    fn chain(&mut self, total: &mut [Limb], addends: Vec<Addend>, subtracts: bool) {
        let (count, mut carries) = (total.len(), false);
        for (index, (limb, addend)) in total.iter_mut().zip(addends).enumerate() {
            let other = self.limb(addend);
            if !carries && (other.is_none() || limb.is_none() && !subtracts) {
                *limb = limb.or(other);
                continue;
            }
            let gives = index + 1 < count && (subtracts || limb.or(other).is_some());
            *limb = Some(self.block.binary(link(subtracts, carries, gives), [*limb, other]));
            carries = gives;
        }
    }

    fn limb(&mut self, addend: Addend) -> Limb {
        let (mnemonic, a, b) = match addend {
            Addend::Ready(limb) => return limb,
            Addend::Low(a, b) => ("mul", a?, b?),
            Addend::High(a, b) => ("umulh", a?, b?),
        };
        match [(a, b), (b, a)].into_iter().find(|(one, _)| self.ones.contains(one)) {
            Some((_, other)) => (mnemonic == "mul").then_some(other),
            None => Some(self.block.binary(mnemonic, [Some(a), Some(b)])),
        }
    }
}
