//! The instructions of AVX2 and AVX-512 that kernels use.

use super::operand::{Address, Masking, Operand};
use super::{Bits, UNKNOWN, X86};
use crate::machine::{Machine, Outcome, Pointer, Region, Word, numbers};

type Lanes = [Word; 8];

/// Applies an operation to each of the first lanes. Lanes that differ only in their owners, as most
/// do, share the work.
fn each<const COUNT: usize>(
    machine: &mut Machine,
    count: usize,
    sources: [&Lanes; COUNT],
    operation: impl Fn(&mut Machine, [Word; COUNT]) -> Outcome<Word>,
) -> Outcome<Lanes> {
    let (mut results, mut last) = ([Word::ZERO; 8], None);
    for (lane, result) in results[..count].iter_mut().enumerate() {
        let words = sources.map(|source| source[lane]);
        let (nodes, owner) = numbers(words)?;
        *result = match last {
            Some((same, Word::Number(node, _))) if same == nodes => machine.number(node, owner),
            _ => operation(machine, words)?,
        };
        last = Some((nodes, *result));
    }
    Ok(results)
}

fn check_alignment(name: &str, at: Pointer) -> Outcome<()> {
    let is_aligned = matches!(at.region, Region::Frame | Region::Pool) && at.offset % 64 == 0;
    if is_aligned || name != "vmovdqa64" {
        Ok(())
    } else {
        Err("its address is not aligned".into())
    }
}

/// Whether an instruction on vectors or masks is missing from AVX2.
pub fn needs_avx512(name: &str, operands: &[Operand]) -> bool {
    let is_of_avx2 = matches!(
        name,
        "vzeroupper"
            | "vmovq"
            | "vmovhps"
            | "vmovdqu"
            | "vpextrq"
            | "vextracti128"
            | "vinserti128"
            | "vpbroadcastq"
            | "vpxor"
            | "vpand"
            | "vpor"
            | "vpsllq"
            | "vpsrlq"
            | "vpaddq"
            | "vpsubq"
            | "vpmuludq"
    );
    let is_wide = |operand: &Operand| match *operand {
        Operand::Vector(number, words, masking) => {
            number >= 16 || words > 4 || masking != Masking::None
        }
        Operand::Memory(address, masking) => {
            address.is_broadcast || masking != Masking::None || matches!(name, "vpsllq" | "vpsrlq")
        }
        _ => false,
    };
    !is_of_avx2 || operands.iter().any(is_wide)
}

impl X86 {
    fn selection(&self, masking: Masking) -> Outcome<u64> {
        match masking {
            Masking::None => Ok(u64::MAX),
            Masking::Keeping(mask) | Masking::Zeroing(mask) => match self.masks[mask] {
                Bits::Known(bits) => Ok(bits),
                _ => Err(format!("k{mask} is not a constant")),
            },
        }
    }

    /// A source of so many words.
    fn lanes(
        &self,
        machine: &mut Machine,
        name: &str,
        operand: Operand,
        count: usize,
    ) -> Outcome<Lanes> {
        match operand {
            Operand::Vector(number, words, Masking::None) if words == count => {
                Ok(self.vectors[number])
            }
            Operand::Memory(Address { is_broadcast: true, .. }, _) => {
                Ok([self.read(machine, operand)?; 8])
            }
            Operand::Memory(address @ Address { offsets: None, .. }, Masking::None)
                if address.words == count =>
            {
                let (at, mut lanes) = (self.pointer(machine, address, 0)?, [Word::ZERO; 8]);
                check_alignment(name, at)?;
                for (lane, index) in lanes[..count].iter_mut().zip(0..) {
                    *lane = machine.load(at.plus(8 * index))?;
                }
                Ok(lanes)
            }
            _ => Err(format!("{operand:?} is no source")),
        }
    }

    pub(super) fn run_vector(
        &mut self,
        machine: &mut Machine,
        name: &str,
        operands: &[Operand],
    ) -> Outcome<()> {
        use Operand::{General, Immediate, Mask, Memory, Vector};
        match (name, operands) {
            ("vzeroupper", []) => {
                self.vectors[..16].iter_mut().for_each(|it| it[2..].fill(Word::ZERO))
            }
            ("vmovq", &[to @ General(_, 64), Vector(from, 2, _)]) => {
                self.write(machine, to, self.vectors[from][0])?
            }
            ("vpextrq", &[to @ General(_, 64), Vector(from, 2, _), Immediate(lane @ 0..2)]) => {
                self.write(machine, to, self.vectors[from][lane as usize])?
            }
            (
                "vmovdqu" | "vmovdqu64" | "vmovdqa64",
                &[Memory(address, Masking::None), Vector(from, count, _)],
            )
            | ("vmovdqu8", &[Memory(address, Masking::Keeping(_)), Vector(from, count, _)]) => {
                let Memory(_, masking) = operands[0] else { unreachable!("it matched") };
                let (at, bytes) =
                    (self.pointer(machine, address, 0)?, self.selection(masking)?.to_le_bytes());
                check_alignment(name, at)?;
                for (lane, &word) in self.vectors[from][..count].iter().enumerate() {
                    machine.store_bytes(at.plus(8 * lane as i32), bytes[lane], word)?;
                }
            }
            ("vmovdqu8", &[Vector(to, 8, masking @ Masking::Zeroing(_)), Memory(address, _)]) => {
                let (at, bytes) =
                    (self.pointer(machine, address, 0)?, self.selection(masking)?.to_le_bytes());
                for (lane, word) in self.vectors[to].iter_mut().enumerate() {
                    *word = machine.load_bytes(at.plus(8 * lane as i32), bytes[lane])?;
                }
            }
            (
                "vpgatherqq",
                &[Vector(to, 8, masking @ Masking::Keeping(mask)), Memory(address, _)],
            ) if address.offsets.is_some_and(|offsets| offsets != to) => {
                let selected = self.selection(masking)?;
                for lane in (0..8).filter(|lane| selected >> lane & 1 == 1) {
                    let at = self.pointer(machine, address, lane)?;
                    self.vectors[to][lane] = machine.load(at)?;
                }
                self.masks[mask] = Bits::Known(0);
            }
            ("vpcmpnleuq", &[Mask(to), Vector(a, 8, _), Vector(b, 8, _)]) => {
                self.masks[to] = above(machine, self.vectors[a], self.vectors[b])?
            }
            (_, &[Vector(to, count, masking), ref sources @ ..]) => {
                let mut lanes = self.compute(machine, name, (to, count), sources)?;
                if masking != Masking::None && !matches!(name, "vpaddq" | "vpandq") {
                    return Err(UNKNOWN.into());
                }
                let selected = self.selection(masking)?;
                for (lane, word) in lanes.iter_mut().enumerate() {
                    *word = match masking {
                        _ if lane >= count => Word::ZERO,
                        _ if selected >> lane & 1 == 1 => continue,
                        Masking::Keeping(_) => self.vectors[to][lane],
                        _ => Word::ZERO,
                    };
                }
                self.vectors[to] = lanes;
            }
            _ => return Err(UNKNOWN.into()),
        }
        Ok(())
    }

    /// The first `count` lanes that an instruction gives to a register.
    fn compute(
        &self,
        machine: &mut Machine,
        name: &str,
        (to, count): (usize, usize),
        sources: &[Operand],
    ) -> Outcome<Lanes> {
        use Operand::{Immediate, Memory, Vector};
        let from_fn = std::array::from_fn::<Word, 8, &dyn Fn(usize) -> Word>;
        match (name, count, sources) {
            ("vpxor" | "vpxorq", _, [a @ Vector(..), b]) if a == b => Ok([Word::ZERO; 8]),
            ("vmovdqu" | "vmovdqu64" | "vmovdqa64", _, &[from]) => {
                self.lanes(machine, name, from, count)
            }
            ("vpbroadcastq", _, &[from @ Memory(..)]) => Ok([self.read(machine, from)?; 8]),
            ("vmovq", 2, &[from @ Memory(..)]) => {
                let word = self.read(machine, from)?;
                Ok(from_fn(&|lane| if lane == 0 { word } else { Word::ZERO }))
            }
            ("vmovhps", 2, &[Vector(low, 2, _), from @ Memory(..)]) => {
                let word = self.read(machine, from)?;
                Ok(from_fn(&|lane| if lane == 1 { word } else { self.vectors[low][0] }))
            }
            ("vextracti128", 2, &[Vector(from, 4, _), Immediate(1)]) => {
                Ok(from_fn(&|lane| self.vectors[from][2 + lane % 2]))
            }
            ("vinserti128", 4, &[Vector(low, 4, _), Vector(high, 2, _), Immediate(1)]) => {
                Ok(from_fn(&|lane| self.vectors[if lane < 2 { low } else { high }][lane % 2]))
            }
            ("valignq", 8, &[high, low, Immediate(by @ 0..8)]) => {
                let both =
                    [self.lanes(machine, name, low, 8)?, self.lanes(machine, name, high, 8)?];
                Ok(from_fn(&|lane| both.as_flattened()[lane + by as usize]))
            }
            ("vpsllq" | "vpsrlq" | "vpsraq", _, &[from, Immediate(by @ 0..64)]) => {
                let from = self.lanes(machine, name, from, count)?;
                each(machine, count, [&from], |machine, [word]| match name {
                    "vpsllq" => machine.shift(word, by as i32),
                    "vpsrlq" => machine.shift(word, -by as i32),
                    _ => machine.shift_signed(word, 64, by as u32),
                })
            }
            (_, _, &[a, b]) => {
                let (a, b) =
                    (self.lanes(machine, name, a, count)?, self.lanes(machine, name, b, count)?);
                match name {
                    "vpermb" if count == 8 => permute(machine, &a, &b),
                    "vpmadd52luq" | "vpmadd52huq" => {
                        let half = usize::from(name == "vpmadd52huq");
                        each(machine, count, [&self.vectors[to], &a, &b], |machine, [sum, a, b]| {
                            let half = machine.multiply(a, b, 52)?[half];
                            machine.compute([sum, half], |graph, [sum, half]| graph.plus(sum, half))
                        })
                    }
                    _ => each(machine, count, [&a, &b], |machine, [a, b]| {
                        binary(machine, name, a, b)
                    }),
                }
            }
            _ => Err(UNKNOWN.into()),
        }
    }

    pub(super) fn run_mask(
        &mut self,
        machine: &mut Machine,
        name: &str,
        operands: &[Operand],
    ) -> Outcome<()> {
        use Operand::{Immediate, Mask, Memory};
        let byte = |mask: usize| Ok::<_, String>(self.selection(Masking::Keeping(mask))? & 0xff);
        let (to, bits) = match (name, operands) {
            ("kmovq", &[Mask(to), from @ Memory(..)]) => {
                let word = self.read(machine, from)?;
                (to, machine.known(word)?)
            }
            ("kxnorb", &[Mask(to), Mask(a), Mask(b)]) if a == b => (to, 0xff),
            ("kxorb", &[Mask(to), Mask(a), Mask(b)]) => (to, byte(a)? ^ byte(b)?),
            ("kshiftrb", &[Mask(to), Mask(from), Immediate(by @ 0..8)]) => (to, byte(from)? >> by),
            ("kortestb", &[Mask(a), Mask(b)]) if a == b => {
                let tested = byte(a).map_or_else(|_| self.masks[a].clone(), Bits::Known);
                self.forget_flags();
                self.tested = tested;
                return Ok(());
            }
            _ => return Err(UNKNOWN.into()),
        };
        self.masks[to] = Bits::Known(bits);
        Ok(())
    }
}

/// What an instruction on two sources does in one lane.
fn binary(machine: &mut Machine, name: &str, a: Word, b: Word) -> Outcome<Word> {
    match name {
        "vpaddq" => machine.compute([a, b], |graph, [a, b]| graph.plus(a, b)),
        "vpsubq" => machine.compute([a, b], |graph, [a, b]| graph.minus(a, b)),
        "vpmuludq" => machine.compute([a, b], |graph, [a, b]| graph.product(a, b, 32)),
        "vpand" | "vpandq" => machine.and(a, b),
        "vpor" | "vporq" => machine.or(a, b),
        "vpsrlvq" => machine.shift(a, -(machine.known(b)?.min(64) as i32)),
        _ => Err(UNKNOWN.into()),
    }
}

/// The bytes that the bytes of `picks` select.
fn permute(machine: &mut Machine, picks: &Lanes, from: &Lanes) -> Outcome<Lanes> {
    let mut lanes = [Word::ZERO; 8];
    for (lane, &picks) in lanes.iter_mut().zip(picks) {
        let picks = machine.known(picks)?.to_le_bytes();
        *lane = machine
            .join_bytes(picks.map(|pick| (from[usize::from(pick) / 8 % 8], u32::from(pick) % 8)))?;
    }
    Ok(lanes)
}

/// Which lanes are above their limits. For data, all limits must be one number `2^k - 1`.
fn above(machine: &Machine, lanes: Lanes, limits: Lanes) -> Outcome<Bits> {
    let known = |lane: usize| {
        let [word, limit] = [lanes[lane], limits[lane]].map(|it| machine.known_if_constant(it));
        Some(u64::from(word? > limit?) << lane)
    };
    if let Some(bits) = (0..8).map(known).sum() {
        return Ok(Bits::Known(bits));
    }
    let (limit, (words, owner)) = (machine.known(limits[0])?, numbers(lanes)?);
    if limits != [limits[0]; 8] || limit & limit.wrapping_add(1) != 0 {
        return Err(UNKNOWN.into());
    }
    Ok(Bits::AnyAbove(
        words
            .iter()
            .flat_map(|&word| machine.graph.united(word))
            .map(|node| (node, owner))
            .collect(),
        limit,
    ))
}
