//! The routines that the long steps of a portable kernel call.

use super::strip::{MOST_LIMBS, add_strip};
use super::{Division, Limb, join, read};
use core::cell::Cell;

/// The limbs of a kernel's values and constants.
///
/// A routine names a value by a `u64` of three 16-bit fields: from the bottom, its first cell and
/// the two ends of its window.
#[derive(Clone, Copy)]
pub struct Frame<'a>(&'a [Cell<Limb>]);

/// The limbs of one value. They have the positions `low..high`.
#[derive(Clone, Copy)]
struct Run<'a> {
    cells: &'a [Cell<Limb>],
    low: i32,
    high: i32,
}

impl<'a> Run<'a> {
    /// The limbs that it has of those at `from..to`.
    #[inline(always)]
    fn part(self, from: i32, to: i32) -> &'a [Cell<Limb>] {
        let index = |position: i32| (position.min(self.high) - self.low).max(0) as usize;
        &self.cells[index(from.min(to))..index(to)]
    }

    #[inline(always)]
    fn cell(self, position: i32) -> Option<&'a Cell<Limb>> {
        self.cells.get((position - self.low) as usize)
    }

    #[inline(always)]
    fn limb(self, position: i32) -> Limb {
        self.cell(position).map_or(0, Cell::get)
    }

    #[inline(always)]
    fn fill(self, limb: impl Fn(i32) -> Limb) {
        self.cells.iter().zip(self.low..).for_each(|(cell, position)| cell.set(limb(position)));
    }

    /// Adds a carry from `position` up.
    #[inline(always)]
    fn carry(self, position: i32, mut carry: bool) {
        for cell in self.cells.get((position - self.low).max(0) as usize..).unwrap_or_default() {
            let limb;
            (limb, carry) = cell.get().carrying_add(0, carry);
            cell.set(limb);
        }
    }
}

impl<'a> Frame<'a> {
    /// A frame whose last cells get the constants, from little-endian bytes.
    #[inline(never)]
    pub fn new(cells: &'a mut [Limb], constants: &[u8]) -> Self {
        let limbs = constants.chunks_exact(Limb::BITS as usize / 8);
        let start = cells.len() - limbs.len();
        cells[start..].iter_mut().zip(limbs).for_each(|(cell, bytes)| *cell = read(bytes, 0));
        Self(Cell::from_mut(cells).as_slice_of_cells())
    }

    /// Reads one cell.
    #[inline]
    pub fn get(self, cell: usize) -> Limb {
        self.0[cell].get()
    }

    /// Writes one cell.
    #[inline]
    pub fn set(self, cell: usize, limb: Limb) {
        self.0[cell].set(limb);
    }

    #[inline(always)]
    fn run(self, value: u64) -> Run<'a> {
        let (low, high) = (i32::from((value >> 16) as i16), i32::from((value >> 32) as i16));
        Run { cells: &self.0[usize::from(value as u16)..][..(high - low) as usize], low, high }
    }

    /// Reads an input with so many words of fraction.
    #[inline(never)]
    pub fn read(self, to: u64, words: &[u64], fraction: i32) {
        let point = 64 * fraction;
        self.run(to).fill(|position| match usize::try_from(point + position * Limb::BITS as i32) {
            Ok(bit) => (words[bit / 64] >> (bit % 64)) as Limb,
            Err(_) => 0,
        });
    }

    /// Writes an output.
    #[inline(never)]
    pub fn write(self, from: u64, words: &mut [u64]) {
        let (from, per_word) = (self.run(from), 64 / Limb::BITS as i32);
        for (word, place) in words.iter_mut().rev().zip(0..) {
            let limbs = [from.limb(-place * per_word), from.limb(1 - place * per_word)];
            *word = join(&limbs[..per_word as usize]);
        }
    }

    /// Copies the bits of weights `2^start` up to, but without, `2^end`.
    #[inline(never)]
    pub fn mask(self, to: u64, from: u64, start: i32, end: i32) {
        let from = self.run(from);
        self.run(to).fill(|position| {
            let at_least =
                |bit: i32| match bit.saturating_sub(position * Limb::BITS as i32).max(0) as u32 {
                    shift if shift < Limb::BITS => Limb::MAX << shift,
                    _ => 0,
                };
            from.limb(position) & at_least(start) & !at_least(end)
        });
    }

    /// Copies from the row that a digit selects. It has `fraction` of its `words` below the point.
    #[inline(never)]
    pub fn look_up(
        self,
        to: u64,
        digit: u64,
        depth: u32,
        table: &[u8],
        fraction: u32,
        words: usize,
    ) {
        let (digit, to) = (self.run(digit), self.run(to));
        let (low, high): (u64, u64) =
            (digit.limb(digit.low).into(), digit.limb(digit.low + 1).into());
        let index = (u128::from(low) | u128::from(high) << Limb::BITS)
            >> (-digit.low * Limb::BITS as i32 - depth as i32);
        let start = (8 * fraction as i32 + to.low * (Limb::BITS / 8) as i32) as usize;
        let row = &table[8 * words * index as usize..][..8 * words];
        let limbs = row[start..].chunks_exact(Limb::BITS as usize / 8);
        to.cells.iter().zip(limbs).for_each(|(cell, bytes)| cell.set(read(bytes, 0)));
    }

    /// Starts a sum with an addend.
    #[inline(never)]
    pub fn start(self, to: u64, addend: u64) {
        let addend = self.run(addend);
        self.run(to).fill(|position| addend.limb(position));
    }

    /// Starts a sum with a high product.
    #[inline(never)]
    pub fn start_product(self, to: u64, short: u64, long: u64) {
        self.run(to).fill(|_| 0);
        self.add_product(to, short, long);
    }

    /// Adds a value.
    #[inline(never)]
    pub fn add(self, to: u64, addend: u64) {
        let (to, addend, mut carry) = (self.run(to), self.run(addend), false);
        for (cell, other) in
            to.part(addend.low, addend.high).iter().zip(addend.part(to.low, to.high))
        {
            let limb;
            (limb, carry) = cell.get().carrying_add(other.get(), carry);
            cell.set(limb);
        }
        to.carry(addend.high, carry);
    }

    /// Adds a high product, a strip of `short` at a time.
    #[inline(never)]
    pub fn add_product(self, to: u64, short: u64, long: u64) {
        let (to, short, long) = (self.run(to), self.run(short), self.run(long));
        // The highest limbs reach the most columns, so they get the full strips.
        let mut start = (to.low - long.high).max(short.low);
        for strip in short.part(start, short.high).rchunks(MOST_LIMBS).rev() {
            let lowest = start + long.low;
            add_strip(to.part(lowest, to.high), (to.low - lowest).max(0) as usize, strip, long.cells);
            start += strip.len() as i32;
        }
    }

    /// Negates a sum.
    #[inline(never)]
    pub fn negate(self, to: u64) {
        let mut borrow = false;
        for cell in self.run(to).cells {
            let limb;
            (limb, borrow) = Limb::borrowing_sub(0, cell.get(), borrow);
            cell.set(limb);
        }
    }

    /// Divides by the constant that [`Division::new`] takes these arguments for.
    #[inline(never)]
    pub fn divide(self, to: u64, dividend: u64, shift: u32, divisor: Limb, inverse: Limb) {
        let (to, dividend, mut division) =
            (self.run(to), self.run(dividend), Division::new(shift, divisor, inverse));
        for position in (to.low..to.high.max(dividend.high)).rev() {
            let limb = division.next(dividend.limb(position));
            to.cell(position).inspect(|cell| cell.set(limb));
        }
    }
}
