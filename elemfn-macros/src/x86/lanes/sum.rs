//! Sums of products in lanes, one register to a column. The prover checks that none overflows.

use super::Printer;
use super::instructions::Instructions;
use crate::schedule::is_constant;
use elemfn_plan::plan::{Operand, Term, Value, Window};
use std::ops::Range;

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
                    (None, None) => {
                        for position in left.window.positions().filter(|at| columns.contains(at)) {
                            let (k, from) =
                                (position - columns.start, self.address(left.value, position));
                            emit!(self.asm.text, "vpaddq {v}{k}, {v}{k}, {from}");
                        }
                    }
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
                emit!(text, "{and} {v}{k}, {v}{k}, {mask}", "{copy} [rdi+{bytes}*{k}], {v}{k}");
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
        emit!(
            self.asm.text,
            "vpbroadcastq {multiplier}, qword ptr {zero}",
            "vpbroadcastq {spare}, qword ptr {later}"
        );
        self.asm.place_or_call(in_place, format!("{v}_negate_{count}"), |text| {
            emit!(text, "vpsubq {v}0, {multiplier}, {v}0");
            (1..count).for_each(|k| emit!(text, "vpsubq {v}{k}, {spare}, {v}{k}"));
        });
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
        for i in a.window.positions() {
            // The registers that get low halves, and those that get high halves.
            let within = |up: i32, end: i32| {
                let registers = (i + low + up).max(columns.start) - columns.start
                    ..(i + high + up).min(end) - columns.start;
                if registers.is_empty() { 0..0 } else { registers }
            };
            let known = constant.as_ref().map(|limbs| limbs[(i - a.window.low) as usize]);
            let (lows, highs) = (within(0, columns.end), within(1, highs_end));
            if known == Some(0) || (lows.is_empty() && highs.is_empty()) {
                continue;
            }
            let (from, run) = (self.address(a.value, i), self.address(b.value, columns.start - i));
            let Instructions { copy, multiplier, .. } = set;
            match known.map(|limb| self.asm.constant(&[limb])) {
                Some(limb) => emit!(self.asm.text, "vpbroadcastq {multiplier}, qword ptr {limb}"),
                None => emit!(self.asm.text, "{copy} {multiplier}, {from}"),
            }
            emit!(self.asm.text, "lea rsi, {run}");
            let name = format!(
                "{}_row_{}_{}_{}_{}",
                set.vector, lows.start, lows.end, highs.start, highs.end
            );
            self.asm.place_or_call(schedule.is_unrolled(value), name, |text| {
                set.row(text, lows, highs)
            });
        }
    }
}
