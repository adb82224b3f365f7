//! Long products, as strips: a few limbs of the shorter factor times all of the other, column by column.
//!
//! Nearly every column has a constant count of products, so the compiler unrolls it and keeps its sum in
//! registers. The columns at the end of a strip have no branch between them, or it would spill that sum.
//!
//! The sum is held as its complement, from which products are subtracted. The compiler would swap the
//! operands of an addition, and then move the sum to other registers after each product.

use super::frame::{Frame, fields, pack};
use super::{Cells, Column, Limb};
use core::cell::Cell;

/// The limbs in a full strip. The printer knows it too.
const STRIP: usize = 12;

impl Frame<'_> {
    /// As [`Self::add_strip`] for the lowest `LIMBS` limbs of the shorter factor, and then for full strips.
    #[inline(never)]
    pub fn add_strips<const LIMBS: usize>(self, places: u64, shape: u64) {
        self.add_strip::<LIMBS>(places, shape);
        let ([new, _, long, count], [length, first, short, limbs]) =
            (fields(places), fields(shape));
        let raised = LIMBS.saturating_sub(first);
        if limbs > LIMBS && length > raised {
            self.add_strips::<STRIP>(
                pack([new + raised, new + raised, long, count]),
                pack([length - raised, first.saturating_sub(LIMBS), short + LIMBS, limbs - LIMBS]),
            );
        }
    }

    /// Adds an operand times a factor of `LIMBS` limbs, which is no longer. `places` are as for any other
    /// term. `shape` has the total's length, the column of the product at which the total starts, and the
    /// factor's first cell and length. The column below gives only its high halves.
    #[inline(never)]
    pub fn add_strip<const LIMBS: usize>(self, places: u64, shape: u64) {
        let ([new, old, long, count], [length, first, short, _]) = (fields(places), fields(shape));
        let (strip, long) = (self.cells(short, LIMBS), self.cells(long, count));
        let (news, olds) = (self.cells(new, length), self.cells(old, length));

        let (mut sum, mut done) = (Column::ZERO.complement(), 0);
        if first + 1 >= LIMBS {
            sum = add_highs(sum, &strip[..LIMBS - 1], &long[first + 1 - LIMBS..][..LIMBS - 1]);
            if let Some(lowest) = first.checked_sub(LIMBS) {
                sum = sum.sub_high(strip[LIMBS - 1].get(), long[lowest].get());
            }
        } else {
            sum = add_highs(sum, &strip[..first], &long[..first]);
            for (limbs, (new, old)) in (first + 1..LIMBS).zip(news.iter().zip(olds)) {
                (sum, done) = (column(sum, new, old, &strip[..limbs], &long[..limbs]), done + 1);
            }
        }

        let windows = long[(first + 1).saturating_sub(LIMBS)..].array_windows::<LIMBS>();
        for (others, (new, old)) in windows.zip(news[done..].iter().zip(&olds[done..])) {
            sum = column(sum, new, old, strip, others);
        }

        let (done, highest) = (count - first, &long[count - LIMBS..]);
        let (Some(news), Some(olds)) = (news.get(done..), olds.get(done..)) else { return };
        if news.len() + 1 < LIMBS {
            for (edge, (new, old)) in (1..LIMBS).zip(news.iter().zip(olds)) {
                sum = column(sum, new, old, &strip[edge..], &highest[edge..]);
            }
            return;
        }
        let (news, olds) = (&news[..LIMBS - 1], &olds[..LIMBS - 1]);
        macro_rules! last_columns {
            ($($edge:literal)*) => {$(
                if const { $edge < LIMBS } {
                    sum = column(sum, &news[$edge - 1], &olds[$edge - 1], &strip[$edge..], &highest[$edge..]);
                }
            )*};
        }
        last_columns!(1 2 3 4 5 6 7 8 9 10 11 12 13 14);
        const { assert!(LIMBS <= 15) };
        let done = done + LIMBS - 1;
        self.add_rest(new + done, old + done, length - done, sum.complement());
    }
}

/// Takes in the high halves of the products of two runs, one rising and one falling.
#[inline(always)]
fn add_highs(sum: Column, rising: &Cells, falling: &Cells) -> Column {
    rising.iter().zip(falling.iter().rev()).fold(sum, |sum, (a, b)| sum.sub_high(a.get(), b.get()))
}

/// Finishes a limb of the total with the whole products of two such runs.
#[inline(always)]
fn column(
    mut sum: Column,
    new: &Cell<Limb>,
    old: &Cell<Limb>,
    rising: &Cells,
    falling: &Cells,
) -> Column {
    sum = sum.sub_limb(old.get());
    for index in 0..rising.len() {
        sum = sum.sub_product(rising[index].get(), falling[rising.len() - 1 - index].get());
    }
    new.set(!sum.limb());
    sum.complement().next().complement()
}
