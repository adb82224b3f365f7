//! The operands of x86-64, in Intel's syntax.

use crate::machine::listing::{Label, Syntax, integer, routine};

/// The general registers, by number. `rbx`, `rsp` and `rbp` are missing, so no instruction that names
/// one can be read: the compiler and the unwinder own them.
pub const GENERAL: [&str; 13] =
    ["rax", "rcx", "rdx", "rsi", "rdi", "r8", "r9", "r10", "r11", "r12", "r13", "r14", "r15"];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Operand {
    /// A register of [`GENERAL`], and how many of its bits.
    General(usize, u32),
    /// A vector register, and how many of its words.
    Vector(usize, usize, Masking),
    Mask(usize),
    Immediate(i64),
    Memory(Address, Masking),
    /// The address of a label.
    Relative(Label),
    Label(Label),
    Routine(usize),
}

/// Which lanes of a destination are written.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Masking {
    None,
    Keeping(usize),
    Zeroing(usize),
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Address {
    pub base: Option<usize>,
    /// A general register, and its scale.
    pub index: Option<(usize, i128)>,
    /// The vector of offsets of a gather.
    pub offsets: Option<usize>,
    pub displacement: i32,
    pub words: usize,
    /// Whether one word goes to all eight lanes.
    pub is_broadcast: bool,
}

pub fn general(name: &str) -> Option<usize> {
    GENERAL.iter().position(|&it| it == name)
}

fn register(text: &str, masking: Masking) -> Option<Operand> {
    let numbered =
        |digits: &str, count: usize| digits.parse().ok().filter(|&number| number < count);
    Some(match (text.as_bytes(), masking) {
        ([b'x', b'm', b'm', ..], _) => Operand::Vector(numbered(&text[3..], 32)?, 2, masking),
        ([b'y', b'm', b'm', ..], _) => Operand::Vector(numbered(&text[3..], 32)?, 4, masking),
        ([b'z', b'm', b'm', ..], _) => Operand::Vector(numbered(&text[3..], 32)?, 8, masking),
        (_, Masking::Keeping(_) | Masking::Zeroing(_)) => return None,
        ([b'k', _], _) => Operand::Mask(numbered(&text[1..], 8)?),
        ([b'e', _, _], _) => Operand::General(general(&text.replacen('e', "r", 1))?, 32),
        ([.., b'0'..=b'9', b'd'], _) => Operand::General(general(&text[..text.len() - 1])?, 32),
        ([.., b'0'..=b'9', b'b'], _) => Operand::General(general(&text[..text.len() - 1])?, 8),
        _ => Operand::General(general(text)?, 64),
    })
}

/// A sum of registers, numbers and products of two of those.
fn address(mut text: &str, mut address: Address) -> Option<Address> {
    let mut displacement = 0;
    while !text.is_empty() {
        let (term, rest) =
            text.split_at(text[1..].find(['+', '-']).map_or(text.len(), |at| at + 1));
        let term = term.strip_prefix('+').unwrap_or(term);
        let (scale, factor) = match term.split_once('*') {
            Some((scale, factor)) => (integer(scale)?, factor),
            None => (1, term),
        };
        match (integer(factor), scale) {
            (Some(number), _) => displacement += scale.checked_mul(number)?,
            (None, 1 | 2 | 4 | 8) if address.index.is_none() && address.offsets.is_none() => {
                match (register(factor, Masking::None)?, scale, address.base) {
                    (Operand::General(number, 64), 1, None) => address.base = Some(number),
                    (Operand::General(number, 64), ..) => address.index = Some((number, scale)),
                    (Operand::Vector(number, 8, _), 1, _) => address.offsets = Some(number),
                    _ => return None,
                }
            }
            _ => return None,
        }
        text = rest;
    }
    let is_near = displacement.abs() < 1 << 29;
    is_near.then_some(Address { displacement: displacement as i32, ..address })
}

impl Syntax for Operand {
    const SEPARATOR: char = ';';

    fn parse(whole: &str) -> Option<Self> {
        // Braces are doubled, as `asm!` takes them.
        let (text, decoration) = whole.split_at(whole.find("{{").unwrap_or(whole.len()));
        let is_broadcast = decoration == "{{1to8}}";
        let masking = match decoration.strip_prefix("{{k").map(str::as_bytes) {
            Some([digit @ b'1'..=b'7', b'}', b'}']) => Masking::Keeping((digit - b'0').into()),
            Some([digit @ b'1'..=b'7', rest @ ..]) if rest == b"}}{{z}}" => {
                Masking::Zeroing((digit - b'0').into())
            }
            None if decoration.is_empty() || is_broadcast => Masking::None,
            _ => return None,
        };
        // An operand must give its size, without which the assembler is three times as slow.
        if let Some((size, inside)) = text.split_once(" ptr [") {
            let inside = inside.strip_suffix(']')?;
            if let Some(label) = inside.strip_prefix("rip+") {
                return Label::parse(label).map(Self::Relative);
            }
            let words = match size {
                "qword" => 1,
                "ymmword" => 4,
                "zmmword" => 8,
                _ => return None,
            };
            let sized = Address { words, is_broadcast, ..Address::default() };
            return Some(Self::Memory(address(inside, sized)?, masking));
        }
        (register(text, masking).filter(|_| !is_broadcast))
            .or_else(|| Some(Self::Immediate(i32::try_from(integer(whole)?).ok()?.into())))
            .or_else(|| Label::parse(whole).map(Self::Label))
            .or_else(|| routine(whole).map(Self::Routine))
    }
}
