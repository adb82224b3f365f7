//! The IFMA back end: the 52-bit limbs of one value lie across the lanes of up to 12 vectors.
//!
//! A load that spans two recent stores waits until they retire. So vectors read whole lines and
//! shift them in registers, and what general registers computed is copied to lines first. Only the
//! row routines of long products load across lines, from values with a line of zeros on each side.

mod sum;
mod words;

use super::assembly::Assembly;
use super::operands::{Address, BROADCAST, INPUTS};
use super::scalar::{Home, Scalar};
use crate::routines::Routines;
use crate::schedule::{Action, Schedule};
use elemfn_plan::Plan;
use elemfn_plan::plan::{Op, Value, Window, operands};
use std::ops::Range;

const VECTORS: usize = 12;
const ZERO: &str = "zmm27";
const MASK: &str = "zmm28";

/// A sum with no more products and limbs than this is quicker in general registers.
const SCALAR_WORK: usize = 14;

/// How vectors read a value.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Reading {
    Never,
    ByLines,
    AcrossLines,
}

struct Printer<'a> {
    scalar: Scalar<'a>,
    readings: Vec<Reading>,
    /// The first line of each value, as vectors read it.
    lines: Vec<Address>,
}

/// Whether vectors compute a value.
fn is_vector(schedule: &Schedule, value: Value) -> bool {
    let (limbs, counts) = (schedule.window(value).limbs(), schedule.plan.counts(&[value]));
    match schedule.plan[value].op {
        Op::Input(_) => true,
        Op::Sum { .. } => counts.multiplications + counts.additions / 2 + limbs > SCALAR_WORK,
        _ => limbs > 2,
    }
}

fn readings(schedule: &Schedule) -> Vec<Reading> {
    let steps = &schedule.plan.steps;
    let mut readings = vec![Reading::Never; steps.len()];
    let mut note = |value: Value, reading: Reading| {
        let known = &mut readings[schedule.storage(value).0];
        *known = reading.max(*known);
    };
    for &action in &schedule.actions {
        match action {
            Action::Write(value, _) => note(value, Reading::ByLines),
            Action::Compute(value) if is_vector(schedule, value) => match &steps[value.0].op {
                Op::Sum { terms, .. } => {
                    for (a, b) in
                        terms.iter().map(|term| sum::orient(schedule, value, term.operands(steps)))
                    {
                        let called = a.is_some() && !schedule.is_unrolled(value);
                        note(b, if called { Reading::AcrossLines } else { Reading::ByLines });
                    }
                }
                Op::Lookup { .. } => {}
                _ => operands(steps, value)
                    .into_iter()
                    .for_each(|source| note(source, Reading::ByLines)),
            },
            _ => {}
        }
    }
    readings
}

pub fn print(plan: &Plan, name: &str, routines: &mut Routines) -> Result<String, String> {
    let mut schedule = Schedule::new(plan);
    let latencies = |schedule: &Schedule, value| match plan[value].op {
        Op::Sum { .. } if is_vector(schedule, value) => {
            30 + plan.counts(&[value]).multiplications / 4
        }
        Op::Sum { .. } | Op::Lookup { .. } => 12,
        _ => 4,
    };
    schedule.interleave(latencies);
    let (schedule, readings) = (&schedule, readings(&schedule));
    let sums = plan.steps.iter().filter(|step| matches!(step.op, Op::Sum { .. }));
    let longest = sums.filter_map(|step| step.window).map(Window::limbs).max().unwrap_or(0);
    if longest >= 8 * VECTORS {
        return Err("a sum does not fit the registers".into());
    }

    // The lines of a value, the padding on each side, and the lines of its copy.
    let shape = |value: Value| {
        let (lines, reading) =
            (plan[value].window.map_or(0, Window::limbs).div_ceil(8), readings[value.0]);
        let copied = reading != Reading::Never && !is_vector(schedule, value);
        (lines, usize::from(reading == Reading::AcrossLines), if copied { lines } else { 0 })
    };
    let (places, total) = schedule.allocate(1, |value| {
        let (lines, padding, copy) = shape(value);
        lines + 2 * padding + copy
    });
    let line = |line: usize| Address("r14", 64 * line as i32);
    let (homes, lines) = (places.iter().enumerate())
        .map(|(number, place)| {
            let (_, padding, copy) = shape(Value(number));
            (
                Home::At(line(place + if copy > 0 { 0 } else { padding })),
                line(place + copy + padding),
            )
        })
        .unzip();
    let mut printer =
        Printer { scalar: Scalar::new(schedule, Assembly::new(routines), homes), readings, lines };

    let mask = printer.scalar.asm.constant(&[schedule.limb_mask()]);
    printer.scalar.asm.keep_arguments(plan.recipe.shape.inputs());
    let text = printer.text();
    emit!(text, "vpbroadcastq {MASK}, {mask}", "vpxorq {ZERO}, {ZERO}, {ZERO}");
    sum::clear(text, longest / 8 + 1);
    for &action in &schedule.actions {
        match action {
            Action::Compute(value) => printer.compute(value),
            Action::Write(value, number) => printer.write(value, number),
            Action::StopIfSingle => printer.scalar.stop_if_single(),
        }
    }
    emit!(printer.text(), "9:", "vzeroupper");
    Ok(printer.scalar.asm.print(name, 64 * total))
}

impl Printer<'_> {
    fn text(&mut self) -> &mut String {
        &mut self.scalar.asm.text
    }

    /// Sets `k1` to the lanes, or bytes, in a range.
    fn select(&mut self, lanes: Range<i32>) {
        let below = |end: i32| ((1u128 << end.clamp(0, 64)) - 1) as u64;
        let mask = self.scalar.asm.constant(&[below(lanes.end) & !below(lanes.start)]);
        emit!(self.text(), "kmovq k1, {mask}");
    }

    /// The address of a limb of a value that has zeros on both sides.
    fn padded(&mut self, value: Value, position: i32) -> Address {
        let schedule = self.scalar.schedule;
        let start = match schedule.constant(value) {
            Some(limbs) => {
                self.scalar.asm.constant(&[&[0; 8], &limbs[..], &[0; 7]].concat()).plus(64)
            }
            None => self.lines[value.0],
        };
        start.plus(8 * (position - schedule.window(value).low))
    }

    /// Leaves in `zmm25` the eight limbs of a value from `position` up, with zeros outside it.
    fn fetch(&mut self, value: Value, position: i32) {
        let window = self.scalar.schedule.window(value);
        if crate::schedule::is_constant(self.scalar.schedule.plan, value) {
            let from = self.padded(value, position);
            return emit!(self.text(), "vmovdqu64 zmm25, {from:64}");
        }
        let (first, shift) =
            ((position - window.low).div_euclid(8), (position - window.low).rem_euclid(8));
        let line = |line: i32| {
            let exists = (0..window.limbs().div_ceil(8) as i32).contains(&line);
            exists.then(|| format!("{:64}", self.lines[value.0].plus(64 * line)))
        };
        let (low, high) = (line(first).unwrap_or(ZERO.into()), line(first + 1));
        match high {
            _ if shift == 0 => emit!(self.text(), "vmovdqa64 zmm25, {low}"),
            Some(high) => emit!(
                self.text(),
                "vmovdqa64 zmm25, {high}",
                "valignq zmm25, zmm25, {low}, {shift}"
            ),
            None => emit!(self.text(), "valignq zmm25, {ZERO}, {low}, {shift}"),
        }
    }

    fn compute(&mut self, value: Value) {
        let schedule = self.scalar.schedule;
        let (window, vector) = (schedule.window(value), is_vector(schedule, value));
        match schedule.plan[value].op {
            Op::Input(number) => {
                let (recipe, input) = (&schedule.plan.recipe, INPUTS[number]);
                emit!(self.text(), "mov rax, {input}");
                self.unpack(
                    value,
                    Address("rax", 0),
                    recipe.input_fraction(),
                    Some(recipe.input_words()),
                );
            }
            Op::Lookup { table, digit } => {
                self.scalar.row(table, digit);
                self.unpack(value, Address("rax", 0), table.words as usize, None);
            }
            Op::Digit { .. } | Op::Remainder(_) if vector => {
                let (source, masks) = schedule.masks(value);
                for masks in masks.chunks(8) {
                    let lanes: Vec<u64> =
                        (0..8).map(|lane| masks.get(lane).map_or(0, |mask| mask.1)).collect();
                    let (lanes, to) =
                        (self.scalar.asm.constant(&lanes), self.scalar.address(value, masks[0].0));
                    self.fetch(source, masks[0].0);
                    emit!(
                        self.text(),
                        "vpandq zmm25, zmm25, {lanes:64}",
                        "vmovdqa64 {to:64}, zmm25"
                    );
                }
            }
            Op::Digit { .. } | Op::Remainder(_) => {
                let (source, masks) = schedule.masks(value);
                masks.into_iter().for_each(|mask| self.scalar.mask(value, source, mask));
            }
            Op::Sum { ref terms, bias, .. } if vector => self.sum(value, terms, bias),
            Op::Sum { ref terms, bias, .. } => self.scalar.sum(value, terms, bias),
            _ => unreachable!("divisions, constants and renamings are not scheduled"),
        }

        let (start, positions) = (self.lines[value.0], Vec::from_iter(window.positions()));
        if !vector && self.readings[value.0] != Reading::Never {
            for (positions, line) in positions.chunks(8).zip(0..) {
                for (count, &position) in positions.iter().rev().enumerate() {
                    let (limb, above) = (
                        self.scalar.address(value, position),
                        if count == 0 { ZERO } else { "zmm25" },
                    );
                    emit!(self.text(), "valignq zmm25, {above}, {limb}{BROADCAST}, 7");
                }
                let line = start.plus(64 * line);
                emit!(self.text(), "vmovdqa64 {line:64}, zmm25");
            }
        }
        if self.readings[value.0] == Reading::AcrossLines {
            let (below, above) =
                (start.plus(-64), start.plus(64 * positions.len().div_ceil(8) as i32));
            emit!(self.text(), "vmovdqa64 {below:64}, {ZERO}", "vmovdqa64 {above:64}, {ZERO}");
        }
    }
}
