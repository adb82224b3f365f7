//! The lane back ends: each limb is a vector, with one value in each lane. AVX-512 IFMA has eight
//! lanes of 52-bit limbs, and AVX2 four of 28-bit limbs.
//!
//! A call takes several groups of values, and finishes a step for all of them before the next
//! step, which hides the latency of short kernels. `rax` points to the frame of the current group,
//! `r8` to its input and `r9` to its output.

mod instructions;
mod sum;

use super::{Address, Assembly, Routines};
use crate::schedule::{Action, Schedule};
use elemfn_plan::Plan;
use elemfn_plan::plan::{Op, Value};
use elemfn_plan::recipe::Backend;
use elemfn_plan::table::Table;
use instructions::{AVX2, AVX512, Instructions};
use proc_macro2::{Ident, TokenStream};

struct Printer<'a> {
    schedule: &'a Schedule<'a>,
    set: &'static Instructions,
    asm: Assembly<'a>,
    places: Vec<usize>,
}

/// The most groups in one call.
pub fn most_groups(size: u32) -> usize {
    match size {
        ..=4 => 4,
        5..=12 => 2,
        _ => 1,
    }
}

pub fn print(plan: &Plan, name: &Ident, routines: &mut Routines) -> TokenStream {
    let schedule = &Schedule::new(plan);
    let set = if plan.recipe.backend == Backend::Avx2 { &AVX2 } else { &AVX512 };
    let (places, cells) = schedule.allocate(0, |value| schedule.window(value).limbs());
    let mut printer = Printer { schedule, set, asm: Assembly::new(routines), places };
    let (number, frame) = (set.bytes as usize * schedule.words(), set.bytes as usize * cells);
    let (input, mask) =
        (plan.recipe.function.inputs() * number, printer.asm.constant(&[schedule.limb_mask()]));

    // `r12` and `r13` keep the pointers, `r11` the groups, and `r10` the output bytes of a group.
    let (text, register) = (&mut printer.asm.text, set.mask);
    emit!(text, "mov r12, rsi", "mov r13, rdi", "vpbroadcastq {register}, qword ptr {mask}");
    emit!(text, "lea eax, [8*rdx]", "xor edx, edx", "mov esi, {input}", "div esi", "mov r11d, eax");
    emit!(text, "lea eax, [8*rcx]", "xor edx, edx", "div r11d", "mov r10d, eax");
    let op = |action: &Action| match *action {
        Action::Compute(value) => Some(&plan[value].op),
        _ => None,
    };
    let ends_round =
        |action: &Action| matches!(op(action), None | Some(Op::Sum { .. } | Op::Lookup { .. }));
    let groups = most_groups(plan.recipe.size);
    for round in schedule.actions.split_inclusive(ends_round) {
        let (begin, advance) = match round[round.len() - 1] {
            Action::StopIfSingle => {
                emit!(printer.asm.text, "cmp r10d, {number}", "je 9f");
                continue;
            }
            Action::Write(..) => ("mov r9, r13", "add r9, r10".into()),
            _ if round.iter().any(|action| matches!(op(action), Some(Op::Input(_)))) => {
                ("mov r8, r12", format!("add r8, {input}"))
            }
            _ => ("", String::new()),
        };
        emit!(printer.asm.text, "{begin}", "mov rax, r14", "mov ecx, r11d", "2:");
        for &action in round {
            match action {
                Action::Compute(value) => printer.compute(value),
                Action::Write(value, number) => printer.write(value, number),
                Action::StopIfSingle => {}
            }
        }
        if groups > 1 {
            emit!(printer.asm.text, "{advance}", "add rax, {frame}", "dec ecx", "jnz 2b");
        }
    }
    emit!(printer.asm.text, "9:", "vzeroupper");
    printer.asm.print(name, groups * frame)
}

impl Printer<'_> {
    fn address(&self, value: Value, position: i32) -> Address {
        let cell = self.places[value.0] as i32 + position - self.schedule.window(value).low;
        Address("rax", self.set.bytes * cell)
    }

    /// A constant in every lane, as a memory operand.
    fn broadcast(&mut self, limb: u64) -> String {
        match self.set.has_ifma {
            true => format!("qword ptr {}<1to8>", self.asm.constant(&[limb])),
            false => self.asm.constant(&[limb; 4]).to_string(),
        }
    }

    /// Leaves in vector 0 the union of some vectors, each shifted left by its own count.
    fn merge(&mut self, parts: Vec<(Address, i32)>) {
        let Instructions { vector: v, copy, or, .. } = self.set;
        let parts: Vec<_> = parts.into_iter().filter(|(_, shift)| shift.abs() < 64).collect();
        if parts.is_empty() {
            emit!(self.asm.text, "vpxor xmm0, xmm0, xmm0");
        }
        for (number, (from, shift)) in parts.into_iter().enumerate() {
            let (k, direction, by) =
                (number.min(1), if shift < 0 { "vpsrlq" } else { "vpsllq" }, shift.abs());
            emit!(self.asm.text, "{copy} {v}{k}, {from}", "{direction} {v}{k}, {v}{k}, {by}");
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
                let words = schedule.words() as i32;
                for position in window.positions() {
                    let (bit, to) =
                        (schedule.bit(position, words as usize - 1), self.address(value, position));
                    let word = |word: i32| {
                        (Address("r8", bytes * (number as i32 * words + word)), 64 * word - bit)
                    };
                    self.merge(
                        (0..words)
                            .map(word)
                            .filter(|&(_, shift)| shift < schedule.radix())
                            .collect(),
                    );
                    emit!(self.asm.text, "{and} {v}0, {v}0, {mask}", "{copy} {to}, {v}0");
                }
            }
            Op::Digit { .. } | Op::Remainder(_) => {
                let (source, masks) = schedule.masks(value);
                for (position, mask) in masks {
                    let (from, to) =
                        (self.address(source, position), self.address(value, position));
                    let lanes = self.broadcast(mask);
                    match mask {
                        0 => emit!(self.asm.text, "vpxor xmm0, xmm0, xmm0"),
                        _ => {
                            emit!(self.asm.text, "{copy} {v}0, {from}", "{and} {v}0, {v}0, {lanes}")
                        }
                    }
                    emit!(self.asm.text, "{copy} {to}, {v}0");
                }
            }
            Op::Lookup { table, digit } => self.look_up(value, table, digit),
            Op::Sum { ref terms, bias, .. } => {
                for low in window.positions().step_by(columns as usize) {
                    self.columns(value, terms, bias, low..(low + columns).min(window.high));
                }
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
            let to = Address("r9", bytes * (number * words + word) as i32);
            emit!(self.asm.text, "{copy} {to}, {v}0");
        }
    }
}
