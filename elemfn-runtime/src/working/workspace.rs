//! Room for the steps of one try, and arithmetic at its accuracy.

use super::Working;
use crate::number::{Precision, Round, Target, Unrounded};
use crate::radius::Radius;
use crate::reduce::Ladder;
use core::cell::Cell;

/// Bits past the accuracy aimed at, for the roundings of a formula's few steps.
const SPARE_BITS: i64 = 6;

/// Arithmetic has straight-line code for operands that all have one length, up to this.
const SHORT_WORDS: usize = 4;

/// The room that a try starts with, in balls. Few formulas need more.
const USUAL_STEPS: usize = 16;

/// The most words that are taken from the stack.
const STACK_WORDS: usize = 3072;

/// Encloses a function's values on its arguments.
pub(crate) type Formula = for<'a> fn(&Workspace<'a>, &[Working<'a>]) -> Working<'a>;

/// Hands out kernels, and words that stay valid until the try ends.
struct Arena<'a> {
    free: Cell<&'a mut [u64]>,
    kernels: &'a Ladder,
    /// The largest request that could not be met.
    refused: Cell<usize>,
}

/// Computes balls that aim at some relative accuracy. No bound relies on its being reached.
#[derive(Clone, Copy)]
pub(crate) struct Workspace<'a> {
    arena: &'a Arena<'a>,
    bits: i64,
    words: usize,
}

const fn words_for(bits: i64) -> usize {
    ((bits + SPARE_BITS + 63) / 64) as usize
}

impl Workspace<'_> {
    /// Lends `consume` the value of `formula`, computed to about that many bits.
    ///
    /// A formula that runs out of room gets unknown balls, and is run again with more.
    pub(crate) fn run(
        bits: u32,
        formula: Formula,
        kernels: &Ladder,
        arguments: &[Working],
        consume: &mut dyn FnMut(Working),
    ) {
        let (bits, words) = (i64::from(bits), words_for(bits.into()));
        let mut length = USUAL_STEPS * (words + 1);
        loop {
            let is_last = !cfg!(feature = "alloc") && length >= STACK_WORDS;
            let mut attempt = |room: &mut [u64]| {
                let arena = Arena { free: Cell::new(room), kernels, refused: Cell::new(0) };
                let result = formula(&Workspace { arena: &arena, bits, words }, arguments);
                if arena.refused.get() == 0 || is_last {
                    consume(result);
                }
                arena.refused.get()
            };
            let refused = match length {
                ..=64 => on_stack::<64>(&mut attempt),
                65..=192 => on_stack::<192>(&mut attempt),
                193..=512 => on_stack::<512>(&mut attempt),
                513..=1280 => on_stack::<1280>(&mut attempt),
                #[cfg(feature = "alloc")]
                _ if length > STACK_WORDS => attempt(&mut alloc::vec![0; length]),
                _ => on_stack::<STACK_WORDS>(&mut attempt),
            };
            if refused == 0 || is_last {
                return;
            }
            length = (2 * length).max(USUAL_STEPS * refused);
        }
    }
}

/// Out of line, so that a short try does not pay for the frame of a long one.
#[inline(never)]
fn on_stack<const WORDS: usize>(attempt: &mut dyn FnMut(&mut [u64]) -> usize) -> usize {
    attempt(&mut [0; WORDS])
}

impl<'a> Workspace<'a> {
    /// The accuracy aimed at.
    #[inline]
    pub(crate) fn bits(&self) -> i64 {
        self.bits
    }

    /// The kernels that the formula may use.
    #[inline]
    pub(super) fn kernels(&self) -> &Ladder {
        self.arena.kernels
    }

    /// The length of each result.
    #[inline]
    pub(super) fn words(&self) -> usize {
        self.words
    }

    /// The same room, aiming at another accuracy.
    #[inline]
    pub(crate) fn with_bits(&self, bits: i64) -> Self {
        let bits = bits.max(8);
        let least = if self.words <= SHORT_WORDS { self.words } else { 1 };
        Self { bits, words: words_for(bits).max(least), ..*self }
    }

    /// The same room, aiming at that many more bits if they are positive.
    #[inline]
    pub(crate) fn wider(&self, extra: i64) -> Self {
        self.with_bits(self.bits + extra.max(0))
    }

    /// That many zero words, unless the room has run out.
    #[inline]
    pub(super) fn take(&self, length: usize) -> Option<&'a mut [u64]> {
        let Some((words, free)) = self.arena.free.take().split_at_mut_checked(length) else {
            self.arena.refused.update(|refused| refused.max(length));
            return None;
        };
        self.arena.free.set(free);
        Some(words)
    }

    #[inline(always)]
    fn step(&self, compute: impl FnOnce(Target<'a>) -> Working<'a>) -> Working<'a> {
        match self.take(self.words) {
            Some(words) => compute(Target::whole(words, Round::Nearest)),
            None => Working::UNKNOWN,
        }
    }

    /// The same ball, padded to the length of a result where that makes arithmetic faster.
    #[inline]
    pub(crate) fn padded(&self, x: Working<'a>) -> Working<'a> {
        if self.words > SHORT_WORDS || !(1..self.words).contains(&x.words.len()) {
            return x;
        }
        self.step(|Target { words, .. }| {
            words.iter_mut().rev().zip(x.words.iter().rev()).for_each(|(to, from)| *to = *from);
            Working { words, ..x }
        })
    }

    /// Exactly `n`.
    #[inline]
    pub(crate) fn integer(&self, n: i64) -> Working<'a> {
        self.step(|Target { words, .. }| {
            let mut word = 0;
            let Working { negative, exponent, radius, .. } =
                Working::short(n < 0, n.unsigned_abs(), 0, &mut word);
            words[words.len() - 1] = word;
            Working { negative, exponent, words: if n == 0 { &[] } else { words }, radius }
        })
    }

    /// The numbers within `radius` of `midpoint`.
    pub(super) fn around(&self, midpoint: Unrounded, radius: Radius) -> Working<'a> {
        self.step(|target| Working::around(target, midpoint, radius))
    }

    pub(crate) fn add(&self, a: Working<'a>, b: Working<'a>) -> Working<'a> {
        self.step(|target| Working::sum(target, self.padded(a), self.padded(b)))
    }

    #[inline]
    pub(crate) fn sub(&self, a: Working<'a>, b: Working<'a>) -> Working<'a> {
        self.add(a, b.negated())
    }

    pub(crate) fn mul(&self, a: Working<'a>, b: Working<'a>) -> Working<'a> {
        self.step(|target| Working::product(target, self.padded(a), self.padded(b)))
    }

    #[inline]
    pub(crate) fn square(&self, x: Working<'a>) -> Working<'a> {
        let x = self.padded(x);
        self.mul(x, x)
    }

    pub(crate) fn div(&self, a: Working<'a>, b: Working<'a>) -> Working<'a> {
        self.step(|target| Working::quotient(target, self.padded(a), self.padded(b)))
    }

    pub(crate) fn sqrt(&self, x: Working<'a>) -> Working<'a> {
        self.step(|target| Working::root(target, self.padded(x)))
    }

    /// `x^n` for `n >= 1`, by repeated squaring. It is exact if the result fits.
    pub(crate) fn power(&self, x: Working<'a>, n: u64) -> Working<'a> {
        // The relative error grows to n times that of one step.
        let wide = self.wider(n.ilog2().into());
        (0..n.ilog2()).rev().fold(x, |power, bit| {
            let square = wide.square(power);
            if n >> bit & 1 == 1 { wide.mul(square, x) } else { square }
        })
    }

    /// The exact number nearest to the midpoint at that precision.
    pub(crate) fn nearest(&self, x: Working, precision: Precision) -> Working<'a> {
        match self.take(precision.words()) {
            Some(words) => {
                Working::copied(Target::new(words, precision, Round::Nearest), x).midpoint()
            }
            None => Working::UNKNOWN,
        }
    }
}
