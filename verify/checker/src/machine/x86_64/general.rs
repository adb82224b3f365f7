//! The instructions on general registers that kernels use. A flag that none reads is left undefined.

use super::operand::{Address, Masking, Operand};
use super::{Bits, UNKNOWN, X86};
use crate::algebra::Piece;
use crate::machine::control::Flow;
use crate::machine::listing::Label;
use crate::machine::{Machine, Outcome, Pointer, Region, Word};

const RAX: usize = 0;
const RDX: usize = 2;

fn width(operand: Operand) -> u32 {
    if let Operand::General(_, bits) = operand { bits } else { 64 }
}

impl X86 {
    pub(super) fn read(&self, machine: &mut Machine, operand: Operand) -> Outcome<Word> {
        match operand {
            Operand::General(number, 64) => Ok(self.general[number]),
            Operand::General(number, bits) => machine.low(self.general[number], bits),
            Operand::Immediate(value) => Ok(machine.constant(value.into())),
            Operand::Memory(address @ Address { words: 1, offsets: None, .. }, Masking::None) => {
                let at = self.pointer(machine, address, 0)?;
                machine.load(at)
            }
            _ => Err(format!("{operand:?} is no source")),
        }
    }

    pub(super) fn write(
        &mut self,
        machine: &mut Machine,
        operand: Operand,
        word: Word,
    ) -> Outcome<()> {
        match operand {
            Operand::General(number, bits) if self.writable >> number & 1 == 1 => {
                self.general[number] = match bits {
                    64 => word,
                    32 => machine.low(word, 32)?,
                    _ => machine.compute([self.general[number], word], |graph, [old, new]| {
                        graph.assemble([Piece::new(new, 0, 8, 0), Piece::new(old, 8, 56, 8)])
                    })?,
                };
                Ok(())
            }
            Operand::Memory(address @ Address { words: 1, offsets: None, .. }, Masking::None) => {
                let (at, word) = (self.pointer(machine, address, 0)?, machine.low(word, 64)?);
                machine.store(at, word)
            }
            _ => Err(format!("it may not change {operand:?}")),
        }
    }

    /// Sets the flags for a result, but for the carry.
    fn test(&mut self, machine: &Machine, result: Word, bits: u32) {
        let known = machine.known_if_constant(result);
        self.tested = known.map_or(Bits::Undefined, |value| Bits::Known(value << (64 - bits)));
        self.overflow = Word::Undefined;
    }

    pub(super) fn run_general(
        &mut self,
        machine: &mut Machine,
        name: &str,
        operands: &[Operand],
    ) -> Outcome<Flow> {
        use Operand::{General, Immediate, Memory, Relative};
        let (to, result) = match (name, operands) {
            ("mov", &[to, from]) => (to, self.read(machine, from)?),
            ("lea", &[to, Memory(address, _)]) => (to, self.sum(machine, address, 0)?),
            ("lea", &[to, Relative(Label { number, is_ahead: true })]) => (
                to,
                Word::Pointer(Pointer::to(Region::Label(
                    number,
                    machine.graph.site.ok_or(UNKNOWN)?,
                ))),
            ),
            ("add" | "adc" | "sub" | "sbb" | "cmp", &[to, from]) => {
                let carry = if matches!(name, "adc" | "sbb") { self.carry } else { Word::ZERO };
                let words = [self.read(machine, to)?, self.read(machine, from)?, carry];
                let [result, carry] = machine.carrying(width(to), !name.starts_with('a'), words)?;
                self.test(machine, result, width(to));
                self.carry = carry;
                if name == "cmp" {
                    return Ok(Flow::Next);
                }
                (to, result)
            }
            ("adcx" | "adox", &[to @ General(_, 64), from]) => {
                let (a, b) = (self.read(machine, to)?, self.read(machine, from)?);
                let flag = if name == "adcx" { &mut self.carry } else { &mut self.overflow };
                let result;
                [result, *flag] = machine.carrying(64, false, [a, b, *flag])?;
                (to, result)
            }
            ("dec", &[to]) => {
                let words = [self.read(machine, to)?, Word::ONE, Word::ZERO];
                let [result, _] = machine.carrying(width(to), true, words)?;
                self.test(machine, result, width(to));
                (to, result)
            }
            ("mulx", &[to_high @ General(_, 64), to_low, factor]) => {
                let factor = self.read(machine, factor)?;
                let [low, high] = machine.multiply(self.general[RDX], factor, 64)?;
                self.write(machine, to_low, low)?;
                (to_high, high)
            }
            ("xor", &[to @ General(_, 32), from]) if to == from => {
                (self.carry, self.overflow, self.tested) = (Word::ZERO, Word::ZERO, Bits::Known(0));
                (to, Word::ZERO)
            }
            ("not", &[to @ General(_, 64)]) => {
                let (word, ones) = (self.read(machine, to)?, machine.constant(u64::MAX.into()));
                (to, machine.carrying(64, true, [ones, word, Word::ZERO])?[0])
            }
            ("stc", []) => {
                self.carry = Word::ONE;
                return Ok(Flow::Next);
            }
            ("setc", &[to @ General(_, 8)]) => (to, self.carry),
            ("je" | "jnz", &[Operand::Label(label)]) => {
                return match (&self.tested, name) {
                    (&Bits::Known(bits), _) if (bits == 0) == (name == "je") => {
                        Ok(Flow::Jump(label))
                    }
                    (Bits::Known(_), _) => Ok(Flow::Next),
                    (Bits::AnyAbove(words, limit), "jnz") => {
                        Ok(Flow::JumpIfAnyAbove(label, words.clone(), *limit))
                    }
                    _ => Err("it branches on data".into()),
                };
            }
            ("notrack jmp", &[General(target, 64)]) => {
                let Word::Pointer(Pointer { region: Region::Label(number, site), offset, .. }) =
                    self.general[target]
                else {
                    return Err("it jumps to no code".into());
                };
                return Ok(Flow::JumpBefore(Label { number, is_ahead: true }, site, -offset));
            }
            ("call", &[Operand::Routine(number)]) => return Ok(Flow::Call(number)),
            ("ret", []) => return Ok(Flow::Return),
            ("div", &[from @ General(_, 32)]) => {
                let mut known =
                    |operand| self.read(machine, operand).and_then(|it| machine.known(it));
                let (high, low, by) =
                    (known(General(RDX, 32))?, known(General(RAX, 32))?, known(from)?);
                if high >= by {
                    return Err("the division faults".into());
                }
                let total = high << 32 | low;
                self.general[RDX] = machine.constant((total % by).into());
                self.forget_flags();
                (General(RAX, 64), machine.constant((total / by).into()))
            }
            (_, &[to @ General(_, 64), ref sources @ ..]) => {
                let own = self.read(machine, to)?;
                let first = self.read(machine, *sources.first().ok_or(UNKNOWN)?)?;
                let result = match (name, sources) {
                    ("and", [_]) => machine.and(own, first)?,
                    ("or", [_]) => machine.or(own, first)?,
                    ("shl", &[Immediate(count @ 0..64)]) => machine.shift(own, count as i32)?,
                    ("shr", &[Immediate(count @ 0..64)]) => machine.shift(own, -count as i32)?,
                    ("sar", &[Immediate(count @ 0..64)]) => {
                        machine.shift_signed(own, 64, count as u32)?
                    }
                    ("shld", &[_, Immediate(count @ 1..64)]) => {
                        funnel(machine, first, own, 64 - count as u32)?
                    }
                    ("shrd", &[_, Immediate(count @ 1..64)]) => {
                        funnel(machine, own, first, count as u32)?
                    }
                    ("imul", &[_, Immediate(factor)]) => {
                        let factor = machine.constant(factor.into());
                        machine.multiply(first, factor, 64)?[0]
                    }
                    ("bzhi", &[_, General(count, 64)]) => {
                        let count = machine.known(self.general[count])? as u8;
                        machine.low(first, count.min(64).into())?
                    }
                    _ => return Err(UNKNOWN.into()),
                };
                self.forget_flags();
                (to, result)
            }
            _ => return Err(UNKNOWN.into()),
        };
        self.write(machine, to, result).map(|()| Flow::Next)
    }
}

/// The word from bit `from` of two words.
fn funnel(machine: &mut Machine, low: Word, high: Word, from: u32) -> Outcome<Word> {
    machine.compute([low, high], |graph, [low, high]| {
        graph.assemble([Piece::new(low, from, 64 - from, 0), Piece::new(high, 0, from, 64 - from)])
    })
}
