//! Small arguments: a few terms of a series, by Horner's rule with stored coefficients and tapering.
//!
//! The function is the series, or the argument times it, so it keeps its relative accuracy.

use super::arithmetic::place;
use super::engine::{Engine, Scalar};
use super::{Number, Rough, single};
use crate::base::limbs::{self, Rows, Scratch, Tuned, Unrolled};
use crate::enclosure::reduce::normalise::MOST_ZEROS;
use elemfn_kernels::Word;

/// The words of the longest rough number.
pub(super) const LONGEST: usize = 17;

/// The terms that are left out may reach this many bits above a unit.
const SLACK: usize = 40;

/// A bound on the error of [`sum`], in units.
const SUM_ERROR: u64 = 1 << 43;

/// The same for [`flat_angle`]: twice that, and the errors of the slope and of its cut.
pub(super) const FLAT_ERROR: u64 = 3 * SUM_ERROR;

/// Halves of coefficients, rounded down.
type Table = [[u64; LONGEST]; TABLE_LENGTH];

const TABLE_LENGTH: usize = 32;

/// Entry `k` is `1 / 2k!` if `factorial`, and otherwise `1 / 2k`. Entry 0 is 1/2.
const fn table(factorial: bool) -> Table {
    let mut half = [0; LONGEST];
    half[LONGEST - 1] = 1 << 63;
    let (mut table, mut k) = ([half; _], 1);
    while k < table.len() {
        // The floor of a floor's quotient is the floor of the exact quotient.
        let (dividend, mut rest, mut index) =
            (table[if factorial { k - 1 } else { 0 }], 0, LONGEST);
        while index > 0 {
            index -= 1;
            let part = limbs::join(rest, dividend[index]);
            (table[k][index], rest) = ((part / k as u128) as u64, (part % k as u128) as u64);
        }
        k += 1;
    }
    table
}

static FACTORIALS: Table = table(true);
static RECIPROCALS: Table = table(false);

/// `Σ c_k z^k`, where `c_k` is entry `first + power × k` of a table, and `z` is `±x^power`. If `first` is 1,
/// the function is `x` times the sum.
#[derive(Clone, Copy)]
pub(crate) struct Series {
    table: &'static Table,
    first: usize,
    power: usize,
    alternates: bool,
}

impl Series {
    pub(super) const EXP: Self = Self { table: &FACTORIALS, first: 0, power: 1, alternates: false };
    pub(super) const EXP_M1: Self = Self { first: 1, ..Self::EXP };
    pub(super) const COS: Self = Self { power: 2, alternates: true, ..Self::EXP };
    pub(super) const SIN: Self = Self { first: 1, ..Self::COS };
    pub(super) const ATAN: Self = Self { table: &RECIPROCALS, ..Self::SIN };
    pub(super) const LOG_1P: Self = Self { power: 1, ..Self::ATAN };

    /// Whether a number with that exponent is small, and takes at most so many terms at that length.
    #[inline(always)]
    pub(super) fn is_within(self, terms: usize, exponent: i64, length: usize) -> bool {
        let terms = terms.min((TABLE_LENGTH - 2) / self.power + 1);
        let bits = exponent.saturating_neg().saturating_mul((self.power * terms) as i64);
        exponent <= -(MOST_ZEROS as i64) && bits >= (64 * length - SLACK) as i64
    }
}

/// Half the sum of a series at `±x`, times `factor` if the series has one. `x` is a fraction below
/// `2^-zeros`, with at least 12 zeros, and within 2 units. The output is that of a product.
///
/// Term `k` is left out if the zeros of `z^k` come within [`SLACK`] of the length, and those terms are
/// together under 2^40 units. Step `k` leaves out as many words as keep its lowest bit, times `z^k`, under
/// 2^32 units. In such bits it errs by at most 44: by 18 for its product, by 21 for `z`, and by 1 for each
/// cut of the coefficient and of the factors. With at most 24 terms, the total is under [`SUM_ERROR`].
#[inline(always)]
pub(super) fn sum<S: Scalar>(
    engine: S,
    output: &mut [u64],
    series: Series,
    x: &[u64],
    zeros: usize,
    negative: bool,
    factor: &[u64],
) {
    let length = engine.length();
    let (mut square, mut sum, mut next) = (Scratch::new(), Scratch::new(), Scratch::new());
    let (square, mut sum, mut next) =
        (square.zeros(length + 1), sum.zeros(length), next.zeros(length));
    // Loops leave out the words of a factor that are known to be zero.
    let empty = |zeros: usize| if S::Rows::UNROLLED { 0 } else { zeros / 64 };
    let (x, z_zeros) = (&x[..length], series.power * zeros);
    let mut k = ((64 * length - SLACK - 1) as u32 / z_zeros as u32) as usize;
    if series.power == 2 && k > 0 {
        let part = &x[empty(zeros)..length - empty(zeros)];
        engine.mul_high(&mut square[..part.len() + 1], part, part);
    }
    let (z, empty) = (if series.power == 1 { x } else { &square[1..] }, empty(z_zeros));
    let negative = series.alternates != (negative && series.power == 1);
    let coefficient = |k: usize| &series.table[series.first + series.power * k][LONGEST - length..];
    sum.copy_from_slice(coefficient(k));
    S::Rows::repeat(
        length,
        #[inline(always)]
        |done| {
            let low = length - 1 - done;
            while k > 0 && z_zeros * (k - 1) + 32 >= 64 * low {
                k -= 1;
                // Term k + 1 was not left out, so z reaches these words.
                let (high, coefficient) = (length - empty, coefficient(k));
                let carry = engine.mul_add(
                    &mut next[low..high],
                    &coefficient[low..high],
                    &z[low..high],
                    &sum[low + empty..],
                    negative,
                );
                // The coefficient is the larger term.
                next[high..].copy_from_slice(&coefficient[high..]);
                let _ = if negative {
                    limbs::sub_word(&mut next[high..], carry.into())
                } else {
                    limbs::add_word(&mut next[high..], carry.into())
                };
                // A copy lets straight-line code keep the words in registers.
                if S::Rows::UNROLLED {
                    sum.copy_from_slice(next)
                } else {
                    core::mem::swap(&mut sum, &mut next)
                }
            }
        },
    );
    match series.first {
        0 => output[1..length + 1].copy_from_slice(sum),
        _ => engine.mul_high(&mut output[..length + 1], &factor[..length], sum),
    }
}

/// `atan(b / a × 2^-gap)` of two significands, as a fixed number within [`FLAT_ERROR`], for a gap above
/// 12. The output starts as zeros. Tells whether it succeeded.
///
/// The quotient has only the words that reach the [`SLACK`]. Half of it errs by under 5 of its own units,
/// so the slope by under 2^40 units, and its angle by no more.
#[inline(always)]
pub(super) fn flat_angle<S: Scalar>(
    engine: S,
    output: &mut [u64],
    b: &[u64],
    a: &[u64],
    gap: usize,
) -> bool {
    let length = engine.length();
    let Some(bits) = (64 * length - SLACK).checked_sub(gap - 1) else { return true };
    let (digits, mut rest, mut half) =
        ((bits + 4).div_ceil(64).max(2), Scratch::new(), Scratch::new());
    let (rest, half) = (rest.fraction(digits + 2, b, 1), half.zeros(digits));
    let is_sound = match digits {
        2 => limbs::estimate_quotient(
            Unrolled::<2>,
            &mut half[..2],
            &mut rest[..4],
            &a[length - 2..length],
        ),
        _ => limbs::estimate_quotient(Tuned::detect(), half, rest, &a[length - digits..]),
    };
    let slope = &mut output[..length];
    limbs::extract(slope, half, 64 * (digits as i64 - length as i64) + gap as i64 - 1);
    if 3 * (gap - 1) < 64 * length - SLACK {
        let mut room = Scratch::new();
        let half_angle = room.zeros(length + 2);
        Engine::series(engine, half_angle, Series::ATAN, slope, gap - 1, false, slope);
        limbs::extract(slope, half_angle, 63);
    }
    is_sound
}

impl<'a, W: Word, E: Engine<W>, const ROOM: usize> Rough<'a, W, E, ROOM> {
    /// Whether a number with that exponent is small, and so small that a series has at most `terms`.
    #[inline(always)]
    pub(super) fn has_few_terms(&self, series: Series, exponent: W, terms: usize) -> bool {
        single(exponent)
            .is_some_and(|it| series.is_within(terms.min(E::MOST_TERMS), it, self.length()))
    }

    /// The function of a series, if `x` is small and that takes at most so many terms.
    ///
    /// An error of `x` moves half the sum, which is below 0.501, by under 2^-12 of it.
    #[inline(always)]
    pub(super) fn by_series(
        &self,
        series: Series,
        x: Number<'a, W, ROOM>,
        terms: usize,
    ) -> Option<Number<'a, W, ROOM>> {
        if !self.has_few_terms(series, x.exponent(), terms) {
            return None;
        }
        Some(E::outlined(
            #[inline(always)]
            move || {
                let (length, words) = (self.length(), self.words(x));
                let (mut fraction, mut output) = ([W::ZERO; ROOM], [W::ZERO; ROOM]);
                place(
                    &mut fraction[..length],
                    length,
                    #[inline(always)]
                    |index| words[index],
                    x.exponent(),
                );
                let zeros = single(x.exponent())
                    .map_or(0, i64::unsigned_abs)
                    .min(64 * length as u64) as usize;
                self.engine.series(
                    &mut output,
                    series,
                    &fraction,
                    zeros,
                    single(x.negative()) != Some(0),
                    words,
                );
                let (tag, error) =
                    if series.first == 0 { (W::ZERO, W::ZERO) } else { (x.tag, x.error() >> 1) };
                let error = error.plus(x.error() >> 9).plus(W::splat(SUM_ERROR + 2));
                self.normalised(&mut output[1..], tag.plus(W::splat(2)), error)
            },
        ))
    }
}
