//! The first try of a formula: floating point with one guard word, and an error that is one word.
//!
//! A rough [`Number`] has no zero and no special value, and its steps have almost no branch, so the
//! same code serves one value and lanes. Whatever a step cannot bound makes the whole try invalid, and
//! then the evaluator answers. A *unit* is the lowest bit of a number's words.

mod angles;
mod arithmetic;
mod engine;
mod exponential;
mod kernels;
pub(crate) mod lanes;
mod series;
pub(crate) mod single;
#[cfg(all(test, feature = "std"))]
mod tests;

use super::formula::{Calculator, Real};
use super::reduce::fast::QUICK_TERMS;
use super::reduce::normalise::{self, MOST_ZEROS, Packed, Rounding};
use super::working::Constant;
use crate::base::limbs::Scope;
use crate::base::number::Header;
use core::cell::Cell;
use elemfn_kernels::Word;
use engine::Engine;

/// Errors stay below this many units. A number has at least two words, so a product of two errors is
/// under 2^-12 units: a bound of first order, plus one unit, holds.
const MOST_ERROR: u64 = 1 << 58;

/// A real number within its error of `±0.words × 2^exponent`.
#[derive(Clone, Copy)]
pub(crate) struct Number<'a, W, const ROOM: usize> {
    /// The words, whose top bit is set. The error, in units, is in the last place.
    record: &'a [W; ROOM],
    /// Twice the exponent, and 1 more if the number is negative.
    tag: W,
}

impl<W: Word, const ROOM: usize> Number<'_, W, ROOM> {
    #[inline(always)]
    fn exponent(self) -> W {
        self.tag.shift_signed(1)
    }

    /// All ones if the number is negative.
    #[inline(always)]
    fn negative(self) -> W {
        (self.tag << 63).shift_signed(63)
    }

    #[inline(always)]
    fn error(self) -> W {
        self.record[ROOM - 1]
    }
}

impl<W: Word, const ROOM: usize> Real for Number<'_, W, ROOM> {
    #[inline(always)]
    fn abs(self) -> Self {
        Self { tag: self.tag & W::splat(!1), ..self }
    }

    #[inline(always)]
    fn negated(self) -> Self {
        Self { tag: self.tag ^ W::splat(1), ..self }
    }

    #[inline(always)]
    fn scaled(self, power: i64) -> Self {
        Self { tag: self.tag.plus(W::splat((2 * power) as u64)), ..self }
    }

    #[inline(always)]
    fn times_sign_of(self, other: Self) -> Self {
        Self { tag: self.tag ^ other.tag & W::splat(1), ..self }
    }
}

/// The tag of a number whose sign is the low bit of `negative`.
#[inline(always)]
fn tag<W: Word>(negative: W, exponent: W) -> W {
    exponent << 1 | negative & W::splat(1)
}

#[inline(always)]
fn is_zero<W: Word>(word: W) -> W::Mask {
    word.below(W::splat(1))
}

#[inline(always)]
fn is_negative<W: Word>(word: W) -> W::Mask {
    W::splat(!0 >> 1).below(word)
}

/// The signed value of a word that has one lane. What depends on it is not done in lanes.
#[inline(always)]
fn single<W: Word>(word: W) -> Option<i64> {
    if W::LANES == 1 { Some(word.to_array()[0] as i64) } else { None }
}

/// One try. `ROOM` words hold a number and two words more.
pub(crate) struct Rough<'a, W: Word, E, const ROOM: usize> {
    engine: E,
    room: Scope<'a, W>,
    /// A kernel's result with more zeros after the point than this would not decide the rounding.
    most_zeros: u64,
    /// The lanes in which every step so far has held.
    valid: Cell<W::Mask>,
}

impl<'a, W: Word, E: Engine<W>, const ROOM: usize> Rough<'a, W, E, ROOM> {
    /// The results have `spare` bits between their precision and the guard word.
    #[inline(always)]
    fn new(engine: E, room: Scope<'a, W>, spare: u32) -> Self {
        let most_zeros = MOST_ZEROS + u64::from(spare) + 64 * engine.extra_words() as u64;
        Self { engine, room, most_zeros, valid: Cell::new(is_zero(W::ZERO)) }
    }

    /// The words of each number.
    #[inline(always)]
    fn length(&self) -> usize {
        self.engine.length().clamp(2, ROOM - 2)
    }

    #[inline(always)]
    fn words(&self, x: Number<'a, W, ROOM>) -> &'a [W] {
        &x.record[..self.length()]
    }

    #[inline(always)]
    fn require(&self, condition: W::Mask) {
        self.valid.set(self.valid.get() & condition);
    }

    #[inline(always)]
    fn require_that(&self, condition: bool) {
        self.require(!is_zero(W::splat(condition.into())));
    }

    /// Whether no lane is valid, so that a long step may be left out.
    #[inline(always)]
    fn has_failed(&self) -> bool {
        W::bits(self.valid.get()) == 0
    }

    /// The number whose words `write` fills, from zeros. Its top bit is set here, for an invalid lane.
    #[inline(always)]
    fn number(&self, tag: W, error: W, write: impl FnOnce(&mut [W])) -> Number<'a, W, ROOM> {
        let record = self.room.zeros(ROOM).and_then(<[W]>::first_chunk_mut);
        let record: &mut [W; ROOM] = record.expect("the stack has room for every real formula");
        let words = &mut record[..self.length()];
        write(words);
        words[words.len() - 1] = words[words.len() - 1] | W::splat(1 << 63);
        record[ROOM - 1] = error;
        Number { record, tag }
    }

    /// An argument with that header.
    #[inline(always)]
    fn argument(&self, header: W, error: W, write: impl FnOnce(&mut [W])) -> Number<'a, W, ROOM> {
        self.require((header << 1).below(W::splat(1 << 33)));
        self.number(tag(header >> 63, normalise::exponent(header)), error, write)
    }

    /// Rounds into a `significand` that is one word shorter.
    #[inline(always)]
    fn round(
        &self,
        x: Number<'a, W, ROOM>,
        significand: &mut [W],
        rounding: Rounding,
    ) -> Packed<W> {
        for (index, word) in significand.iter_mut().enumerate() {
            *word = x.record[index + 1];
        }
        let most = u64::from(Header::MAX_EXPONENT.unsigned_abs());
        let in_range = x.exponent().plus(W::splat(most)).below(W::splat(2 * most + 1));
        let header = x.tag << 63 | x.exponent() & W::splat(u32::MAX.into());
        let valid = self.valid.get() & in_range;
        normalise::round(header, significand, x.record[0], x.error(), valid, rounding)
    }
}

/// Each step is a call, so that all formulas share its code.
macro_rules! outlined {
    ($($name:ident($($x:ident),+) -> $result:ty = $step:ident;)*) => {$(
        #[inline(always)]
        fn $name(&self, $($x: Self::Value),+) -> $result {
            E::outlined(#[inline(always)] move || self.$step($($x),+))
        }
    )*};
}

impl<'a, W: Word, E: Engine<W>, const ROOM: usize> Calculator for Rough<'a, W, E, ROOM> {
    type Value = Number<'a, W, ROOM>;

    outlined! {
        add(a, b) -> Self::Value = sum;
        mul(a, b) -> Self::Value = product;
        div(a, b) -> Self::Value = quotient;
        sqrt(x) -> Self::Value = root;
        exp(x) -> Self::Value = exponential;
        exp_m1(x) -> Self::Value = exponential_less_one;
        log(x) -> Self::Value = logarithm;
        log_1p(x) -> Self::Value = logarithm_of_one_plus;
        sin(x) -> Self::Value = sine;
        cos(x) -> Self::Value = cosine;
        sin_cos(x) -> [Self::Value; 2] = sine_and_cosine;
        atan(x) -> Self::Value = arctangent;
        atan2(y, x) -> Self::Value = angle;
    }

    #[inline(always)]
    fn one(&self) -> Self::Value {
        self.number(W::splat(2), W::ZERO, |_| ())
    }

    #[inline(always)]
    fn is_below(&self, x: Self::Value, power: i64) -> bool {
        single(x.exponent()).is_some_and(|exponent| exponent <= power)
    }

    #[inline(always)]
    fn constant(&self, constant: &Constant) -> Self::Value {
        self.number(
            W::splat((2 * constant.exponent) as u64),
            W::splat(1),
            #[inline(always)]
            |words| {
                let stored = &constant.words[constant.words.len() - words.len()..];
                for index in 0..words.len() {
                    words[index] = W::splat(stored[index]);
                }
            },
        )
    }

    #[cfg(feature = "alloc")]
    #[inline(always)]
    fn is_negative(&self, x: Self::Value) -> bool {
        single(x.negative()).is_some_and(|mask| mask != 0)
    }
}
