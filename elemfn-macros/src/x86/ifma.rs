//! The IFMA back end: the 52-bit limbs of one value lie across the lanes of up to 12 vectors.
//!
//! A sum collects low halves in `zmm0..` and high halves and addends in `zmm12..`, all zero between
//! steps, and carries once at its end. Lane `k` of the first set is column `low - 1 + k`, and of the
//! second set column `low + k`. A value that vectors read has eight zero limbs on either side.

use super::scalar::{Home, Scalar};
use super::{Address, Assembly, Routines};
use crate::schedule::{Action, Schedule};
use elemfn_plan::Plan;
use elemfn_plan::plan::{Op, Operand, Term, Value, Window, operands};
use proc_macro2::{Ident, TokenStream};
use std::ops::Range;

const VECTORS: usize = 12;
const ZERO: &str = "zmm27";
const MASK: &str = "zmm28";
const LIMB_MASK: u64 = (1 << 52) - 1;

/// A sum with no more products and limbs than this is quicker in general registers.
const SCALAR_WORK: usize = 14;

const INPUT: Address = Address("r14", 0);
const OUTPUT: Address = Address("r14", 8);
const OUTPUT_WORDS: Address = Address("r14", 16);

struct Printer<'a> {
    scalar: Scalar<'a>,
    /// Whether vectors compute each value, and whether they read it.
    vector: Vec<bool>,
    padded: Vec<bool>,
}

pub fn print(plan: &Plan, name: &Ident, routines: &mut Routines) -> Result<TokenStream, String> {
    let schedule = &Schedule::new(plan);
    let (mut vector, mut padded) = (vec![false; plan.steps.len()], vec![false; plan.steps.len()]);
    for &action in &schedule.actions {
        let Action::Compute(value) = action else { continue };
        let (limbs, counts) = (schedule.window(value).limbs(), plan.counts(&[value]));
        if limbs >= 8 * VECTORS {
            return Err(format!(
                "{}: v{} does not fit the registers",
                plan.recipe.kernel(),
                value.0
            ));
        }
        vector[value.0] = match plan[value].op {
            Op::Input(_) => true,
            Op::Sum { .. } => counts.multiplications + counts.additions / 2 + limbs > SCALAR_WORK,
            _ => limbs > 2,
        };
        let read = match &plan[value].op {
            _ if !vector[value.0] => Vec::new(),
            Op::Sum { terms, .. } => {
                terms.iter().map(|term| orient(schedule, value, term.operands(&plan.steps)).1).collect()
            }
            Op::Lookup { .. } => Vec::new(),
            _ => operands(&plan.steps, value),
        };
        read.into_iter().for_each(|operand| padded[schedule.storage(operand).0] = true);
    }
    plan.outputs.iter().for_each(|output| padded[output.0] = true);

    let room = |value: Value| {
        schedule.window(value).limbs().div_ceil(8) + 2 * usize::from(padded[value.0])
    };
    let (places, lines) = schedule.allocate(1, room);
    let home = |(place, padded): (&usize, &bool)| {
        Home::At(Address("r14", 64 * (place + usize::from(*padded)) as i32))
    };
    let homes = places.iter().zip(&padded).map(home).collect();
    let mut printer =
        Printer { scalar: Scalar::new(schedule, Assembly::new(routines), homes), vector, padded };

    let mask = printer.scalar.asm.constant(&[LIMB_MASK]);
    let text = &mut printer.scalar.asm.text;
    emit!(text, "mov {INPUT}, rsi", "mov {OUTPUT}, rdi", "mov {OUTPUT_WORDS}, rcx");
    emit!(text, "vpbroadcastq {MASK}, qword ptr {mask}", "vpxorq {ZERO}, {ZERO}, {ZERO}");
    let longest = plan
        .steps
        .iter()
        .filter(|step| matches!(step.op, Op::Sum { .. }))
        .filter_map(|step| step.window)
        .map(Window::limbs)
        .max();
    clear(text, longest.unwrap_or(0) / 8 + 1);
    for &action in &schedule.actions {
        match action {
            Action::Compute(value) => printer.compute(value),
            Action::Write(value, number) => printer.write(value, number),
            Action::StopIfSingle => {
                let words = schedule.words();
                emit!(printer.scalar.asm.text, "cmp qword ptr {OUTPUT_WORDS}, {words}", "je 9f");
            }
        }
    }
    emit!(printer.scalar.asm.text, "9:", "vzeroupper");
    Ok(printer.scalar.asm.print(name, 64 * lines))
}

/// The vectors that the row of limb `i` touches.
fn reach(window: Window, i: i32, long: Window) -> Option<Range<usize>> {
    let (row, vector) = (window.row(i, long), |j: i32| (i + j + 1 - window.low) as usize / 8);
    (!row.is_empty()).then(|| vector(row.start)..vector(row.end - 1) + 1)
}

/// The factor whose limbs are broadcast, if any, and the value that is read as vectors.
fn orient(schedule: &Schedule, sum: Value, (left, right): (Operand, Option<Operand>)) -> (Option<Value>, Value) {
    let (left, Some(right)) = (left.value, right.map(|right| right.value)) else { return (None, left.value) };
    let cost = |(a, b): (Value, Value)| {
        let rows = schedule
            .window(a)
            .positions()
            .filter_map(|i| reach(schedule.window(sum), i, schedule.window(b)));
        // Unaligned loads wait for recent stores, so on a tie vectors read the older value.
        (rows.map(|vectors| vectors.len() + 1).sum::<usize>(), schedule.constant(a).is_none(), b)
    };
    let (a, b) = std::cmp::min_by_key((left, right), (right, left), |&pair| cost(pair));
    (Some(a), b)
}

impl Printer<'_> {
    fn text(&mut self) -> &mut String {
        &mut self.scalar.asm.text
    }

    /// Sets `k1` to the lanes, or bytes, in a range.
    fn select(&mut self, lanes: Range<i32>) {
        let below = |end: i32| ((1u128 << end.clamp(0, 64)) - 1) as u64;
        let mask = self.scalar.asm.constant(&[below(lanes.end) & !below(lanes.start)]);
        emit!(self.text(), "kmovq k1, qword ptr {mask}");
    }

    fn bytes(&mut self, byte: impl Fn(i32) -> i32) -> Address {
        let word = |lane: i32| {
            u64::from_le_bytes(std::array::from_fn(|at| byte(8 * lane + at as i32) as u8))
        };
        self.scalar.asm.constant(&Vec::from_iter((0..8).map(word)))
    }

    fn compute(&mut self, value: Value) {
        let schedule = self.scalar.schedule;
        let (window, vector) = (schedule.window(value), self.vector[value.0]);
        let (start, vectors) =
            (self.scalar.address(value, window.low), window.limbs().div_ceil(8) as i32);
        if self.padded[value.0] {
            for line in
                (-1..=vectors).filter(|&line| line == -1 || line >= vectors - i32::from(!vector))
            {
                let line = start.plus(64 * line);
                emit!(self.text(), "vmovdqa64 {line}, {ZERO}");
            }
        }
        match schedule.plan[value].op {
            Op::Input(number) => {
                let words = schedule.words();
                emit!(self.text(), "mov rax, {INPUT}");
                self.unpack(
                    value,
                    Address("rax", (8 * words * number) as i32),
                    words - 1,
                    Some(words),
                );
            }
            Op::Lookup { table, digit } => {
                self.scalar.row(table, digit);
                self.unpack(value, Address("rax", 0), table.words as usize, None);
            }
            Op::Digit { .. } | Op::Remainder(_) => {
                let (source, masks) = schedule.masks(value);
                if !vector {
                    return masks
                        .into_iter()
                        .for_each(|mask| self.scalar.mask(value, source, mask));
                }
                for masks in masks.chunks(8) {
                    let (from, to) = (
                        self.scalar.address(source, masks[0].0),
                        self.scalar.address(value, masks[0].0),
                    );
                    let lanes: Vec<u64> =
                        (0..8).map(|lane| masks.get(lane).map_or(0, |mask| mask.1)).collect();
                    let lanes = self.scalar.asm.constant(&lanes);
                    emit!(
                        self.text(),
                        "vmovdqu64 zmm25, {from}",
                        "vpandq zmm25, zmm25, {lanes}",
                        "vmovdqa64 {to}, zmm25"
                    );
                }
            }
            Op::Sum { ref terms, bias, .. } if vector => self.sum(value, terms, bias),
            Op::Sum { ref terms, bias, .. } => self.scalar.sum(value, terms, bias),
            _ => unreachable!("divisions, constants and renamings are not scheduled"),
        }
    }

    /// Reads limbs from 64-bit words, `fraction` of which lie below the point. A table has room
    /// after its rows; for an input, `extent` is the words that may be read.
    fn unpack(&mut self, value: Value, words: Address, fraction: usize, extent: Option<usize>) {
        let (schedule, window) = (self.scalar.schedule, self.scalar.schedule.window(value));
        let bit = |position: i32| schedule.bit(position, fraction);
        if !self.vector[value.0] {
            for position in window.positions() {
                let (from, to) =
                    (words.plus(bit(position) / 8), self.scalar.address(value, position));
                let (shift, mask) = (bit(position) % 8, self.scalar.asm.constant(&[LIMB_MASK]));
                emit!(
                    self.text(),
                    "mov rcx, {from}",
                    "shr rcx, {shift}",
                    "and rcx, {mask}",
                    "mov {to}, rcx"
                );
            }
            return;
        }
        // Eight limbs are 52 bytes, so every vector has the same pattern.
        let phase = bit(window.low).rem_euclid(8);
        let picks = self.bytes(|byte| (phase + 52 * (byte / 8)) / 8 + byte % 8);
        let shifts = self
            .scalar
            .asm
            .constant(&Vec::from_iter((0..8).map(|lane| (phase as u64 + 52 * lane) % 8)));
        emit!(self.text(), "vmovdqa64 zmm30, {picks}", "vmovdqa64 zmm31, {shifts}");
        for position in window.positions().step_by(8) {
            let byte = bit(position).div_euclid(8);
            let (from, to) = (words.plus(byte), self.scalar.address(value, position));
            match extent
                .map(|words| -byte..8 * words as i32 - byte)
                .filter(|inside| inside.start > 0 || inside.end < 64)
            {
                Some(inside) => {
                    self.select(inside);
                    emit!(
                        self.text(),
                        "vmovdqu8 zmm25<k1><z>, {from}",
                        "vpermb zmm25, zmm30, zmm25"
                    );
                }
                None => emit!(self.text(), "vpermb zmm25, zmm30, {from}"),
            }
            let last = window.high - position < 8;
            if last {
                self.select(0..window.high - position);
            }
            let lanes = if last { "<k1><z>" } else { "" };
            emit!(
                self.text(),
                "vpsrlvq zmm25, zmm25, zmm31",
                "vpandq zmm25{lanes}, zmm25, {MASK}",
                "vmovdqa64 {to}, zmm25"
            );
        }
    }

    /// Packs pairs of limbs into 13 bytes each.
    fn write(&mut self, value: Value, number: usize) {
        let schedule = self.scalar.schedule;
        let bytes = 8 * schedule.words() as i32;
        // The top byte of a limb is zero, which is what byte 7 picks.
        let even =
            self.bytes(
                |byte| if byte % 13 < 7 && byte < 52 { 16 * (byte / 13) + byte % 13 } else { 7 },
            );
        let odd = self.bytes(|byte| {
            if byte % 13 >= 6 && byte < 52 { 16 * (byte / 13) + 2 + byte % 13 } else { 7 }
        });
        emit!(
            self.text(),
            "mov rax, {OUTPUT}",
            "vmovdqa64 zmm30, {even}",
            "vmovdqa64 zmm31, {odd}"
        );
        // Start at an even position, which is on a byte, at or below the lowest word.
        let lowest = -2 * (8 * (bytes - 8) as u32).div_ceil(104) as i32;
        for position in (lowest..2).step_by(8) {
            let byte = schedule.bit(position, schedule.words() - 1) / 8;
            let (from, to) = (
                self.scalar.address(value, position),
                Address("rax", bytes * number as i32 + byte),
            );
            self.select(-byte..(bytes - byte).min(52));
            emit!(
                self.text(),
                "vmovdqu64 zmm25, {from}",
                "vpsllq zmm26, zmm25, 4",
                "vpermb zmm25, zmm30, zmm25"
            );
            emit!(
                self.text(),
                "vpermb zmm26, zmm31, zmm26",
                "vporq zmm25, zmm25, zmm26",
                "vmovdqu8 {to}<k1>, zmm25"
            );
        }
    }

    /// Totals the subtracted terms, negates, adds the others, and carries.
    fn sum(&mut self, value: Value, terms: &[Term], bias: i128) {
        let (schedule, window) = (self.scalar.schedule, self.scalar.schedule.window(value));
        let (in_place, vectors) = (schedule.is_unrolled(value), window.limbs().div_ceil(8));
        let used = window.limbs() / 8 + 1;
        for (terms, negative) in schedule.terms(terms).into_iter().zip([true, false]) {
            let bias = schedule.bias(bias, negative, window);
            if let Some(limbs) = &bias {
                let bias = self.scalar.asm.constant(&[limbs, &[0; 8][limbs.len()..]].concat());
                emit!(self.text(), "vpaddq zmm{VECTORS}, zmm{VECTORS}, {bias}");
            }
            // What was computed last is needed last.
            let mut oriented: Vec<_> =
                terms.iter().map(|&term| orient(schedule, value, term)).collect();
            oriented
                .sort_by_key(|&(a, b)| a.filter(|&a| schedule.constant(a).is_none()).max(Some(b)));
            for (a, b) in oriented {
                match a {
                    Some(a) => self.add_product(value, a, b),
                    None => self.add(value, b),
                }
            }
            if negative && (bias.is_some() || !terms.is_empty()) {
                self.scalar.asm.place_or_call(in_place, format!("negate_{used}"), |text| {
                    for register in (0..used).chain(VECTORS..VECTORS + used) {
                        emit!(text, "vpsubq zmm{register}, {ZERO}, zmm{register}");
                    }
                });
            }
        }
        self.select(0..window.limbs() as i32 - 8 * (vectors as i32 - 1));
        let (to, limbs) = (self.scalar.address(value, window.low), window.limbs());
        emit!(self.text(), "lea rdi, {to}", "mov ecx, {limbs}");
        self.scalar
            .asm
            .call(format!("finish_{vectors}_{used}"), |text| finish(text, vectors, used));
    }

    /// The address of a limb of a value that is read as vectors.
    fn padded(&mut self, value: Value, position: i32) -> Address {
        let schedule = self.scalar.schedule;
        match schedule.constant(value) {
            Some(limbs) => {
                let start = self.scalar.asm.constant(&[&[0; 8], &limbs[..], &[0; 7]].concat());
                start.plus(8 * (8 + position - schedule.window(value).low))
            }
            None => self.scalar.address(value, position),
        }
    }

    fn add(&mut self, value: Value, addend: Value) {
        let (window, own) =
            (self.scalar.schedule.window(value), self.scalar.schedule.window(addend));
        for (register, position) in (VECTORS..).zip(window.positions().step_by(8)) {
            if position < own.high && own.low < position + 8 {
                let from = self.padded(addend, position);
                emit!(self.text(), "vpaddq zmm{register}, zmm{register}, {from}");
            }
        }
    }

    fn add_product(&mut self, value: Value, a: Value, b: Value) {
        let schedule = self.scalar.schedule;
        let (window, long) = (schedule.window(value), schedule.window(b));
        let rows: Vec<_> = schedule
            .window(a)
            .positions()
            .filter_map(|i| Some((i, reach(window, i, long)?)))
            .collect();
        let Some(&(first, _)) = rows.first() else { return };
        let (multiplier, run) =
            (self.scalar.address(a, first), self.padded(b, window.low - 1 - first));
        if schedule.is_unrolled(value) {
            for (i, vectors) in rows {
                row(
                    self.text(),
                    multiplier.plus(8 * (i - first)),
                    run.plus(-8 * (i - first)),
                    vectors,
                );
            }
            return;
        }
        emit!(self.text(), "lea rsi, {multiplier}", "lea rdi, {run}");
        for run in rows.chunk_by(|row, next| row.1 == next.1) {
            let (vectors, count) = (run[0].1.clone(), run.len());
            // One call does 8, 4, 2 or 1 rows, so that no routine has a loop.
            for batch in [8; 16][..count / 8]
                .iter()
                .copied()
                .chain([4, 2, 1].into_iter().filter(|bit| count & bit != 0))
            {
                self.scalar.asm.call(
                    format!("rows_{batch}_{}_{}", vectors.start, vectors.end),
                    |text| {
                        let bytes = 8 * batch as i32;
                        for step in (0..bytes).step_by(8) {
                            row(text, Address("rsi", step), Address("rdi", -step), vectors.clone());
                        }
                        emit!(text, "add rsi, {bytes}", "sub rdi, {bytes}");
                    },
                );
            }
        }
    }
}

/// Adds one limb times a run of limbs, which starts at the first lane of vector 0.
fn row(text: &mut String, multiplier: Address, run: Address, vectors: Range<usize>) {
    emit!(text, "vpbroadcastq zmm24, qword ptr {multiplier}");
    for low in vectors {
        let (from, high) = (run.plus(64 * low as i32), VECTORS + low);
        emit!(
            text,
            "vmovdqu64 zmm25, {from}",
            "vpmadd52luq zmm{low}, zmm24, zmm25",
            "vpmadd52huq zmm{high}, zmm24, zmm25"
        );
    }
}

fn clear(text: &mut String, vectors: usize) {
    for register in (0..vectors).chain(VECTORS..VECTORS + vectors) {
        emit!(text, "vpxorq xmm{register}, xmm{register}, xmm{register}");
    }
}

/// Carries, and stores `rcx` limbs at `rdi`; `k1` selects those of the last vector.
///
/// A column is a signed total of under 2^11 halves. One round of carries nearly always brings every
/// limb into range; where it does not, a loop ripples them through memory.
fn finish(text: &mut String, vectors: usize, used: usize) {
    for low in 0..vectors {
        let (high, above) =
            (VECTORS + low, if low + 1 < used { format!("zmm{}", low + 1) } else { ZERO.into() });
        emit!(
            text,
            "valignq zmm{low}, {above}, zmm{low}, 1",
            "vpaddq zmm{high}, zmm{high}, zmm{low}"
        );
        emit!(text, "vpsraq zmm{low}, zmm{high}, 52", "vpandq zmm{high}, zmm{high}, {MASK}");
    }
    // `k2` selects the top limb, whose carry leaves the window.
    emit!(text, "kshiftrb k2, k1, 1", "kxorb k2, k2, k1");
    for low in 0..vectors {
        let (high, below) =
            (VECTORS + low, if low > 0 { format!("zmm{}", low - 1) } else { ZERO.into() });
        emit!(text, "valignq zmm25, zmm{low}, {below}, 7");
        match low + 1 == vectors {
            true => emit!(
                text,
                "vpaddq zmm{high}<k1><z>, zmm{high}, zmm25",
                "vpandq zmm{high}<k2>, zmm{high}, {MASK}"
            ),
            false => emit!(text, "vpaddq zmm{high}, zmm{high}, zmm25"),
        }
        emit!(text, "vmovdqa64 [rdi+64*{low}], zmm{high}");
        if low > 0 {
            emit!(text, "vporq zmm{VECTORS}, zmm{VECTORS}, zmm{high}");
        }
    }
    emit!(text, "vpcmpnleuq k2, zmm{VECTORS}, {MASK}");
    clear(text, used);
    emit!(text, "kortestb k2, k2", "jnz 2f", "ret", "2:", "xor eax, eax", "mov edx, 52");
    emit!(text, "3:", "add rax, [rdi]", "bzhi rsi, rax, rdx", "mov [rdi], rsi", "sar rax, 52");
    emit!(text, "add rdi, 8", "dec ecx", "jnz 3b");
}
