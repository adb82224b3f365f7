//! The state of x86-64: the general registers, the flags CF, OF and ZF, the vectors, and the masks.

use super::instructions::{LENGTH, Probed, REGISTERS, Role};
use crate::machine::control::Processor;
use crate::machine::x86_64::{Bits, GENERAL, Operand, X86, needs_avx512};
use crate::machine::{Machine, Word};

const FLAGS: usize = GENERAL.len();
const VECTORS: usize = FLAGS + 3;

/// How many vectors this machine has, the words in each, and how many masks.
fn extent() -> [usize; 3] {
    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("avx512ifma") && is_x86_feature_detected!("avx512vbmi") {
        return [32, 8, 8];
    }
    [16, 4, 0]
}

impl Probed for X86 {
    const ARCH: &str = "x86_64";
    const BACK_END: &str = "IFMA";
    const OTHER_LINES: &[&str] = &["not rcx", "stc", "sbb rax, -1"];

    fn can_run(name: &str, operands: &[Operand]) -> bool {
        extent()[2] > 0 || !(name.starts_with(['v', 'k']) && needs_avx512(name, operands))
    }

    fn roles(operands: &[Operand]) -> Vec<Role> {
        let [vectors, lanes, masks] = extent();
        let runs = [
            (Role::Data, FLAGS),
            (Role::Flag, 3),
            (Role::Data, vectors * lanes),
            (Role::Known, masks),
        ];
        let mut roles = runs.map(|(role, count)| vec![role; count]).concat();
        for operand in operands {
            let Operand::Memory(address, _) = operand else { continue };
            address
                .base
                .into_iter()
                .for_each(|base| roles[base] = Role::Base(address.displacement));
            address.index.into_iter().for_each(|(index, _)| roles[index] = Role::Index);
            address
                .offsets
                .into_iter()
                .for_each(|it| roles[VECTORS + it * lanes..][..lanes].fill(Role::Index));
        }
        roles
    }

    fn load(&mut self, machine: &Machine, words: &[Word]) {
        let [vectors, lanes, _] = extent();
        GENERAL.iter().for_each(|name| self.allow(name).expect("a register"));
        self.general.copy_from_slice(&words[..FLAGS]);
        (self.carry, self.overflow) = (words[FLAGS], words[FLAGS + 1]);
        let (words, masks) = words[VECTORS..].split_at(vectors * lanes);
        self.vectors
            .iter_mut()
            .zip(words.chunks(lanes))
            .for_each(|(to, from)| to[..lanes].copy_from_slice(from));
        for (mask, &word) in self.masks.iter_mut().zip(masks) {
            *mask = machine.known_if_constant(word).map_or(Bits::Undefined, Bits::Known);
        }
    }

    fn save(&self, machine: &mut Machine) -> Vec<Word> {
        let [vectors, lanes, masks] = extent();
        let mut word = |bits: &Bits, of: fn(u64) -> u64| match *bits {
            Bits::Known(bits) => machine.constant(of(bits).into()),
            _ => Word::Undefined,
        };
        let flags = [self.carry, self.overflow, word(&self.tested, |bits| (bits == 0).into())];
        let vectors =
            self.vectors[..vectors].iter().flat_map(|vector| vector[..lanes].iter().copied());
        let masks = self.masks[..masks].iter().map(|mask| word(mask, |bits| bits));
        self.general.into_iter().chain(flags).chain(vectors).chain(masks).collect()
    }

    fn runner() -> String {
        let [vectors, lanes, masks] = extent();
        let at = |number: usize| format!("[rbx+{}]", 8 * (REGISTERS + number));
        let (copy, vector) = if lanes == 8 { ("vmovdqu64", "zmm") } else { ("vmovdqu", "ymm") };
        let registers = (GENERAL
            .iter()
            .enumerate()
            .map(|(it, name)| ("mov", name.to_string(), it)))
        .chain((0..vectors).map(|it| (copy, format!("{vector}{it}"), VECTORS + lanes * it)))
        .chain((0..masks).map(|it| ("kmovq", format!("k{it}"), VECTORS + lanes * vectors + it)));
        let (loads, stores): (String, String) = registers
            .map(|(verb, name, it)| {
                (format!("{verb} {name}, {}\n", at(it)), format!("{verb} {}, {name}\n", at(it)))
            })
            .unzip();
        let [carry, overflow, zero] = [0, 1, 2].map(|flag| at(FLAGS + flag));
        format!(
            ".intel_syntax noprefix\n.text\n.globl run
            run: push rbx; push rbp; push r12; push r13; push r14; push r15; mov rbx, rdi; mov rbp, rsi
            mov rax, {overflow}; shl rax, 11; or rax, {carry}; push rax; popfq\n{loads}
            call rbp\n{stores}
            setc byte ptr {carry}; seto byte ptr {overflow}; setz byte ptr {zero}
            pop r15; pop r14; pop r13; pop r12; pop rbp; pop rbx; ret\n"
        )
    }

    fn function(line: &str) -> String {
        format!("1: {line}\n2: mov qword ptr [rbx+{}], offset (2b - 1b); ret", 8 * LENGTH)
    }
}
