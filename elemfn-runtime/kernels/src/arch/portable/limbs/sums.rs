//! The terms of a long sum. Each routine reads an old total and writes the new one, so a sum that
//! starts from another value, or from zero, needs no copy.
//!
//! The printer works out every place and length. A routine first takes `LIMBS` limbs, in code without a
//! branch, and then any others in full blocks. Its `places` are the first cells of the new total, of the old
//! one and of an operand, and then the operand's length. `above` counts the total's limbs above the term.

use super::frame::{Frame, fields, pack};
use super::{Column, Limb};

/// The limbs in a full block. The printer knows it too.
const BLOCK: usize = 16;

impl Frame<'_> {
    /// Adds an operand.
    #[inline]
    pub fn add<const LIMBS: usize>(self, places: u64, above: u32) {
        self.add_block::<LIMBS>(places, above, false);
    }

    #[inline(never)]
    fn add_block<const LIMBS: usize>(self, places: u64, above: u32, mut carry: bool) {
        let rest = self.block::<LIMBS>(places, |old, limb| {
            let sum;
            (sum, carry) = old.carrying_add(limb, carry);
            sum
        });
        match has_limbs(rest) {
            true => self.add_block::<BLOCK>(rest, above, carry),
            false => self.finish(rest, above, carry.into()),
        }
    }

    /// Subtracts an operand that is as long as the total.
    #[inline(never)]
    pub fn subtract<const LIMBS: usize>(self, places: u64, mut borrow: bool) {
        let rest = self.block::<LIMBS>(places, |old, limb| {
            let difference;
            (difference, borrow) = old.borrowing_sub(limb, borrow);
            difference
        });
        if has_limbs(rest) {
            self.subtract::<BLOCK>(rest, borrow);
        }
    }

    /// Copies the old total, and masks its top limb.
    #[inline(never)]
    pub fn copy<const LIMBS: usize>(self, places: u64, mask: Limb) {
        let rest = self.block::<LIMBS>(places, |old, _| old);
        match has_limbs(rest) {
            true => self.copy::<BLOCK>(rest, mask),
            false => self.cells(fields(places)[0], LIMBS)[LIMBS - 1].update(|top| top & mask),
        }
    }

    /// Adds an operand times the limb in the cell `factor`. If the product `is_cut`, the limb below the
    /// operand gives a high half.
    #[inline(never)]
    pub fn add_row<const LIMBS: usize>(self, places: u64, above: u32, factor: u32, is_cut: bool) {
        let factor = self.get(factor as usize);
        let carry =
            if is_cut { factor.carrying_mul(self.get(fields(places)[2] - 1), 0).1 } else { 0 };
        self.add_row_block::<LIMBS>(places, above, factor, carry);
    }

    #[inline(always)]
    fn add_row_block<const LIMBS: usize>(
        self,
        places: u64,
        above: u32,
        factor: Limb,
        mut carry: Limb,
    ) {
        let rest = self.block::<LIMBS>(places, |old, limb| {
            let sum;
            (sum, carry) = factor.carrying_mul_add(limb, old, carry);
            sum
        });
        match has_limbs(rest) {
            true => self.continue_row(rest, above, factor, carry),
            false => self.finish(rest, above, carry),
        }
    }

    #[inline(never)]
    fn continue_row(self, places: u64, above: u32, factor: Limb, carry: Limb) {
        self.add_row_block::<BLOCK>(places, above, factor, carry);
    }

    /// Sets some limbs of the new total, each from the old total and the operand. Returns the places of the rest.
    #[inline(always)]
    fn block<const LIMBS: usize>(
        self,
        places: u64,
        mut step: impl FnMut(Limb, Limb) -> Limb,
    ) -> u64 {
        let [new, old, operand, _] = fields(places);
        let (new, old, operand) =
            (self.cells(new, LIMBS), self.cells(old, LIMBS), self.cells(operand, LIMBS));
        for index in 0..LIMBS {
            new[index].set(step(old[index].get(), operand[index].get()));
        }
        places - pack([0, 0, 0, LIMBS]) + pack([LIMBS, LIMBS, LIMBS, 0])
    }

    #[inline(always)]
    fn finish(self, places: u64, above: u32, carry: Limb) {
        let [new, old, ..] = fields(places);
        self.add_rest(new, old, above as usize, Column::ZERO.add_limb(carry));
    }

    /// Adds what is left of a term, which may have two limbs, to the `count` limbs of the total above it.
    #[inline(always)]
    pub(super) fn add_rest(self, new: usize, old: usize, count: usize, rest: Column) {
        match count {
            0 => {}
            1 => self.set(new, self.get(old).wrapping_add(rest.limb())),
            2 => {
                let (news, olds) = (self.cells(new, 2), self.cells(old, 2));
                let rest = rest.add_limb(olds[0].get());
                news[0].set(rest.limb());
                news[1].set(olds[1].get().wrapping_add(rest.next().limb()));
            }
            _ => self.carry_far(pack([new, old, count, 0]), rest.limb(), rest.next().limb()),
        }
    }

    #[inline(never)]
    fn carry_far(self, places: u64, low: Limb, high: Limb) {
        let [new, old, count, _] = fields(places);
        let (news, olds) = (self.cells(new, count), self.cells(old, count));
        let (limb, mut carry) = olds[0].get().overflowing_add(low);
        news[0].set(limb);
        let mut addend = high;
        for (cell, old_cell) in news[1..].iter().zip(&olds[1..]) {
            let limb;
            (limb, carry) = old_cell.get().overflowing_add(addend + Limb::from(carry));
            cell.set(limb);
            if new == old && !carry {
                return;
            }
            addend = 0;
        }
    }
}

#[inline(always)]
fn has_limbs(places: u64) -> bool {
    fields(places)[3] > 0
}
