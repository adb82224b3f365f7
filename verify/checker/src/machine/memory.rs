//! What a kernel may read and write. An address is a region and an offset, so it cannot reach another.

use super::{Machine, Outcome, Owner, Word, divisor, numbers};
use crate::algebra::{Node, Piece, Site};
use elemfn_plan::ladder::all_tables;
use elemfn_plan::table::Table;
use rustc_hash::FxHashMap;
use std::sync::LazyLock;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Region {
    Frame,
    Pool,
    First,
    Second,
    Output,
    /// By its place in [`Memory::tables`].
    Table(u8),
    /// The instructions before the next label with this number, as seen from a line.
    Label(u8, Site),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pointer {
    pub region: Region,
    /// In bytes.
    pub offset: i32,
    /// The index of the row of a table from which the offset counts, unless that is constant.
    row: Option<(Node, Owner)>,
}

impl Pointer {
    pub fn to(region: Region) -> Self {
        Self { region, offset: 0, row: None }
    }

    pub fn plus(self, bytes: i32) -> Self {
        Self { offset: self.offset + bytes, ..self }
    }
}

#[derive(Default)]
pub struct Memory {
    pub frame: Vec<Word>,
    pub pool: Vec<Word>,
    pub first: Vec<Word>,
    pub second: Vec<Word>,
    pub output: Vec<Word>,
    pub tables: Vec<(Table, &'static [u8])>,
    /// The instruction that last wrote each word of the output.
    pub writers: FxHashMap<usize, Option<Site>>,
    /// While this is set, loads put these nodes for those, and a store must change nothing.
    pub assumed: Option<FxHashMap<(Node, Owner), Node>>,
}

impl Memory {
    /// The words of an argument, the frame or the pool.
    pub fn words(&self, region: Region) -> &[Word] {
        match region {
            Region::Frame => &self.frame,
            Region::Pool => &self.pool,
            Region::First => &self.first,
            Region::Second => &self.second,
            Region::Output => &self.output,
            Region::Table(_) | Region::Label(..) => &[],
        }
    }
}

/// Selects all the bytes of a word.
const WHOLE: u8 = 0xff;

impl Machine {
    /// The address of a static of `elemfn_generated::tables`.
    pub fn table(&mut self, name: &str) -> Outcome<Pointer> {
        static DESCRIBED: LazyLock<FxHashMap<String, Table>> =
            LazyLock::new(|| all_tables().into_iter().map(|table| (table.name(), table)).collect());
        let stored = elemfn_generated::tables::ALL.iter().find(|(own, _)| *own == name);
        let (&table, &(_, bytes)) =
            DESCRIBED.get(name).zip(stored).ok_or("there is no such table")?;
        self.memory.tables.push((table, bytes));
        Ok(Pointer::to(Region::Table(self.memory.tables.len() as u8 - 1)))
    }

    /// An address, moved by a constant or to a row of its table.
    pub fn moved(&mut self, pointer: Pointer, back: bool, by: Word) -> Outcome<Pointer> {
        let ([by], owner) = numbers([by])?;
        if let Some(bytes) = self.graph.value(by) {
            let bytes = i128::from(bytes as i64);
            let offset = i128::from(pointer.offset) + if back { -bytes } else { bytes };
            if offset.abs() >= 1 << 30 {
                return Err("an address is far outside its region".into());
            }
            return Ok(Pointer { offset: offset as i32, ..pointer });
        }
        let (Region::Table(table), None, false) = (pointer.region, pointer.row, back) else {
            return Err("an address depends on data".into());
        };
        let bytes = 8 * self.memory.tables[usize::from(table)].0.row_words() as i128;
        let index = self.graph.cofactor(by, bytes).ok_or("an offset is no multiple of a row")?;
        Ok(Pointer { row: Some((index, owner)), ..pointer })
    }

    /// The word with this index from where the offset of a pointer counts.
    fn cell(&mut self, Pointer { region, row, .. }: Pointer, index: i32) -> Outcome<Word> {
        let outside = || format!("it reads word {index}, outside the region {region:?}");
        let index = usize::try_from(index).map_err(|_| outside())?;
        let words = match region {
            Region::Table(table) => {
                let (table, bytes) = self.memory.tables[usize::from(table)];
                // The comparison with the plan shows that the row is at most the last.
                let start = row.map_or(0, |_| table.row_words() * (table.rows as usize - 1));
                let word = *bytes.as_chunks().0.get(start + index).ok_or_else(outside)?;
                let Some((row, owner)) = row else {
                    return Ok(self.constant(u64::from_le_bytes(word).into()));
                };
                self.rows.entry((table, row)).or_insert(self.graph.site);
                return Ok(Word::Number(self.graph.row(table, row, index as u32), owner));
            }
            _ => self.memory.words(region),
        };
        match (*words.get(index).ok_or_else(outside)?, &self.memory.assumed) {
            (Word::Undefined, _) => {
                Err(format!("it reads word {index} of {region:?}, which is not written"))
            }
            (Word::Number(node, owner), Some(assumed)) => {
                Ok(Word::Number(*assumed.get(&(node, owner)).unwrap_or(&node), owner))
            }
            (word, _) => Ok(word),
        }
    }

    fn set_cell(&mut self, at: Pointer, index: i32, word: Word) -> Outcome<()> {
        let region = at.region;
        if word == Word::Undefined {
            return Err("it stores a register that is not set".into());
        }
        if self.memory.assumed.is_some() {
            let is_same = self.cell(at, index)? == word;
            return if is_same {
                Ok(())
            } else {
                Err("a branch skips this store, which is needed".into())
            };
        }
        let words = match region {
            Region::Frame => &mut self.memory.frame,
            Region::Output => {
                self.memory.writers.insert(index as usize, self.graph.site);
                &mut self.memory.output
            }
            _ => return Err(format!("it writes to the region {region:?}")),
        };
        let cell = usize::try_from(index).ok().and_then(|index| words.get_mut(index));
        *cell.ok_or_else(|| format!("it writes word {index}, outside the region {region:?}"))? =
            word;
        Ok(())
    }

    pub fn load(&mut self, at: Pointer) -> Outcome<Word> {
        self.load_bytes(at, WHOLE)
    }

    pub fn store(&mut self, at: Pointer, word: Word) -> Outcome<()> {
        self.store_bytes(at, WHOLE, word)
    }

    /// The selected bytes of a word. The others are zero, and are not read.
    pub fn load_bytes(&mut self, at: Pointer, selected: u8) -> Outcome<Word> {
        if selected == WHOLE && at.offset % 8 == 0 {
            return self.cell(at, at.offset / 8);
        }
        let mut bytes = [(Word::ZERO, 0); 8];
        for byte in (0..8).filter(|byte| selected >> byte & 1 == 1) {
            let offset = at.offset + byte;
            bytes[byte as usize] = (self.cell(at, offset >> 3)?, offset as u32 % 8);
        }
        self.join_bytes(bytes)
    }

    /// Stores the selected bytes of a word.
    pub fn store_bytes(&mut self, at: Pointer, selected: u8, word: Word) -> Outcome<()> {
        if selected == WHOLE && at.offset % 8 == 0 {
            return self.set_cell(at, at.offset / 8, word);
        }
        for byte in (0..8).filter(|byte| selected >> byte & 1 == 1) {
            let offset = at.offset + byte;
            let old = self.cell(at, offset >> 3)?;
            let mut bytes = std::array::from_fn(|own| (old, own as u32));
            bytes[offset as usize % 8] = (word, byte as u32);
            let new = self.join_bytes(bytes)?;
            self.set_cell(at, offset >> 3, new)?;
        }
        Ok(())
    }

    /// A word from eight bytes, each given by a word and its place there.
    pub fn join_bytes(&mut self, bytes: [(Word, u32); 8]) -> Outcome<Word> {
        self.compute(bytes.map(|(word, _)| word), |graph, nodes| {
            let piece = |at: usize| Piece::new(nodes[at], 8 * bytes[at].1, 8, 8 * at as u32);
            graph.assemble((0..8).map(piece))
        })
    }

    /// What `raw::divide` does, which is Rust and is trusted.
    pub fn divide(&mut self, arguments: [Word; 3]) -> Outcome<()> {
        let [Word::Pointer(quotient), Word::Pointer(dividend), Word::Pointer(shape)] = arguments
        else {
            return Err("an argument of the division is no address".into());
        };
        if [quotient, dividend, shape].iter().any(|pointer| pointer.offset % 8 != 0) {
            return Err("an argument of the division is not aligned".into());
        }
        let mut words = [0; 7];
        for (word, index) in words.iter_mut().zip(0..) {
            let loaded = self.load(shape.plus(8 * index))?;
            *word = self.known(loaded)?;
        }
        let [low, high, from, to, division @ ..] = words;
        let [Ok(low), Ok(high), Ok(from), Ok(to)] =
            [low, high, from, to].map(|it| i16::try_from(it as i64))
        else {
            return Err("a window of the division is too long".into());
        };
        let (by, mut rest) = (divisor(division, 64)?, Word::ZERO);
        for position in (low..high.max(to)).rev() {
            let bytes = |start: i16| 8 * (i32::from(position) - i32::from(start));
            let inside = (from..to).contains(&position);
            let limb = if inside { self.load(dividend.plus(bytes(from)))? } else { Word::ZERO };
            let next = self.divide_limb(&mut rest, limb, 64, by)?;
            if position < high {
                self.store(quotient.plus(bytes(low)), next)?;
            }
        }
        Ok(())
    }

    /// What `Division::next` does.
    pub fn divide_limb(
        &mut self,
        rest: &mut Word,
        limb: Word,
        bits: u32,
        by: u64,
    ) -> Outcome<Word> {
        let ([above, limb], owner) = numbers([*rest, limb])?;
        let [quotient, remainder] = self.graph.divide(above, limb, bits, by);
        *rest = self.number(remainder, owner);
        Ok(self.number(quotient, owner))
    }
}
