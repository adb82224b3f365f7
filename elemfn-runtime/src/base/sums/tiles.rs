//! Estimates of all dot products of eight rows and eight columns.
//!
//! Each row or column, a *line*, is scaled and converted to fixed point once, as a [`Panel`] of eight.
//! Its entries `a` then lie in `(-1/2, 1/2)`, and are held as `a + 1/2` so that no limb has a sign.
//! What remains is multiply-adds, with the carries delayed.

use super::limbs::{
    LANES, carry, exponents, limb, repeat, shifted_words, units_in_last_limb, word,
};
use crate::base::limbs::Scratch;
use crate::base::number::HasWords;
use alloc::vec;
use alloc::vec::Vec;
use elemfn_kernels::{Fused, FusedJob, launch_fused};

/// The lines in a panel.
pub(crate) const SIDE: usize = LANES;

/// A bit less than the multiplier takes, so that a sum of two limbs fits it too.
const RADIX: u32 = 51;

/// The limbs reach at least this far past the precision, for the count of errors, for the spread of
/// the exponents, and to make doubt rare.
const GUARD_BITS: usize = 36;

/// The most terms between two rounds of carries.
const MOST_TERMS: usize = 64;

/// One word for each line of a panel.
#[derive(Clone, Copy)]
#[repr(align(64))]
pub(crate) struct Across(pub(crate) [u64; SIDE]);

impl Across {
    pub(crate) const ZERO: Self = Self([0; SIDE]);
}

/// Eight lines in fixed point.
pub(crate) struct Panel {
    /// The words of the entries.
    words: usize,
    terms: usize,
    /// Limb `i` of entry `t` is at `i × terms + t`. A limb of zeros comes last.
    limbs: Vec<Across>,
    /// The sum of each line, as carried columns.
    sums: Vec<Across>,
}

const fn limbs_for(words: usize) -> usize {
    (64 * words + GUARD_BITS).div_ceil(RADIX as usize)
}

impl Panel {
    /// `None` if the processor has no vectors for this. Entry `t` of a line is divided by two to the
    /// power `tops[line] + shifts[t] + 1`, which must leave it below 1/2.
    pub(crate) fn new<T: HasWords<N>, const N: usize>(
        lines: [&[T]; SIDE],
        tops: [i64; SIDE],
        shifts: &[i64],
    ) -> Option<Self> {
        let mut panel = Self { words: N, terms: shifts.len(), limbs: Vec::new(), sums: Vec::new() };
        launch_fused(Packing::<T, N> { lines, tops, shifts, panel: &mut panel })
            .is_none()
            .then_some(panel)
    }

    /// Writes the dot product of each row with each column, in the form of an
    /// [`Estimate`](super::Estimate): word `w` for row `r` is `out[r × (N + 2) + w]`, with a lane for
    /// each column. Its `top` is the sum of the two lines' tops, plus 1. Returns the error, or `None` if
    /// the processor has no vectors for this.
    pub(crate) fn multiply(&self, columns: &Self, out: &mut [Across]) -> Option<u128> {
        let limbs = limbs_for(self.words);
        // In units of the last limb, a product loses under `limbs + 1` to the diagonals that are left
        // out. On the last one, each of the low halves that are left out is under 2, and at most
        // `limbs` have one sign. Each factor is cut by under 2, and the other is below 1/2. All that
        // is doubled with the sum, and cutting the sum to words costs one unit more.
        let of_term = 2 * (3 * limbs as u128 + 3) * units_in_last_limb(self.words, RADIX, limbs);
        launch_fused(Tile { rows: self, columns, out })
            .is_none()
            .then_some(of_term * self.terms as u128 + 1)
    }

    #[inline(always)]
    fn run_of(&self, limb: usize, start: usize, count: usize) -> &[Across] {
        &self.limbs[limb * self.terms + start..][..count]
    }
}

struct Packing<'a, T, const N: usize> {
    lines: [&'a [T]; SIDE],
    tops: [i64; SIDE],
    shifts: &'a [i64],
    panel: &'a mut Panel,
}

impl<T: HasWords<N>, const N: usize> FusedJob for Packing<'_, T, N> {
    #[inline(always)]
    fn run<W: Fused>(self) {
        let (limbs, terms, mut room) = (limbs_for(N), self.shifts.len(), Scratch::<W>::new());
        let (sums, tops) =
            (room.zeros(limbs + 1), W::from_array(self.tops.map(|top| (top + 1) as u64)));
        self.panel.limbs = vec![Across::ZERO; (limbs + 1) * terms];
        for (term, &shift) in self.shifts.iter().enumerate() {
            let (numbers, mut room) = (self.lines.map(|line| &line[term]), Scratch::<W>::new());
            let (headers, words) = (W::gather(|lane| numbers[lane].header().0), room.zeros(N + 1));
            shifted_words(
                words,
                numbers,
                tops.plus(W::splat(shift as u64)).minus(exponents(headers)),
            );
            // The complement of 1/2 + |a| is 1/2 - |a|, less a unit.
            words[N] = words[N] | W::splat(1 << 63);
            for word in &mut *words {
                *word = *word ^ headers.shift_signed(63);
            }
            for index in 0..limbs {
                let limb = limb(words, RADIX, index) & W::splat((1 << RADIX) - 1);
                self.panel.limbs[index * terms + term] = Across(limb.to_array());
                sums[index + 1] = sums[index + 1].plus(limb);
            }
            if term % 1024 == 1023 || term + 1 == terms {
                carry(sums, RADIX);
            }
        }
        self.panel.sums = sums.iter().map(|sum| Across(sum.to_array())).collect();
    }
}

struct Tile<'a> {
    rows: &'a Panel,
    columns: &'a Panel,
    out: &'a mut [Across],
}

/// For each row, the sums of the low halves of some products and of their high halves.
type Halves<W> = [[W; 2]; SIDE];

impl Tile<'_> {
    /// Adds `(a_i + a_j)(b_i + b_j)` for some terms, or only the high halves of that.
    #[inline(always)]
    fn add_pair<W: Fused, const WHOLE: bool>(
        &self,
        halves: &mut Halves<W>,
        [i, j]: [usize; 2],
        start: usize,
        row_sums: &mut [Across],
    ) {
        let count = row_sums.len();
        let (a_i, a_j) = (self.rows.run_of(i, start, count), self.rows.run_of(j, start, count));
        let (b_i, b_j) =
            (self.columns.run_of(i, start, count), self.columns.run_of(j, start, count));
        for term in 0..count {
            row_sums[term] =
                Across(W::from_array(a_i[term].0).plus(W::from_array(a_j[term].0)).to_array());
        }
        // A copy stays in registers.
        let mut sums = *halves;
        for term in 0..count {
            let b = W::from_array(b_i[term].0).plus(W::from_array(b_j[term].0));
            repeat::<true>(
                SIDE,
                #[inline(always)]
                |row| {
                    let (a, [low, high]) = (W::splat(row_sums[term].0[row]), sums[row]);
                    sums[row] =
                        [if WHOLE { low.plus_low(a, b) } else { low }, high.plus_high(a, b)];
                },
            );
        }
        *halves = sums;
    }
}

impl FusedJob for Tile<'_> {
    /// As in Karatsuba's product, `a_i b_j + a_j b_i = (a_i + a_j)(b_i + b_j) - a_i b_i - a_j b_j`. The
    /// last two serve every diagonal `i + j`, so there are about half as many products.
    #[inline(always)]
    fn run<W: Fused>(self) {
        let (words, terms) = (self.rows.words, self.rows.terms);
        let limbs = limbs_for(words);
        // A term adds under 1.5 × limbs × 2^52 to a column, of either sign.
        let batch = (1300 / limbs).min(MOST_TERMS);
        let mut row_sums = [Across::ZERO; MOST_TERMS];
        let (mut sums, mut squares) =
            (vec![W::ZERO; SIDE * (limbs + 1)], Vec::with_capacity(limbs));
        for start in (0..terms).step_by(batch) {
            let row_sums = &mut row_sums[..batch.min(terms - start)];
            let mut so_far: Halves<W> = [[W::ZERO; 2]; SIDE];
            squares.clear();
            for diagonal in 0..limbs {
                let mut halves: Halves<W> = [[W::ZERO; 2]; SIDE];
                self.add_pair::<W, true>(&mut halves, [diagonal, limbs], start, row_sums);
                squares.push(halves);
                for (row, half) in (0..2 * SIDE).map(|index| (index / 2, index % 2)) {
                    so_far[row][half] = so_far[row][half].plus(halves[row][half]);
                    // The middle product of an even diagonal is added, not subtracted.
                    let middle =
                        if diagonal % 2 == 0 { squares[diagonal / 2][row][half] } else { W::ZERO };
                    halves[row][half] = middle.plus(middle).minus(so_far[row][half]);
                }
                for i in 0..diagonal.div_ceil(2) {
                    match diagonal + 1 < limbs {
                        true => self.add_pair::<W, true>(
                            &mut halves,
                            [i, diagonal - i],
                            start,
                            row_sums,
                        ),
                        false => self.add_pair::<W, false>(
                            &mut halves,
                            [i, diagonal - i],
                            start,
                            row_sums,
                        ),
                    }
                }
                // A high half starts at bit 52, which is twice the unit of the column above.
                for (row, [low, high]) in halves.into_iter().enumerate() {
                    let sums = &mut sums[row * (limbs + 1)..][..limbs + 1];
                    sums[diagonal + 1] = sums[diagonal + 1].plus(high).plus(high);
                    if let Some(below) = sums.get_mut(diagonal + 2) {
                        *below = below.plus(low);
                    }
                }
            }
            for sums in sums.chunks_exact_mut(limbs + 1) {
                carry(sums, RADIX);
            }
        }
        // 2ab = 2(a + 1/2)(b + 1/2) - (a + 1/2) - (b + 1/2) + 1/2.
        for (row, sums) in sums.chunks_exact_mut(limbs + 1).enumerate() {
            for (index, sum) in sums.iter_mut().enumerate() {
                let lines = W::splat(self.rows.sums[index].0[row])
                    .plus(W::from_array(self.columns.sums[index].0));
                *sum = sum.plus(*sum).minus(lines);
            }
            sums[0] = sums[0].plus(W::splat(terms as u64 / 2));
            sums[1] = sums[1].plus(W::splat((terms as u64 % 2) << (RADIX - 1)));
            carry(sums, RADIX);
            for index in 0..words + 2 {
                self.out[row * (words + 2) + index] =
                    Across(word(sums, RADIX, words + 1, index).to_array());
            }
        }
    }
}
