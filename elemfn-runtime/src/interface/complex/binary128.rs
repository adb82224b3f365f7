//! The arithmetic and the polar forms of `Complex<Binary128>`. Its functions follow from the list.

use super::arithmetic::{product, sign_zeros, two_products};
use super::{Complex, Sides, forms};
use crate::evaluator::complex::functions::{Div, Polar};
use crate::ieee::Binary128;
use crate::{Float, ParseError, Round};
use core::cmp::Ordering;
use core::str::FromStr;

/// These are the methods of `Complex<Float<N>>`, which has their examples.
impl Complex<Binary128> {
    /// The conjugate.
    #[inline]
    #[must_use]
    pub fn conj(self) -> Self {
        Self::new(self.re, -self.im)
    }

    /// The sum, correctly rounded, and the sides of its parts.
    #[inline]
    pub fn add_round(self, other: Self, mode: Round) -> (Self, Sides) {
        Self::with_sides([self.re.add_round(other.re, mode), self.im.add_round(other.im, mode)])
    }

    /// The difference, likewise.
    #[inline]
    pub fn sub_round(self, other: Self, mode: Round) -> (Self, Sides) {
        self.add_round(-other, mode)
    }

    /// The product, likewise.
    #[inline]
    pub fn mul_round(self, other: Self, mode: Round) -> (Self, Sides) {
        let parts = [self.re, self.im, other.re, other.im].map(Binary128::unpacked);
        let factors = parts.each_ref().map(Float::view);
        let part = |index| Binary128::build(mode, |target| product::<2>(target, factors, index));
        Self::with_sides([part(0), part(1)])
    }

    /// The quotient, likewise.
    #[inline]
    pub fn div_round(self, other: Self, mode: Round) -> (Self, Sides) {
        forms::round_binary128::<Div, 4>([self.re, self.im, other.re, other.im], mode)
    }

    /// `1 / z`, rounded to nearest.
    #[inline]
    #[must_use]
    pub fn recip(self) -> Self {
        self.under(Binary128::ONE)
    }

    /// `x / self`, rounded to nearest.
    #[inline]
    pub(super) fn under(self, x: Binary128) -> Self {
        let mut z = Self::from(x).div_round(self, Round::Nearest).0.map(Binary128::unpacked);
        let [x, c, d] = [x, self.re, self.im].map(Binary128::unpacked);
        sign_zeros([&mut z.re.header, &mut z.im.header], x.view(), [c.view(), d.view()]);
        z.map(Binary128::nearest)
    }

    /// `z^n`, rounded to nearest.
    #[inline]
    #[must_use]
    pub fn powi(self, n: i32) -> Self {
        self.powi_round(n, Round::Nearest).0
    }

    /// `z^n`, rounded once, and the sides of its parts.
    #[inline]
    pub fn powi_round(self, n: i32, mode: Round) -> (Self, Sides) {
        self.powf_round(Binary128::from(n).into(), mode)
    }

    /// The modulus, rounded to nearest, with no overflow on the way.
    #[inline]
    pub fn abs(self) -> Binary128 {
        self.re.hypot(self.im)
    }

    /// The modulus, correctly rounded, and its side.
    #[inline]
    pub fn abs_round(self, mode: Round) -> (Binary128, Ordering) {
        self.re.hypot_round(self.im, mode)
    }

    /// The angle, in `[-π, π]`, rounded to nearest.
    #[inline]
    pub fn arg(self) -> Binary128 {
        self.im.atan2(self.re)
    }

    /// The angle, correctly rounded, and its side.
    #[inline]
    pub fn arg_round(self, mode: Round) -> (Binary128, Ordering) {
        self.im.atan2_round(self.re, mode)
    }

    /// The *square* of the modulus, rounded to nearest.
    #[inline]
    pub fn norm(self) -> Binary128 {
        self.norm_round(Round::Nearest).0
    }

    /// The square of the modulus, rounded once, and its side.
    #[inline]
    pub fn norm_round(self, mode: Round) -> (Binary128, Ordering) {
        if self.is_infinite() {
            return (Binary128::INFINITY, Ordering::Equal);
        }
        let Complex { re, im } = self.map(Binary128::unpacked);
        Binary128::build(mode, |to| two_products::<2>(to, [&re, &re, &im, &im].map(Float::view)))
    }

    /// The modulus and the angle.
    #[inline]
    pub fn to_polar(self) -> (Binary128, Binary128) {
        (self.abs(), self.arg())
    }

    /// The point with that modulus and angle, rounded to nearest.
    #[inline]
    pub fn from_polar(modulus: Binary128, angle: Binary128) -> Self {
        Self::from_polar_round(modulus, angle, Round::Nearest).0
    }

    /// The same, with each part rounded once, and their sides.
    #[inline]
    pub fn from_polar_round(modulus: Binary128, angle: Binary128, mode: Round) -> (Self, Sides) {
        forms::round_binary128::<Polar, 2>([modulus, angle], mode)
    }

    /// `cos x + i sin x`, rounded to nearest.
    #[inline]
    pub fn cis(angle: Binary128) -> Self {
        Self::cis_round(angle, Round::Nearest).0
    }

    /// The same, correctly rounded, and the sides of its parts.
    #[inline]
    pub fn cis_round(angle: Binary128, mode: Round) -> (Self, Sides) {
        let (sin, cos) = angle.sin_cos_round(mode);
        Self::with_sides([cos, sin])
    }

    /// Rounds the exact value of each part. [`str::parse`] does so to nearest.
    ///
    /// # Errors
    ///
    /// If a part is not a number.
    pub fn parse(text: &str, mode: Round) -> Result<Self, ParseError> {
        super::text::parse(text, mode, 10, Binary128::parse)
    }
}

impl FromStr for Complex<Binary128> {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        Self::parse(text, Round::Nearest)
    }
}
