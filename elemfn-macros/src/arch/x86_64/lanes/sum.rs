//! Sums of products in lanes, one register to a column. The prover checks that none overflows.

use super::Printer;
use super::instructions::Instructions;
use crate::arch::x86_64::operands::{Address, Stepping};
use crate::schedule::is_constant;
use elemfn_plan::plan::{Operand, Term, Value, Window};
use std::fmt::Display;
use std::ops::Range;

/// The numbers of the columns' registers as a list, three characters to each.
const REGISTERS: &str =
    ", 0, 1, 2, 3, 4, 5, 6, 7, 8, 9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27";

impl Printer<'_> {
    /// Some columns of a sum: totals the subtracted terms, negates, adds the others, and carries.
    pub(super) fn columns(
        &mut self,
        value: Value,
        terms: &[Term],
        bias: i128,
        columns: Range<i32>,
    ) {
        let (schedule, window, count) = (self.schedule, self.schedule.window(value), columns.len());
        let (in_place, radix) = (schedule.is_unrolled(value), schedule.radix());
        let (lowest, highest) = (columns.start == window.low, columns.end == window.high);
        let &Instructions { vector: v, bytes, copy, and, xor, shift, mask, carry, .. } = self.set;
        self.asm.place_or_call(in_place, format!("{v}_clear_{count}"), |text| {
            (0..count).for_each(|k| emit!(text, "{xor} xmm{k}, xmm{k}, xmm{k}"));
        });
        for (terms, negative) in schedule.terms(terms).into_iter().zip([true, false]) {
            let bias = schedule.bias(bias, negative, window);
            self.add_constant(bias.as_deref().unwrap_or_default(), window.low, &columns);
            for &(left, right) in &terms {
                match (right, schedule.known(left)) {
                    (Some(right), _) => self.add_product(value, left, right, &columns),
                    (None, Some(limbs)) => self.add_constant(&limbs, left.window.low, &columns),
                    (None, None) => self.add(left, &columns),
                }
            }
            if negative && (bias.is_some() || !terms.is_empty()) {
                self.negate(in_place, count, lowest);
            }
        }
        let to = self.address(value, columns.start);
        emit!(self.asm.text, "lea rdi, {to}");
        self.asm.place_or_call(in_place, format!("{v}_carry_{count}_{lowest}_{highest}"), |text| {
            for k in 0..count {
                if k > 0 || !lowest {
                    emit!(text, "vpaddq {v}{k}, {v}{k}, {carry}");
                }
                if k + 1 < count || !highest {
                    emit!(text, "{shift} {carry}, {v}{k}, {radix}");
                }
                let to = Address("rdi", (bytes * k) as i32);
                emit!(text, "{and} {v}{k}, {v}{k}, {mask}", "{copy} {to:bytes$}, {v}{k}");
            }
        });
    }

    /// Subtracts the columns from zero. Where carries are unsigned, that zero is written with 2^62
    /// in each column, which the column above pays back.
    fn negate(&mut self, in_place: bool, count: usize, lowest: bool) {
        let &Instructions { vector: v, has_ifma, multiplier, spare, .. } = self.set;
        let loan = if has_ifma { 0 } else { 1 << 62 };
        let later = loan - (loan >> self.schedule.radix());
        let zero = self.asm.constant(&[if lowest { loan } else { later }, later]);
        let later = zero.plus(8);
        emit!(self.asm.text, "vpbroadcastq {multiplier}, {zero}", "vpbroadcastq {spare}, {later}");
        self.asm.place_or_call(in_place, format!("{v}_negate_{count}"), |text| {
            emit!(text, "vpsubq {v}0, {multiplier}, {v}0");
            (1..count).for_each(|k| emit!(text, "vpsubq {v}{k}, {spare}, {v}{k}"));
        });
    }

    fn add(&mut self, addend: Operand, columns: &Range<i32>) {
        let (start, end) =
            (addend.window.low.max(columns.start), addend.window.high.min(columns.end));
        if start < end {
            let (v, bytes, from) =
                (self.set.vector, self.set.bytes, self.limbs(addend.value, start));
            let registers = &REGISTERS
                [3 * (start - columns.start) as usize..3 * (end - columns.start) as usize];
            emit!(
                self.asm.text,
                ".irp k{registers}",
                r"vpaddq {v}\k, {v}\k, {from:bytes$}",
                ".endr"
            );
        }
    }

    fn add_constant(&mut self, limbs: &[u64], low: i32, columns: &Range<i32>) {
        for (&limb, position) in
            limbs.iter().zip(low..).filter(|(limb, at)| **limb != 0 && columns.contains(at))
        {
            let (v, k, limb) = (self.set.vector, position - columns.start, self.broadcast(limb));
            emit!(self.asm.text, "vpaddq {v}{k}, {v}{k}, {limb}");
        }
    }

    fn add_product(&mut self, value: Value, left: Operand, right: Operand, columns: &Range<i32>) {
        let (schedule, set) = (self.schedule, self.set);
        let (a, b) =
            if is_constant(schedule.plan, right.value) { (right, left) } else { (left, right) };
        assert!(!is_constant(schedule.plan, b.value), "a product of two constants");
        let (constant, Window { low, high }) = (schedule.known(a), b.window);
        let highs_end = if set.has_ifma { columns.end } else { schedule.window(value).low + 1 };
        let &Instructions { vector: v, bytes, copy, multiplier, .. } = set;
        let (load, size, step) = match constant {
            Some(_) => ("vpbroadcastq", 8, 8),
            None => (copy, bytes, bytes as i32),
        };
        let prepare = |text: &mut String, from: &dyn Display, run: &dyn Display| {
            emit!(text, "{load} {multiplier}, {from:size$}", "lea rsi, {run}");
        };
        let (in_place, mut addresses, mut routines) = (schedule.is_unrolled(value), vec![], vec![]);
        for i in a.window.positions() {
            // The registers that get low halves, and those that get high halves.
            let within = |up: i32, end: i32| {
                let (start, end) = ((i + low + up).max(columns.start), (i + high + up).min(end));
                if start < end { start - columns.start..end - columns.start } else { 0..0 }
            };
            let (lows, highs) = (within(0, columns.end), within(1, highs_end));
            let from = match constant.as_ref().map(|limbs| limbs[(i - a.window.low) as usize]) {
                _ if lows.end == 0 && highs.end == 0 => continue,
                Some(0) => continue,
                Some(limb) => self.asm.constant(&[limb]),
                None => self.address(a.value, i),
            };
            let run = self.address(b.value, columns.start - i);
            if in_place {
                prepare(&mut self.asm.text, &from, &run);
                set.row(&mut self.asm.text, lows, highs);
            } else {
                let name =
                    format!("{v}_row_{}_{}_{}_{}", lows.start, lows.end, highs.start, highs.end);
                routines.push(self.asm.routine(name, |text| set.row(text, lows, highs)));
                addresses.push((from, run));
            }
        }
        let (back, mut routines) = (-(bytes as i32), &routines[..]);
        for rows in
            addresses.chunk_by(|row, next| next.0.1 == row.0.1 + step && next.1.1 == row.1.1 + back)
        {
            let (from, run) = (Stepping(rows[0].0, step), Stepping(rows[0].1, back));
            self.asm.call_each(&routines[..rows.len()], |text| prepare(text, &from, &run));
            routines = &routines[rows.len()..];
        }
    }
}
