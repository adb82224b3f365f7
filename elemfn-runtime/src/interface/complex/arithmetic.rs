//! The arithmetic of complex numbers. Each part of each result is rounded once.

use super::{Complex, Sides, forms};
use crate::base::number::{Class, Header, Round, Rounded, Target, View};
use crate::base::sums::{self, Alone, Term, Terms};
use crate::evaluator::complex::{functions::Div, infinite_product};
use crate::{BigFloat, Float, Precision};

/// Two products. Their factors have `N` words, unless that is 0.
struct Products<'a, const N: usize>([Term<'a>; 2]);

impl<const N: usize> Terms for Products<'_, N> {
    const WORDS: Option<usize> = if N == 0 { None } else { Some(N) };

    #[inline(always)]
    fn count(&self) -> usize {
        2
    }

    #[inline(always)]
    fn term(&self, index: usize) -> Term<'_> {
        let sized = |x: View<'_>| if N == 0 { x.words.len() } else { N };
        let Term(x, y) = self.0[index];
        Term(
            View { words: &x.words[..sized(x)], ..x },
            y.map(|y| View { words: &y.words[..sized(y)], ..y }),
        )
    }
}

/// `ac + bd`.
#[inline(never)]
pub(super) fn two_products<const N: usize>(target: Target, [a, c, b, d]: [View; 4]) -> Rounded {
    sums::round::<Alone, _>(&Products::<N>([Term(a, Some(c)), Term(b, Some(d))]), target)
}

/// One part of `(a + bi)(c + di)`.
#[inline(always)]
pub(super) fn product<const N: usize>(
    target: Target,
    factors @ [a, b, c, d]: [View; 4],
    index: usize,
) -> Rounded {
    if factors.iter().all(|x| x.header.is_finite()) {
        return two_products::<N>(
            target,
            if index == 0 { [a, c, b.negated(), d] } else { [a, d, b, c] },
        );
    }
    let header: Header = infinite_product(factors)[index];
    target.special(header.class(), header.is_negative())
}

/// In `x / (c + di)`, a part that is zero has the sign of `xc` or of `-xd`.
pub(super) fn sign_zeros(parts: [&mut Header; 2], x: View, [c, d]: [View; 2]) {
    for (part, factor) in
        parts.into_iter().zip([c, d.negated()]).filter(|(part, _)| part.class() == Class::Zero)
    {
        *part = part.with_sign(x.header.is_negative() != factor.header.is_negative());
    }
}

impl<const N: usize> Complex<Float<N>> {
    /// The conjugate. [`add_round`](Self::add_round) has an example.
    #[inline]
    #[must_use]
    pub fn conj(self) -> Self {
        Self::new(self.re, -self.im)
    }

    /// The sum, correctly rounded, and the sides of its parts.
    ///
    /// ```
    /// use elemfn::{Float, Round::Up, complex::Complex};
    ///
    /// let z = Complex::new(1, 2).map(Float::<2>::from);
    /// assert_eq!(z.add_round(z, Up).0.sub_round(z, Up).0, z);
    /// assert_eq!(z.mul_round(z.conj(), Up).0, Float::from(5).into());
    /// assert_eq!(z.div_round(z * z, Default::default()).0, z.recip());
    /// assert_eq!(z.powi(2), z.powi_round(2, Up).0);
    /// ```
    #[inline]
    pub fn add_round(self, other: Self, mode: Round) -> (Self, Sides) {
        Self::with_sides([self.re.add_round(other.re, mode), self.im.add_round(other.im, mode)])
    }

    /// The difference, likewise. [`add_round`](Self::add_round) has an example.
    #[inline]
    pub fn sub_round(self, other: Self, mode: Round) -> (Self, Sides) {
        Self::with_sides([self.re.sub_round(other.re, mode), self.im.sub_round(other.im, mode)])
    }

    /// The product, likewise. [`add_round`](Self::add_round) has an example.
    #[inline]
    pub fn mul_round(self, other: Self, mode: Round) -> (Self, Sides) {
        let factors = [self.re.view(), self.im.view(), other.re.view(), other.im.view()];
        let part = |index| Float::build(mode, |target| product::<N>(target, factors, index));
        Self::with_sides([part(0), part(1)])
    }

    /// The quotient, likewise. [`add_round`](Self::add_round) has an example.
    #[inline]
    pub fn div_round(self, other: Self, mode: Round) -> (Self, Sides) {
        forms::round::<Div, N, 4>([&self.re, &self.im, &other.re, &other.im], mode)
    }

    /// `1 / z`, rounded to nearest. [`add_round`](Self::add_round) has an example.
    #[must_use]
    pub fn recip(self) -> Self {
        self.under(Float::ONE)
    }

    /// `x / self`, rounded to nearest.
    pub(super) fn under(self, x: Float<N>) -> Self {
        let (mut z, _) = Self::from(x).div_round(self, Round::Nearest);
        sign_zeros([&mut z.re.header, &mut z.im.header], x.view(), self.parts().map(Float::view));
        z
    }

    /// `z^n`, rounded to nearest. [`add_round`](Self::add_round) has an example.
    #[must_use]
    pub fn powi(self, n: i32) -> Self {
        self.powi_round(n, Round::Nearest).0
    }

    /// `z^n`, rounded once, and the sides of its parts. [`add_round`](Self::add_round) has an example.
    pub fn powi_round(self, n: i32, mode: Round) -> (Self, Sides) {
        self.powf_round(Float::from(n).into(), mode)
    }
}

impl Complex<BigFloat> {
    /// The conjugate. [`add`](Self::add) has an example.
    #[must_use]
    pub fn conj(&self) -> Self {
        Self::new(self.re.clone(), -&self.im)
    }

    /// The sum, correctly rounded, and the sides of its parts.
    ///
    /// ```
    /// use elemfn::{BigFloat, Precision, Round::Up, complex::Complex};
    ///
    /// let (z, two, p) = (Complex::new(1, 2).map(BigFloat::from), BigFloat::from(2), Precision::bits(100)?);
    /// assert_eq!(z.add(&z, p, Up), z.mul_real(&two, p, Up));
    /// assert_eq!(z.sub(&z.conj(), p, Up).0.div_real(&two, p, Up).0.im, two);
    /// assert_eq!(z.add_real(&two, p, Up).0.sub_real(&two, p, Up).0, z);
    /// assert_eq!(z.mul(&z, p, Up), z.powi(2, p, Up));
    /// assert_eq!(z.div(&z.powi(2, p, Up).0, p, Up), z.recip(p, Up));
    /// # Ok::<(), elemfn::PrecisionError>(())
    /// ```
    pub fn add(&self, other: &Self, precision: Precision, mode: Round) -> (Self, Sides) {
        Self::with_sides([
            self.re.add(&other.re, precision, mode),
            self.im.add(&other.im, precision, mode),
        ])
    }

    /// The difference, likewise. [`add`](Self::add) has an example.
    pub fn sub(&self, other: &Self, precision: Precision, mode: Round) -> (Self, Sides) {
        Self::with_sides([
            self.re.sub(&other.re, precision, mode),
            self.im.sub(&other.im, precision, mode),
        ])
    }

    /// The product, likewise. [`add`](Self::add) has an example.
    pub fn mul(&self, other: &Self, precision: Precision, mode: Round) -> (Self, Sides) {
        let factors = [&self.re, &self.im, &other.re, &other.im].map(BigFloat::view);
        Self::with_sides(
            [0, 1].map(|index| {
                BigFloat::build(precision, mode, |to| product::<0>(to, factors, index))
            }),
        )
    }

    /// The quotient, likewise. [`add`](Self::add) has an example.
    pub fn div(&self, other: &Self, precision: Precision, mode: Round) -> (Self, Sides) {
        forms::round_big::<Div, 4>([&self.re, &self.im, &other.re, &other.im], precision, mode)
    }

    /// The sum with a real number, likewise. [`add`](Self::add) has an example.
    pub fn add_real(&self, x: &BigFloat, precision: Precision, mode: Round) -> (Self, Sides) {
        Self::with_sides([
            self.re.add(x, precision, mode),
            BigFloat::from_round(&self.im, precision, mode),
        ])
    }

    /// The difference from a real number, likewise. [`add`](Self::add) has an example.
    pub fn sub_real(&self, x: &BigFloat, precision: Precision, mode: Round) -> (Self, Sides) {
        Self::with_sides([
            self.re.sub(x, precision, mode),
            BigFloat::from_round(&self.im, precision, mode),
        ])
    }

    /// The product by a real number, likewise. [`add`](Self::add) has an example.
    pub fn mul_real(&self, x: &BigFloat, precision: Precision, mode: Round) -> (Self, Sides) {
        Self::with_sides(self.parts().map(|part| part.mul(x, precision, mode)))
    }

    /// The quotient by a real number, likewise. [`add`](Self::add) has an example.
    pub fn div_real(&self, x: &BigFloat, precision: Precision, mode: Round) -> (Self, Sides) {
        Self::with_sides(self.parts().map(|part| part.div(x, precision, mode)))
    }

    /// `1 / z`, likewise. [`add`](Self::add) has an example.
    pub fn recip(&self, precision: Precision, mode: Round) -> (Self, Sides) {
        let (mut z, sides) = Self::from(BigFloat::from(1)).div(self, precision, mode);
        let [mut re, mut im] = z.parts().map(|part| part.view().header);
        sign_zeros([&mut re, &mut im], View::ONE, self.parts().map(BigFloat::view));
        z.re.set_header(re);
        z.im.set_header(im);
        (z, sides)
    }

    /// `z^n`, rounded once, and the sides of its parts. [`add`](Self::add) has an example.
    pub fn powi(&self, n: i32, precision: Precision, mode: Round) -> (Self, Sides) {
        self.powf(&BigFloat::from(n).into(), precision, mode)
    }
}
