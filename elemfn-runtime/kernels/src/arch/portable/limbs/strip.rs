//! A few limbs of one factor times all of the other, column by column.
//!
//! Each column has a constant count of products, so the compiler unrolls it and keeps its sum in registers.

use super::{Column, Limb};
use core::cell::Cell;

/// The most limbs in a strip.
pub const MOST_LIMBS: usize = 8;

/// Adds `strip × long` to `total`, whose first limb is at the column `first` of the product. The column
/// below gives only its high halves. `long` has at least as many limbs as `strip`.
pub fn add_strip(total: &[Cell<Limb>], first: usize, strip: &[Cell<Limb>], long: &[Cell<Limb>]) {
    macro_rules! by_length {
        ($($limbs:literal)*) => {
            match strip.len() {
                $($limbs => add::<$limbs>(total, first, strip, long),)*
                _ => add::<MOST_LIMBS>(total, first, strip, long),
            }
        };
    }
    by_length!(1 2 3 4 5 6 7)
}

#[inline(never)]
fn add<const LIMBS: usize>(total: &[Cell<Limb>], first: usize, strip: &[Cell<Limb>], long: &[Cell<Limb>]) {
    let (strip, lowest, highest) = (&strip[..LIMBS], &long[..LIMBS], &long[long.len() - LIMBS..]);
    let (mut sum, mut cells) = (Column::ZERO, total.iter());
    for (index, limb) in strip.iter().enumerate() {
        if let Some(other) = long.get(first.wrapping_sub(index + 1)) {
            sum = sum.add_high(limb.get(), other.get());
        }
    }
    // Finishes the next cell with the products of two runs, one rising and one falling.
    macro_rules! column {
        ($rising:expr, $falling:expr) => {
            let Some(cell) = cells.next() else { return };
            sum = sum.add_limb(cell.get());
            for (a, b) in $rising.iter().zip($falling.iter().rev()) {
                sum = sum.add_product(a.get(), b.get());
            }
            cell.set(sum.limb());
            sum = sum.next();
        };
    }
    macro_rules! columns {
        ($($edge:literal)*) => {
            if first < LIMBS - 1 {
                $(if $edge < LIMBS && $edge > first {
                    column!(strip[..$edge], lowest[..$edge]);
                })*
            }
            for others in long.get(first.saturating_sub(LIMBS - 1)..).unwrap_or_default().array_windows::<LIMBS>() {
                column!(strip, others);
            }
            $(if $edge < LIMBS && long.len() + $edge > first {
                column!(strip[$edge..], highest[$edge..]);
            })*
        };
    }
    columns!(1 2 3 4 5 6 7);
    // Two limbs nearly always take the last carry.
    for (count, cell) in cells.enumerate() {
        if count >= 2 && sum.limb() == 0 {
            return;
        }
        sum = sum.add_limb(cell.get());
        cell.set(sum.limb());
        sum = sum.next();
    }
}
