//! The estimate of a dot product, with one term in each lane.

use super::limbs::{
    LANES, MOST_UNROLLED, carry, exponents, limb, repeat, shifted_words, units_in_last_limb, word,
};
use super::{Estimate, NO_NORMAL_TERM, NOT_FINITE};
use crate::base::limbs::{self, Scratch};
use crate::base::number::{HasWords, Header, gather_words};
use elemfn_kernels::{Fused, FusedJob, launch_fused};

const RADIX: u32 = 52;

/// The limbs reach at least this far past the precision: some bits for the count of errors, and
/// about twenty to make doubt rare.
const GUARD_BITS: usize = 36;

/// Adds the products of as many whole groups as there are, if the processor can. Tells how many
/// products it added.
#[inline]
pub(super) fn add_products<T: HasWords<N>, const N: usize>(
    xs: &[T],
    ys: &[T],
    estimate: &mut Estimate,
) -> usize {
    let job = Products::<T, N> { xs: xs.as_chunks().0, ys: ys.as_chunks().0, estimate };
    let count = LANES * job.xs.len();
    if count >= 2 * LANES && launch_fused(job).is_none() { count } else { 0 }
}

/// The same for the first pass: how many products it looked at, and their greatest exponent.
#[inline]
pub(super) fn greatest_exponent<T: HasWords<N>, const N: usize>(
    xs: &[T],
    ys: &[T],
) -> (usize, i64) {
    let mut top = NO_NORMAL_TERM;
    let job = Exponents::<T, N> { xs: xs.as_chunks().0, ys: ys.as_chunks().0, top: &mut top };
    let count = LANES * job.xs.len();
    (if count >= 2 * LANES && launch_fused(job).is_none() { count } else { 0 }, top)
}

struct Exponents<'a, T, const N: usize> {
    xs: &'a [[T; LANES]],
    ys: &'a [[T; LANES]],
    top: &'a mut i64,
}

impl<T: HasWords<N>, const N: usize> FusedJob for Exponents<'_, T, N> {
    #[inline(always)]
    fn run<W: Fused>(self) {
        // With their top bits flipped, exponents compare as unsigned words, and the mark is zero.
        let (flip, mut tops, mut all) = (W::splat(NO_NORMAL_TERM as u64), W::ZERO, W::ZERO);
        for (xs, ys) in self.xs.iter().zip(self.ys) {
            let [x, y] =
                [W::gather(|lane| xs[lane].header().0), W::gather(|lane| ys[lane].header().0)];
            let (exponent, is_normal) =
                (exponents(x).plus(exponents(y)) ^ flip, ((x | y) << 1).below(W::splat(1 << 33)));
            (tops, all) =
                (W::select(is_normal & tops.below(exponent), exponent, tops), all | x | y);
        }
        let is_finite = all.to_array().into_iter().all(|header| Header(header).is_finite());
        let top = (tops ^ flip)
            .to_array()
            .into_iter()
            .fold(NO_NORMAL_TERM, |top, lane| top.max(lane as i64));
        *self.top = if is_finite { top } else { NOT_FINITE };
    }
}

struct Products<'a, T, const N: usize> {
    xs: &'a [[T; LANES]],
    ys: &'a [[T; LANES]],
    estimate: &'a mut Estimate,
}

impl<T: HasWords<N>, const N: usize> Products<'_, T, N> {
    const LIMBS: usize = (64 * N + GUARD_BITS).div_ceil(RADIX as usize);

    /// Adds one group to the columns, of which the first is the integer part.
    #[inline(always)]
    fn add_group<W: Fused, const UNROLLED: bool>(
        sums: &mut [W],
        xs: &[T; LANES],
        ys: &[T; LANES],
        top: W,
    ) {
        let limbs = Self::LIMBS;
        let [x_headers, y_headers] =
            [W::gather(|lane| xs[lane].header().0), W::gather(|lane| ys[lane].header().0)];
        // A zero has words of zero, so its gap does not matter.
        let gap = top.minus(exponents(x_headers)).minus(exponents(y_headers));
        if W::bits(gap.below(W::splat(64 * (N as u64 + 1)))) == 0 {
            return;
        }
        let (mut x_words, mut y_words) = (Scratch::<W>::new(), Scratch::<W>::new());
        let (mut y_limbs, mut columns) = (Scratch::<W>::new(), Scratch::<W>::new());
        let (x_words, y_words) = (x_words.zeros(N + 1), y_words.zeros(N));
        let (y_limbs, columns) =
            (y_limbs.zeros((64 * N).div_ceil(RADIX as usize)), columns.zeros(limbs + 1));
        shifted_words(x_words, xs.each_ref(), gap);
        gather_words(y_words, |lane| &ys[lane]);
        repeat::<UNROLLED>(
            y_limbs.len(),
            #[inline(always)]
            |j| y_limbs[j] = limb(y_words, RADIX, j),
        );

        // The product of limbs i and j has its high half in column i + j + 1.
        repeat::<UNROLLED>(
            limbs,
            #[inline(always)]
            |i| {
                let x = limb(x_words, RADIX, i);
                for j in 0..y_limbs.len().min(limbs - i) {
                    columns[i + j + 1] = columns[i + j + 1].plus_high(x, y_limbs[j]);
                    if i + j + 2 <= limbs {
                        columns[i + j + 2] = columns[i + j + 2].plus_low(x, y_limbs[j]);
                    }
                }
            },
        );
        let is_positive = (x_headers ^ y_headers).below(W::splat(1 << 63));
        repeat::<UNROLLED>(
            limbs,
            #[inline(always)]
            |index| {
                let (sum, column) = (sums[index + 1], columns[index + 1]);
                sums[index + 1] = W::select(is_positive, sum.plus(column), sum.minus(column));
            },
        );
    }
}

impl<T: HasWords<N>, const N: usize> FusedJob for Products<'_, T, N> {
    #[inline(always)]
    fn run<W: Fused>(self) {
        let (limbs, top, mut room) =
            (Self::LIMBS, W::splat(self.estimate.top as u64), Scratch::<W>::new());
        let sums = room.zeros(limbs + 1);
        // A group adds fewer than 2 × limbs halves to a column, which holds 2^11 with their sign.
        let batch = 1000 / limbs;
        for (xs, ys) in self.xs.chunks(batch).zip(self.ys.chunks(batch)) {
            for (xs, ys) in xs.iter().zip(ys) {
                if const { Self::LIMBS <= MOST_UNROLLED } {
                    Self::add_group::<W, true>(sums, xs, ys, top);
                } else {
                    Self::add_group::<W, false>(sums, xs, ys, top);
                }
            }
            carry(sums, RADIX);
        }
        for index in 0..N + 2 {
            let total: u128 =
                word(sums, RADIX, N + 1, index).to_array().into_iter().map(u128::from).sum();
            let words = &mut self.estimate.words()[index..];
            let length = words.len().min(2);
            limbs::add(words, &limbs::split(total)[..length]);
        }
        // In units of the last limb, a product loses under 1 for each limb of x to the low halves
        // that are left out, under 1 for each to the limbs of y beyond them, and under 1 to cutting x
        // to its limbs. Cutting x to words, and each lane's sum, costs a unit of the estimate each.
        let of_term = (2 * limbs as u128 + 1) * units_in_last_limb(N, RADIX, limbs) + 2;
        self.estimate.error += (LANES * self.xs.len()) as u128 * of_term;
    }
}
