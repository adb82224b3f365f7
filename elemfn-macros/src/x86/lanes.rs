//! The lane back end: each 52-bit limb is a vector, with one value in each of its eight lanes.
//!
//! A call takes several groups of eight values, and finishes a step for all of them before the
//! next step, which hides the latency of short kernels. `rax` points to the frame of the current
//! group, `r8` to its input and `r9` to its output.

use super::{Address, Assembly, Routines};
use crate::schedule::{Action, Schedule, is_constant};
use elemfn_plan::Plan;
use elemfn_plan::plan::{Op, Operand, Term, Value, Window};
use elemfn_plan::table::Table;
use proc_macro2::{Ident, TokenStream};
use std::ops::Range;

/// The columns that registers hold at once.
const COLUMNS: i32 = 28;
const MULTIPLIER: &str = "zmm28";
const MASK: &str = "zmm29";
const CARRY: &str = "zmm30";

struct Printer<'a> {
    schedule: &'a Schedule<'a>,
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
    let (places, cells) = schedule.allocate(0, |value| schedule.window(value).limbs());
    let mut printer = Printer { schedule, asm: Assembly::new(routines), places };
    let inputs = plan.steps.iter().filter(|step| matches!(step.op, Op::Input(_))).count();
    let (words, frame) = (8 * schedule.words(), 64 * cells);
    let (input_words, mask) = (inputs * words, printer.asm.constant(&[(1 << 52) - 1]));

    // `r12` and `r13` keep the pointers, `r11` the groups, and `r10` the output bytes of a group.
    let text = &mut printer.asm.text;
    emit!(text, "mov r12, rsi", "mov r13, rdi", "vpbroadcastq {MASK}, qword ptr {mask}");
    emit!(
        text,
        "mov eax, edx",
        "xor edx, edx",
        "mov esi, {input_words}",
        "div esi",
        "mov r11d, eax"
    );
    emit!(text, "lea eax, [8*rcx]", "xor edx, edx", "div r11d", "mov r10d, eax");
    let ends_round = |action: &Action| match *action {
        Action::Compute(value) => matches!(plan[value].op, Op::Sum { .. } | Op::Lookup { .. }),
        _ => true,
    };
    let groups = most_groups(plan.recipe.size);
    for round in schedule.actions.split_inclusive(ends_round) {
        let reads = round.iter().any(|action| matches!(*action, Action::Compute(value) if matches!(plan[value].op, Op::Input(_))));
        let (mut begin, mut advance) =
            (String::from("mov rax, r14\n"), format!("add rax, {frame}\n"));
        match round[round.len() - 1] {
            Action::StopIfSingle => {
                emit!(printer.asm.text, "cmp r10d, 8*{words}", "je 9f");
                continue;
            }
            Action::Write(..) => (emit!(begin, "mov r9, r13"), emit!(advance, "add r9, r10")),
            _ if reads => (emit!(begin, "mov r8, r12"), emit!(advance, "add r8, 8*{input_words}")),
            _ => ((), ()),
        };
        emit!(printer.asm.text, "{begin}mov ecx, r11d", "2:");
        for &action in round {
            match action {
                Action::Compute(value) => printer.compute(value),
                Action::Write(value, number) => printer.write(value, number),
                Action::StopIfSingle => {}
            }
        }
        if groups > 1 {
            emit!(printer.asm.text, "{advance}dec ecx", "jnz 2b");
        }
    }
    emit!(printer.asm.text, "9:", "vzeroupper");
    printer.asm.print(name, groups * frame)
}

impl Printer<'_> {
    fn address(&self, value: Value, position: i32) -> Address {
        Address(
            "rax",
            64 * (self.places[value.0] as i32 + position - self.schedule.window(value).low),
        )
    }

    /// A constant in every lane, as a memory operand.
    fn broadcast(&mut self, limb: u64) -> String {
        format!("qword ptr {}<1to8>", self.asm.constant(&[limb]))
    }

    /// Leaves in `zmm0` the union of some vectors, each shifted left by its own count.
    fn merge(&mut self, parts: impl Iterator<Item = (Address, i32)>) {
        let mut merged = 0;
        for (from, shift) in parts.filter(|(_, shift)| shift.abs() < 64) {
            let (register, direction, by) =
                (merged.min(1), if shift < 0 { "vpsrlq" } else { "vpsllq" }, shift.abs());
            emit!(self.asm.text, "{direction} zmm{register}, zmmword ptr {from}, {by}");
            if merged > 0 {
                emit!(self.asm.text, "vporq zmm0, zmm0, zmm1");
            }
            merged += 1;
        }
        if merged == 0 {
            emit!(self.asm.text, "vpxor xmm0, xmm0, xmm0");
        }
    }

    fn compute(&mut self, value: Value) {
        let (schedule, window) = (self.schedule, self.schedule.window(value));
        match schedule.plan[value].op {
            Op::Input(number) => {
                let words = schedule.words() as i32;
                for position in window.positions() {
                    let (bit, to) =
                        (schedule.bit(position, words as usize - 1), self.address(value, position));
                    let word = |word: i32| {
                        (Address("r8", 64 * (number as i32 * words + word)), 64 * word - bit)
                    };
                    self.merge((0..words).map(word).filter(|&(_, shift)| shift < 52));
                    emit!(self.asm.text, "vpandq zmm0, zmm0, {MASK}", "vmovdqa64 {to}, zmm0");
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
                        _ => emit!(
                            self.asm.text,
                            "vmovdqa64 zmm0, {from}",
                            "vpandq zmm0, zmm0, {lanes}"
                        ),
                    }
                    emit!(self.asm.text, "vmovdqa64 {to}, zmm0");
                }
            }
            Op::Lookup { table, digit } => self.look_up(value, table, digit),
            Op::Sum { ref terms, bias, .. } => {
                for low in window.positions().step_by(COLUMNS as usize) {
                    self.columns(value, terms, bias, low..(low + COLUMNS).min(window.high));
                }
            }
            _ => unreachable!("divisions, constants and renamings are not scheduled"),
        }
    }

    fn look_up(&mut self, value: Value, table: Table, digit: Value) {
        let shifts = self.schedule.index_shifts(digit, table.depth);
        let parts: Vec<_> =
            shifts.map(|(position, shift)| (self.address(digit, position), shift)).collect();
        self.merge(parts.into_iter());
        let (row_bytes, start) =
            (self.broadcast(8 * table.row_words() as u64), self.asm.table(table));
        emit!(self.asm.text, "vpmuludq zmm0, zmm0, {row_bytes}", "mov rdx, {start}");
        let window = self.schedule.window(value);
        let (bit, to) =
            (self.schedule.bit(window.low, table.words as usize), self.address(value, window.low));
        let (byte, phase, limbs) = (bit / 8, bit % 8, window.limbs() as i32);
        emit!(self.asm.text, "add rdx, {byte}", "lea rdi, {to}");
        self.asm.place_or_call(
            self.schedule.is_unrolled(value),
            format!("gather_{limbs}_{phase}"),
            |text| {
                for limb in 0..limbs {
                    let (byte, shift) = ((phase + 52 * limb) / 8, (phase + 52 * limb) % 8);
                    emit!(
                        text,
                        "kxnorb k1, k0, k0",
                        "vpxor xmm1, xmm1, xmm1",
                        "vpgatherqq zmm1<k1>, [rdx+zmm0+{byte}]"
                    );
                    if shift > 0 {
                        emit!(text, "vpsrlq zmm1, zmm1, {shift}");
                    }
                    emit!(text, "vpandq zmm1, zmm1, {MASK}", "vmovdqa64 [rdi+64*{limb}], zmm1");
                }
            },
        );
    }

    fn write(&mut self, value: Value, number: usize) {
        let (schedule, words) = (self.schedule, self.schedule.words());
        for word in 0..words {
            let limb = |position| {
                (
                    self.address(value, position),
                    schedule.bit(position, words - 1) - 64 * word as i32,
                )
            };
            let parts: Vec<_> = schedule
                .window(value)
                .positions()
                .map(limb)
                .filter(|&(_, shift)| shift > -52)
                .collect();
            self.merge(parts.into_iter());
            let to = Address("r9", 64 * (number * words + word) as i32);
            emit!(self.asm.text, "vmovdqu64 {to}, zmm0");
        }
    }

    /// Some columns of a sum: totals the subtracted terms, negates, adds the others, and carries.
    /// A column is a signed total of under 2^11 halves.
    fn columns(&mut self, value: Value, terms: &[Term], bias: i128, columns: Range<i32>) {
        let (schedule, window, count) = (self.schedule, self.schedule.window(value), columns.len());
        let in_place = schedule.is_unrolled(value);
        self.asm.place_or_call(in_place, format!("clear_columns_{count}"), |text| {
            (0..count)
                .for_each(|column| emit!(text, "vpxorq xmm{column}, xmm{column}, xmm{column}"));
        });
        for (terms, negative) in schedule.terms(terms).into_iter().zip([true, false]) {
            let bias = schedule.bias(bias, negative, window);
            self.add_constant(bias.as_deref().unwrap_or_default(), window.low, &columns);
            for &(left, right) in &terms {
                match (right, schedule.known(left)) {
                    (Some(right), _) => self.add_product(value, left, right, &columns),
                    (None, Some(limbs)) => self.add_constant(&limbs, left.window.low, &columns),
                    (None, None) => {
                        for position in left.window.positions().filter(|at| columns.contains(at)) {
                            let (column, from) =
                                (position - columns.start, self.address(left.value, position));
                            emit!(self.asm.text, "vpaddq zmm{column}, zmm{column}, {from}");
                        }
                    }
                }
            }
            if negative && (bias.is_some() || !terms.is_empty()) {
                self.asm.place_or_call(in_place, format!("negate_columns_{count}"), |text| {
                    emit!(text, "vpxorq xmm31, xmm31, xmm31");
                    (0..count)
                        .for_each(|column| emit!(text, "vpsubq zmm{column}, zmm31, zmm{column}"));
                });
            }
        }
        let (to, (lowest, highest)) = (
            self.address(value, columns.start),
            (columns.start == window.low, columns.end == window.high),
        );
        emit!(self.asm.text, "lea rdi, {to}");
        self.asm.place_or_call(
            in_place,
            format!("carry_columns_{count}_{lowest}_{highest}"),
            |text| {
                for column in 0..count {
                    if column > 0 || !lowest {
                        emit!(text, "vpaddq zmm{column}, zmm{column}, {CARRY}");
                    }
                    if column + 1 < count || !highest {
                        emit!(text, "vpsraq {CARRY}, zmm{column}, 52");
                    }
                    emit!(
                        text,
                        "vpandq zmm{column}, zmm{column}, {MASK}",
                        "vmovdqa64 [rdi+64*{column}], zmm{column}"
                    );
                }
            },
        );
    }

    fn add_constant(&mut self, limbs: &[u64], low: i32, columns: &Range<i32>) {
        for (&limb, position) in
            limbs.iter().zip(low..).filter(|(limb, at)| **limb != 0 && columns.contains(at))
        {
            let (column, limb) = (position - columns.start, self.broadcast(limb));
            emit!(self.asm.text, "vpaddq zmm{column}, zmm{column}, {limb}");
        }
    }

    fn add_product(&mut self, value: Value, left: Operand, right: Operand, columns: &Range<i32>) {
        let schedule = self.schedule;
        let (a, b) =
            if is_constant(schedule.plan, right.value) { (right, left) } else { (left, right) };
        assert!(!is_constant(schedule.plan, b.value), "a product of two constants");
        let (constant, short, Window { low, high }) = (schedule.known(a), a.window, b.window);
        for i in short.positions() {
            // The registers that get low halves, and those that get high halves.
            let within = |up: i32| {
                (i + low + up).max(columns.start) - columns.start
                    ..(i + high + up).min(columns.end) - columns.start
            };
            let known = constant.as_ref().map(|limbs| limbs[(i - short.low) as usize]);
            let (lows, highs) = (within(0), within(1));
            if known == Some(0) || (lows.is_empty() && highs.is_empty()) {
                continue;
            }
            let (from, run) = (self.address(a.value, i), self.address(b.value, columns.start - i));
            match known.map(|limb| self.asm.constant(&[limb])) {
                Some(limb) => emit!(self.asm.text, "vpbroadcastq {MULTIPLIER}, qword ptr {limb}"),
                None => emit!(self.asm.text, "vmovdqa64 {MULTIPLIER}, {from}"),
            }
            let name =
                format!("lane_row_{}_{}_{}_{}", lows.start, lows.end, highs.start, highs.end);
            emit!(self.asm.text, "lea rsi, {run}");
            self.asm.place_or_call(schedule.is_unrolled(value), name, |text| {
                lows.for_each(|column| {
                    emit!(text, "vpmadd52luq zmm{column}, {MULTIPLIER}, [rsi+64*{column}]")
                });
                highs.for_each(|column| {
                    emit!(text, "vpmadd52huq zmm{column}, {MULTIPLIER}, [rsi+64*{column}-64]")
                });
            });
        }
    }
}
