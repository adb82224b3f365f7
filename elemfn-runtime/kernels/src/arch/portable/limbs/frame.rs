//! Where a long portable kernel keeps its values, and the steps other than sums.

use super::{Cells, Division, Limb, join, read};
use core::cell::Cell;

/// The limbs of a kernel's values and constants.
///
/// The routines of this file name a value by a `u64` of three 16-bit fields: from the bottom, its first cell and
/// the two ends of its window.
#[derive(Clone, Copy)]
pub struct Frame<'a>(&'a Cells);

/// The four 16-bit fields of an argument, from the bottom.
#[inline(always)]
pub(super) fn fields(packed: u64) -> [usize; 4] {
    [0, 16, 32, 48].map(|shift| usize::from((packed >> shift) as u16))
}

#[inline(always)]
pub(super) fn pack([a, b, c, d]: [usize; 4]) -> u64 {
    a as u64 | (b as u64) << 16 | (c as u64) << 32 | (d as u64) << 48
}

/// The limbs of one value. They have the positions `low..high`.
#[derive(Clone, Copy)]
struct Run<'a> {
    cells: &'a Cells,
    low: i32,
    high: i32,
}

impl Run<'_> {
    #[inline(always)]
    fn limb(self, position: i32) -> Limb {
        self.cells.get((position - self.low) as usize).map_or(0, Cell::get)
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
    pub(super) fn cells(self, first: usize, count: usize) -> &'a Cells {
        &self.0[first..first + count]
    }

    #[inline(always)]
    fn run(self, value: u64) -> Run<'a> {
        let (low, high) = (i32::from((value >> 16) as i16), i32::from((value >> 32) as i16));
        Run { cells: self.cells(usize::from(value as u16), (high - low) as usize), low, high }
    }

    /// Reads an input with so many words of fraction.
    #[inline(never)]
    pub fn read(self, to: u64, words: &[u64], fraction: i32) {
        let to = self.run(to);
        for (cell, position) in to.cells.iter().zip(to.low..) {
            let bit = usize::try_from(64 * fraction + position * Limb::BITS as i32);
            cell.set(bit.map_or(0, |bit| (words[bit / 64] >> (bit % 64)) as Limb));
        }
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

    /// Copies from the row that a digit selects. `places` has the first cell and the count of the copy, then
    /// the digit's first cell and its count of limbs. `shape` has the bits below the digit, the bytes in a row,
    /// and the first byte to copy.
    #[inline(never)]
    pub fn look_up(self, places: u64, shape: u64, table: &[u8]) {
        let ([to, count, digit, limbs], [below, row, start, _]) = (fields(places), fields(shape));
        let mut index = self.get(digit) >> below;
        if limbs > 1 {
            index |= self.get(digit + 1) << 1 << (Limb::BITS as usize - 1 - below);
        }
        let (bytes, _) = table[row * index as usize + start..].as_chunks();
        for (cell, bytes) in self.cells(to, count).iter().zip(&bytes[..count]) {
            cell.set(Limb::from_le_bytes(*bytes));
        }
    }

    /// Divides by the constant that [`Division::new`] takes these arguments for.
    #[inline(never)]
    pub fn divide(self, to: u64, dividend: u64, shift: u32, divisor: Limb, inverse: Limb) {
        let (to, dividend, mut division) =
            (self.run(to), self.run(dividend), Division::new(shift, divisor, inverse));
        for position in (to.high..dividend.high).rev() {
            division.next(dividend.limb(position));
        }
        for (index, cell) in to.cells.iter().enumerate().rev() {
            cell.set(division.next(dividend.limb(to.low + index as i32)));
        }
    }
}
