//! The registers of x86-64.

mod general;
mod operand;
mod vector;

pub use operand::{GENERAL, Operand};
pub use vector::needs_avx512;

use super::control::{Flow, Place, Processor};
use super::{Machine, Outcome, Owner, Pointer, Word};
use crate::algebra::Node;
use operand::{Address, general};

/// The ABI lets a function change the general registers before this one, which is `r12`.
const FIRST_SAVED: usize = 9;

const UNKNOWN: &str = "the checker does not know it";

/// The bits of a mask register. The flag ZF is kept as the mask that it is zero for.
#[derive(Clone, Debug, PartialEq)]
pub enum Bits {
    Undefined,
    Known(u64),
    /// Not zero exactly if one of these words is above the limit.
    AnyAbove(Vec<(Node, Owner)>, u64),
}

#[derive(Clone)]
pub struct X86 {
    pub general: [Word; GENERAL.len()],
    pub vectors: [[Word; 8]; 32],
    pub masks: [Bits; 8],
    pub carry: Word,
    /// The flag OF, which only `xor` and `adox` are known to set.
    pub overflow: Word,
    pub tested: Bits,
    writable: u32,
    has_avx512: bool,
}

impl X86 {
    /// The sum of an address, which need not be a pointer.
    fn sum(&self, machine: &mut Machine, address: Address, lane: usize) -> Outcome<Word> {
        let mut sum = address.base.map_or(Word::ZERO, |base| self.general[base]);
        let index = match (address.index, address.offsets) {
            (Some((index, scale)), _) if scale > 1 => {
                Some(machine.shift(self.general[index], scale.trailing_zeros() as i32)?)
            }
            (Some((index, _)), _) => Some(self.general[index]),
            (None, offsets) => offsets.map(|vector| self.vectors[vector][lane]),
        };
        if let Some(index) = index {
            [sum, _] = machine.carrying(64, false, [sum, index, Word::ZERO])?;
        }
        if let Word::Pointer(pointer) = sum {
            return Ok(Word::Pointer(pointer.plus(address.displacement)));
        }
        let displacement = machine.constant(address.displacement.into());
        Ok(machine.carrying(64, false, [sum, displacement, Word::ZERO])?[0])
    }

    /// Where an operand is, or in a gather where one lane is.
    fn pointer(&self, machine: &mut Machine, address: Address, lane: usize) -> Outcome<Pointer> {
        match self.sum(machine, address, lane)? {
            Word::Pointer(pointer) => Ok(pointer),
            _ => Err("its base is no address".into()),
        }
    }

    fn forget_flags(&mut self) {
        (self.carry, self.overflow, self.tested) =
            (Word::Undefined, Word::Undefined, Bits::Undefined);
    }
}

impl Processor for X86 {
    type Operand = Operand;

    const ABI: &str = "sysv64";

    fn new(back_end: &str) -> Outcome<Self> {
        Ok(Self {
            has_avx512: match back_end {
                "ADX" => false,
                "IFMA" => true,
                _ => return Err(format!("the back end {back_end} has no assembly")),
            },
            general: [Word::Undefined; _],
            vectors: [[Word::Undefined; _]; _],
            masks: [const { Bits::Undefined }; _],
            carry: Word::Undefined,
            overflow: Word::Undefined,
            tested: Bits::Undefined,
            writable: (1 << FIRST_SAVED) - 1,
        })
    }

    fn allow(&mut self, name: &str) -> Outcome<()> {
        self.writable |= 1 << general(name).ok_or(name)?;
        Ok(())
    }

    fn set(&mut self, name: &str, word: Word) -> Outcome<()> {
        self.general[general(name).ok_or(name)?] = word;
        Ok(())
    }

    fn run(&mut self, machine: &mut Machine, name: &str, operands: &[Operand]) -> Outcome<Flow> {
        match name.as_bytes().first() {
            Some(b'v' | b'k') if !self.has_avx512 && needs_avx512(name, operands) => {
                Err("its back end lacks AVX-512".into())
            }
            Some(b'v') => self.run_vector(machine, name, operands).map(|()| Flow::Next),
            Some(b'k') => self.run_mask(machine, name, operands).map(|()| Flow::Next),
            _ => self.run_general(machine, name, operands),
        }
    }

    fn place(&self, machine: &mut Machine, operand: &Operand) -> Outcome<Place> {
        let &Operand::Memory(address, _) = operand else { return Err(UNKNOWN.into()) };
        Ok(Place::Memory(self.pointer(machine, address, 0)?, 8 * address.words as i32))
    }

    fn call_function(&mut self) -> [Word; 3] {
        let [_, _, rdx, rsi, rdi, ..] = self.general;
        self.general[..FIRST_SAVED].fill(Word::Undefined);
        self.vectors.fill([Word::Undefined; _]);
        self.masks.fill(Bits::Undefined);
        self.forget_flags();
        [rdi, rsi, rdx]
    }

    fn keep_common(&mut self, other: &Self) {
        let own = self.general.iter_mut().chain(self.vectors.as_flattened_mut());
        for (own, other) in own.zip(other.general.iter().chain(other.vectors.as_flattened())) {
            if own != other {
                *own = Word::Undefined;
            }
        }
        for (own, _) in self.masks.iter_mut().zip(&other.masks).filter(|(own, other)| own != other)
        {
            *own = Bits::Undefined;
        }
        self.forget_flags();
    }

    fn length(name: &str, operands: &[Operand]) -> Option<i32> {
        use Operand::{General, Immediate, Memory};
        // The prefixes, the opcode and the byte that names the operands.
        let head = match (name, operands) {
            ("mov", [General(0, 32), Immediate(_)]) => return Some(5),
            ("add" | "adc", [General(_, 64), Immediate(-128..128)]) => return Some(4),
            (
                "mov" | "add" | "adc" | "sub" | "sbb",
                [General(_, 64), General(_, 64) | Memory(..)],
            )
            | ("mov", [Memory(..), General(_, 64)]) => 3,
            ("mulx", [General(_, 64), _, _]) => 5,
            ("adcx" | "adox", [General(_, 64), _]) => 6,
            _ => return None,
        };
        let displacement = |operand: &Operand| match *operand {
            // `rsi` and `rdi` need no further byte.
            Memory(Address { base: Some(3 | 4), index: None, displacement, .. }, _) => {
                Some(if displacement == 0 {
                    0
                } else if i8::try_from(displacement).is_ok() {
                    1
                } else {
                    4
                })
            }
            General(..) => Some(0),
            _ => None,
        };
        Some(head + operands.iter().map(displacement).sum::<Option<i32>>()?)
    }
}
