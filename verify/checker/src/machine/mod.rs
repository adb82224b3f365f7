//! Runs printed code on all inputs at once.

pub mod aarch64;
pub mod control;
pub mod listing;
mod memory;
pub mod rust;
pub mod x86_64;

pub use memory::{Memory, Pointer, Region};

use crate::algebra::{Graph, Node, Site};
use elemfn_plan::Plan;
use elemfn_plan::table::Table;
use rustc_hash::FxHashMap;
use std::collections::{BTreeMap, BTreeSet};

/// A result, or why the code is rejected.
pub type Outcome<T> = Result<T, String>;

/// Which of the values of a call an expression is about. All lanes share their expressions, so a
/// lane kernel is proved once, and no word may be made from two values. A constant has no owner.
pub type Owner = Option<u8>;

/// What a register, a lane, a flag or a word of memory holds.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Word {
    Undefined,
    /// An expression, modulo 2^64.
    Number(Node, Owner),
    Pointer(Pointer),
}

impl Word {
    pub const ZERO: Self = Self::Number(Node::ZERO, None);
    pub const ONE: Self = Self::Number(Node::ONE, None);
}

/// A printed kernel, in assembly or in Rust.
pub trait Code {
    /// Runs it on the arguments in the machine's memory. After a failure, the graph's `site` is the line.
    fn run(&self, plan: &Plan, machine: &mut Machine) -> Outcome<()>;
    /// How many lines each of its listings has.
    fn lengths(&self) -> Vec<usize>;
    /// The name of a line's listing, and its text.
    fn line(&self, site: Site) -> (&str, String);
    fn set_line(&mut self, site: Site, text: &str) -> Outcome<()>;
    /// The words that it keeps beside its lines.
    fn constants(&mut self) -> &mut [u64];
}

/// Everything but the registers.
pub struct Machine {
    pub graph: Graph,
    pub memory: Memory,
    /// The indices of the rows that were read, and by which instruction.
    pub rows: BTreeMap<(Table, Node), Option<Site>>,
    /// What the code's comments and names claim to be the limbs of sums: by step, and by limb.
    /// They only guide the proof, which fails if one is wrong.
    pub claims: FxHashMap<(usize, usize), (Node, Option<Site>)>,
    /// The lines that have run, if they are wanted.
    pub visited: Option<BTreeSet<Site>>,
}

impl Machine {
    pub fn new() -> Self {
        let (memory, rows, claims) = Default::default();
        Self { graph: Graph::new(), memory, rows, claims, visited: None }
    }

    /// Notes that a line is about to run.
    pub fn visit(&mut self, site: Site) {
        self.graph.site = Some(site);
        if let Some(visited) = &mut self.visited {
            visited.insert(site);
        }
    }

    pub fn constant(&mut self, value: i128) -> Word {
        Word::Number(self.graph.constant(value), None)
    }

    pub fn number(&self, node: Node, owner: Owner) -> Word {
        Word::Number(node, owner.filter(|_| self.graph.value(node).is_none()))
    }

    /// The value of a word that is the same for all inputs.
    pub fn known(&self, word: Word) -> Outcome<u64> {
        Ok(self.known_if_constant(word).ok_or("it needs a constant")?)
    }

    pub fn known_if_constant(&self, word: Word) -> Option<u64> {
        let Word::Number(node, _) = word else { return None };
        self.graph.value(node).map(|value| value as u64)
    }

    /// Makes a word from some others.
    pub fn compute<const COUNT: usize>(
        &mut self,
        words: [Word; COUNT],
        make: impl FnOnce(&mut Graph, [Node; COUNT]) -> Node,
    ) -> Outcome<Word> {
        let (nodes, owner) = numbers(words)?;
        let node = make(&mut self.graph, nodes);
        Ok(self.number(node, owner))
    }

    /// The low bits of a number, with no sign left in its expression. Other words stay as they are.
    pub fn low(&mut self, word: Word, bits: u32) -> Outcome<Word> {
        match word {
            Word::Pointer(_) if bits == 64 => Ok(word),
            _ => self.compute([word], |graph, [node]| graph.low(node, bits)),
        }
    }

    pub fn and(&mut self, a: Word, b: Word) -> Outcome<Word> {
        let ([a, b], owner) = numbers([a, b])?;
        let node = self.graph.and(a, b).ok_or("its mask is data")?;
        Ok(self.number(node, owner))
    }

    pub fn or(&mut self, a: Word, b: Word) -> Outcome<Word> {
        self.compute([a, b], |graph, [a, b]| graph.or(a, b))
    }

    /// A shift left by a count of either sign.
    pub fn shift(&mut self, word: Word, count: i32) -> Outcome<Word> {
        self.compute([word], |graph, [node]| graph.shift(node, count))
    }

    /// A shift right that copies the top one of so many bits.
    pub fn shift_signed(&mut self, word: Word, bits: u32, count: u32) -> Outcome<Word> {
        self.compute([word], |graph, [node]| match graph.fits(node, bits - 1) {
            true => graph.shift(node, -(count as i32)),
            false => {
                let signed = graph.signed(node, bits);
                graph.floor(signed, count)
            }
        })
    }

    /// The low and the high half of the product of two words of so many bits.
    pub fn multiply(&mut self, a: Word, b: Word, bits: u32) -> Outcome<[Word; 2]> {
        let ([a, b], owner) = numbers([a, b])?;
        let product = self.graph.product(a, b, bits);
        let halves = [self.graph.low(product, bits), self.graph.floor(product, bits)];
        Ok(halves.map(|half| self.number(half, owner)))
    }

    /// `a ± b ± carry`, and the carry or borrow. That of an address is undefined.
    pub fn carrying(&mut self, bits: u32, subtracts: bool, words: [Word; 3]) -> Outcome<[Word; 2]> {
        match (bits, subtracts, words) {
            (64, _, [Word::Pointer(pointer), by, Word::ZERO])
            | (64, false, [by, Word::Pointer(pointer), Word::ZERO]) => {
                Ok([Word::Pointer(self.moved(pointer, subtracts, by)?), Word::Undefined])
            }
            _ => {
                let (nodes, owner) = numbers(words)?;
                Ok(self.graph.carrying(bits, subtracts, nodes).map(|node| self.number(node, owner)))
            }
        }
    }

    /// Notes that a word is said to be a limb of a step.
    pub fn claim(&mut self, step: usize, limb: usize, word: Word) {
        if let Word::Number(node, _) = word {
            self.claims.entry((step, limb)).or_insert((node, self.graph.site));
        }
    }
}

/// The expressions of some words, and their common owner.
pub fn numbers<const COUNT: usize>(words: [Word; COUNT]) -> Outcome<([Node; COUNT], Owner)> {
    let (mut nodes, mut common) = ([Node::ZERO; COUNT], None);
    for (node, word) in nodes.iter_mut().zip(words) {
        match word {
            Word::Undefined => return Err("it uses a register or a flag that is not set".into()),
            Word::Pointer(_) => return Err("it computes with an address".into()),
            Word::Number(_, Some(owner)) if common.is_some_and(|other| other != owner) => {
                return Err("it mixes the values of two lanes".into());
            }
            Word::Number(own, owner) => (*node, common) = (own, common.or(owner)),
        }
    }
    Ok((nodes, common))
}

/// The divisor that the arguments of `Division::new` stand for, if they fit together.
pub fn divisor([shift, shifted, inverse]: [u64; 3], bits: u32) -> Outcome<u64> {
    let fits = shift < bits.into()
        && shifted >> (bits - 1) == 1
        && u64::from(shifted.trailing_zeros()) >= shift
        && (u128::MAX >> (128 - 2 * bits)) / u128::from(shifted)
            == (1 << bits) + u128::from(inverse);
    if fits { Ok(shifted >> shift) } else { Err("the inverse is not that of the divisor".into()) }
}
