//! Correctly rounded arithmetic on `BigFloat`.

use super::{BigFloat, INLINE_WORDS, Storage};
use crate::base::arithmetic::{self, Operation, Product, Quotient, Remainder, Root, Sum};
use crate::base::number::{Precision, Round, Target, View};
use core::cmp::Ordering;

impl BigFloat {
    /// `self + other`, rounded, and its side.
    ///
    /// ```
    /// # use elemfn::{BigFloat, Precision, Round};
    /// let (sum, side) = BigFloat::from(4).add(&BigFloat::from(0.5), Precision::MIN, Round::Up);
    /// assert!(sum == BigFloat::from(6) && side.is_gt());
    /// ```
    pub fn add(&self, other: &Self, precision: Precision, mode: Round) -> (Self, Ordering) {
        Self::operate::<Sum, 2>([self.view(), other.view()], precision, mode)
    }

    /// `self - other`, rounded, and its side.
    ///
    /// [`add`](Self::add) has an example.
    pub fn sub(&self, other: &Self, precision: Precision, mode: Round) -> (Self, Ordering) {
        Self::operate::<Sum, 2>([self.view(), other.view().negated()], precision, mode)
    }

    /// `self × other`, rounded, and its side.
    ///
    /// [`add`](Self::add) has an example.
    pub fn mul(&self, other: &Self, precision: Precision, mode: Round) -> (Self, Ordering) {
        Self::operate::<Product, 2>([self.view(), other.view()], precision, mode)
    }

    /// `self / other`, rounded, and its side.
    ///
    /// [`add`](Self::add) has an example.
    pub fn div(&self, other: &Self, precision: Precision, mode: Round) -> (Self, Ordering) {
        Self::operate::<Quotient, 2>([self.view(), other.view()], precision, mode)
    }

    /// `1 / self`, rounded, and its side.
    ///
    /// ```
    /// # use elemfn::{BigFloat, Precision, Round};
    /// let (x, p, mode) = (BigFloat::from(4), Precision::bits(53)?, Round::Nearest);
    /// let results = [x.recip(p, mode), x.sqrt(p, mode), x.mul_add(&x, &x, p, mode), x.scale(3, p, mode)];
    /// assert_eq!(results.map(|(y, _)| y.to_f64()), [0.25, 2.0, 20.0, 32.0]);
    /// # Ok::<(), elemfn::PrecisionError>(())
    /// ```
    pub fn recip(&self, precision: Precision, mode: Round) -> (Self, Ordering) {
        Self::build(precision, mode, |target| arithmetic::div(target, View::ONE, self.view()))
    }

    /// The square root, rounded, and its side. That of -0 is -0, and that of a negative number is
    /// NaN.
    ///
    /// [`recip`](Self::recip) has an example.
    pub fn sqrt(&self, precision: Precision, mode: Round) -> (Self, Ordering) {
        Self::operate::<Root, 1>([self.view()], precision, mode)
    }

    /// `self × factor + term`, rounded once, and its side.
    ///
    /// [`recip`](Self::recip) has an example.
    pub fn mul_add(
        &self,
        factor: &Self,
        term: &Self,
        precision: Precision,
        mode: Round,
    ) -> (Self, Ordering) {
        Self::build(precision, mode, |target| {
            arithmetic::mul_add(target, self.view(), factor.view(), term.view())
        })
    }

    /// The remainder with the sign of `self`, as `%` gives for `f64`, rounded, and its side.
    ///
    /// ```
    /// # use elemfn::{BigFloat, Precision, Round};
    /// let (huge, _) = BigFloat::from(1).scale(1_000_000_000, Precision::MIN, Round::Nearest);
    /// let (rest, _) = huge.rem(&BigFloat::from(1000), Precision::bits(10)?, Round::Nearest);
    /// assert_eq!(rest, BigFloat::from(376));
    /// # Ok::<(), elemfn::PrecisionError>(())
    /// ```
    pub fn rem(&self, other: &Self, precision: Precision, mode: Round) -> (Self, Ordering) {
        self.reduce(other, Remainder::Truncated, precision, mode)
    }

    /// The IEEE remainder, rounded, and its side: `self - q × other` for the integer `q` nearest to
    /// the quotient, or the even one in a tie.
    ///
    /// [`rem`](Self::rem) has an example.
    pub fn remainder(&self, other: &Self, precision: Precision, mode: Round) -> (Self, Ordering) {
        self.reduce(other, Remainder::Nearest, precision, mode)
    }

    /// The least remainder that is not below zero, rounded, and its side.
    ///
    /// [`rem`](Self::rem) has an example.
    pub fn rem_euclid(&self, other: &Self, precision: Precision, mode: Round) -> (Self, Ordering) {
        self.reduce(other, Remainder::Euclidean, precision, mode)
    }

    /// `self × 2^power`, rounded, and its side.
    ///
    /// [`recip`](Self::recip) has an example.
    pub fn scale(&self, power: i64, precision: Precision, mode: Round) -> (Self, Ordering) {
        Self::build(precision, mode, |target| target.copy_scaled(self.view(), power))
    }

    /// The least number of this precision above this one. +∞ and NaN stay as they are.
    ///
    /// ```
    /// let one = elemfn::BigFloat::from(1.0);
    /// assert_eq!(one.next_up().to_f64(), 1_f64.next_up());
    /// assert_eq!(one.next_down().to_f64(), 1_f64.next_down());
    /// ```
    #[must_use]
    pub fn next_up(&self) -> Self {
        Self::build(self.precision, Round::Up, |target| arithmetic::next(target, self.view())).0
    }

    /// The greatest number of this precision below this one. -∞ and NaN stay as they are.
    ///
    /// [`next_up`](Self::next_up) has an example.
    #[must_use]
    pub fn next_down(&self) -> Self {
        Self::build(self.precision, Round::Down, |target| arithmetic::next(target, self.view())).0
    }

    /// Runs an operation. A short result is computed in registers and stored once: moving words that
    /// were just stored one by one would stall the processor.
    #[inline(always)]
    fn operate<O: Operation<K>, const K: usize>(
        operands: [View; K],
        precision: Precision,
        mode: Round,
    ) -> (Self, Ordering) {
        let attempt = match precision.words() {
            length if operands.iter().any(|x| x.words.len() != length) => None,
            1 => Self::short::<O, K, 1>(operands, precision, mode),
            2 => Self::short::<O, K, 2>(operands, precision, mode),
            3 => Self::short::<O, K, 3>(operands, precision, mode),
            INLINE_WORDS => Self::short::<O, K, INLINE_WORDS>(operands, precision, mode),
            _ => None,
        };
        attempt
            .unwrap_or_else(|| Self::build(precision, mode, |target| O::looped(target, operands)))
    }

    #[inline(always)]
    fn short<O: Operation<K>, const K: usize, const N: usize>(
        operands: [View; K],
        precision: Precision,
        mode: Round,
    ) -> Option<(Self, Ordering)> {
        let mut words = [0; INLINE_WORDS];
        let target = Target::new(&mut words[..N], precision, mode);
        let (header, side) = arithmetic::unrolled::<O, K, N>(target, operands)?;
        Some((Self { storage: Storage::Inline(words), header, precision }, side))
    }

    fn reduce(
        &self,
        other: &Self,
        kind: Remainder,
        precision: Precision,
        mode: Round,
    ) -> (Self, Ordering) {
        Self::build(precision, mode, |target| {
            arithmetic::remainder(target, self.view(), other.view(), kind)
        })
    }
}
