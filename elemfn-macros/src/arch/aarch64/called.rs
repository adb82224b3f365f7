//! Long steps, as calls of the routines of [`strips`](super::strips).

use super::Printer;
use super::assembly::{PENDING_CARRY, Place, Register, ZERO, link};
use super::strips::{self, CARRY, OTHERS, STRIP, TO_NEW, TO_OLD, TO_OTHER, TOTALS, UNFINISHED};
use crate::schedule::Action;
use elemfn_plan::plan::{Op, Operand, Term, Value, Window};
use std::ops::Range;

/// A run of so many limbs is worth a call.
const LONG_RUN: usize = 10;

/// Where one limb of a total is. An addend stays where it is until something is added to it.
#[derive(Clone, Copy, PartialEq)]
enum Limb {
    Zero,
    At(Place),
    In(Register),
}

impl Limb {
    fn is_followed_by(&self, next: &Self) -> bool {
        match (self, next) {
            (Self::At(place), Self::At(next)) => place.plus(1) == *next,
            _ => matches!((self, next), (Self::Zero, Self::Zero) | (Self::In(_), Self::In(_))),
        }
    }
}

/// Limbs that follow each other in memory.
fn run(first: Place, count: usize) -> Vec<Limb> {
    (0..count as i32).map(|index| Limb::At(first.plus(index))).collect()
}

impl Printer<'_> {
    pub(super) fn called(&mut self, action: Action) {
        let (schedule, value) = match action {
            Action::Compute(value) => (self.schedule, value),
            Action::Write(value, number) => {
                let (to, low) = self.output(number);
                let limbs = self.limbs_at(self.whole(value), low..1);
                return self.settle(&limbs, to);
            }
            Action::StopIfSingle => unreachable!("that is unrolled"),
        };
        let window = schedule.window(value);
        let to = self.place(value, window.low);
        let limbs = match schedule.plan[value].op {
            Op::Digit { .. } | Op::Remainder(_) => {
                let (source, masks) = schedule.masks(value);
                let mut limbs = self.limbs_at(self.whole(source), window.positions());
                for ((limb, (_, mask)), index) in limbs.iter_mut().zip(masks).zip(0..) {
                    *limb = self.mask(*limb, mask, to.plus(index));
                }
                limbs
            }
            Op::Sum { ref terms, bias, .. } => {
                let limbs = self.sum(value, terms, bias);
                self.settle(&limbs, to);
                return self.asm.claim(value, self.cells[value.0]);
            }
            Op::Divide { of, by } => {
                let of = schedule.storage(of);
                let shape = self.asm.constant(&schedule.division(value, of, by));
                let from = self.place(of, schedule.window(of).low);
                for (register, place) in [("x0", to), ("x1", from), ("x2", shape)] {
                    self.asm.point(register, place);
                }
                return self.asm.call_divide();
            }
            _ => unreachable!(
                "inputs and rows are unrolled; constants and renamings are not scheduled"
            ),
        };
        self.settle(&limbs, to);
    }

    fn limbs_at(&mut self, Operand { value, window }: Operand, positions: Range<i32>) -> Vec<Limb> {
        let first = self.place(value, window.low);
        let limb = |at: i32| match window.positions().contains(&at) {
            true => Limb::At(first.plus(at - window.low)),
            false => Limb::Zero,
        };
        positions.map(limb).collect()
    }

    fn mask(&mut self, limb: Limb, mask: u64, to: Place) -> Limb {
        match (limb, mask) {
            (_, 0) => Limb::Zero,
            (Limb::At(from), _) if mask != u64::MAX => {
                let register = TOTALS[0];
                self.asm.load(&[register], from);
                lines!(self.asm.text, "and {register}, {register}, #{mask:#x}");
                self.asm.store(&[register], to);
                Limb::At(to)
            }
            _ => limb,
        }
    }

    /// Brings limbs to their place.
    fn settle(&mut self, limbs: &[Limb], mut to: Place) {
        for limbs in limbs.chunk_by(Limb::is_followed_by) {
            match (limbs[0], limbs.len()) {
                (Limb::At(from), _) if from == to => {}
                (Limb::At(from), count @ LONG_RUN..) => {
                    self.asm.point(TO_OLD, from);
                    self.asm.point(TO_NEW, to);
                    self.asm.place_or_call(false, format!("copy_{count}"), |it| {
                        strips::copy(it, count)
                    });
                }
                _ => {
                    for (pair, index) in limbs.chunks(2).zip(0..) {
                        let registers = self.fetch(pair, TOTALS);
                        self.asm.store(&registers, to.plus(2 * index));
                    }
                }
            }
            to = to.plus(limbs.len() as i32);
        }
    }

    /// The registers of one or two limbs of a run, which are loaded into `room` if need be.
    fn fetch(&mut self, limbs: &[Limb], room: [Register; 2]) -> Vec<Register> {
        if let Limb::At(first) = limbs[0] {
            self.asm.load(&room[..limbs.len()], first);
        }
        let register = |(limb, room): (&Limb, Register)| match *limb {
            Limb::Zero => ZERO,
            Limb::At(_) => room,
            Limb::In(register) => register,
        };
        limbs.iter().zip(room).map(register).collect()
    }

    /// Totals the subtracted terms, takes that from one addend, and adds the other terms.
    fn sum(&mut self, value: Value, terms: &[Term], bias: i128) -> Vec<Limb> {
        let (schedule, window) = (self.schedule, self.schedule.window(value));
        let (to, zeros) = (self.place(value, window.low), vec![Limb::Zero; window.limbs()]);
        let mut total = zeros.clone();
        for (mut terms, negative) in schedule.terms(terms).into_iter().zip([true, false]) {
            // From the least term up, a carry has not far to go. But an addend is free if it comes first.
            terms.sort_by_key(|(left, right)| {
                left.window.high + right.map_or(0, |it| it.window.high)
            });
            let is_free = terms.len() <= 3 || total != zeros;
            let first = terms.iter().rposition(|(_, right)| right.is_none() && is_free);
            let subtracted = std::mem::replace(&mut total, zeros.clone());
            if let Some(first) = first {
                total = self.limbs_at(terms.remove(first).0, window.positions());
            }
            self.combine(&mut total, &subtracted, to, true, false);
            if let Some(limbs) = schedule.bias(bias, negative, window) {
                let bias = run(self.asm.constant(&limbs), limbs.len());
                self.combine(&mut total, &bias, to, false, false);
            }
            for (left, right) in terms {
                match right {
                    Some(right) => self.add_product(&mut total, to, window, left, right),
                    None => {
                        let limbs = self.limbs_at(left, window.positions());
                        self.combine(&mut total, &limbs, to, false, false);
                    }
                }
            }
        }
        total
    }

    /// Adds or subtracts other limbs, and writes those that change from `to` on. `carries` tells whether the
    /// flag holds a carry, and so does the result.
    fn combine(
        &mut self,
        total: &mut [Limb],
        others: &[Limb],
        to: Place,
        subtracts: bool,
        mut carries: bool,
    ) -> bool {
        let other = |index: usize| others.get(index).copied().unwrap_or(Limb::Zero);
        let pairs =
            Vec::from_iter(total.iter().enumerate().map(|(index, &limb)| (limb, other(index))));
        let mut start = 0;
        while start < total.len() {
            let mut runs = pairs[start..]
                .chunk_by(|a, b| a.0.is_followed_by(&b.0) && a.1.is_followed_by(&b.1));
            let (olds, others): (Vec<_>, Vec<_>) =
                runs.next().unwrap_or_default().iter().copied().unzip();
            let (mut count, to) = (olds.len(), to.plus(start as i32));
            let is_plain = !carries && !subtracts && olds[0] == Limb::Zero;
            let results = match (olds[0], others[0]) {
                (_, Limb::Zero) if !carries => olds,
                (_, Limb::At(_)) if is_plain => others,
                (_, Limb::In(_)) if is_plain => {
                    self.settle(&others, to);
                    run(to, count)
                }
                (Limb::Zero, Limb::Zero) if !subtracts => {
                    self.links(&olds[..1], &others[..1], to, false, true);
                    (carries, count) = (false, 1);
                    run(to, 1)
                }
                (old, Limb::At(other)) if count >= LONG_RUN => {
                    self.pass(old, other, to, count, subtracts, carries);
                    carries = true;
                    run(to, count)
                }
                _ => {
                    self.links(&olds, &others, to, subtracts, carries);
                    carries = true;
                    run(to, count)
                }
            };
            total[start..start + count].copy_from_slice(&results);
            start += count;
        }
        carries
    }

    /// One run of a chain, in place.
    fn links(
        &mut self,
        olds: &[Limb],
        others: &[Limb],
        to: Place,
        subtracts: bool,
        mut carries: bool,
    ) {
        for ((olds, others), index) in olds.chunks(2).zip(others.chunks(2)).zip(0..) {
            let (olds, others) = (self.fetch(olds, TOTALS), self.fetch(others, OTHERS));
            for ((old, other), new) in olds.iter().zip(others).zip(TOTALS) {
                let add = link(subtracts, std::mem::replace(&mut carries, true), true);
                lines!(self.asm.text, "{add} {new}, {old}, {other}");
            }
            self.asm.store(&TOTALS[..olds.len()], to.plus(2 * index));
        }
    }

    /// The same by a call.
    fn pass(
        &mut self,
        old: Limb,
        other: Place,
        to: Place,
        count: usize,
        subtracts: bool,
        carries: bool,
    ) {
        // A subtraction's flag is set where there is no borrow.
        let none = u8::from(subtracts);
        match carries {
            true => lines!(self.asm.text, "adc {CARRY}, {ZERO}, {ZERO}"),
            false => lines!(self.asm.text, "mov {CARRY}, #{none}"),
        }
        let has_old = self.point_to_old(old);
        self.asm.point(TO_OTHER, other);
        self.asm.point(TO_NEW, to);
        let name = format!("pass_{count}_{has_old}_{subtracts}");
        self.asm.place_or_call(false, name, |text| strips::pass(text, count, has_old, subtracts));
        lines!(self.asm.text, "cmp {CARRY}, #1");
    }

    fn point_to_old(&mut self, old: Limb) -> bool {
        let Limb::At(place) = old else { return false };
        self.asm.point(TO_OLD, place);
        true
    }

    /// Adds a high product, strip by strip from the lowest. Each leaves its last carry to the next, whose
    /// unfinished limbs start just there.
    fn add_product(
        &mut self,
        total: &mut [Limb],
        to: Place,
        window: Window,
        a: Operand,
        b: Operand,
    ) {
        let rows =
            Vec::from_iter(a.window.positions().filter(|&i| !window.row(i, b.window).is_empty()));
        let mut is_pending = false;
        // The highest rows are the longest, so they get the full strips.
        for (later, strip) in rows.rchunks(STRIP.len()).enumerate().rev() {
            let first = self.place(a.value, strip[0]);
            self.asm.load(&STRIP[..strip.len()], first);
            let (start, count) = self.sweep(total, to, window, strip, b);
            let end = if later == 0 { total.len() } else { total.len().min(start + count) };
            let (cell, carry) = (Place::cell(PENDING_CARRY), OTHERS[0]);
            if is_pending {
                self.asm.load(&[carry], cell);
                lines!(self.asm.text, "cmp {carry}, #1");
            }
            let unfinished = Vec::from_iter(UNFINISHED[..count].iter().map(|&it| Limb::In(it)));
            let to = to.plus(start as i32);
            let carries = self.combine(&mut total[start..end], &unfinished, to, false, is_pending);
            is_pending = carries && end < total.len();
            if is_pending {
                lines!(self.asm.text, "adc {carry}, {ZERO}, {ZERO}");
                self.asm.store(&[carry], cell);
            }
        }
    }

    /// Runs a strip along `b`. Returns the index of its first unfinished limb, and how many there are.
    fn sweep(
        &mut self,
        total: &mut [Limb],
        to: Place,
        window: Window,
        strip: &[i32],
        b: Operand,
    ) -> (usize, usize) {
        // From this limb of `b` on, all the products of the strip are whole.
        let (limbs, whole) = (strip.len(), window.low - strip[0]);
        let entry = whole - limbs as i32;
        let head = b.window.low.max(entry)..b.window.high.min(whole);
        let body = b.window.low.max(whole)..b.window.high.min(window.high - strip[0]);
        let first = self.place(b.value, head.start);
        self.asm.point(TO_OTHER, first);
        if head.is_empty() {
            UNFINISHED[..limbs].iter().for_each(|limb| lines!(self.asm.text, "mov {limb}, {ZERO}"));
        } else {
            let (from, until) = ((head.start - entry) as usize, (head.end - entry) as usize);
            let name = format!("head_{limbs}_{from}_{until}");
            self.asm.place_or_call(until <= 2, name, |text| strips::head(text, limbs, from..until));
            if body.is_empty() {
                return (0, until);
            }
        }
        let columns = (body.start - whole) as usize..(body.end - whole) as usize;
        let start = to.plus(columns.start as i32);
        self.asm.point(TO_NEW, start);
        for olds in total[columns.clone()].chunk_by(Limb::is_followed_by) {
            let (has_old, mut left) = (self.point_to_old(olds[0]), olds.len());
            while left > 0 {
                let count = if limbs == 1 { left.min(24) } else { 1 << left.min(8).ilog2() };
                let name = format!("steps_{limbs}_{count}_{has_old}");
                self.asm.place_or_call(limbs * count <= 2, name, |text| match limbs {
                    1 => strips::row(text, count, has_old),
                    _ => strips::steps(text, limbs, count, has_old),
                });
                left -= count;
            }
        }
        total[columns.clone()].copy_from_slice(&run(start, columns.len()));
        (columns.end, limbs)
    }
}
