//! The modulus and the angle, and the way back from them.

use super::arithmetic::two_products;
use super::rectangles::{Image, past_zero};
use super::{Complex, Sides, forms};
use crate::evaluator::complex::functions::Polar;
use crate::{Ball, BigBall, BigFloat, Float, Precision, Round};
use core::cmp::Ordering;

const POLAR: Image = |r, [z, _]| r.polar(z);

impl<const N: usize> Complex<Float<N>> {
    /// The modulus, rounded to nearest, with no overflow on the way.
    ///
    /// ```
    /// use elemfn::{Float, Round::Nearest, complex::Complex};
    ///
    /// let z = Complex::new(0, 2).map(Float::<2>::from);
    /// assert_eq!((z.abs(), z.norm(), z.arg()), (2.into(), 4.into(), Float::FRAC_PI_2));
    /// assert_eq!(z.to_polar(), (z.abs_round(Nearest).0, z.arg_round(Nearest).0));
    /// assert!(z.norm_round(Nearest).1.is_eq());
    ///
    /// let w = Complex::<Float<2>>::from_polar(z.abs(), Float::ONE);
    /// assert_eq!(w, Complex::<Float<2>>::cis(Float::ONE) * z.abs());
    /// ```
    pub fn abs(self) -> Float<N> {
        self.abs_round(Round::Nearest).0
    }

    /// The modulus, correctly rounded, and its side. [`abs`](Self::abs) has an example.
    pub fn abs_round(self, mode: Round) -> (Float<N>, Ordering) {
        self.re.hypot_round(self.im, mode)
    }

    /// The angle, in `[-π, π]`, rounded to nearest. [`abs`](Self::abs) has an example.
    pub fn arg(self) -> Float<N> {
        self.arg_round(Round::Nearest).0
    }

    /// The angle, correctly rounded, and its side. [`abs`](Self::abs) has an example.
    pub fn arg_round(self, mode: Round) -> (Float<N>, Ordering) {
        self.im.atan2_round(self.re, mode)
    }

    /// The *square* of the modulus, as in C++ and MPC, rounded to nearest. [`abs`](Self::abs) has an example.
    pub fn norm(self) -> Float<N> {
        self.norm_round(Round::Nearest).0
    }

    /// The square of the modulus, rounded once, and its side. [`abs`](Self::abs) has an example.
    pub fn norm_round(self, mode: Round) -> (Float<N>, Ordering) {
        if self.is_infinite() {
            return (Float::INFINITY, Ordering::Equal);
        }
        Float::build(mode, |to| {
            two_products::<N>(to, [&self.re, &self.re, &self.im, &self.im].map(Float::view))
        })
    }

    /// The modulus and the angle. [`abs`](Self::abs) has an example.
    pub fn to_polar(self) -> (Float<N>, Float<N>) {
        (self.abs(), self.arg())
    }

    /// The point with that modulus and angle, rounded to nearest. [`abs`](Self::abs) has an example.
    pub fn from_polar(modulus: Float<N>, angle: Float<N>) -> Self {
        Self::from_polar_round(modulus, angle, Round::Nearest).0
    }

    /// The same, with each part rounded once, and their sides. [`abs`](Self::abs) has an example.
    pub fn from_polar_round(modulus: Float<N>, angle: Float<N>, mode: Round) -> (Self, Sides) {
        forms::round::<Polar, N, 2>([&modulus, &angle], mode)
    }

    /// `cos x + i sin x`, rounded to nearest. [`abs`](Self::abs) has an example.
    pub fn cis(angle: Float<N>) -> Self {
        Self::cis_round(angle, Round::Nearest).0
    }

    /// The same, correctly rounded, and the sides of its parts. [`abs`](Self::abs) has an example.
    pub fn cis_round(angle: Float<N>, mode: Round) -> (Self, Sides) {
        let (sin, cos) = angle.sin_cos_round(mode);
        Self::with_sides([cos, sin])
    }
}

impl Complex<BigFloat> {
    /// The modulus, correctly rounded, and its side.
    ///
    /// ```
    /// use elemfn::{BigFloat, Precision, Round::Up, complex::Complex};
    ///
    /// let (z, p) = (Complex::new(3, 4).map(BigFloat::from), Precision::bits(100)?);
    /// assert_eq!((z.abs(p, Up).0, z.norm(p, Up).0), (5.into(), 25.into()));
    /// let (_, (angle, _)) = z.to_polar(p, Up);
    /// assert_eq!(angle, z.arg(p, Up).0);
    /// assert_eq!(Complex::<BigFloat>::from_polar(&1.into(), &angle, p, Up), Complex::<BigFloat>::cis(&angle, p, Up));
    /// # Ok::<(), elemfn::PrecisionError>(())
    /// ```
    pub fn abs(&self, precision: Precision, mode: Round) -> (BigFloat, Ordering) {
        self.re.hypot(&self.im, precision, mode)
    }

    /// The angle, in `[-π, π]`, likewise. [`abs`](Self::abs) has an example.
    pub fn arg(&self, precision: Precision, mode: Round) -> (BigFloat, Ordering) {
        self.im.atan2(&self.re, precision, mode)
    }

    /// The *square* of the modulus, likewise. [`abs`](Self::abs) has an example.
    pub fn norm(&self, precision: Precision, mode: Round) -> (BigFloat, Ordering) {
        if self.is_infinite() {
            return self.abs(precision, mode);
        }
        BigFloat::build(precision, mode, |to| {
            two_products::<0>(to, [&self.re, &self.re, &self.im, &self.im].map(BigFloat::view))
        })
    }

    /// The modulus and the angle, each with its side. [`abs`](Self::abs) has an example.
    pub fn to_polar(
        &self,
        precision: Precision,
        mode: Round,
    ) -> ((BigFloat, Ordering), (BigFloat, Ordering)) {
        (self.abs(precision, mode), self.arg(precision, mode))
    }

    /// The point with that modulus and angle, and the sides of its parts. [`abs`](Self::abs) has an example.
    pub fn from_polar(
        modulus: &BigFloat,
        angle: &BigFloat,
        precision: Precision,
        mode: Round,
    ) -> (Self, Sides) {
        forms::round_big::<Polar, 2>([modulus, angle], precision, mode)
    }

    /// `cos x + i sin x`, and the sides of its parts. [`abs`](Self::abs) has an example.
    pub fn cis(angle: &BigFloat, precision: Precision, mode: Round) -> (Self, Sides) {
        let (sin, cos) = angle.sin_cos(precision, mode);
        Self::with_sides([cos, sin])
    }
}

impl<const N: usize> Complex<Ball<N>> {
    /// A ball that holds the modulus of every point.
    ///
    /// ```
    /// use elemfn::{Ball, complex::Complex};
    ///
    /// let z: Complex<Ball<2>> = "0.3+0.4i".parse()?;
    /// let (modulus, angle) = z.to_polar();
    /// assert!(modulus.overlaps(&z.norm().sqrt()) && Complex::<Ball<2>>::from_polar(modulus, angle).overlaps(&z));
    /// assert!(Complex::<Ball<2>>::cis(z.arg()).overlaps(&(z / z.abs())));
    /// # Ok::<(), elemfn::ParseError>(())
    /// ```
    pub fn abs(self) -> Ball<N> {
        self.re.hypot(self.im)
    }

    /// The same for the angle, on both sides of its cut. [`abs`](Self::abs) has an example.
    pub fn arg(self) -> Ball<N> {
        Ball::new(self.im.midpoint(), past_zero(self.im.view())).atan2(self.re)
    }

    /// The same for the *square* of the modulus. [`abs`](Self::abs) has an example.
    pub fn norm(self) -> Ball<N> {
        let Self { re, im } = self.map(Ball::abs);
        re * re + im * im
    }

    /// The modulus and the angle. [`abs`](Self::abs) has an example.
    pub fn to_polar(self) -> (Ball<N>, Ball<N>) {
        (self.abs(), self.arg())
    }

    /// A rectangle that holds every point with such a modulus and angle. [`abs`](Self::abs) has an example.
    pub fn from_polar(modulus: Ball<N>, angle: Ball<N>) -> Self {
        forms::image::<Polar, N, 2>([&modulus, &angle], POLAR)
    }

    /// The same for the modulus 1. [`abs`](Self::abs) has an example.
    pub fn cis(angle: Ball<N>) -> Self {
        let (sin, cos) = angle.sin_cos();
        Self::new(cos, sin)
    }
}

/// These are the methods of `Complex<Ball<N>>`, which has an example, with the precision of the result.
impl Complex<BigBall> {
    /// A ball that holds the modulus of every point.
    pub fn abs(&self, precision: Precision) -> BigBall {
        self.re.hypot(&self.im, precision)
    }

    /// The same for the angle, on both sides of its cut.
    pub fn arg(&self, precision: Precision) -> BigBall {
        BigBall::new(self.im.midpoint().clone(), past_zero(self.im.view()))
            .atan2(&self.re, precision)
    }

    /// The same for the *square* of the modulus.
    pub fn norm(&self, precision: Precision) -> BigBall {
        let [re, im] = self.parts().map(BigBall::abs).map(|size| size.mul(&size, precision));
        re.add(&im, precision)
    }

    /// The modulus and the angle.
    pub fn to_polar(&self, precision: Precision) -> (BigBall, BigBall) {
        (self.abs(precision), self.arg(precision))
    }

    /// A rectangle that holds every point with such a modulus and angle.
    pub fn from_polar(modulus: &BigBall, angle: &BigBall, precision: Precision) -> Self {
        forms::image_big::<Polar, 2>([modulus, angle], POLAR, precision)
    }

    /// The same for the modulus 1.
    pub fn cis(angle: &BigBall, precision: Precision) -> Self {
        let (sin, cos) = angle.sin_cos(precision);
        Self::new(cos, sin)
    }
}
