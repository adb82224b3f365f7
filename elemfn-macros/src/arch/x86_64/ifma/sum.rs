//! Sums of products in vectors.
//!
//! A sum collects low halves in `zmm0..`, and high halves and addends in `zmm12..`. All are zero
//! between steps. Lane `k` of the first set is column `low - 1 + k`, and of the second set column
//! `low + k`. It carries once, at its end.

use super::{MASK, Printer, VECTORS, ZERO};
use crate::arch::x86_64::operands::{Address, K1_OR_ZERO, K2};
use crate::schedule::{Schedule, is_constant};
use elemfn_plan::plan::{Operand, Term, Value, Window};
use std::ops::Range;

/// The vectors that the row of limb `i` touches.
fn reach(window: Window, i: i32, long: Window) -> Option<Range<usize>> {
    let (row, vector) = (window.row(i, long), |j: i32| (i + j + 1 - window.low) as usize / 8);
    (!row.is_empty()).then(|| vector(row.start)..vector(row.end - 1) + 1)
}

/// The factor whose limbs are broadcast, if any, and the value that is read as vectors.
pub(super) fn orient(
    schedule: &Schedule,
    sum: Value,
    (left, right): (Operand, Option<Operand>),
) -> (Option<Value>, Value) {
    let (left, Some(right)) = (left.value, right.map(|right| right.value)) else {
        return (None, left.value);
    };
    let cost = |(a, b): (Value, Value)| {
        let (window, long) = (schedule.window(sum), schedule.window(b));
        let rows = schedule.window(a).positions().filter_map(|i| reach(window, i, long));
        // On a tie, vectors read the older value: the shifts of that one are ready sooner.
        (rows.map(|vectors| vectors.len() + 1).sum::<usize>(), !is_constant(schedule.plan, a), b)
    };
    let (a, b) = std::cmp::min_by_key((left, right), (right, left), |&pair| cost(pair));
    (Some(a), b)
}

impl Printer<'_> {
    /// Totals the subtracted terms, negates, adds the others, and carries.
    pub(super) fn sum(&mut self, value: Value, terms: &[Term], bias: i128) {
        let (schedule, window) = (self.scalar.schedule, self.scalar.schedule.window(value));
        let (in_place, vectors) = (schedule.is_unrolled(value), window.limbs().div_ceil(8));
        let used = window.limbs() / 8 + 1;
        for (terms, negative) in schedule.terms(terms).into_iter().zip([true, false]) {
            let bias = schedule.bias(bias, negative, window);
            if let Some(limbs) = &bias {
                let bias = self.scalar.asm.constant(&[limbs, &[0; 8][limbs.len()..]].concat());
                emit!(self.text(), "vpaddq zmm{VECTORS}, zmm{VECTORS}, {bias:64}");
            }
            // What was computed last is needed last.
            let mut oriented: Vec<_> =
                terms.iter().map(|&term| orient(schedule, value, term)).collect();
            oriented
                .sort_by_key(|&(a, b)| a.filter(|&a| !is_constant(schedule.plan, a)).max(Some(b)));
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
        self.scalar.claim(value);
    }

    fn add(&mut self, value: Value, addend: Value) {
        let (window, own) =
            (self.scalar.schedule.window(value), self.scalar.schedule.window(addend));
        for (register, position) in (VECTORS..).zip(window.positions().step_by(8)) {
            if position < own.high && own.low < position + 8 {
                self.fetch(addend, position);
                emit!(self.text(), "vpaddq zmm{register}, zmm{register}, zmm25");
            }
        }
    }

    /// Rows of one vector would wait for each other, so every other one adds to a spare pair.
    fn rows_in_place(
        &mut self,
        window: Window,
        a: Value,
        b: Value,
        rows: Vec<(i32, Range<usize>)>,
    ) {
        let alternates = rows.iter().filter(|(_, vectors)| *vectors == (0..1)).count() > 3;
        if alternates {
            emit!(self.text(), "vpxorq xmm26, xmm26, xmm26", "vpxorq xmm29, xmm29, xmm29");
        }
        for (i, vectors) in rows {
            let multiplier = self.scalar.address(a, i);
            emit!(self.text(), "vpbroadcastq zmm24, {multiplier}");
            for vector in vectors {
                let (low, high) = if alternates && vector == 0 && i % 2 == 0 {
                    (26, 29)
                } else {
                    (vector, VECTORS + vector)
                };
                self.fetch(b, window.low - 1 - i + 8 * vector as i32);
                emit!(
                    self.text(),
                    "vpmadd52luq zmm{low}, zmm24, zmm25",
                    "vpmadd52huq zmm{high}, zmm24, zmm25"
                );
            }
        }
        if alternates {
            emit!(
                self.text(),
                "vpaddq zmm0, zmm0, zmm26",
                "vpaddq zmm{VECTORS}, zmm{VECTORS}, zmm29"
            );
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
        if schedule.is_unrolled(value) {
            return self.rows_in_place(window, a, b, rows);
        }
        let (multiplier, run) =
            (self.scalar.address(a, first), self.padded(b, window.low - 1 - first));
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
    emit!(text, "vpbroadcastq zmm24, {multiplier}");
    for low in vectors {
        let (from, high) = (run.plus(64 * low as i32), VECTORS + low);
        emit!(
            text,
            "vmovdqu64 zmm25, {from:64}",
            "vpmadd52luq zmm{low}, zmm24, zmm25",
            "vpmadd52huq zmm{high}, zmm24, zmm25"
        );
    }
}

pub(super) fn clear(text: &mut String, vectors: usize) {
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
                "vpaddq zmm{high}{K1_OR_ZERO}, zmm{high}, zmm25",
                "vpandq zmm{high}{K2}, zmm{high}, {MASK}"
            ),
            false => emit!(text, "vpaddq zmm{high}, zmm{high}, zmm25"),
        }
        emit!(text, "vmovdqa64 zmmword ptr [rdi+64*{low}], zmm{high}");
        if low > 0 {
            emit!(text, "vporq zmm{VECTORS}, zmm{VECTORS}, zmm{high}");
        }
    }
    emit!(text, "vpcmpnleuq k2, zmm{VECTORS}, {MASK}");
    clear(text, used);
    emit!(text, "kortestb k2, k2", "jnz 2f", "ret", "2:", "xor eax, eax", "mov edx, 52");
    emit!(
        text,
        "3:",
        "add rax, qword ptr [rdi]",
        "bzhi rsi, rax, rdx",
        "mov qword ptr [rdi], rsi",
        "sar rax, 52"
    );
    emit!(text, "add rdi, 8", "dec ecx", "jnz 3b");
}
