//! Room for the steps of one try, and arithmetic at its accuracy.

use super::Working;
use super::arithmetic::{BallOperation, STRAIGHT_WORDS};
use crate::base::arithmetic::{Product, Quotient, Root, Sum};
use crate::base::limbs::{self, Scope, Scratch};
use crate::base::number::{Precision, Round, Target, Unrounded};
use crate::base::radius::Radius;
use crate::enclosure::reduce::KernelSet;

/// Bits past the accuracy aimed at, for the roundings of a formula's few steps.
const SPARE_BITS: i64 = 6;

/// A long result may have this many more words than its accuracy needs, where that saves a rounding.
const EXTRA_WORDS: usize = 2;

/// Computes balls that aim at some relative accuracy. No bound relies on its being reached.
#[derive(Clone, Copy)]
pub(crate) struct Workspace<'a> {
    room: &'a Scope<'a>,
    kernels: &'a KernelSet,
    bits: i64,
    words: usize,
}

/// One word is never asked for: little could use it, and it would need code of its own.
const fn words_for(bits: i64) -> usize {
    let words = ((bits + SPARE_BITS + 63) >> 6) as usize;
    if words < 2 { 2 } else { words }
}

/// What a try does with its workspace and its arguments.
type Work<'w> = &'w mut dyn for<'a> FnMut(&Workspace<'a>, &[Working<'a>]);

impl Workspace<'_> {
    /// Lends `work` a workspace that aims at that many bits, and the arguments.
    ///
    /// The stack has room for at least 40 steps within the kernels' sizes. Further ones go to the
    /// heap, or without `alloc` give unknown balls.
    #[inline]
    pub(crate) fn run(bits: u32, kernels: &KernelSet, arguments: &[Working], work: Work) {
        let run = match words_for(bits.into()) {
            ..=9 => Self::run_in::<384>,
            10..=30 => Self::run_in::<1280>,
            _ => Self::run_in::<3072>,
        };
        run(bits.into(), kernels, arguments, work);
    }

    /// Out of line, so that a short try does not pay for the frame of a long one.
    #[inline(never)]
    fn run_in<const WORDS: usize>(
        bits: i64,
        kernels: &KernelSet,
        arguments: &[Working],
        work: Work,
    ) {
        let mut scratch = Scratch::<u64, WORDS>::with_capacity();
        let room = scratch.scope();
        work(&Workspace { room: &room, kernels, bits, words: words_for(bits) }, arguments);
    }
}

impl<'a> Workspace<'a> {
    /// The accuracy aimed at.
    #[inline]
    pub(crate) fn bits(&self) -> i64 {
        self.bits
    }

    /// The kernels that the formula may use.
    #[inline]
    pub(super) fn kernels(&self) -> &KernelSet {
        self.kernels
    }

    /// The length that the accuracy needs.
    #[inline]
    pub(super) fn words(&self) -> usize {
        self.words
    }

    /// The same room, aiming at another accuracy.
    #[inline]
    pub(crate) fn with_bits(&self, bits: i64) -> Self {
        let bits = bits.max(8);
        Self { bits, words: words_for(bits), ..*self }
    }

    /// The same room, aiming at that many more bits if they are positive.
    #[inline]
    pub(crate) fn wider(&self, extra: i64) -> Self {
        self.with_bits(self.bits + extra.max(0))
    }

    /// That many zero words, unless the room has run out.
    #[inline(always)]
    pub(super) fn take(&self, length: usize) -> Option<&'a mut [u64]> {
        self.room.zeros(length)
    }

    /// Runs `work` on `inputs` in an inner scope, whose steps give their room back when it ends.
    #[inline]
    pub(crate) fn scope<R, const K: usize>(
        &self,
        inputs: [Working; K],
        work: impl for<'b> FnOnce(&Workspace<'b>, [Working<'b>; K]) -> R,
    ) -> R {
        let mut loan = self.room.lend();
        let room = loan.scope();
        work(&self.within(&room), inputs)
    }

    #[inline(always)]
    fn within<'b>(&self, room: &'b Scope<'b>) -> Workspace<'b>
    where
        'a: 'b,
    {
        Workspace { room, kernels: self.kernels, bits: self.bits, words: self.words }
    }

    /// The value of a part of a formula, at this accuracy. Only that value keeps its room.
    #[cfg(feature = "alloc")]
    #[inline]
    pub(crate) fn part<const K: usize>(
        &self,
        inputs: [Working; K],
        formula: impl for<'b> FnOnce(&Workspace<'b>, [Working<'b>; K]) -> Working<'b>,
    ) -> Working<'a> {
        let Some(words) = self.take(self.words) else { return Working::UNKNOWN };
        let target = Target::whole(words, Round::Zero);
        self.scope(inputs, |w, inputs| Working::copied(target, formula(w, inputs)))
    }

    /// The same ball with no more words than a result has.
    #[inline]
    pub(crate) fn shortened(&self, x: Working<'a>) -> Working<'a> {
        if x.words.len() <= self.words {
            return x;
        }
        // The words left out are less than one unit of the last one kept.
        let words = &x.words[x.words.len() - self.words..];
        Working { words, ..x }.widened(Radius::unit(x.exponent - 64 * self.words as i64))
    }

    /// Exactly `n`.
    #[inline]
    pub(crate) fn integer(&self, n: i64) -> Working<'a> {
        match self.take(1) {
            Some([word]) => Working::short(n < 0, n.unsigned_abs(), 0, word),
            _ => Working::UNKNOWN,
        }
    }

    /// Exactly `n`, which is not zero.
    #[inline]
    pub(crate) fn exact(&self, n: u128) -> Working<'a> {
        let Some(words) = self.take(2).filter(|_| n != 0) else { return Working::UNKNOWN };
        words.copy_from_slice(&limbs::split(n << n.leading_zeros()));
        Working { exponent: i64::from(n.ilog2()) + 1, words, ..Working::ONE }
    }

    /// The numbers within `radius` of `midpoint`.
    pub(crate) fn around(&self, midpoint: Unrounded, radius: Radius) -> Working<'a> {
        match self.take(self.words) {
            Some(words) => Working::around(Target::whole(words, Round::Zero), midpoint, radius),
            None => Working::UNKNOWN,
        }
    }

    #[inline(never)]
    fn operate<O: BallOperation<K>, const K: usize>(&self, operands: [&Working; K]) -> Working<'a> {
        match self.take(self.words) {
            Some(words) => Working::cut::<O, K>(words, operands),
            None => Working::UNKNOWN,
        }
    }

    #[inline(always)]
    pub(crate) fn add(&self, a: Working, b: Working) -> Working<'a> {
        match self.words {
            ..=STRAIGHT_WORDS => self.operate::<Sum, 2>([&a, &b]),
            _ => self.long_sum(&a, &b),
        }
    }

    /// A sum is fastest where both terms are as long as the result.
    #[inline(never)]
    fn long_sum(&self, a: &Working, b: &Working) -> Working<'a> {
        let words = self.words.max(a.words.len()).max(b.words.len()).min(self.words + EXTRA_WORDS);
        let (mut a_room, mut b_room) = (Scratch::new(), Scratch::new());
        let (a, b) = (a.padded(words, &mut a_room), b.padded(words, &mut b_room));
        Self { words, ..*self }.operate::<Sum, 2>([&a, &b])
    }

    /// Short factors get their whole product, which needs no rounding.
    #[inline(always)]
    fn product(&self, a: &Working, b: &Working) -> Working<'a> {
        let length = a.words.len() + b.words.len();
        let most = match self.words {
            ..=3 => 0,
            4..=STRAIGHT_WORDS => self.words,
            _ => self.words + EXTRA_WORDS,
        };
        if length > most || a.words.is_empty() || b.words.is_empty() {
            return self.operate::<Product, 2>([a, b]);
        }
        self.take(length).map_or(Working::UNKNOWN, |words| Working::whole_product(words, a, b))
    }

    #[inline(always)]
    pub(crate) fn sub(&self, a: Working, b: Working) -> Working<'a> {
        self.add(a, b.negated())
    }

    #[inline(always)]
    pub(crate) fn mul(&self, a: Working, b: Working) -> Working<'a> {
        self.product(&a, &b)
    }

    #[inline(always)]
    pub(crate) fn square(&self, x: Working) -> Working<'a> {
        self.product(&x, &x)
    }

    #[inline(always)]
    pub(crate) fn div(&self, a: Working, b: Working) -> Working<'a> {
        self.operate::<Quotient, 2>([&a, &b])
    }

    #[inline(always)]
    pub(crate) fn sqrt(&self, x: Working) -> Working<'a> {
        self.operate::<Root, 1>([&x])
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

    /// The ball `value`, or the number of at most `bits` bits in it that `is_value` confirms from
    /// exact `inputs`. A formula whose value may be so short must find it, or its tries never end.
    #[inline]
    pub(crate) fn exact_near<const K: usize>(
        &self,
        value: Working<'a>,
        bits: i64,
        inputs: [Working; K],
        is_value: impl for<'b> FnOnce(&Workspace<'b>, Working<'b>, [Working<'b>; K]) -> bool,
    ) -> Working<'a> {
        let precision = Precision::working(bits as u32);
        let are_exact = inputs.iter().all(|x| x.is_exact());
        if !are_exact || !value.has_accuracy(bits + 1) || value.decides(precision) {
            return value;
        }
        let candidate = self.nearest(value, precision);
        let mut loan = self.room.lend();
        let room = loan.scope();
        if is_value(&self.within(&room), candidate, inputs) { candidate } else { value }
    }
}
