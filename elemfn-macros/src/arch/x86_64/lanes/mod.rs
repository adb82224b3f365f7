//! The lane back ends: each limb is a vector, with one value in each lane. AVX-512 IFMA has eight
//! lanes of 52-bit limbs, and AVX2 four of 28-bit limbs.
//!
//! A call takes several groups of values, and finishes a step for all of them before the next
//! step, which hides the latency of short kernels. `rax` points to the frame of the current group,
//! `r8` to its input and `r9` to its output.

mod instructions;
mod sum;

use super::assembly::Assembly;
use super::operands::{Address, BROADCAST, Stepping};
use crate::arch::Code;
use crate::routines::Routines;
use crate::schedule::{Action, Schedule};
use elemfn_plan::Plan;
use elemfn_plan::plan::{Op, Value};
use elemfn_plan::table::Table;
use instructions::Instructions;

pub use instructions::{AVX2, AVX512};

struct Printer<'a> {
    schedule: &'a Schedule<'a>,
    set: &'static Instructions,
    asm: Assembly<'a>,
    places: Vec<usize>,
}

/// The most groups in one call.
fn most_groups(size: u32) -> usize {
    match size {
        ..=4 => 4,
        5..=12 => 2,
        _ => 1,
    }
}

pub fn print(plan: &Plan, name: &str, routines: &mut Routines, set: &'static Instructions) -> Code {
    let schedule = &Schedule::new(plan);
    let (places, cells) = schedule.allocate(0, |value| schedule.window(value).limbs());
    let mut printer = Printer { schedule, set, asm: Assembly::new(routines), places };
    let (number, frame) = (set.bytes * schedule.words(), set.bytes * cells);
    let (input, mask) = (
        plan.recipe.shape.inputs() * set.bytes * plan.recipe.input_words(),
        printer.asm.constant(&[schedule.limb_mask()]),
    );

    // The gathers of AVX2 need `r12` and `r13`, so there the pointers are kept after the frames.
    let groups = most_groups(plan.recipe.size);
    let kept = |word: usize| Address("r14", (groups * frame + 8 * word) as i32).to_string();
    let (inputs, outputs, kept_bytes) =
        if set.has_ifma { ("r12".into(), "r13".into(), 0) } else { (kept(0), kept(1), 16) };

    // `r11` keeps the number of groups, and `r10` the output bytes of a group.
    let (text, register) = (&mut printer.asm.text, set.mask);
    emit!(text, "mov {inputs}, rsi", "mov {outputs}, rdi", "vpbroadcastq {register}, {mask}");
    emit!(
        text,
        "lea eax, qword ptr [8*rdx]",
        "xor edx, edx",
        "mov esi, {input}",
        "div esi",
        "mov r11d, eax"
    );
    emit!(text, "lea eax, qword ptr [8*rcx]", "xor edx, edx", "div r11d", "mov r10d, eax");
    let op = |action: &Action| match *action {
        Action::Compute(value) => Some(&plan[value].op),
        _ => None,
    };
    let ends_round =
        |action: &Action| matches!(op(action), None | Some(Op::Sum { .. } | Op::Lookup { .. }));
    for round in schedule.actions.split_inclusive(ends_round) {
        let advance = match round[round.len() - 1] {
            Action::StopIfSingle => {
                emit!(printer.asm.text, "cmp r10d, {number}", "je 9f");
                continue;
            }
            Action::Write(..) => {
                emit!(printer.asm.text, "mov r9, {outputs}");
                Some(("r9", "r10".into()))
            }
            _ if round.iter().any(|action| matches!(op(action), Some(Op::Input(_)))) => {
                emit!(printer.asm.text, "mov r8, {inputs}");
                Some(("r8", input.to_string()))
            }
            _ => None,
        };
        emit!(printer.asm.text, "mov rax, r14", "mov ecx, r11d", "2:");
        for &action in round {
            match action {
                Action::Compute(value) => printer.compute(value),
                Action::Write(value, number) => printer.write(value, number),
                Action::StopIfSingle => {}
            }
        }
        if groups > 1 {
            if let Some((pointer, bytes)) = advance {
                emit!(printer.asm.text, "add {pointer}, {bytes}");
            }
            emit!(printer.asm.text, "add rax, {frame}", "dec ecx", "jnz 2b");
        }
    }
    emit!(printer.asm.text, "9:", "vzeroupper");
    let function = printer.asm.print(name, groups * frame + kept_bytes);
    Code { function, back_end: set.back_end, lanes: set.bytes / 8, groups }
}

impl Printer<'_> {
    fn address(&self, value: Value, position: i32) -> Address {
        let cell = self.places[value.0] as i32 + position - self.schedule.window(value).low;
        Address("rax", self.set.bytes as i32 * cell)
    }

    /// The limbs of a value from a position up, one for each copy of a repeated instruction.
    fn limbs(&self, value: Value, position: i32) -> Stepping {
        Stepping(self.address(value, position), self.set.bytes as i32)
    }

    /// A constant in every lane, as a memory operand.
    fn broadcast(&mut self, limb: u64) -> String {
        match self.set.has_ifma {
            true => format!("{}{BROADCAST}", self.asm.constant(&[limb])),
            false => format!("{:32}", self.asm.constant(&[limb; 4])),
        }
    }

    /// Leaves in vector 0 the union of some vectors, each shifted left by its own count.
    fn merge(&mut self, parts: Vec<(Address, i32)>) {
        let &Instructions { vector: v, bytes, copy, or, .. } = self.set;
        let parts: Vec<_> = parts.into_iter().filter(|(_, shift)| shift.abs() < 64).collect();
        if parts.is_empty() {
            emit!(self.asm.text, "vpxor xmm0, xmm0, xmm0");
        }
        for (number, (from, shift)) in parts.into_iter().enumerate() {
            let (k, direction, by) =
                (number.min(1), if shift < 0 { "vpsrlq" } else { "vpsllq" }, shift.abs());
            emit!(
                self.asm.text,
                "{copy} {v}{k}, {from:bytes$}",
                "{direction} {v}{k}, {v}{k}, {by}"
            );
            if number > 0 {
                emit!(self.asm.text, "{or} {v}0, {v}0, {v}1");
            }
        }
    }

    fn compute(&mut self, value: Value) {
        let (schedule, window) = (self.schedule, self.schedule.window(value));
        let &Instructions { vector: v, bytes, copy, and, mask, columns, .. } = self.set;
        match schedule.plan[value].op {
            Op::Input(number) => {
                let (words, fraction) = (
                    schedule.plan.recipe.input_words() as i32,
                    schedule.plan.recipe.input_fraction(),
                );
                for position in window.positions() {
                    let (bit, to) =
                        (schedule.bit(position, fraction), self.address(value, position));
                    let word = |word: i32| {
                        (
                            Address("r8", bytes as i32 * (number as i32 * words + word)),
                            64 * word - bit,
                        )
                    };
                    self.merge(
                        (0..words)
                            .map(word)
                            .filter(|&(_, shift)| shift < schedule.radix())
                            .collect(),
                    );
                    emit!(self.asm.text, "{and} {v}0, {v}0, {mask}", "{copy} {to:bytes$}, {v}0");
                }
            }
            Op::Digit { .. } | Op::Remainder(_) => {
                let (source, masks) = schedule.masks(value);
                for run in masks.chunk_by(|limb, next| limb.1 == next.1) {
                    let ((position, mask), count) = (run[0], run.len());
                    let (from, to) = (self.limbs(source, position), self.limbs(value, position));
                    let (lanes, text) = (self.broadcast(mask), &mut self.asm.text);
                    emit!(text, ".rept {count}");
                    match mask {
                        0 => emit!(text, "vpxor xmm0, xmm0, xmm0"),
                        _ => emit!(text, "{copy} {v}0, {from:bytes$}", "{and} {v}0, {v}0, {lanes}"),
                    }
                    emit!(text, "{copy} {to:bytes$}, {v}0", ".endr");
                }
            }
            Op::Lookup { table, digit } => self.look_up(value, table, digit),
            Op::Sum { ref terms, bias, .. } => {
                for low in window.positions().step_by(columns as usize) {
                    self.columns(value, terms, bias, low..(low + columns).min(window.high));
                }
                let lowest = self.address(value, window.low);
                self.asm.claim(value, format_args!("{lowest:bytes$}"));
            }
            _ => unreachable!("divisions, constants and renamings are not scheduled"),
        }
    }

    fn look_up(&mut self, value: Value, table: Table, digit: Value) {
        let (set, v, window) = (self.set, self.set.vector, self.schedule.window(value));
        let shifts = self.schedule.index_shifts(digit, table.depth);
        self.merge(
            shifts.map(|(position, shift)| (self.address(digit, position), shift)).collect(),
        );
        let (row_bytes, start) =
            (self.broadcast(8 * table.row_words() as u64), self.asm.table(table));
        let (bit, to) =
            (self.schedule.bit(window.low, table.words as usize), self.address(value, window.low));
        let (byte, phase, limbs) = (bit / 8, bit % 8, window.limbs() as i32);
        emit!(
            self.asm.text,
            "vpmuludq {v}0, {v}0, {row_bytes}",
            "mov rdx, {start}",
            "add rdx, {byte}",
            "lea rdi, {to}"
        );
        let name = format!("{v}_gather_{limbs}_{phase}");
        self.asm.place_or_call(self.schedule.is_unrolled(value), name, |text| {
            set.gather(text, limbs, phase)
        });
    }

    fn write(&mut self, value: Value, number: usize) {
        let (schedule, words) = (self.schedule, self.schedule.words());
        let &Instructions { vector: v, bytes, copy, .. } = self.set;
        for word in 0..words {
            let limb = |position| {
                (
                    self.address(value, position),
                    schedule.bit(position, words - 1) - 64 * word as i32,
                )
            };
            let limbs = schedule.window(value).positions().map(limb);
            self.merge(limbs.filter(|&(_, shift)| shift > -schedule.radix()).collect());
            let to = Address("r9", bytes as i32 * (number * words + word) as i32);
            emit!(self.asm.text, "{copy} {to:bytes$}, {v}0");
        }
    }
}
