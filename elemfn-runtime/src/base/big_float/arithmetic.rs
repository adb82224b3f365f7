//! Correctly rounded arithmetic on `BigFloat`.

use super::BigFloat;
use super::operation::{long, short};
use crate::base::arithmetic::{self, Operation, Product, Quotient, Remainder, Root, Sum};
use crate::base::number::{Precision, Round, View};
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
        Self::operate::<Sum, 2>([self, other], false, precision, mode)
    }

    /// `self - other`, rounded, and its side.
    ///
    /// [`add`](Self::add) has an example.
    pub fn sub(&self, other: &Self, precision: Precision, mode: Round) -> (Self, Ordering) {
        Self::operate::<Sum, 2>([self, other], true, precision, mode)
    }

    /// `self × other`, rounded, and its side.
    ///
    /// [`add`](Self::add) has an example.
    pub fn mul(&self, other: &Self, precision: Precision, mode: Round) -> (Self, Ordering) {
        Self::operate::<Product, 2>([self, other], false, precision, mode)
    }

    /// `self / other`, rounded, and its side.
    ///
    /// [`add`](Self::add) has an example.
    pub fn div(&self, other: &Self, precision: Precision, mode: Round) -> (Self, Ordering) {
        Self::operate::<Quotient, 2>([self, other], false, precision, mode)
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
        Self::operate::<Root, 1>([self], false, precision, mode)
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

    /// Runs an operation, with the last operand `negated` or not.
    #[inline(always)]
    fn operate<O: Operation<K>, const K: usize>(
        operands: [&Self; K],
        negated: bool,
        precision: Precision,
        mode: Round,
    ) -> (Self, Ordering) {
        if let Some((words, (header, side))) = short::<O, K>(operands, negated, precision, mode) {
            return (Self::inline(words, header, precision), side);
        }
        Self::build(
            precision,
            mode,
            #[inline(always)]
            |target| long::<O, K>(target, operands, negated),
        )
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
