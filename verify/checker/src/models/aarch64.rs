//! The state of aarch64: x0 to x28, and the flags C and Z.

use super::instructions::{LENGTH, Probed, REGISTERS, Role};
use crate::machine::aarch64::{Aarch64, Operand};
use crate::machine::control::Processor;
use crate::machine::{Machine, Word};

const CARRY: usize = 29;

impl Probed for Aarch64 {
    const ARCH: &str = "aarch64";
    const BACK_END: &str = "AARCH64";

    fn can_run(_: &str, _: &[Operand]) -> bool {
        true
    }

    fn roles(operands: &[Operand]) -> Vec<Role> {
        let mut roles = [[Role::Data; CARRY].as_slice(), &[Role::Flag; 2]].concat();
        if let Some(&Operand::Memory(base, offset)) =
            operands.iter().find(|it| matches!(it, Operand::Memory(..)))
        {
            roles[base] = Role::Base(offset);
        }
        roles
    }

    fn load(&mut self, _: &Machine, words: &[Word]) {
        (19..CARRY).for_each(|number| self.allow(&format!("x{number}")).expect("a register"));
        self.registers.copy_from_slice(&words[..CARRY]);
        self.carry = words[CARRY];
    }

    fn save(&self, machine: &mut Machine) -> Vec<Word> {
        let is_zero = self.is_zero.map_or(Word::Undefined, |flag| machine.constant(flag.into()));
        [&self.registers[..], &[self.carry, is_zero]].concat()
    }

    fn runner() -> String {
        let at = |number: usize| format!("[x29, #{}]", 8 * (REGISTERS + number));
        let all =
            |verb| String::from_iter((0..CARRY).map(|it| format!("{verb} x{it}, {}\n", at(it))));
        let saved = |verb| {
            String::from_iter(
                (19..=30).map(|it| format!("{verb} x{it}, [sp, #{}]\n", 8 * (it - 19))),
            )
        };
        let (carry, zero) = (at(CARRY), at(CARRY + 1));
        format!(
            ".text\n.globl run\nrun: sub sp, sp, #96\n{}
            mov x29, x0; mov x30, x1; ldr x0, {carry}; lsl x0, x0, #29; msr nzcv, x0\n{}
            blr x30\n{}
            cset x0, cs; str x0, {carry}; cset x0, eq; str x0, {zero}\n{}
            add sp, sp, #96; ret\n",
            saved("str"),
            all("ldr"),
            all("str"),
            saved("ldr")
        )
    }

    fn function(line: &str) -> String {
        let length = 8 * LENGTH;
        format!(
            "1: {line}\n2: str x0, [sp, #-16]!; mov x0, #(2b - 1b); str x0, [x29, #{length}]; ldr x0, [sp], #16; ret"
        )
    }
}
