//! Long steps, as calls of the routines of a frame.

use super::Printer;
use crate::schedule::divisor;
use elemfn_plan::plan::{Op, Operand, Value, Window};

/// The cell where the zeros of a frame start.
const ZEROS: usize = 0;
/// The most limbs that a routine takes at once.
const BLOCK: usize = 16;

/// Up to four fields of 16 bits, as the routines take them.
pub fn pack(fields: &[usize]) -> u64 {
    fields.iter().rev().fold(0, |packed, &field| packed << 16 | u64::from(field as u16))
}

/// Limbs that follow each other in the frame.
#[derive(Clone, Copy)]
pub struct Run {
    first: usize,
    pub window: Window,
}

impl Run {
    pub fn zeros(window: Window) -> Self {
        Self { first: ZEROS, window }
    }

    pub fn cell(self, position: i32) -> usize {
        self.first + (position - self.window.low) as usize
    }
}

impl Printer<'_> {
    pub(super) fn constant(&mut self, limbs: &[u64], low: i32) -> Run {
        let first = self.cells + self.constants.len();
        self.constants.extend(limbs);
        Run { first, window: Window { low, high: low + limbs.len() as i32 } }
    }

    pub(super) fn operand(&mut self, operand: Operand) -> Run {
        let Operand { value, window } = operand;
        let skipped = (window.low - self.schedule.window(value).low) as usize;
        match self.schedule.known(operand) {
            Some(limbs) => self.constant(&limbs, window.low),
            None => Run {
                first: self.places.as_ref().map_or(0, |places| places[value.0]) + skipped,
                window,
            },
        }
    }

    pub(super) fn whole(&mut self, value: Value) -> Run {
        self.operand(Operand { value, window: self.schedule.window(value) })
    }

    /// A value, as `raw::portable::Frame` names it.
    pub(super) fn slot(&mut self, value: Value) -> u64 {
        let Run { first, window } = self.whole(value);
        pack(&[first, window.low as usize, window.high as usize])
    }

    /// Copies limbs, and masks the top one.
    pub(super) fn copy(&mut self, to: usize, from: usize, count: usize, mask: u64) {
        self.call_in_blocks("copy", [to, from, from, count], &mask.to_string());
    }

    /// Calls a routine for the length of its first block, which leaves only full ones.
    pub(super) fn call_in_blocks(&mut self, routine: &str, places: [usize; 4], arguments: &str) {
        let (limbs, places) = ((places[3] - 1) % BLOCK + 1, pack(&places));
        put!(self.body, "f.{routine}::<{limbs}>({places}, {arguments});");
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
                let (source, masks) = schedule.masks(value);
                let (to, source) = (self.whole(value), self.whole(source));
                for run in masks.chunk_by(|a, b| a.1 == schedule.limb_mask() && b.1 != 0) {
                    let (position, mask) = (run[0].0, run[run.len() - 1].1);
                    let from = if mask == 0 { ZEROS } else { source.cell(position) };
                    self.copy(to.cell(position), from, run.len(), mask);
                }
            }
            Op::Lookup { table, digit } => {
                let (Run { first, window }, digit) = (self.whole(value), self.whole(digit));
                let places = pack(&[first, window.limbs(), digit.first, digit.window.limbs()]);
                let below = -schedule.bit(digit.window.low, 0) - table.depth as i32;
                let start = schedule.bit(window.low, table.words as usize) / 8;
                let shape = pack(&[below as usize, 8 * table.row_words(), start as usize]);
                put!(self.body, "f.look_up({places}, {shape}, &raw::tables::{}.0);", table.name());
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
}
