//! Correctly rounded arithmetic on `Float<N>`.

use super::Float;
use crate::base::arithmetic::{self, Operation, Product, Quotient, Remainder, Root, Sum};
use crate::base::number::{Round, Rounded, Target, View};
use core::cmp::Ordering;
use elemfn_kernels::accelerated;

/// An operation on longer numbers is a call, so that it can use the processor's better instructions.
const INLINED_WORDS: usize = 16;

impl<const N: usize> Float<N> {
    /// `self + other`, rounded in `mode`, and its side.
    ///
    /// ```
    /// # use elemfn::{Float, Round};
    /// let (sum, side) = Float::<2>::ONE.add_round(Float::MIN_POSITIVE, Round::Up);
    /// assert!(sum == Float::ONE.next_up() && side.is_gt());
    /// ```
    #[inline]
    pub fn add_round(self, other: Self, mode: Round) -> (Self, Ordering) {
        Self::operate::<Sum, 2>([self.view(), other.view()], mode)
    }

    /// `self - other`, rounded in `mode`, and its side.
    ///
    /// [`add_round`](Self::add_round) has an example.
    #[inline]
    pub fn sub_round(self, other: Self, mode: Round) -> (Self, Ordering) {
        Self::operate::<Sum, 2>([self.view(), other.view().negated()], mode)
    }

    /// `self × other`, rounded in `mode`, and its side.
    ///
    /// [`add_round`](Self::add_round) has an example.
    #[inline]
    pub fn mul_round(self, other: Self, mode: Round) -> (Self, Ordering) {
        Self::operate::<Product, 2>([self.view(), other.view()], mode)
    }

    /// `self / other`, rounded in `mode`, and its side.
    ///
    /// [`add_round`](Self::add_round) has an example.
    #[inline]
    pub fn div_round(self, other: Self, mode: Round) -> (Self, Ordering) {
        Self::operate::<Quotient, 2>([self.view(), other.view()], mode)
    }

    /// `1 / self`.
    ///
    /// ```
    /// assert_eq!(elemfn::Float::<2>::from(4).recip().to_f64(), 0.25);
    /// ```
    #[inline]
    #[must_use]
    pub fn recip(self) -> Self {
        Self::ONE / self
    }

    /// The square root. That of -0 is -0, and that of a negative number is NaN.
    ///
    /// ```
    /// # use elemfn::Float;
    /// assert_eq!(Float::<6>::from(2).sqrt(), Float::SQRT_2);
    /// ```
    #[inline]
    #[must_use]
    pub fn sqrt(self) -> Self {
        Self::operate::<Root, 1>([self.view()], Round::Nearest).0
    }

    /// The square root, rounded in `mode`, and its side.
    ///
    /// [`add_round`](Self::add_round) has an example.
    #[inline]
    pub fn sqrt_round(self, mode: Round) -> (Self, Ordering) {
        Self::operate::<Root, 1>([self.view()], mode)
    }

    /// `self × factor + term`, rounded once.
    ///
    /// ```
    /// # use elemfn::Float;
    /// let x = Float::<2>::ONE.next_up();
    /// assert_eq!(x.mul_add(x, -(x * x)), Float::EPSILON * Float::EPSILON);
    /// ```
    #[inline]
    #[must_use]
    pub fn mul_add(self, factor: Self, term: Self) -> Self {
        self.mul_add_round(factor, term, Round::Nearest).0
    }

    /// `self × factor + term`, rounded once in `mode`, and its side.
    ///
    /// [`add_round`](Self::add_round) has an example.
    #[inline]
    pub fn mul_add_round(self, factor: Self, term: Self, mode: Round) -> (Self, Ordering) {
        Self::build(mode, |target| {
            arithmetic::mul_add(target, self.view(), factor.view(), term.view())
        })
    }

    /// `self % other`, which has the sign of `self`, and its side. It is exact unless it
    /// underflows.
    ///
    /// [`add_round`](Self::add_round) has an example.
    pub fn rem_round(self, other: Self, mode: Round) -> (Self, Ordering) {
        self.reduce(other, Remainder::Truncated, mode)
    }

    /// The IEEE remainder: `self - q × other` for the integer `q` nearest to the quotient, or the
    /// even one in a tie.
    ///
    /// ```
    /// # use elemfn::Float;
    /// let (x, y) = (Float::<1>::from(-7), Float::from(4));
    /// assert_eq!([x % y, x.remainder(y), x.rem_euclid(y)], [-3, 1, 1].map(Float::from));
    /// ```
    #[must_use]
    pub fn remainder(self, other: Self) -> Self {
        self.remainder_round(other, Round::Nearest).0
    }

    /// [`remainder`](Self::remainder) and its side. It is exact unless it underflows.
    ///
    /// [`add_round`](Self::add_round) has an example.
    pub fn remainder_round(self, other: Self, mode: Round) -> (Self, Ordering) {
        self.reduce(other, Remainder::Nearest, mode)
    }

    /// The least remainder that is not below zero. As with `f64`, it can round up to `|other|`.
    ///
    /// [`remainder`](Self::remainder) has an example.
    #[must_use]
    pub fn rem_euclid(self, other: Self) -> Self {
        self.rem_euclid_round(other, Round::Nearest).0
    }

    /// [`rem_euclid`](Self::rem_euclid), rounded in `mode`, and its side.
    ///
    /// [`add_round`](Self::add_round) has an example.
    pub fn rem_euclid_round(self, other: Self, mode: Round) -> (Self, Ordering) {
        self.reduce(other, Remainder::Euclidean, mode)
    }

    /// `self × 2^power`, which is exact unless it overflows or underflows.
    ///
    /// ```
    /// # use elemfn::Float;
    /// assert_eq!(Float::<2>::PI.scale(-2), Float::FRAC_PI_4);
    /// ```
    #[inline]
    #[must_use]
    pub fn scale(self, power: i64) -> Self {
        self.scale_round(power, Round::Nearest).0
    }

    /// `self × 2^power` and its side, where `mode` decides an overflow or an underflow.
    ///
    /// [`add_round`](Self::add_round) has an example.
    #[inline]
    pub fn scale_round(self, power: i64, mode: Round) -> (Self, Ordering) {
        Self::build(mode, |target| target.copy_scaled(self.view(), power))
    }

    /// The least number above this one. +∞ and NaN stay as they are.
    ///
    /// ```
    /// # use elemfn::Float;
    /// assert_eq!(Float::<2>::ONE.next_up(), Float::ONE + Float::EPSILON);
    /// assert_eq!(Float::<2>::INFINITY.next_down(), Float::MAX);
    /// ```
    #[must_use]
    pub fn next_up(self) -> Self {
        Self::build(Round::Up, |target| arithmetic::next(target, self.view())).0
    }

    /// The greatest number below this one. -∞ and NaN stay as they are.
    ///
    /// [`next_up`](Self::next_up) has an example.
    #[must_use]
    pub fn next_down(self) -> Self {
        Self::build(Round::Down, |target| arithmetic::next(target, self.view())).0
    }

    fn reduce(self, other: Self, kind: Remainder, mode: Round) -> (Self, Ordering) {
        Self::build(mode, |target| arithmetic::remainder(target, self.view(), other.view(), kind))
    }

    #[inline(always)]
    fn long<O: Operation<K>, const K: usize>(target: Target, mut operands: [View; K]) -> Rounded {
        operands.iter_mut().for_each(|x| x.words = &x.words[..N]);
        let mut target = Target::whole(&mut target.words[..N], target.mode);
        let attempt = if const { N <= O::UNROLLED_WORDS } {
            arithmetic::unrolled::<O, K, N>(target.reborrow(), operands)
        } else {
            arithmetic::by_sized_kernel::<O, K, N>(target.reborrow(), operands)
        };
        attempt.unwrap_or_else(|| O::looped(target, operands))
    }

    /// Runs an operation on views of `N` words.
    #[inline(always)]
    pub(crate) fn operate<O: Operation<K>, const K: usize>(
        operands: [View; K],
        mode: Round,
    ) -> (Self, Ordering) {
        if const { N > O::UNROLLED_WORDS || N > INLINED_WORDS } {
            return Self::build(
                mode,
                #[inline(always)]
                |target| {
                    accelerated(
                        #[inline(always)]
                        move || Self::long::<O, K>(target, operands),
                    )
                },
            );
        }
        Self::build(
            mode,
            #[inline(always)]
            |mut target| {
                if let Some(rounded) = arithmetic::unrolled::<O, K, N>(target.reborrow(), operands)
                {
                    return rounded;
                }
                core::hint::cold_path();
                // The call gets copies, so that the path above can keep its values in registers.
                let copies =
                    core::array::from_fn(|i| View { words: operands[i].words, ..operands[i] });
                let (exact, side) = Self::build(mode, |target| O::settle(target, copies));
                target.words.iter_mut().zip(&exact.words).for_each(|(out, word)| *out = *word);
                (exact.header, side)
            },
        )
    }
}
