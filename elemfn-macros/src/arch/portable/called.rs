//! Long steps, as calls of the routines of a frame.

use super::Printer;
use crate::schedule::divisor;
use elemfn_plan::plan::{Op, Operand, Term, Value, Window, field};

/// A run of cells, as `raw::portable::Frame` names it.
fn pack(place: usize, window: Window) -> u64 {
    place as u64 | u64::from(window.low as u16) << 16 | u64::from(window.high as u16) << 32
}

impl Printer<'_> {
    fn constant_slot(&mut self, limbs: &[u64], low: i32) -> u64 {
        let place = self.cells + self.constants.len();
        self.constants.extend(limbs);
        pack(place, Window { low, high: low + limbs.len() as i32 })
    }

    fn operand(&mut self, operand: Operand) -> u64 {
        let Operand { value, window } = operand;
        let skipped = (window.low - self.schedule.window(value).low) as usize;
        match self.schedule.known(operand) {
            Some(limbs) => self.constant_slot(&limbs, window.low),
            None => {
                pack(self.places.as_ref().map_or(0, |places| places[value.0]) + skipped, window)
            }
        }
    }

    pub(super) fn slot(&mut self, value: Value) -> u64 {
        self.operand(Operand { value, window: self.schedule.window(value) })
    }

    pub(super) fn called(&mut self, value: Value) {
        let schedule = self.schedule;
        let to = self.slot(value);
        match schedule.plan[value].op {
            Op::Input(number) => {
                let fraction = schedule.plan.recipe.input_fraction();
                put!(self.body, "f.read({to}, _input{number}, {fraction});");
            }
            Op::Digit { .. } | Op::Remainder(_) => {
                let (source, bits) = field(&schedule.plan.steps, value);
                let (source, start, end) =
                    (self.slot(schedule.storage(source)), bits.start, bits.end);
                put!(self.body, "f.mask({to}, {source}, {start}, {end});");
            }
            Op::Lookup { table, digit } => {
                let (name, digit) = (table.name(), self.slot(digit));
                let (depth, fraction, words) = (table.depth, table.words, table.row_words());
                put!(
                    self.body,
                    "f.look_up({to}, {digit}, {depth}, &raw::tables::{name}.0, {fraction}, {words});"
                );
            }
            Op::Sum { ref terms, bias, .. } => self.called_sum(value, terms, bias),
            Op::Divide { of, by } => {
                let (of, (shift, divisor, inverse)) =
                    (self.slot(schedule.storage(of)), divisor(by, schedule.radix()));
                put!(self.body, "f.divide({to}, {of}, {shift}, {divisor}, {inverse});");
            }
            _ => unreachable!("constants and renamings are not scheduled"),
        }
    }

    /// Totals the subtracted terms, negates, and adds the others.
    fn called_sum(&mut self, value: Value, terms: &[Term], bias: i128) {
        let (schedule, to) = (self.schedule, self.slot(value));
        let (window, mut verb) = (schedule.window(value), "start");
        for (terms, negative) in schedule.terms(terms).into_iter().zip([true, false]) {
            if let Some(limbs) = schedule.bias(bias, negative, window) {
                let bias = self.constant_slot(&limbs, window.low);
                put!(self.body, "f.{verb}({to}, {bias});");
                verb = "add";
            }
            for (left, right) in terms {
                let left = self.operand(left);
                match right.map(|right| self.operand(right)) {
                    Some(right) => put!(self.body, "f.{verb}_product({to}, {left}, {right});"),
                    None => put!(self.body, "f.{verb}({to}, {left});"),
                }
                verb = "add";
            }
            if negative && verb == "add" {
                put!(self.body, "f.negate({to});");
            }
        }
    }
}
