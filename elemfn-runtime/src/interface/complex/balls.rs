//! The arithmetic of rectangles, and what they hold.

use super::rectangles::Image;
use super::{Complex, forms};
use crate::evaluator::complex::functions::Div;
use crate::{Ball, BigBall, BigFloat, Float, Precision};

const QUOTIENT: Image = |r, arguments| r.quotient(arguments);

/// Takes the generics, the type of the parts, and that of their points.
macro_rules! queries {
    ($([$($generics:tt)*] $type:ty, $number:ty;)*) => {$(
        impl<$($generics)*> Complex<$type> {
            /// Whether `z` is a point of this rectangle.
            ///
            /// ```
            /// use elemfn::{Ball, Float, complex::Complex};
            ///
            /// let z: Complex<Ball<2>> = "[0 +/- 1]+[1 +/- 0.5]i".parse()?;
            /// assert!(z.contains(&Complex::I) && !z.contains_zero() && z.is_finite() && !z.is_exact());
            /// assert!((z + z).overlaps(&z) && z.contains_ball(&z.conj().conj()));
            /// assert!(z.powi(-1).overlaps(&z.recip()) && (z - z).recip().is_indeterminate());
            /// # Ok::<(), elemfn::ParseError>(())
            /// ```
            pub fn contains(&self, z: &Complex<$number>) -> bool {
                self.re.contains(&z.re) && self.im.contains(&z.im)
            }

            /// Whether zero is a point of this rectangle. [`contains`](Self::contains) has an example.
            pub fn contains_zero(&self) -> bool {
                self.re.contains_zero() && self.im.contains_zero()
            }

            /// Whether every point of `other` is one of this rectangle. [`contains`](Self::contains) has an example.
            pub fn contains_ball(&self, other: &Self) -> bool {
                self.re.contains_ball(&other.re) && self.im.contains_ball(&other.im)
            }

            /// Whether the two rectangles share a point. [`contains`](Self::contains) has an example.
            pub fn overlaps(&self, other: &Self) -> bool {
                self.re.overlaps(&other.re) && self.im.overlaps(&other.im)
            }

            /// Whether both radii are zero. [`contains`](Self::contains) has an example.
            pub fn is_exact(&self) -> bool {
                self.re.is_exact() && self.im.is_exact()
            }

            /// Whether both parts are finite. [`contains`](Self::contains) has an example.
            pub fn is_finite(&self) -> bool {
                self.re.is_finite() && self.im.is_finite()
            }

            /// Whether nothing is known of some part. [`contains`](Self::contains) has an example.
            pub fn is_indeterminate(&self) -> bool {
                self.re.is_indeterminate() || self.im.is_indeterminate()
            }
        }
    )*};
}

queries! {
    [const N: usize] Ball<N>, Float<N>;
    [] BigBall, BigFloat;
}

impl<const N: usize> Complex<Ball<N>> {
    /// The conjugate. [`contains`](Self::contains) has an example.
    #[must_use]
    pub fn conj(self) -> Self {
        Self::new(self.re, -self.im)
    }

    /// A rectangle that holds `1 / z` at every point. [`contains`](Self::contains) has an example.
    #[must_use]
    pub fn recip(self) -> Self {
        self.under(Float::ONE.into())
    }

    /// A rectangle that holds `z^n` at every point. [`contains`](Self::contains) has an example.
    #[must_use]
    pub fn powi(self, n: i32) -> Self {
        self.powf(Ball::from(Float::from(n)).into())
    }

    pub(super) fn product(self, Self { re: c, im: d }: Self) -> Self {
        Self::new(self.re * c - self.im * d, self.re * d + self.im * c)
    }

    pub(super) fn quotient(self, other: Self) -> Self {
        forms::image::<Div, N, 4>([&self.re, &self.im, &other.re, &other.im], QUOTIENT)
    }

    /// `x / self`.
    pub(super) fn under(self, x: Ball<N>) -> Self {
        Self::from(x).quotient(self)
    }
}

impl Complex<BigBall> {
    /// The conjugate. [`add`](Self::add) has an example.
    #[must_use]
    pub fn conj(&self) -> Self {
        Self::new(self.re.clone(), -&self.im)
    }

    /// A rectangle that holds the sum of any two points.
    ///
    /// ```
    /// use elemfn::{BigBall, Precision, complex::Complex};
    ///
    /// let p = Precision::bits(100)?;
    /// let z = Complex::<BigBall>::parse("0.1+0.2i", p)?;
    /// assert!(z.add(&z, p).sub(&z, p).overlaps(&z.add_real(&z.re, p).sub_real(&z.re, p)));
    /// assert!(z.mul(&z, p).div(&z, p).overlaps(&z.mul_real(&z.re, p).div_real(&z.re, p)));
    /// assert!(z.conj().recip(p).overlaps(&z.powi(-1, p).conj()));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn add(&self, other: &Self, precision: Precision) -> Self {
        Self::new(self.re.add(&other.re, precision), self.im.add(&other.im, precision))
    }

    /// The same for the difference. [`add`](Self::add) has an example.
    #[must_use]
    pub fn sub(&self, other: &Self, precision: Precision) -> Self {
        Self::new(self.re.sub(&other.re, precision), self.im.sub(&other.im, precision))
    }

    /// The same for the product. [`add`](Self::add) has an example.
    #[must_use]
    pub fn mul(&self, other: &Self, precision: Precision) -> Self {
        let (along, across) =
            (self.mul_real(&other.re, precision), self.mul_real(&other.im, precision));
        Self::new(along.re.sub(&across.im, precision), across.re.add(&along.im, precision))
    }

    /// The same for the quotient; indeterminate if `other` reaches zero. [`add`](Self::add) has an example.
    #[must_use]
    pub fn div(&self, other: &Self, precision: Precision) -> Self {
        forms::image_big::<Div, 4>([&self.re, &self.im, &other.re, &other.im], QUOTIENT, precision)
    }

    /// The sum with a real ball. [`add`](Self::add) has an example.
    #[must_use]
    pub fn add_real(&self, x: &BigBall, precision: Precision) -> Self {
        Self::new(self.re.add(x, precision), self.im.with_precision(precision))
    }

    /// The difference from a real ball. [`add`](Self::add) has an example.
    #[must_use]
    pub fn sub_real(&self, x: &BigBall, precision: Precision) -> Self {
        self.add_real(&-x, precision)
    }

    /// The product by a real ball. [`add`](Self::add) has an example.
    #[must_use]
    pub fn mul_real(&self, x: &BigBall, precision: Precision) -> Self {
        Self::of(self.parts().map(|part| part.mul(x, precision)))
    }

    /// The quotient by a real ball. [`add`](Self::add) has an example.
    #[must_use]
    pub fn div_real(&self, x: &BigBall, precision: Precision) -> Self {
        Self::of(self.parts().map(|part| part.div(x, precision)))
    }

    /// A rectangle that holds `1 / z` at every point. [`add`](Self::add) has an example.
    #[must_use]
    pub fn recip(&self, precision: Precision) -> Self {
        Self::from(BigBall::from(BigFloat::from(1))).div(self, precision)
    }

    /// A rectangle that holds `z^n` at every point. [`add`](Self::add) has an example.
    #[must_use]
    pub fn powi(&self, n: i32, precision: Precision) -> Self {
        self.powf(&BigBall::from(BigFloat::from(n)).into(), precision)
    }
}
