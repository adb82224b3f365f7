//! Correctly rounded arithmetic on `Binary128`.

use super::{Binary128, SIGN};
use crate::base::arithmetic::{
    self, IntegerRounding, Operation, Product, Quotient, Root, Sum, integer_methods,
};
use crate::base::float::Float;
use crate::base::number::{Round, operator};
use core::cmp::Ordering;

/// These are the methods of [`Float`], which has their examples.
impl Binary128 {
    /// `self + other`, rounded in `mode`, and its side.
    #[inline]
    pub fn add_round(self, other: Self, mode: Round) -> (Self, Ordering) {
        Self::operate::<Sum, 2>([self.unpacked(), other.unpacked()], mode)
    }

    /// `self - other`, rounded in `mode`, and its side.
    #[inline]
    pub fn sub_round(self, other: Self, mode: Round) -> (Self, Ordering) {
        self.add_round(-other, mode)
    }

    /// `self × other`, rounded in `mode`, and its side.
    #[inline]
    pub fn mul_round(self, other: Self, mode: Round) -> (Self, Ordering) {
        Self::operate::<Product, 2>([self.unpacked(), other.unpacked()], mode)
    }

    /// `self / other`, rounded in `mode`, and its side.
    #[inline]
    pub fn div_round(self, other: Self, mode: Round) -> (Self, Ordering) {
        Self::operate::<Quotient, 2>([self.unpacked(), other.unpacked()], mode)
    }

    /// `1 / self`.
    #[inline]
    #[must_use]
    pub fn recip(self) -> Self {
        Self::ONE / self
    }

    /// The square root. That of -0 is -0, and that of a negative number is NaN.
    #[inline]
    #[must_use]
    pub fn sqrt(self) -> Self {
        self.sqrt_round(Round::Nearest).0
    }

    /// The square root, rounded in `mode`, and its side.
    #[inline(always)]
    pub fn sqrt_round(self, mode: Round) -> (Self, Ordering) {
        Self::operate::<Root, 1>([self.unpacked()], mode)
    }

    /// `self × factor + term`, rounded once.
    #[inline]
    #[must_use]
    pub fn mul_add(self, factor: Self, term: Self) -> Self {
        self.mul_add_round(factor, term, Round::Nearest).0
    }

    /// `self × factor + term`, rounded once in `mode`, and its side.
    #[inline]
    pub fn mul_add_round(self, factor: Self, term: Self, mode: Round) -> (Self, Ordering) {
        let [x, y, z] = [self, factor, term].map(Self::unpacked);
        Self::build(mode, |target| arithmetic::mul_add(target, x.view(), y.view(), z.view()))
    }

    /// The IEEE remainder: `self - q × other` for the integer `q` nearest to the quotient, or the
    /// even one in a tie. Like `%`, it is exact.
    #[inline]
    #[must_use]
    pub fn remainder(self, other: Self) -> Self {
        Self::nearest(self.unpacked().remainder(other.unpacked()))
    }

    /// The least remainder that is not below zero. As with `f64`, it can round up to `|other|`.
    #[inline]
    #[must_use]
    pub fn rem_euclid(self, other: Self) -> Self {
        let rest = self % other;
        if rest < Self::ZERO { rest + other.abs() } else { rest }
    }

    /// `self × 2^power`, which is exact unless it overflows or underflows.
    #[inline]
    #[must_use]
    pub fn scale(self, power: i64) -> Self {
        self.scale_round(power, Round::Nearest).0
    }

    /// `self × 2^power`, rounded in `mode`, and its side.
    #[inline]
    pub fn scale_round(self, power: i64, mode: Round) -> (Self, Ordering) {
        Self::build(mode, |target| target.copy_scaled(self.unpacked().view(), power))
    }

    /// The least number above this one. +∞ and NaN stay as they are.
    #[inline]
    #[must_use]
    pub const fn next_up(self) -> Self {
        match self.0 {
            _ if self.is_nan() || self.0 == Self::INFINITY.0 => self,
            SIGN => Self(1),
            bits if bits > SIGN => Self(bits - 1),
            bits => Self(bits + 1),
        }
    }

    /// The greatest number below this one. -∞ and NaN stay as they are.
    #[inline]
    #[must_use]
    pub const fn next_down(self) -> Self {
        Self(Self(self.0 ^ SIGN).next_up().0 ^ SIGN)
    }

    integer_methods!(self, "elemfn::ieee::Binary128");

    /// `self - self.trunc()`, which is exact.
    #[inline]
    #[must_use]
    pub fn fract(self) -> Self {
        self - self.trunc()
    }

    fn integer(self, mode: Round, rounding: IntegerRounding) -> (Self, Ordering) {
        Self::build(mode, |to| arithmetic::round_to_integer(to, self.unpacked().view(), rounding))
    }

    #[inline(always)]
    fn operate<O: Operation<K>, const K: usize>(
        xs: [Float<2>; K],
        mode: Round,
    ) -> (Self, Ordering) {
        let (views, mut words) = (xs.each_ref().map(Float::view), [0; 2]);
        match arithmetic::unrolled::<O, K, 2>(Self::target(&mut words, mode), views) {
            Some(rounded) => Self::packed(&words, rounded, mode),
            None => {
                core::hint::cold_path();
                // The call gets copies, so that the path above can keep its values in registers.
                let copies = xs.map(|x| Float::from_raw(x.header, x.words));
                Self::build(mode, |target| O::settle(target, copies.each_ref().map(Float::view)))
            }
        }
    }
}

operator!([] Binary128: Add add, AddAssign add_assign, |a, b| a.add_round(*b, Round::Nearest).0);
operator!([] Binary128: Sub sub, SubAssign sub_assign, |a, b| a.sub_round(*b, Round::Nearest).0);
operator!([] Binary128: Mul mul, MulAssign mul_assign, |a, b| a.mul_round(*b, Round::Nearest).0);
operator!([] Binary128: Div div, DivAssign div_assign, |a, b| a.div_round(*b, Round::Nearest).0);
operator!([] Binary128: Rem rem, RemAssign rem_assign, |a, b| {
    Binary128::nearest(a.unpacked() % b.unpacked())
});
operator!([] Binary128: Neg, |x| Binary128(x.0 ^ SIGN));
operator!([] Binary128: folds);
