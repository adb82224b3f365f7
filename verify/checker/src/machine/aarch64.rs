//! The instructions of aarch64 that kernels use.

use super::control::{Flow, Place, Processor};
use super::listing::{Label, Syntax, integer, routine};
use super::{Machine, Outcome, Pointer, Word};

#[derive(Clone, Copy, Debug)]
pub enum Operand {
    Register(usize),
    Zero,
    Immediate(u64),
    /// `lsl #12`.
    Pages,
    /// A register plus an offset.
    Memory(usize, i32),
    Label(Label),
    Routine(usize),
}

/// The number of a register. Those above 28 belong to the unwinder, and so does `sp`.
fn register(text: &str) -> Option<usize> {
    text.strip_prefix('x')?.parse().ok().filter(|&number| number < REGISTERS)
}

const REGISTERS: usize = 29;

/// The ABI lets a function change the registers below this one. It is the system's own.
const FIRST_SAVED: usize = 18;

impl Syntax for Operand {
    const SEPARATOR: char = '\n';

    fn parse(text: &str) -> Option<Self> {
        if let Some(inside) = text.strip_prefix('[') {
            let inside = inside.strip_suffix(']')?;
            let (base, offset) = inside.split_once(", #").unwrap_or((inside, "0"));
            return Some(Self::Memory(register(base)?, integer(offset)?.try_into().ok()?));
        }
        match text {
            "xzr" => Some(Self::Zero),
            "lsl #12" => Some(Self::Pages),
            _ if text.starts_with('#') => {
                Some(Self::Immediate(integer(&text[1..])?.try_into().ok()?))
            }
            _ => (register(text).map(Self::Register))
                .or(Label::parse(text).map(Self::Label))
                .or(routine(text).map(Self::Routine)),
        }
    }
}

#[derive(Clone)]
pub struct Aarch64 {
    pub registers: [Word; REGISTERS],
    /// The flag C. After a subtraction it is set if there was no borrow.
    pub carry: Word,
    /// The flag Z, if it is known.
    pub is_zero: Option<bool>,
    writable: u32,
}

impl Aarch64 {
    fn read(&self, machine: &mut Machine, operand: Operand) -> Outcome<Word> {
        match operand {
            Operand::Register(number) => Ok(self.registers[number]),
            Operand::Zero => Ok(Word::ZERO),
            Operand::Immediate(value) => Ok(machine.constant(value.into())),
            _ => Err(format!("{operand:?} is no source")),
        }
    }

    fn write(&mut self, operand: Operand, word: Word) -> Outcome<()> {
        match operand {
            Operand::Register(number) if self.writable >> number & 1 == 1 => {
                self.registers[number] = word
            }
            _ => return Err(format!("it may not change {operand:?}")),
        }
        Ok(())
    }

    fn address(&self, base: usize, offset: i32) -> Outcome<Pointer> {
        match self.registers[base] {
            Word::Pointer(pointer) => Ok(pointer.plus(offset)),
            _ => Err(format!("x{base} holds no address")),
        }
    }

    /// Loads or stores one or two registers. The last operand may be what is added to the base afterwards.
    fn transfer(&mut self, machine: &mut Machine, name: &str, operands: &[Operand]) -> Outcome<()> {
        let count = if name.ends_with('p') { 2 } else { 1 };
        let (words, base, offset, advance) = match operands.split_at_checked(count) {
            Some((words, &[Operand::Memory(base, offset)])) => (words, base, offset, None),
            Some((words, &[Operand::Memory(base, 0), Operand::Immediate(bytes @ ..256)])) => {
                (words, base, 0, Some(bytes as i32))
            }
            _ => return Err("the checker does not know this form".into()),
        };
        let first = self.address(base, offset)?;
        for (&operand, index) in words.iter().zip(0..) {
            let at = first.plus(8 * index);
            if name.starts_with("ld") {
                self.write(operand, machine.load(at)?)?;
            } else {
                let word = self.read(machine, operand)?;
                machine.store(at, word)?;
            }
        }
        advance.map_or(Ok(()), |bytes| {
            self.write(Operand::Register(base), Word::Pointer(first.plus(bytes)))
        })
    }

    /// An addition or a subtraction, such as `sbcs`.
    fn add(&mut self, machine: &mut Machine, name: &str, a: Word, b: Word) -> Outcome<Word> {
        let subtracts = name.starts_with('s');
        let flip = |machine: &mut Machine, flag: Word| match subtracts {
            true => machine.compute([Word::ONE, flag], |graph, [one, flag]| graph.minus(one, flag)),
            false => Ok(flag),
        };
        let carry = if name.contains('c') { flip(machine, self.carry)? } else { Word::ZERO };
        let [result, carry] = machine.carrying(64, subtracts, [a, b, carry])?;
        let result = machine.low(result, 64)?;
        if name.ends_with('s') {
            self.carry = flip(machine, carry)?;
            self.is_zero = machine.known_if_constant(result).map(|value| value == 0);
        }
        Ok(result)
    }
}

impl Processor for Aarch64 {
    type Operand = Operand;

    const ABI: &str = "C";

    fn new(_: &str) -> Outcome<Self> {
        let writable = (1 << FIRST_SAVED) - 1;
        Ok(Self {
            registers: [Word::Undefined; _],
            carry: Word::Undefined,
            is_zero: None,
            writable,
        })
    }

    fn allow(&mut self, name: &str) -> Outcome<()> {
        self.writable |= 1 << register(name).filter(|&it| it != FIRST_SAVED).ok_or(name)?;
        Ok(())
    }

    fn set(&mut self, name: &str, word: Word) -> Outcome<()> {
        self.registers[register(name).ok_or(name)?] = word;
        Ok(())
    }

    fn run(&mut self, machine: &mut Machine, name: &str, operands: &[Operand]) -> Outcome<Flow> {
        use Operand::{Immediate, Pages, Routine};
        match (name, operands) {
            ("ldr" | "ldp" | "str" | "stp", _) => self.transfer(machine, name, operands)?,
            ("mov", &[to, from]) => self.write(to, self.read(machine, from)?)?,
            ("add", &[to, from, Immediate(pages @ ..4096), Pages]) => {
                return self.run(machine, name, &[to, from, Immediate(pages << 12)]);
            }
            ("cmp", &[a, b]) => {
                let (a, b) = (self.read(machine, a)?, self.read(machine, b)?);
                self.add(machine, "subs", a, b)?;
            }
            ("lsl" | "lsr", &[to, from, Immediate(count @ ..64)]) => {
                let (word, count) = (self.read(machine, from)?, count as i32);
                self.write(to, machine.shift(word, if name == "lsl" { count } else { -count })?)?;
            }
            (_, &[to, a, b]) => {
                let (a, b) = (self.read(machine, a)?, self.read(machine, b)?);
                let result = match name {
                    "add" | "adds" | "adc" | "adcs" | "sub" | "subs" | "sbc" | "sbcs" => {
                        self.add(machine, name, a, b)?
                    }
                    "mul" => machine.multiply(a, b, 64)?[0],
                    "umulh" => machine.multiply(a, b, 64)?[1],
                    "and" => machine.and(a, b)?,
                    "orr" => machine.or(a, b)?,
                    _ => return Err("the checker does not know it".into()),
                };
                self.write(to, result)?;
            }
            ("b.eq", &[Operand::Label(label)]) => {
                let jumps = self.is_zero.ok_or("it branches on data")?;
                return Ok(if jumps { Flow::Jump(label) } else { Flow::Next });
            }
            ("bl", &[Routine(number)]) => {
                // The linker may put a veneer in the way.
                (self.carry, self.is_zero) = (Word::Undefined, None);
                self.registers[16..=17].fill(Word::Undefined);
                return Ok(Flow::Call(number));
            }
            // That is `bti c`.
            ("hint", [Immediate(34)]) => {}
            ("ret", []) => return Ok(Flow::Return),
            _ => return Err("the checker does not know it".into()),
        }
        Ok(Flow::Next)
    }

    fn place(&self, machine: &mut Machine, &operand: &Operand) -> Outcome<Place> {
        match operand {
            Operand::Memory(base, offset) => Ok(Place::Memory(self.address(base, offset)?, 8)),
            _ => self.read(machine, operand).map(Place::Register),
        }
    }

    fn call_function(&mut self) -> [Word; 3] {
        let arguments = [0, 1, 2].map(|number| self.registers[number]);
        self.registers[..=FIRST_SAVED].fill(Word::Undefined);
        arguments
    }

    fn keep_common(&mut self, _: &Self) {
        unreachable!("no instruction of aarch64 branches on data");
    }

    fn length(_: &str, _: &[Operand]) -> Option<i32> {
        Some(4)
    }
}
