//! The BMI2/ADX back end. Short steps are unrolled by columns; long ones run row by row.
//!
//! A routine is one unrolled chain of equal links, entered so many links before its end. So there
//! is straight code for every length, in the cache room of one. The jump there is `notrack`, for
//! systems that allow other indirect jumps only to marked places.

use super::assembly::Assembly;
use super::operands::{Address, INPUTS, OUTPUT};
use super::scalar::{Home, Scalar};
use crate::routines::Routines;
use crate::schedule::{Action, Schedule};
use elemfn_plan::Plan;
use elemfn_plan::plan::{Op, Operand, Term, Value};

/// The links in a chain. No value has more limbs.
const LINKS: i32 = 80;

/// Chains get pointers this far past the end of a run, so that every offset takes four bytes.
const PAST: i32 = 128;

/// A pass over the limbs that end at `rdi`, and at `rsi` if it reads two runs.
#[derive(Clone, Copy, Debug)]
enum Pass {
    Clear,
    Copy,
    Negate,
    /// Leaves its carry in the flag.
    Add,
    /// Adds the carry flag.
    Carry,
}

impl Pass {
    /// Writes one link.
    fn link(self, text: &mut String, to: Address, from: Address) {
        match self {
            Self::Clear => emit!(text, "mov {to}, rax"),
            Self::Copy => emit!(text, "mov rax, {from}", "mov {to}, rax"),
            Self::Negate => emit!(text, "mov eax, 0", "sbb rax, {to}", "mov {to}, rax"),
            Self::Add => emit!(text, "mov rax, {to}", "adc rax, {from}", "mov {to}, rax"),
            Self::Carry => emit!(text, "mov rax, {to}", "adc rax, 0", "mov {to}, rax"),
        }
    }

    /// The length of a link in a chain.
    fn link_bytes(self) -> i32 {
        match self {
            Self::Clear => 7,
            Self::Copy => 14,
            Self::Negate => 19,
            Self::Add => 21,
            Self::Carry => 18,
        }
    }
}

pub fn print(plan: &Plan, name: &str, routines: &mut Routines) -> String {
    let schedule = &Schedule::new(plan);
    // A spare limb above each value takes the carries that leave its window.
    let (places, cells) = schedule.allocate(4, |value| match plan[value].op {
        Op::Input(_) | Op::Lookup { .. } => 1,
        _ => schedule.window(value).limbs() + 1,
    });
    let home = |(number, &place): (usize, &usize)| {
        let (cell, low) = (
            Address("r14", 8 * place as i32),
            plan.steps[number].window.map_or(0, |window| window.low),
        );
        match plan.steps[number].op {
            Op::Input(input) => {
                Home::Behind(INPUTS[input], 8 * (plan.recipe.input_fraction() as i32 + low))
            }
            Op::Lookup { table, .. } => Home::Behind(cell, 8 * (table.words as i32 + low)),
            _ => Home::At(cell),
        }
    };
    let mut printer = Scalar::new(
        schedule,
        Assembly::new(routines),
        places.iter().enumerate().map(home).collect(),
    );
    printer.asm.keep_arguments(plan.recipe.shape.inputs());
    for &action in &schedule.actions {
        printer.forget();
        match action {
            Action::Compute(value) => printer.compute(value),
            Action::Write(value, number) => printer.write(value, number),
            Action::StopIfSingle => printer.stop_if_single(),
        }
    }
    emit!(printer.asm.text, "9:");
    printer.asm.print(name, 8 * cells)
}

impl Scalar<'_> {
    fn compute(&mut self, value: Value) {
        let (schedule, window) = (self.schedule, self.schedule.window(value));
        assert!(window.limbs() < LINKS as usize, "a value is longer than the chains");
        match schedule.plan[value].op {
            // Inputs and rows are read where they are.
            Op::Input(_) => {
                assert!(schedule.bit(window.low, schedule.plan.recipe.input_fraction()) >= 0)
            }
            Op::Lookup { table, digit } => {
                let Home::Behind(pointer, _) = self.homes[value.0] else { unreachable!() };
                self.row(table, digit);
                emit!(self.asm.text, "mov {pointer}, rax");
            }
            Op::Digit { .. } | Op::Remainder(_) => {
                let (source, masks) = schedule.masks(value);
                let whole = masks.iter().take_while(|(_, mask)| *mask == u64::MAX).count();
                let copied = if schedule.is_unrolled(value) { 0 } else { whole };
                masks[copied..].iter().for_each(|&mask| self.mask(value, source, mask));
                let end = window.low + copied as i32;
                let (to, from) = (self.address(value, end), self.address(source, end));
                self.pass(Pass::Copy, to, from, copied as i32);
            }
            Op::Sum { ref terms, bias, .. } if schedule.is_unrolled(value) => {
                self.sum(value, terms, bias)
            }
            Op::Sum { ref terms, bias, .. } => self.sum_by_rows(value, terms, bias),
            Op::Divide { of, by } => {
                let of = schedule.storage(of);
                let shape = self.asm.constant(&schedule.division(value, of, by));
                let from = self.address(of, schedule.window(of).low);
                let to = self.address(value, window.low);
                emit!(self.asm.text, "lea rsi, {from}", "lea rdi, {to}", "lea rdx, {shape}");
                self.asm.call_divide();
            }
            _ => unreachable!("constants and renamings are not scheduled"),
        }
    }

    fn write(&mut self, value: Value, number: usize) {
        let words = self.schedule.words() as i32;
        let (start, kept) =
            (8 * words * number as i32, (self.schedule.window(value).limbs() as i32).min(words));
        emit!(self.asm.text, "mov r8, {OUTPUT}");
        for word in 0..words - kept {
            let to = Address("r8", start + 8 * word);
            emit!(self.asm.text, "mov {to}, 0");
        }
        let (to, from) = (Address("r8", start + 8 * words), self.address(value, 1));
        self.pass_in_place(self.schedule.is_unrolled(value), Pass::Copy, to, from, kept);
    }

    /// Runs a pass over the `limbs` limbs below two addresses.
    fn pass(&mut self, pass: Pass, to: Address, from: Address, limbs: i32) {
        self.pass_in_place(limbs <= 4, pass, to, from, limbs);
    }

    fn pass_in_place(
        &mut self,
        in_place: bool,
        pass: Pass,
        to: Address,
        from: Address,
        limbs: i32,
    ) {
        if matches!(pass, Pass::Clear | Pass::Negate | Pass::Add) {
            emit!(self.asm.text, "xor eax, eax");
        }
        if in_place {
            for back in (1..=limbs).rev() {
                pass.link(&mut self.asm.text, to.plus(-8 * back), from.plus(-8 * back));
            }
            return;
        }
        // None of these instructions changes the carry flag.
        let (bytes, to, from) = (limbs * pass.link_bytes(), to.plus(PAST), from.plus(PAST));
        if matches!(pass, Pass::Copy | Pass::Add) {
            emit!(self.asm.text, "lea rsi, {from}");
        }
        emit!(self.asm.text, "lea rdi, {to}", "mov rcx, -{bytes}");
        self.asm.call(format!("{pass:?}_limbs").to_lowercase(), |text| {
            emit!(
                text,
                "lea r9, qword ptr [rip+3f]",
                "lea r9, qword ptr [r9+rcx]",
                "notrack jmp r9"
            );
            for offset in (1..=LINKS).rev().map(|back| -PAST - 8 * back) {
                pass.link(text, Address("rdi", offset), Address("rsi", offset));
            }
            emit!(text, "3:");
        });
        self.forget();
    }

    /// Adds the carry flag to the limbs of `value` from `position` up.
    fn carry(&mut self, value: Value, position: i32) {
        let high = self.schedule.window(value).high;
        let end = self.address(value, high);
        self.pass(Pass::Carry, end, end, high - position);
    }

    /// Totals the subtracted terms, negates, and adds the others.
    fn sum_by_rows(&mut self, value: Value, terms: &[Term], bias: i128) {
        let (schedule, window) = (self.schedule, self.schedule.window(value));
        let (top, limbs) = (self.address(value, window.high), window.limbs() as i32);
        // Rows add to the spare limb too, so it must be written first.
        self.pass(Pass::Clear, top.plus(8), top, limbs + 1);
        let mut empty = true;
        for (terms, negative) in schedule.terms(terms).into_iter().zip([true, false]) {
            if let Some(limbs) = schedule.bias(bias, negative, window) {
                let (count, end) = (limbs.len() as i32, window.low + limbs.len() as i32);
                let (to, from) =
                    (self.address(value, end), self.asm.constant(&limbs).plus(8 * count));
                self.pass(Pass::Add, to, from, count);
                self.carry(value, if std::mem::take(&mut empty) { window.high } else { end });
            }
            for (left, right) in terms {
                self.forget();
                let carry_at = match right {
                    Some(right) => self.add_product(value, left, right),
                    None => self.add(value, left.value),
                };
                // A term alone fits the limbs that it wrote.
                if !std::mem::take(&mut empty) {
                    self.carry(value, carry_at);
                }
            }
            if negative && !empty {
                self.pass(Pass::Negate, top, top, limbs);
            }
        }
        self.claim(value);
    }

    /// Adds a value. Returns the position to which the carry flag belongs.
    fn add(&mut self, value: Value, addend: Value) -> i32 {
        let (window, own) = (self.schedule.window(value), self.schedule.window(addend));
        let (start, end) = (own.low.max(window.low), own.high.min(window.high));
        if start >= end {
            return window.high;
        }
        let (to, from) = (self.address(value, end), self.address(addend, end));
        self.pass(Pass::Add, to, from, end - start);
        end
    }

    /// Adds a high product. Returns the position to which the carry flag belongs.
    fn add_product(&mut self, value: Value, a: Operand, b: Operand) -> i32 {
        let (window, long) = (self.schedule.window(value), b.window);
        // For each limb of `a`: whether its row starts with a high half, and whether it ends early.
        let rows = a.window.positions().filter(|&i| !window.row(i, long).is_empty());
        let rows: Vec<_> =
            rows.map(|i| (i, i + long.low < window.low, i + long.high > window.high)).collect();
        let mut carry_at = window.high;
        emit!(self.asm.text, "xor r13d, r13d");
        for run in rows.chunk_by(|row, next| row.1 == next.1 && !next.2) {
            let (i, cut, _) = run[0];
            let (row, count) = (window.row(i, long), run.len());
            self.forget();
            let multiplier = self.address(a.value, i);
            emit!(self.asm.text, "lea r10, {multiplier}");
            let (end, to) =
                (self.address(b.value, row.end), self.address(value, i + row.end).plus(PAST));
            let (edge, end) = (end.plus(-8 * row.len() as i32), end.plus(PAST));
            if cut {
                emit!(self.asm.text, "lea r12, {edge}");
            }
            let bytes = ROW_LINK * (row.len() as i32 - i32::from(cut));
            emit!(
                self.asm.text,
                "lea rsi, {end}",
                "lea rdi, {to}",
                "mov ecx, {bytes}",
                "mov r11d, {count}"
            );
            self.asm.call(if cut { "growing_rows" } else { "equal_rows" }.into(), |text| {
                rows_routine(text, cut)
            });
            carry_at = i + row.end + count as i32;
        }
        self.forget();
        emit!(self.asm.text, "add r13b, 255");
        carry_at
    }
}

/// The bytes in one link of a row.
const ROW_LINK: i32 = 32;

/// Adds `r11` rows, each one limb higher than the last: the limb at `r10` times the run that ends at
/// `rsi`, into the run that ends at `rdi`. The first row is `rcx` bytes of links long.
///
/// The high limb of a row goes to the limb after its run, and `r13b` carries that addition's carry
/// to the next row. A `growing` row starts with the high half of its product with the limb at
/// `r12`, and the next row is one longer.
fn rows_routine(text: &mut String, growing: bool) {
    emit!(text, "lea r9, qword ptr [rip+3f]", "sub r9, rcx", "2:", "mov rdx, qword ptr [r10]");
    match growing {
        true => emit!(text, "mulx rcx, rax, qword ptr [r12]", "mov r8, rcx", "xor eax, eax"),
        false => emit!(text, "xor ecx, ecx", "xor r8d, r8d"),
    }
    emit!(text, "notrack jmp r9");
    for back in (1..=LINKS).rev() {
        let (offset, (high, carried)) =
            (-PAST - 8 * back, if back % 2 == 1 { ("rcx", "r8") } else { ("r8", "rcx") });
        emit!(text, "mulx {high}, rax, qword ptr [rsi{offset}]", "adcx rax, {carried}");
        emit!(text, "adox rax, qword ptr [rdi{offset}]", "mov qword ptr [rdi{offset}], rax");
    }
    emit!(text, "3:", "mov eax, 0", "adcx rcx, rax", "adox rcx, rax");
    emit!(
        text,
        "add r13b, 255",
        "adc rcx, qword ptr [rdi-{PAST}]",
        "setc r13b",
        "mov qword ptr [rdi-{PAST}], rcx"
    );
    if growing {
        emit!(text, "sub r9, {ROW_LINK}", "sub r12, 8");
    }
    emit!(text, "add r10, 8", "add rdi, 8", "dec r11d", "jnz 2b");
}
