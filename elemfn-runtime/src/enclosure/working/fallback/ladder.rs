//! A ladder for any precision, which is built for those that a program keeps using.
//!
//! Level `k` is the logarithm of `1 + 2^-k`, or twice the angle of `1 + 2^-k i`. Subtracting levels
//! makes an argument small. The product of their factors is short, and takes only shifts and sums.

use super::slots::{self, Slot};
use crate::base::limbs::{self, Scratch};
use crate::base::number::Unrounded;
use crate::base::radius::Radius;
use crate::enclosure::working::{Working, Workspace};
use alloc::vec::Vec;

/// A ladder costs about this many calls without one, so it is built by the call after them.
const CALLS_WITHOUT: usize = 32;

/// Below this accuracy, halving the argument is as quick.
const LEAST_BITS: i64 = 512;

/// The slots end at 114,688 bits, where a ladder takes under 5 MiB. All of one kind take under 22 MiB.
type Ladders = [Slot<Ladder>; 36];

static LOGARITHMS: Ladders = [const { Slot::new() }; _];
static ANGLES: Ladders = [const { Slot::new() }; _];

struct Ladder {
    /// Each is a fraction and an integer word, rounded down from its midpoint.
    levels: Vec<Vec<u64>>,
    /// The largest radius of a level.
    radius: Radius,
}

/// An argument as a sum of levels and a rest.
pub(super) struct Descent<'a> {
    /// Exact, small and not negative.
    pub(super) rest: Working<'a>,
    /// How far the true rest may be from that.
    pub(super) error: Radius,
    /// The real and the imaginary part of the product of the factors.
    pub(super) factor: [Working<'a>; 2],
}

/// The levels balance the terms of the series that is left. Their factors have about `bits / 4` bits.
fn depth(bits: i64) -> i64 {
    bits.isqrt()
}

impl Ladder {
    fn new(w: &Workspace, circular: bool) -> Self {
        let (mut levels, mut radius) = (Vec::new(), Radius::ZERO);
        for k in 0..depth(w.bits()) + 1 {
            w.scope([], |w, []| {
                let t = Working::ONE.scaled(-k);
                let level = match (circular, k) {
                    (true, ..5) => w.atan(t).scaled(1),
                    (true, _) => w.atan_near(t).scaled(1),
                    (false, ..5) => w.log_1p(t),
                    (false, _) => w.log_1p_near(t),
                };
                let mut words = alloc::vec![0; w.words() + 1];
                write_fixed(&mut words, level);
                levels.push(words);
                radius = radius.max(level.radius);
            });
        }
        Self { levels, radius }
    }
}

/// The size of the midpoint as a fraction and an integer word, rounded down.
fn write_fixed(fixed: &mut [u64], x: Working) {
    limbs::extract(
        fixed,
        x.words,
        64 * (x.words.len() as i64 + 1 - fixed.len() as i64) - x.exponent,
    );
}

impl<'a> Workspace<'a> {
    fn ladder(&self, circular: bool) -> Option<&'static Ladder> {
        let ladders = if circular { &ANGLES } else { &LOGARITHMS };
        let (slots, bits) = slots::reaching(ladders, self.bits())?;
        let build = || slots[0].fill(bits, self.kernels(), |w| Ladder::new(w, circular));
        slots[0].get().or_else(|| slots[0].after_misses(CALLS_WITHOUT, build))
    }

    /// Whether a ladder would at least double the zeros of `x`.
    pub(super) fn gains_from_ladder(&self, x: Working) -> bool {
        self.bits() >= LEAST_BITS && x.exponent > -depth(self.bits()) / 2
    }

    /// Takes levels from the size of `x`, which is below 2 for angles and otherwise below 4. `None` if
    /// there is no ladder.
    pub(super) fn descend(&self, x: Working, circular: bool) -> Option<Descent<'a>> {
        let (depth, length) = (depth(self.bits()), self.words() + 1);
        let ladder = self.ladder(circular)?;
        let rest = self.take(length)?;
        write_fixed(rest, x);
        // The factors are `2^k + 1` or `2^k + i`. Only the first is taken more than once, and each makes
        // the product at most `k + 1` bits longer. Its angle is below 1, so no part is negative.
        let room = ((depth + 1) * (depth + 2) / 2 + 8) as usize / 64 + 1;
        let (real, imaginary) = (self.take(room)?, self.take(room)?);
        let (mut count, mut scale) = (0, 0);
        real[0] = 1;
        for (k, level) in (0..depth + 1).zip(&ladder.levels) {
            let level = &level[level.len() - length..];
            // The level is below 2^(1 - k), and the rest below the one before it.
            let used = length - (k as usize).saturating_sub(2) / 64;
            while limbs::compare(&rest[..used], &level[..used]).is_ge() {
                limbs::sub(&mut rest[..used], &level[..used]);
                (count, scale) = (count + 1, scale + k);
                let used = room.min((scale + 8) as usize / 64 + 1);
                multiply(&mut real[..used], circular.then_some(&mut imaginary[..used]), k);
            }
        }
        let exact = |words: &[u64], scale| {
            let w = self.with_bits(limbs::bit_length(words) as i64);
            w.around(Unrounded { negative: false, words, scale, sticky: false }, Radius::ZERO)
        };
        // Cutting costs a unit for the argument, and one for each level.
        let unit = -64 * (length as i64 - 1);
        Some(Descent {
            rest: exact(rest, unit),
            error: x.radius
                + Radius::from_scaled(count + 1, unit)
                + ladder.radius * Radius::from_scaled(count, 0),
            factor: [exact(real, -scale), exact(imaginary, -scale)],
        })
    }
}

/// Multiplies by `2^k + 1`, or by `2^k + i` if there is an imaginary part. The product fits.
fn multiply(real: &mut [u64], imaginary: Option<&mut [u64]>, k: i64) {
    let (mut real_room, mut imaginary_room) = (Scratch::new(), Scratch::new());
    let old_real = real_room.zeros(real.len());
    old_real.copy_from_slice(real);
    limbs::extract(real, old_real, -k);
    let Some(imaginary) = imaginary else {
        limbs::add(real, old_real);
        return;
    };
    let old_imaginary = imaginary_room.zeros(real.len());
    old_imaginary.copy_from_slice(imaginary);
    limbs::extract(imaginary, old_imaginary, -k);
    limbs::sub(real, old_imaginary);
    limbs::add(imaginary, old_real);
}
