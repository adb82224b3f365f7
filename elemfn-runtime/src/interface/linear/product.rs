//! A matrix product, in bands of eight rows.
//!
//! Where vectors multiply, tiles of fixed-point numbers estimate the entries. An entry in doubt, and
//! every entry elsewhere, is a dot product of its own.

use super::vector::dot;
use super::views::{Matrix, MatrixMut};
use crate::base::limbs::Scratch;
use crate::base::number::Target;
use crate::base::sums::decide;
use crate::base::sums::tiles::{Across, Panel, SIDE};
use crate::{Float, Round};
use alloc::borrow::Cow;
use alloc::vec;
use alloc::vec::Vec;
use core::array::from_fn;

/// With fewer rows, columns or terms than this, most of a tile would be wasted.
const LEAST_TILED: usize = 4;

/// Stands for the exponent of zero: so low that its terms count for nothing beside any other.
const ZERO_EXPONENT: i64 = -(1 << 40);

/// A row of the first factor, or a column of the second.
type Line<'a, const N: usize> = Cow<'a, [Float<N>]>;

/// Up to eight lines in fixed point, and the exponent by which each is scaled. A line with an infinity
/// or NaN has none.
struct Scaled {
    panel: Panel,
    tops: [Option<i64>; SIDE],
}

pub(super) struct Product<'a, const N: usize> {
    a: Matrix<'a, Float<N>>,
    columns: Vec<Line<'a, N>>,
    /// Term `t` of a row is divided by two to this power, and that of a column multiplied. That brings
    /// the rows of the second factor to one size.
    row_shifts: Vec<i64>,
    /// The columns in groups of eight, or none if there are no tiles.
    scaled: Vec<Scaled>,
    mode: Round,
}

impl<'a, const N: usize> Product<'a, N> {
    #[track_caller]
    pub(super) fn new(
        a: Matrix<'a, Float<N>>,
        b: Matrix<'a, Float<N>>,
        c: &MatrixMut<Float<N>>,
        mode: Round,
    ) -> Self {
        c.check_product(&a, &b);
        let (m, k, n) = (a.rows(), a.columns(), b.columns());
        let columns: Vec<_> =
            (0..if m == 0 { 0 } else { n }).map(|column| b.transposed().row(column)).collect();
        let (mut shifts, mut scaled) = (Vec::new(), Vec::new());
        if m.min(k).min(n) >= LEAST_TILED {
            shifts = vec![ZERO_EXPONENT; k];
            for column in &columns {
                shifts
                    .iter_mut()
                    .zip(column.iter())
                    .for_each(|(top, x)| *top = exponent(x, 0).max(*top));
            }
            let panels = columns.chunks(SIDE).map(|columns| Scaled::new(columns, &shifts));
            scaled = panels.collect::<Option<_>>().unwrap_or_default();
        }
        Self {
            a,
            columns,
            row_shifts: shifts.into_iter().map(|shift| -shift).collect(),
            scaled,
            mode,
        }
    }

    pub(super) fn bands(&self) -> usize {
        if self.columns.is_empty() { 0 } else { self.a.rows().div_ceil(SIDE) }
    }

    /// The entries of one band, row by row.
    pub(super) fn band(&self, band: usize) -> Vec<Float<N>> {
        let rows: Vec<_> =
            (SIDE * band..self.a.rows()).take(SIDE).map(|row| self.a.row(row)).collect();
        let scaled_rows = self.scaled.first().and_then(|_| Scaled::new(&rows, &self.row_shifts));
        let (width, mut tile) = (self.columns.len(), vec![Across::ZERO; SIDE * (N + 2)]);
        let mut entries = vec![Float::NAN; rows.len() * width];
        for (group, columns) in self.columns.chunks(SIDE).enumerate() {
            let estimated = scaled_rows.as_ref().and_then(|rows| {
                let columns = &self.scaled[group];
                Some((rows.tops, columns.tops, rows.panel.multiply(&columns.panel, &mut tile)?))
            });
            for (i, row) in rows.iter().enumerate() {
                for (j, column) in columns.iter().enumerate() {
                    let decided = estimated.as_ref().and_then(|(row_tops, column_tops, error)| {
                        let words = &tile[i * (N + 2)..][..N + 2];
                        self.round(words, j, row_tops[i]? + column_tops[j]? + 1, *error)
                    });
                    entries[i * width + SIDE * group + j] =
                        decided.unwrap_or_else(|| dot(row, column, self.mode).0);
                }
            }
        }
        entries
    }

    /// The entry in one lane of a tile's words, if they decide it.
    #[inline(always)]
    fn round(&self, tile: &[Across], lane: usize, top: i64, error: u128) -> Option<Float<N>> {
        let (mut room, mut words) = (Scratch::new(), [0; N]);
        let estimate = room.zeros(N + 2);
        estimate.iter_mut().zip(tile).for_each(|(word, across)| *word = across.0[lane]);
        let (header, _) = decide(estimate, top, error, Target::whole(&mut words, self.mode))?;
        Some(Float::from_raw(header, words))
    }

    pub(super) fn store(&self, band: usize, entries: &[Float<N>], c: &mut MatrixMut<Float<N>>) {
        for (row, entries) in (SIDE * band..).zip(entries.chunks(self.columns.len())) {
            for (column, entry) in entries.iter().enumerate() {
                c.set(row, column, *entry);
            }
        }
    }
}

/// The exponent of `x / 2^shift`.
#[inline(always)]
fn exponent<const N: usize>(x: &Float<N>, shift: i64) -> i64 {
    x.exponent().map_or(4 * ZERO_EXPONENT, |exponent| i64::from(exponent) - shift)
}

impl Scaled {
    /// Term `t` of each line is divided by `2^shifts[t]`.
    fn new<const N: usize>(lines: &[Line<N>], shifts: &[i64]) -> Option<Self> {
        let lines: [&[Float<N>]; SIDE] = from_fn(|lane| &lines[lane.min(lines.len() - 1)][..]);
        let tops = lines.map(|line| {
            let top = line.iter().zip(shifts).map(|(x, &shift)| exponent(x, shift)).max();
            top.filter(|_| line.iter().all(|x| x.is_finite()))
        });
        Some(Self { panel: Panel::new(lines, tops.map(Option::unwrap_or_default), shifts)?, tops })
    }
}
