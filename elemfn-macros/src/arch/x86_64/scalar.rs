//! Steps unrolled in general registers, in radix 2^64 or 2^52.

use super::assembly::Assembly;
use super::operands::{Address, OUTPUT_WORDS};
use crate::schedule::{Limb, Part, Schedule};
use elemfn_plan::plan::{Term, Value};
use elemfn_plan::table::Table;

/// Where the lowest limb of a value is.
#[derive(Clone, Copy)]
pub(super) enum Home {
    At(Address),
    /// This many bytes past the pointer that is kept at an address.
    Behind(Address, i32),
}

/// The registers that hold pointers during a step.
const POINTERS: [&str; 5] = ["rsi", "rdi", "r11", "r12", "r13"];

pub(super) struct Scalar<'a> {
    pub(super) schedule: &'a Schedule<'a>,
    pub(super) asm: Assembly<'a>,
    pub(super) homes: Vec<Home>,
    /// Where the contents of each pointer register came from.
    pointers: Vec<Address>,
}

impl<'a> Scalar<'a> {
    pub(super) fn new(schedule: &'a Schedule<'a>, asm: Assembly<'a>, homes: Vec<Home>) -> Self {
        Self { schedule, asm, homes, pointers: Vec::new() }
    }

    /// Jumps to the label `9` unless the caller wants the second output.
    pub(super) fn stop_if_single(&mut self) {
        let words = self.schedule.words();
        emit!(self.asm.text, "cmp {OUTPUT_WORDS}, {words}", "je 9f");
    }

    /// Forgets what the pointer registers hold.
    pub(super) fn forget(&mut self) {
        self.pointers.clear();
    }

    /// The address of a limb. It stays valid while at most one other is asked for.
    pub(super) fn address(&mut self, value: Value, position: i32) -> Address {
        let offset = 8 * (position - self.schedule.window(value).low);
        if let Some(limbs) = self.schedule.constant(value) {
            return self.asm.constant(&limbs).plus(offset);
        }
        let (pointer, start) = match self.homes[value.0] {
            Home::At(address) => return address.plus(offset),
            Home::Behind(pointer, start) => (pointer, start),
        };
        let rank = self.pointers.iter().position(|&known| known == pointer).unwrap_or_else(|| {
            // The last register takes whatever does not fit. A product loads one factor first.
            self.pointers.truncate(POINTERS.len() - 1);
            let register = POINTERS[self.pointers.len()];
            emit!(self.asm.text, "mov {register}, {pointer}");
            self.pointers.push(pointer);
            self.pointers.len() - 1
        });
        Address(POINTERS[rank], start + offset)
    }

    /// Notes that a sum is complete.
    pub(super) fn claim(&mut self, value: Value) {
        let lowest = self.address(value, self.schedule.window(value).low);
        self.asm.claim(value, lowest);
    }

    /// A limb as a memory operand.
    fn memory(&mut self, limb: Limb) -> Address {
        match limb {
            Limb::Known(limb) => self.asm.constant(&[limb]),
            Limb::Of(value, position) => self.address(value, position),
        }
    }

    /// Copies one limb of a digit or a remainder.
    pub(super) fn mask(&mut self, value: Value, source: Value, (position, mask): (i32, u64)) {
        let to = self.address(value, position);
        if mask == 0 {
            return emit!(self.asm.text, "mov {to}, 0");
        }
        let from = self.address(source, position);
        emit!(self.asm.text, "mov rax, {from}");
        if mask != self.schedule.limb_mask() {
            let mask = self.asm.constant(&[mask]);
            emit!(self.asm.text, "and rax, {mask}");
        }
        emit!(self.asm.text, "mov {to}, rax");
    }

    /// Leaves in `rax` the address of the row that a digit selects.
    pub(super) fn row(&mut self, table: Table, digit: Value) {
        for (number, (position, shift)) in
            self.schedule.index_shifts(digit, table.depth).enumerate()
        {
            let (register, limb) =
                (if number == 0 { "rax" } else { "rcx" }, self.address(digit, position));
            let (direction, by) = (if shift < 0 { "shr" } else { "shl" }, shift.abs());
            emit!(self.asm.text, "mov {register}, {limb}", "{direction} {register}, {by}");
            if number > 0 {
                emit!(self.asm.text, "or rax, rcx");
            }
        }
        let (bytes, start) = (8 * table.row_words(), self.asm.table(table));
        emit!(self.asm.text, "imul rax, rax, {bytes}", "add rax, {start}");
    }

    /// Leaves a product in `rcx:rax`. `loaded` is the limb in `rdx`.
    fn multiply(&mut self, a: Limb, b: Limb, loaded: &mut Option<Limb>) {
        let (a, b) = if *loaded == Some(b) { (b, a) } else { (a, b) };
        if loaded.replace(a) != Some(a) {
            let a = self.memory(a);
            emit!(self.asm.text, "mov rdx, {a}");
        }
        let b = self.memory(b);
        emit!(self.asm.text, "mulx rcx, rax, {b}");
    }

    /// A sum, column by column, in an accumulator of three registers (two in radix 2^52).
    pub(super) fn sum(&mut self, value: Value, terms: &[Term], bias: i128) {
        let (window, narrow) = (self.schedule.window(value), self.schedule.radix() == 52);
        let signed = bias < 0 || terms.iter().any(|term| term.negative);
        let (mut low, mut middle, mut top) = ("r8", "r9", "r10");
        let mut loaded = None;
        emit!(self.asm.text, "xor r8d, r8d", "xor r9d, r9d");
        for (parts, position) in
            self.schedule.columns(window, terms, bias).into_iter().zip(window.low..)
        {
            // Registers above the window are left out.
            let width = (window.high - position).min(if narrow { 2 } else { 3 });
            let addends =
                parts.iter().take_while(|(part, _)| !matches!(part, Part::Product(..))).count();
            for number in 0..=parts.len() {
                // So far `middle` is a small count, of either sign, and nothing has left it.
                if number == addends && width == 3 {
                    match signed {
                        true => emit!(self.asm.text, "mov {top}, {middle}", "sar {top}, 63"),
                        false => emit!(self.asm.text, "xor {top}d, {top}d"),
                    }
                }
                let Some(&(part, negative)) = parts.get(number) else { break };
                let repeats = number > 0 && parts[number - 1].0 == part;
                let operands: Vec<String> = match part {
                    Part::HighHalf(..) if repeats => vec!["rcx".into(), "0".into()],
                    Part::Product(..) if repeats => vec!["rax".into(), "rcx".into(), "0".into()],
                    Part::Addend(limb) => vec![self.memory(limb).to_string(), "0".into()],
                    Part::HighHalf(a, b) => {
                        self.multiply(a, b, &mut loaded);
                        if narrow {
                            emit!(self.asm.text, "shld rcx, rax, 12");
                        }
                        vec!["rcx".into(), "0".into()]
                    }
                    Part::Product(a, b) => {
                        self.multiply(a, b, &mut loaded);
                        vec!["rax".into(), "rcx".into(), "0".into()]
                    }
                };
                let (first, later) = if negative { ("sub", "sbb") } else { ("add", "adc") };
                let chain =
                    [(first, low), (later, middle), (later, top)].into_iter().take(width as usize);
                for ((instruction, register), operand) in chain.zip(operands) {
                    emit!(self.asm.text, "{instruction} {register}, {operand}");
                }
            }
            let to = self.address(value, position);
            if narrow {
                let mask = self.asm.constant(&[self.schedule.limb_mask()]);
                emit!(self.asm.text, "mov rax, r8", "and rax, {mask}", "mov {to}, rax");
                if width > 1 {
                    emit!(self.asm.text, "shrd r8, r9, 52", "sar r9, 52");
                }
            } else {
                emit!(self.asm.text, "mov {to}, {low}");
                (low, middle, top) = (middle, top, low);
            }
        }
        self.claim(value);
    }
}
